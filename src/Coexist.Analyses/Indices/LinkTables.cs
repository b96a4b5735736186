using Coexist.Analyses.Species;
using Coexist.Indices;
using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>The tables of each link's indices, and of apparent competition between rows.</summary>
internal static class LinkTables
{
    public const string LinkTableName = "link_indices";
    private const int MostPairs = 1_000_000;

    public static readonly IndexColumn<LinkIndices>[] OfLinks =
    [
        new("row_dependence", link => link.RowDependence)
        {
            Meaning = "its share of its row's total",
            Scale = "0 to 1",
            Source = Source.Bascompte2006,
        },
        new("column_dependence", link => link.ColumnDependence)
        {
            Meaning = "its share of its column's total",
            Scale = "0 to 1",
            Source = Source.Bascompte2006,
        },
        new("endpoint_degree", link => link.EndpointDegree)
        {
            Meaning = "the product of its two species' degrees",
            Scale = "1 or more",
        },
    ];

    public static readonly IndexColumn<ApparentCompetition> Competition = new("apparent_competition", pair =>
        pair.Share
    )
    {
        Meaning = "share of the species' consumers or visitors that come from the acting species",
        Scale = "0 to 1",
        Source = Source.Muller,
    };

    public static void AddLinks(Result result, BipartiteNetwork web)
    {
        TableBuilder<LinkIndices> table = Table
            .Of(LinkTableName, "Link indices", LinkIndices.Of(web))
            .With("row_species", "the row species", own => web.Species[own.Link.From])
            .With("column_species", "the column species", own => web.Species[own.Link.To])
            .With("weight", "the link's weight", own => own.Link.Weight);
        foreach (IndexColumn<LinkIndices> column in OfLinks)
            table.With(column.Name, column.MeaningAndScale, column.Cell);
        result.Add(table);
    }

    public static void AddCompetition(Result result, BipartiteNetwork web)
    {
        ApparentCompetition[] pairs = [.. ApparentCompetition.Of(web).Take(MostPairs + 1)];
        if (pairs.Length > MostPairs)
        {
            result.Note($"The table {Competition.Name} is left out above {Wording.Grouped(MostPairs)} pairs.");
            return;
        }
        result.Sources.Add(Source.Muller);
        result.Add(
            Table
                .Of(Competition.Name, "Potential for apparent competition between rows that share a column", pairs)
                .With(SpeciesTable.GuildColumn, "always row", _ => "row")
                .With(SpeciesTable.NameColumn, "the species that is affected", pair => web.Species[pair.Species])
                .With("acting_species", "the one that affects it, which may be itself", pair =>
                    web.Species[pair.Acting]
                )
                .With(Competition.Name, Competition.MeaningAndScale, Competition.Cell)
        );
    }
}
