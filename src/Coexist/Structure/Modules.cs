using Coexist.Measures;
using Coexist.Networks;
using Coexist.Structure;

namespace Coexist;

/// <summary>Groups of species that interact more with each other than their degrees imply.</summary>
public static class Modules
{
    internal static readonly Measure Binary = new("modularity", (web, options) =>
        Find(web, options, weighted: false).Value
    )
    {
        Label = "Modularity",
        Scale = "0 to 1",
        Meaning = "how far links stay within groups",
        Source = Source.Barber,
        Scope = MeasureScope.AnyWeb,
    };

    internal static readonly Measure Weighted = new("weighted_modularity", (web, options) =>
        Find(web, options, weighted: true).Value
    )
    {
        Label = "Weighted modularity",
        Scale = "0 to 1",
        Meaning = "how far the weights stay within groups",
        Source = Source.Beckett,
        Scope = MeasureScope.AnyWeb,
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
        return Find(graph.Size, graph.Links, weighted, effort: 1, execution ?? Execution.Default).InFileOrder(network);
    }

    /// <summary>The same in the order of the specimen's links, found once for all its measures.</summary>
    internal static Partition Find(Specimen web, MeasureOptions options, bool weighted)
    {
        Partition Search()
        {
            if (web.Kind != NetworkKind.FoodWeb)
                return Find(web.Links.Size, web.Links.Links, weighted, options.SearchEffort, web.Run);
            var graph = new FeedingGraph(web.Network);
            return Find(graph.Size, graph.Links, weighted, options.SearchEffort, web.Run);
        }
        return web.Once(weighted ? "modules of weights" : "modules of links", options, Search);
    }

    /// <summary>Checks a caller's modules, and puts them in canonical order.</summary>
    internal static int[] Accept(Network network, IReadOnlyList<int> modules)
    {
        if (modules.Count != network.Species.Count)
        {
            throw new ArgumentException(
                $"There must be a module for each of the {network.Species.Count} species.",
                nameof(modules)
            );
        }
        return network.ToCanonical(modules);
    }

    private static Partition Find(int species, IEnumerable<Link> links, bool weighted, double effort, Execution run) =>
        PartitionSearch.Maximise(species, () => ModularityScore.For(species, links, weighted), effort, run);
}
