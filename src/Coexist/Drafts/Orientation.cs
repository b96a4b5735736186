using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>Looks for signs that a web is the wrong way round. Each method gives a warning, or null.</summary>
internal static class Orientation
{
    // The names decide if they are this many to one.
    private const int ClearMajority = 3;
    private const int FewestTellingNames = 2;

    // Without telling names: few real webs have this many plants for each visitor.
    private const int MostRowsPerColumn = 3;
    private const int FewestTellingRows = 20;

    public static string? OfGuilds(NetworkKind kind, string[] rows, string[] columns, Clue? clue, bool isTransposed)
    {
        string upper = kind == NetworkKind.Mutualistic ? "visitors" : "consumers or parasites";
        string Warning(string reason) => $"The {upper} seem to be in the rows, since {reason}. {Remedy(isTransposed)}";
        if (clue is { IsOfOrganismAlone: true } && kind != NetworkKind.Mutualistic)
            return null;
        if (clue?.RowSide is { } side)
            return side == Side.Upper ? Warning(clue.Reason) : null;
        if (kind != NetworkKind.Mutualistic)
            return null;

        string[] visitorsInRows = Named(rows, Meaning.VisitorName);
        bool isTall = rows.Length >= Math.Max(FewestTellingRows, MostRowsPerColumn * columns.Length);
        string[] plantsInColumns = Named(columns, Meaning.PlantName);
        int against = visitorsInRows.Length + plantsInColumns.Length;
        if (against < FewestTellingNames && !isTall)
            return null;
        int inFavour = Named(rows, Meaning.PlantName).Length + Named(columns, Meaning.VisitorName).Length;
        if (against >= Math.Max(FewestTellingNames, ClearMajority * inFavour))
        {
            bool showsRows = visitorsInRows.Length > 0;
            string examples = Wording.List(showsRows ? visitorsInRows : plantsInColumns, 2);
            return Warning($"the {(showsRows ? "rows" : "columns")} have {examples}");
        }
        if (isTall && inFavour == 0 && clue is null && !isTransposed)
            return Warning($"there are {rows.Length} rows and only {Wording.Count(columns.Length, "column")}");
        return null;
    }

    public static string? OfFoodWeb(string[] species, List<Link> links, Clue? clue, bool isTransposed)
    {
        string Warning(string reason) =>
            $"The links seem to run from consumer to resource, since {reason}. {Remedy(isTransposed)}";
        bool[] isEaten = new bool[species.Length];
        bool[] eats = new bool[species.Length];
        foreach (Link link in links)
        {
            isEaten[link.From] = true;
            eats[link.To] = true;
        }
        string[] atTop = Named([.. species.Where((_, i) => !isEaten[i])], Meaning.BasalName);
        int atBottom = Named([.. species.Where((_, i) => !eats[i])], Meaning.BasalName).Length;
        if (atTop.Length > ClearMajority * atBottom)
            return Warning($"nothing eats {Wording.List(atTop, 2)}");
        return clue?.RowSide == Side.Upper && atBottom == 0 ? Warning(clue.Reason) : null;
    }

    private static string Remedy(bool isTransposed) =>
        isTransposed ? "If so, leave out --transpose." : "If so, give --transpose.";

    private static string[] Named(string[] names, Meaning meaning) =>
        Array.FindAll(names, name => MeaningOf(name).HasFlag(meaning));

    // A genus comes first in a name. A plain word, as in "Honey bee" or "Green algae", comes last; so a "plant bug" is
    // no plant.
    private static Meaning MeaningOf(string name)
    {
        const int LongestCode = 2;
        string spaced = Spelling.Spaced(name, atCapitals: true);
        Meaning? first = null;
        Meaning last = Meaning.Unknown;
        foreach (Range place in spaced.AsSpan().Split(' '))
        {
            ReadOnlySpan<char> word = spaced.AsSpan(place);
            if (word.Length <= LongestCode || char.IsDigit(word[0]))
                continue;
            last = Vocabulary.Of(word);
            first ??= last;
        }
        bool startsAsGenus = first is { } start && (start & (Meaning.Guild | Meaning.BasalName)) == 0;
        return startsAsGenus ? first.GetValueOrDefault() | last : last;
    }
}
