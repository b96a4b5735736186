using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>Indices built on the Shannon entropy of the weights, in natural logarithms.</summary>
internal static class InteractionDiversity
{
    // Stands in for a weight of 0 under the logarithm, where it is then multiplied by 0.
    private const double Tiny = 1e-300;

    public static readonly Measure[] Measures =
    [
        new("shannon_diversity", web => Entropy(web.Links.LinkWeights))
        {
            Label = "Shannon diversity",
            Scale = "0 to ln(links)",
            LogBase = Math.E,
            Meaning = "entropy of the weights over the links",
            Source = Source.Bersier,
            UsesWeights = true,
        },
        new("interaction_evenness", web => Evenness(web.Links))
        {
            Label = "Interaction evenness",
            Scale = "0 to 1",
            Meaning = "Shannon diversity / ln(rows × columns)",
            Source = Source.Bersier,
            Undefined = "the web has a single cell",
            UsesWeights = true,
        },
        new("generality", web => EffectivePartners(web.Links, rows: false))
        {
            Label = "Generality",
            Scale = "1 or more",
            Meaning = "effective number of resources per consumer (column)",
            Source = Source.Bersier,
            UsesWeights = true,
        },
        new("vulnerability", web => EffectivePartners(web.Links, rows: true))
        {
            Label = "Vulnerability",
            Scale = "1 or more",
            Meaning = "effective number of consumers per resource (row)",
            Source = Source.Bersier,
            UsesWeights = true,
        },
        new("linkage_density", web => LinkageDensity(web.Links))
        {
            Label = "Linkage density",
            Scale = "1 or more",
            Meaning = "mean of generality and vulnerability",
            Source = Source.Bersier,
            UsesWeights = true,
        },
        new("weighted_connectance", web => LinkageDensity(web.Links) / web.Links.Size)
        {
            Label = "Weighted connectance",
            Scale = "0 to 1",
            Meaning = "linkage density / species",
            Source = Source.Bersier,
            UsesWeights = true,
        },
    ];

    /// <summary>
    /// The entropy of the shares, ln Σw − Σ w ln w / Σw. It always works in groups of eight, so that the order of
    /// additions is the same everywhere.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static unsafe double Entropy(ReadOnlySpan<double> weights)
    {
        if (weights.Length < 2)
            return 0;

        Lanes8 totals = 0;
        Lanes8 sums = 0;
        ReadOnlySpan<Lanes8> groups = MemoryMarshal.Cast<double, Lanes8>(weights);
        foreach (Lanes8 group in groups)
        {
            totals += group;
            sums = Lanes8.Fma(group, LaneMath.Log(Lanes8.Max(group, Tiny)), sums);
        }

        double total = 0;
        double sum = 0;
        Lanes8* parts = stackalloc[] { totals, sums };
        for (int lane = 0; lane < Lanes8.Count; lane++)
        {
            total += LaneMath.Lane(parts, lane);
            sum += LaneMath.Lane(parts + 1, lane);
        }
        foreach (double weight in weights[(groups.Length * Lanes8.Count)..])
        {
            total += weight;
            sum += weight * Math.Log(Math.Max(weight, Tiny));
        }
        return Math.Max(0, Math.Log(total) - (sum / total));
    }

    /// <summary>The mean of a value over a guild, each species counting by its total weight.</summary>
    public static double MeanByTotals(Incidence web, bool rows, Func<int, double> value)
    {
        int[] guild = web.Linked(rows);
        return guild.Sum(species => web.Totals[species] * value(species)) / guild.Sum(species => web.Totals[species]);
    }

    private static double? Evenness(Incidence web)
    {
        double cells = (double)web.Rows * web.Columns;
        return cells > 1 ? Entropy(web.LinkWeights) / Math.Log(cells) : null;
    }

    private static double LinkageDensity(Incidence web) =>
        (EffectivePartners(web, rows: true) + EffectivePartners(web, rows: false)) / 2;

    private static double EffectivePartners(Incidence web, bool rows) =>
        MeanByTotals(web, rows, species => Math.Exp(Entropy(web.Weights[species])));
}
