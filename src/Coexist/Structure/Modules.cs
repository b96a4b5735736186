using Coexist.Networks;
using Coexist.Structure;

namespace Coexist;

/// <summary>Groups of species that interact more with each other than their degrees imply.</summary>
public static class Modules
{
    internal static readonly Measure Binary = new(
        "modularity",
        "Modularity",
        "0 to 1",
        "how far links stay within groups",
        Source.Barber,
        (web, run) => Find(web.Size, web.Links, false, run).Value
    );

    internal static readonly Measure Weighted = new(
        "weighted_modularity",
        "Weighted modularity",
        "0 to 1",
        "how far the weights stay within groups",
        Source.Beckett,
        (web, run) => Find(web.Size, web.Links, true, run).Value
    )
    {
        UsesWeights = true,
    };

    /// <summary>
    /// The best partition found for Barber's (2007) modularity; for a food web, for its directed form, in which each
    /// species has one module.
    /// </summary>
    /// <param name="network">A bipartite network or a food web.</param>
    /// <param name="weighted">Whether links count by their weights.</param>
    /// <param name="execution">The seed.</param>
    public static Partition Find(Network network, bool weighted = false, Execution? execution = null)
    {
        var graph = new FeedingGraph(network);
        return Find(graph.Size, graph.Links, weighted, execution ?? Execution.Default).InFileOrder(network);
    }

    private static Partition Find(int species, IEnumerable<Link> links, bool weighted, Execution run) =>
        PartitionSearch.Maximise(species, () => ModularityScore.For(species, links, weighted), run);
}
