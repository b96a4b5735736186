using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>Warns of names that may be one species. It merges nothing.</summary>
internal static class SimilarNames
{
    private const int PairsShown = 3;
    private const int LongestCode = 3;
    private const int ShortestStem = 4;
    private const string Remedy = "--names FILE merges them, or confirms a name that is listed as itself.";

    /// <summary>Names within a list that differ only in case, punctuation, a suffix or one letter.</summary>
    public static void Warn(string[][] lists, Renaming renaming, Remarks remarks)
    {
        List<(string First, string Second)> pairs = [.. lists.SelectMany(PairsIn)];
        DropConfirmed(pairs, renaming);
        if (pairs.Count > 0)
            remarks.Warn($"Names that are nearly the same were kept as different species: {Shown(pairs)}. {Remedy}");
    }

    /// <summary>A food web's columns that have no row, but would have one without a suffix.</summary>
    public static void WarnOfSplitSpecies(Pairing pairing, Renaming renaming, Remarks remarks)
    {
        if (pairing.IsSameOrder || pairing.Draft.HasOneSet)
            return;
        HashSet<int> pairedRows = [.. pairing.RowOf];
        string[] rows = [.. pairing.Table.Rows.Where((_, i) => !pairedRows.Contains(i))];
        string[] columns = [.. pairing.Table.Columns.Where((_, j) => pairing.RowOf[j] == NameMatching.NoRow)];
        List<(string First, string Second)> pairs = Extensions(rows, columns);
        DropConfirmed(pairs, renaming);
        if (pairs.Count > 0)
        {
            remarks.Warn(
                "Some rows and columns differ only in a suffix, and were kept as different species: "
                    + $"{Shown(pairs)}. {Remedy}"
            );
        }
    }

    /// <summary>Two guilds that would share species but for a suffix.</summary>
    public static void WarnAcross(string[] rows, string[] columns, Remarks remarks)
    {
        if (Extensions(rows, columns) is not { Count: > 1 } pairs)
            return;
        remarks.Warn(
            $"Read as two guilds, but some rows and columns differ only in a suffix: {Shown(pairs)}. "
                + "If they are one species, join them with --names FILE and give --kind food-web."
        );
    }

    private static void DropConfirmed(List<(string First, string Second)> pairs, Renaming renaming) =>
        pairs.RemoveAll(pair => renaming.Confirms(pair.First) || renaming.Confirms(pair.Second));

    private static string Shown(List<(string First, string Second)> pairs)
    {
        IEnumerable<string> shown = pairs
            .Take(PairsShown)
            .Select(pair => $"{Wording.Quote(pair.First)} and {Wording.Quote(pair.Second)}");
        string more = pairs.Count > PairsShown ? $"; and {Wording.Count(pairs.Count - PairsShown, "more pair")}" : "";
        return string.Join("; ", shown) + more;
    }

    /// <summary>Such pairs, in order of the names, so that the file's order has no effect.</summary>
    public static List<(string First, string Second)> PairsIn(string[] names)
    {
        static string Plain(string name) => Spelling.Spaced(name, atCapitals: false);
        var pairs = new List<(string, string)>();
        var bySpelling = new Dictionary<string, string>(names.Length);
        string[] telling = Array.FindAll(names, name => name.Length > LongestCode && !CellValues.IsNumber(name));
        Array.Sort(telling, StringComparer.Ordinal);
        foreach (string name in telling)
        {
            string spelling = Plain(name);
            if (spelling != "" && !bySpelling.TryAdd(spelling, name) && bySpelling[spelling] != name)
                pairs.Add((bySpelling[spelling], name));
        }
        foreach (string name in telling.Where(name => NameMatching.WithoutSuffix(name) != name))
        {
            if (bySpelling.TryGetValue(Plain(NameMatching.WithoutSuffix(name)), out string? bare) && bare != name)
                pairs.Add((bare, name));
        }
        foreach (var (first, second) in Slips.Among([.. bySpelling.Keys]))
            pairs.Add((bySpelling[first], bySpelling[second]));
        return pairs;
    }

    // Rows and columns that are the same once one of them, or both, have lost their last word.
    private static List<(string, string)> Extensions(string[] rows, string[] columns)
    {
        static string Start(string name) => name[..Math.Min(name.Length, LongestCode)];
        var starts = new HashSet<string>(rows.Select(Start), StringComparer.OrdinalIgnoreCase);
        starts.IntersectWith(columns.Select(Start));
        bool CanTell(string name) => starts.Contains(Start(name)) && !NameMatching.IsVague(name);

        var rowOfWhole = new Dictionary<string, string>();
        var rowOfStem = new Dictionary<string, string>();
        foreach (string row in rows.Where(CanTell))
        {
            rowOfWhole.TryAdd(Spelling.Key(row), row);
            if (Stem(row) is { } stem)
                rowOfStem.TryAdd(stem, row);
        }
        var pairs = new List<(string, string)>();
        foreach (string column in columns.Where(CanTell))
        {
            string? row = rowOfStem.GetValueOrDefault(Spelling.Key(column));
            if (Stem(column) is { } stem)
            {
                row ??= rowOfWhole.GetValueOrDefault(stem)
                    ?? (IsSpecies(column) ? rowOfStem.GetValueOrDefault(stem) : null);
            }
            if (row is not null && row != column)
                pairs.Add((row, column));
        }
        return pairs;
    }

    // A genus is not the stem of its species.
    private static string? Stem(string name)
    {
        string[] words = Spelling.Words(name);
        bool hasSuffix = words.Length > 2 || (words.Length == 2 && (name.Contains('_') || !Spelling.IsBinomial(name)));
        string stem = hasSuffix ? Spelling.Key(string.Concat(words[..^1])) : "";
        return stem.Length >= ShortestStem ? stem : null;
    }

    // "Baetis sp. 1" and "Baetis sp. 2" are two.
    private static bool IsSpecies(string name) =>
        Spelling.IsBinomial(name) && Spelling.Words(name) is [_, var epithet, _, ..] && !NameMatching.IsVague(epithet);
}
