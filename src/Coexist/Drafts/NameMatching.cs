using System.Text.RegularExpressions;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>Decides which column of a table is the same species as which row.</summary>
internal static partial class NameMatching
{
    public const int NoRow = -1;

    // A square matrix pairs by position if this share of its names pair outright, and all the rest are alike; or, in
    // a large one, most of them.
    private const double LeastPairedShare = 0.25;
    private const double LeastAlikeShare = 0.85;
    private const int SmallestLargeMatrix = 20;
    private const int ShortestCommonStart = 5;

    /// <summary>
    /// For each column its row, or <see cref="NoRow"/>. Equal names pair first; then names that differ only in case,
    /// punctuation (R turns spaces into dots) or a sample size such as "(N=10)", if that leaves no choice.
    /// </summary>
    public static int[] Match(LinkTable table)
    {
        int[] rowOf = [.. table.Columns.Select(_ => NoRow)];
        Pair(table, rowOf, name => name, needsNoChoice: false);
        Pair(table, rowOf, Loose, needsNoChoice: true);
        return rowOf;
    }

    /// <summary>
    /// The same, with more pairs where a third of one side's names end in a remark in brackets, such as a feeding
    /// group. A single "(larva)" may well be meant to make another species of it.
    /// </summary>
    public static int[] MatchDespiteSuffixes(LinkTable table, int[] rowOf)
    {
        static bool HasMany(List<string> names) =>
            Share.IsAThird(names.Count(name => WithoutSuffix(name) != name), names.Count);
        int[] more = [.. rowOf];
        if (HasMany(table.Rows) || HasMany(table.Columns))
            Pair(table, more, name => Spelling.Key(WithoutSuffix(name)), needsNoChoice: true);
        return more;
    }

    /// <summary>
    /// Whether a square matrix lists the same species in the same order along both sides, some under other spellings.
    /// </summary>
    public static bool SameOrder(LinkTable table, int[] rowOf)
    {
        int size = table.Rows.Count;
        if (!table.IsSquare || rowOf.Where((row, j) => row != NoRow && row != j).Any())
            return false;
        if (table.Rows.TrueForAll(IsPlaceholder) || table.Columns.TrueForAll(IsPlaceholder))
            return true;
        int paired = rowOf.Count(row => row != NoRow);
        int alike = Enumerable.Range(0, size).Count(j => rowOf[j] == j || Alike(table.Rows[j], table.Columns[j]));
        double leastAlike = size >= SmallestLargeMatrix ? LeastAlikeShare * size : size;
        return paired >= LeastPairedShare * size && alike >= leastAlike;
    }

    /// <summary>A blank, a number, or what R and pandas put where there was no name.</summary>
    public static bool IsPlaceholder(string name) =>
        name == "" || CellValues.IsNumber(name) || (name is ['V' or 'X', .. var rest] && int.TryParse(rest, out _));

    /// <summary>"Unidentified", "sp. 1" or "B", which two guilds can both have.</summary>
    public static bool IsVague(string name)
    {
        const int LongestLetterCode = 2;
        static bool SaysNothing(string word) =>
            word.Length <= LongestLetterCode || char.IsDigit(word[0]) || Vocabulary.Of(word).HasFlag(Meaning.Vague);
        return Spelling.Words(name).All(SaysNothing);
    }

    /// <summary>A name without a last part in brackets.</summary>
    public static string WithoutSuffix(string name)
    {
        int opening = name is [.., ')' or ']'] ? name.AsSpan().LastIndexOfAny('(', '[') : -1;
        return opening > 0 ? name[..opening].TrimEnd() : name;
    }

    // The k-th free column with a key takes the k-th free row with it.
    private static void Pair(LinkTable table, int[] rowOf, Func<string, string> key, bool needsNoChoice)
    {
        HashSet<int> taken = [.. rowOf];
        string[] rowKeys = [.. table.Rows.Select((name, i) => taken.Contains(i) ? "" : key(name))];
        string[] columnKeys = [.. table.Columns.Select((name, j) => rowOf[j] == NoRow ? key(name) : "")];
        HashSet<string> common = [.. rowKeys];
        common.IntersectWith(columnKeys);
        common.Remove("");

        ILookup<string, int> ByKey(string[] keys) =>
            Enumerable
                .Range(0, keys.Length)
                .Where(place => common.Contains(keys[place]))
                .ToLookup(place => keys[place]);
        ILookup<string, int> rows = ByKey(rowKeys);
        foreach (IGrouping<string, int> columns in ByKey(columnKeys))
        {
            if (needsNoChoice && (columns.Count() > 1 || rows[columns.Key].Count() > 1))
                continue;
            foreach (var (column, row) in columns.Zip(rows[columns.Key]))
                rowOf[column] = row;
        }
    }

    private static bool Alike(string first, string second)
    {
        string one = Loose(first);
        string other = Loose(second);
        return one.AsSpan().CommonPrefixLength(other) >= ShortestCommonStart
            && one.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit));
    }

    // R puts an X before a column's name that starts with a digit.
    private static string Loose(string name)
    {
        string bare = name is [.., ')'] ? SampleSize().Replace(name, "") : name;
        return Spelling.Key(bare is ['X', >= '0' and <= '9', ..] && !IsPlaceholder(bare) ? bare[1..] : bare);
    }

    [GeneratedRegex(@"\([nN] ?=[^()]*\)$")]
    private static partial Regex SampleSize();
}
