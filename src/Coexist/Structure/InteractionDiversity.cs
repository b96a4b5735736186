using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>Indices built on the Shannon entropy of the weights, in natural logarithms.</summary>
internal static class InteractionDiversity
{
    public static readonly Measure[] Measures =
    [
        Weighted(
            "shannon_diversity",
            "Shannon diversity",
            "0 to ln(links)",
            "entropy of the weights over the links",
            web => Entropy(web.LinkWeights)
        ),
        Weighted(
            "interaction_evenness",
            "Interaction evenness",
            "0 to 1",
            "Shannon diversity / ln(rows × columns)",
            web => web.Size > 2 ? Entropy(web.LinkWeights) / Math.Log((double)web.Rows * web.Columns) : null
        ),
        Weighted("generality", "Generality", "1 or more", "effective number of resources per consumer (column)", web =>
            EffectivePartners(web, 1)
        ),
        Weighted(
            "vulnerability",
            "Vulnerability",
            "1 or more",
            "effective number of consumers per resource (row)",
            web => EffectivePartners(web, 0)
        ),
        Weighted("linkage_density", "Linkage density", "1 or more", "mean of generality and vulnerability", web =>
            LinkageDensity(web)
        ),
        Weighted("weighted_connectance", "Weighted connectance", "0 to 1", "linkage density / species", web =>
            LinkageDensity(web) / web.Size
        ),
    ];

    /// <summary>
    /// The entropy of the shares. It always works in groups of eight, so that the order of additions is the same
    /// everywhere.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe double Entropy(ReadOnlySpan<double> weights)
    {
        Lanes8 totals = 0;
        Lanes8 sums = 0;
        foreach (Lanes8 group in MemoryMarshal.Cast<double, Lanes8>(weights))
        {
            totals += group;
            sums = Lanes8.Fma(group, LaneMath.Log(Lanes8.Max(group, 1e-300)), sums);
        }
        double total = 0;
        double sum = 0;
        Lanes8* parts = stackalloc[] { totals, sums };
        for (int lane = 0; lane < 8; lane++)
        {
            total += LaneMath.Lane(parts, lane);
            sum += LaneMath.Lane(parts + 1, lane);
        }
        foreach (double weight in weights[(weights.Length & ~7)..])
        {
            total += weight;
            sum += weight * Math.Log(Math.Max(weight, 1e-300));
        }
        return weights.Length < 2 ? 0 : Math.Max(0, Math.Log(total) - (sum / total));
    }

    private static Measure Weighted(
        string name,
        string label,
        string scale,
        string meaning,
        Func<Incidence, double?> evaluate
    ) =>
        new(name, label, scale, meaning, Source.Bersier, (web, _) => evaluate(web))
        {
            UsesWeights = true,
            Undefined = "the web has a single cell",
        };

    private static double LinkageDensity(Incidence web) => (EffectivePartners(web, 0) + EffectivePartners(web, 1)) / 2;

    // The mean of e^H over a guild, each species counting by its total weight.
    private static double EffectivePartners(Incidence web, int guild)
    {
        var (start, end) = web.Guilds[guild];
        return Enumerable.Range(start, end - start).Sum(i => web.Totals[i] * Math.Exp(Entropy(web.Weights[i])))
            / web.Totals[start..end].Sum();
    }
}
