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
        int rows = (network as BipartiteNetwork)?.RowCount ?? 0;
        double LinksWithin(int species) => neighbours[species].Count(partner => module[partner] == module[species]);

        var roles = new ModuleRole[module.Length];
        foreach (var peers in Enumerable.Range(0, module.Length).GroupBy(species => (module[species], species < rows)))
        {
            Summary usual = Moments.Of(peers.Select(LinksWithin)).Summary;
            foreach (int species in peers)
            {
                double? z =
                    usual.StandardDeviation > 0 ? (LinksWithin(species) - usual.Mean) / usual.StandardDeviation : null;
                roles[species] = new(ParticipationOf(neighbours[species], module), z);
            }
        }
        return network.ToFileOrder(roles);
    }

    private static double ParticipationOf(int[] partners, double[] module)
    {
        if (partners.Length == 0)
            return 0;
        double squares = partners.CountBy(partner => module[partner]).Sum(links => (double)links.Value * links.Value);
        return 1 - (squares / partners.Length / partners.Length);
    }
}
