namespace Coexist.Sampling;

/// <summary>The completeness of a web of counts, of its guilds, and of each species' partners.</summary>
/// <param name="Network">The web.</param>
/// <param name="Links">That of its links.</param>
/// <param name="Rows">That of its row species; in a food web, of the resources.</param>
/// <param name="Columns">That of its column species; in a food web, of the consumers.</param>
/// <param name="Partners">
/// That of each species' partners, in file order; in a food web, of its resources. Null where it has none.
/// </param>
internal sealed record SampledWeb(
    Network Network,
    SampleCompleteness Links,
    SampleCompleteness Rows,
    SampleCompleteness Columns,
    SampleCompleteness?[] Partners
)
{
    public static SampledWeb Of(Network network)
    {
        var links = SampleCompleteness.OfLinks(network);
        ILookup<int, double> ofRow = network.Links.ToLookup(link => link.From, link => link.Weight);
        ILookup<int, double> ofColumn = network.Links.ToLookup(link => link.To, link => link.Weight);
        SampleCompleteness? OfPartners(int species)
        {
            bool isRow = network is BipartiteNetwork web && species < web.RowCount;
            ILookup<int, double> weights = isRow ? ofRow : ofColumn;
            return weights.Contains(species) ? new(weights[species]) : null;
        }
        return new(
            network,
            links,
            new(ofRow.Select(weights => weights.Sum())),
            new(ofColumn.Select(weights => weights.Sum())),
            [.. Enumerable.Range(0, network.Species.Count).Select(OfPartners)]
        );
    }
}
