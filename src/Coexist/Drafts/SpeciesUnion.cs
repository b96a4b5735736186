namespace Coexist.Drafts;

/// <summary>Makes one list of species of a table's rows and columns.</summary>
internal static class SpeciesUnion
{
    /// <returns>A table whose rows and columns are the same list.</returns>
    public static LinkTable Of(Pairing pairing, bool byPosition, Remarks remarks)
    {
        var (rows, columns, links) = pairing.Table;
        int[] places = pairing.PlacesInOneList(byPosition);
        bool onlyColumnsHaveNames =
            byPosition
            && rows.TrueForAll(NameMatching.IsPlaceholder)
            && !columns.TrueForAll(NameMatching.IsPlaceholder);
        string[] added = [.. columns.Where((_, j) => places[j] >= rows.Count)];
        List<string> species = [.. Filled(onlyColumnsHaveNames ? columns : rows, "species"), .. added];

        string Example(int column) => $"{Wording.Quote(columns[column])} and {Wording.Quote(rows[places[column]])}";
        bool IsRespelled(int j) =>
            places[j] < rows.Count && rows[places[j]] != columns[j] && rows[places[j]] != "" && columns[j] != "";
        int[] respelled =
        [
            .. Enumerable.Range(0, columns.Count).Where(IsRespelled).Except(pairing.PairedDespiteSuffix),
        ];
        if (respelled.Length > 0)
        {
            remarks.Note(
                $"Took {Wording.Count(respelled.Length, "column")} as the row spelled a little differently, such as "
                    + $"{Example(respelled[0])}."
            );
        }
        if (pairing.PairedDespiteSuffix is [var first, ..] suffixed)
        {
            remarks.Warn(
                $"Took {Wording.Count(suffixed.Length, "column")} as the row that differs only in its last brackets, "
                    + $"such as {Example(first)}. --names settles which names are one species, and --kind "
                    + "antagonistic keeps rows and columns apart."
            );
        }
        if (added.Length > 0 && pairing.Draft.IsMatrix)
            remarks.Note($"No row has the name of the columns {Wording.List(added)}: each is a species of its own.");
        bool isAsPaired = byPosition == pairing.IsSameOrder;
        return new(
            species,
            species,
            isAsPaired ? pairing.OneSetLinks : links.ConvertAll(link => link with { To = places[link.To] })
        );
    }

    /// <summary>The names, with a number for each that is blank.</summary>
    public static IEnumerable<string> Filled(List<string> names, string stem) =>
        names.Select((name, i) => name == "" ? $"{stem} {i + 1}" : name);
}
