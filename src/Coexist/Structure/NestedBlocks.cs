using Coexist.Networks;
using Coexist.Structure;

namespace Coexist;

/// <summary>Blocks of species that are nested within themselves (Solé-Ribalta et al. 2018).</summary>
public static class NestedBlocks
{
    internal static readonly Measure Measure = new(
        "in_block_nestedness",
        "In-block nestedness",
        "0 to 1",
        "nestedness within groups, beyond what degrees imply",
        Source.SoleRibalta,
        (web, run) => Find(web, run).Value
    );

    internal static readonly Measure Corrected = new(
        "corrected_nestedness",
        "Corrected nestedness",
        "−1 to 1",
        "nestedness of the whole beyond what degrees imply",
        Source.SoleRibalta,
        (web, _) => Undivided(web)
    );

    /// <summary>
    /// The best partition found for in-block nestedness. Its value is never below that of a single block.
    /// </summary>
    public static Partition Find(BipartiteNetwork web, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        return Find(web.Canonical, execution ?? Execution.Default).InFileOrder(web);
    }

    /// <summary>I = (2/S) Σ (Oᵢⱼ − kᵢkⱼ/n) / (kⱼ(m − 1)), over pairs of one guild and block with kᵢ > kⱼ > 0.</summary>
    internal static double Value(Incidence web, int[] blocks)
    {
        double total = 0;
        foreach (
            var group in Enumerable
                .Range(0, web.Size)
                .GroupBy(species => (blocks[species], species < web.Rows))
                .Select(group => group.ToArray())
                .Where(group => group.Length > 1)
        )
        {
            int[] used = new int[web.Size];
            double sum = 0;
            double above = 0;
            double others = group[0] < web.Rows ? web.Columns : web.Rows;
            foreach (
                var tied in group
                    .Where(species => web.Degrees[species] > 0)
                    .GroupBy(species => web.Degrees[species])
                    .OrderByDescending(tied => tied.Key)
            )
            {
                int[] inside =
                [
                    .. tied.SelectMany(species => web.Partners[species])
                        .Where(partner => blocks[partner] == blocks[group[0]]),
                ];
                sum += (inside.Sum(partner => (double)used[partner]) / tied.Key) - (tied.Count() * above / others);
                above += tied.Count() * tied.Key;
                foreach (int partner in inside)
                    used[partner]++;
            }
            total += sum / (group.Length - 1);
        }
        return Math.Abs(total) < 1e-12 ? 0 : 2 * total / web.Size;
    }

    private static double Undivided(Incidence web) => Value(web, new int[web.Size]);

    private static Partition Find(Incidence web, Execution run) =>
        PartitionSearch.Maximise(web.Size, () => new NestedBlockScore(web), run);
}
