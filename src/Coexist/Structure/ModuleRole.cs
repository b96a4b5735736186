using Coexist.Networks;
using Coexist.Statistics;

namespace Coexist;

/// <summary>A species' role among modules (Guimerà and Amaral 2005), from its links without weights.</summary>
/// <param name="Participation">c = 1 − Σ (links to a module / links)²: 0 if all its links go to one module.</param>
/// <param name="WithinModuleDegree">
/// z: its links within its module, in standard deviations from the mean of its guild there. Null where those do not
/// vary.
/// </param>
public readonly record struct ModuleRole(double Participation, double? WithinModuleDegree)
{
    /// <summary>The role of every species.</summary>
    public static IReadOnlyList<ModuleRole> Of(Network network, Partition modules)
    {
        ArgumentNullException.ThrowIfNull(modules);
        int[][] neighbours = new FeedingGraph(network).Neighbours;
        double[] module = network.Accept([.. modules.Groups.Select(group => (double)group)]);
        double[] inside =
        [
            .. neighbours.Select((own, i) => (double)own.Count(partner => module[partner] == module[i])),
        ];
        (double, bool) Peers(int i) => (module[i], i < (network as BipartiteNetwork)?.RowCount);
        var spread = Enumerable
            .Range(0, module.Length)
            .GroupBy(Peers)
            .ToDictionary(peers => peers.Key, peers => Moments.Of(peers.Select(i => inside[i])).Summary);
        return network.ToFileOrder([
            .. neighbours.Select(
                (own, i) =>
                    new ModuleRole(
                        own.Length == 0
                            ? 0
                            : 1
                                - (
                                    own.CountBy(partner => module[partner])
                                        .Sum(count => (double)count.Value * count.Value)
                                    / own.Length
                                    / own.Length
                                ),
                        spread[Peers(i)] is { StandardDeviation: > 0 } peers
                            ? (inside[i] - peers.Mean) / peers.StandardDeviation
                            : null
                    )
            ),
        ]);
    }
}
