using Coexist.Analyses.Measures;
using Coexist.Measures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>One line of `coexist measures`: a measure of a network, or an index of its species or links.</summary>
/// <param name="Level">Network, species or link.</param>
/// <param name="Group">The heading that it stands under.</param>
/// <param name="Field">Its declaration.</param>
/// <param name="OtherNames">What bipartite calls it, where that is not its name.</param>
internal sealed record ListedIndex(string Level, string Group, Field Field, string[] OtherNames)
{
    public static ListedIndex[] All =>
        [
            .. Measure.All.GroupBy(GroupOf).OrderBy(group => !group.First().IsDescriptive).SelectMany(OfNetworks),
            .. OfSpecies("Species of two guilds", IndexColumns.AllOfTwoGuilds),
            .. OfSpecies("Species of two guilds, with --species-columns", FurtherColumns.AllOfTwoGuilds),
            .. OfSpecies("Species of a food web", IndexColumns.AllOfFoodWebs),
            .. OfSpecies("Species of a food web, with --species-columns", FurtherColumns.AllOfFoodWebs),
            .. LinkTables.OfLinks.Select(column => new ListedIndex(
                "link",
                $"Links, in table {LinkTables.LinkTableName}",
                column,
                []
            )),
            new("pair", "Pairs of rows, with --species-columns", LinkTables.Competition, []),
        ];

    /// <summary>All but its name, as a few short sentences.</summary>
    public string Description
    {
        get
        {
            string source = Field.Source is { } work ? $". {work.Short}" : "";
            string others = OtherNames.Length > 0 ? $". In bipartite: {string.Join(", ", OtherNames)}" : "";
            return Field.MeaningAndScale + source + others;
        }
    }

    public static Table AsTable(IEnumerable<ListedIndex> lines) =>
        Table
            .Of("measures", "Every measure and index", lines)
            .With("name", "its field or column", line => line.Field.Name)
            .With("level", "network, species, link or pair", line => line.Level)
            .With("group", "what it is for", line => line.Group)
            .With("scale", "the values that it takes", line => line.Field.Scale)
            .With("meaning", "what it is", line => line.Field.Meaning)
            .With("source", "the work that it comes from", line => line.Field.Source?.Short)
            .With("bipartite", "what R's bipartite calls it, where that differs", line =>
                string.Join("; ", line.OtherNames)
            );

    public bool Mentions(string word) =>
        $"{Field.Name} {Field.Label} {Description}".Contains(word, StringComparison.OrdinalIgnoreCase);

    private static string GroupOf(Measure measure)
    {
        if (!measure.IsDescriptive)
            return "Measures that need a model, and are not among --measures all";
        if (!measure.Scope.Kinds.Contains(NetworkKind.FoodWeb))
            return "Measures of two guilds";
        return measure.Scope == MeasureScope.FoodWeb ? "Measures of a food web" : "Measures of any web";
    }

    private static IEnumerable<ListedIndex> OfNetworks(IGrouping<string, Measure> group)
    {
        string[] Others(Measure measure) =>
            measure.Scope == MeasureScope.FoodWeb ? [] : NamesFor(measure.Name, BipartiteNames.Measures);
        return group.Select(measure => new ListedIndex("network", group.Key, Field.Of(measure), Others(measure)));
    }

    private static IEnumerable<ListedIndex> OfSpecies(string group, Field[] columns) =>
        columns.Select(column => new ListedIndex(
            "species",
            group,
            column,
            NamesFor(column.Name, BipartiteNames.SpeciesColumns)
        ));

    // A name for both guilds goes without saying beside the one with LL or HL.
    private static string[] NamesFor(string ours, IEnumerable<(string Theirs, string Ours)> names)
    {
        string[] all = [.. names.Where(name => name.Ours == ours).Select(name => name.Theirs)];
        return Array.FindAll(all, name => !all.Contains($"{name} LL") && !all.Contains($"{name} HL"));
    }
}
