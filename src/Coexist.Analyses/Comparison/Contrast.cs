using Coexist.Statistics;

namespace Coexist.Analyses.Comparison;

/// <summary>One side of a contrast.</summary>
/// <param name="Name">The group, or the single web.</param>
/// <param name="Webs">The webs that count.</param>
/// <param name="Mean">The mean of their values.</param>
/// <param name="Species">Their mean number of species, as sampled.</param>
internal sealed record Side(string Name, int Webs, double? Mean, double? Species);

/// <summary>A measure in two groups or two webs, or along a gradient.</summary>
/// <param name="Measure">The measure.</param>
/// <param name="First">The first group; in a trend, or a test of all groups at once, all webs.</param>
/// <param name="Second">The second group, if there is one.</param>
internal sealed record Contrast(Measure Measure, Side First, Side? Second = null)
{
    public const double Level = PermutationResult.Level;

    /// <summary>The first less the second, or the slope of a trend.</summary>
    public double? Difference { get; init; }

    public (double Lower, double Upper)? Interval { get; init; }

    /// <summary>For two single webs, the mean difference when their visits are dealt out again.</summary>
    public double? ByChance { get; init; }

    public PermutationResult? Test { get; init; }

    public double? PAdjusted { get; private init; }

    public bool IsClear => PAdjusted <= Level;

    /// <summary>Whether all webs have one value, so that no labelling could be more extreme.</summary>
    public bool IsFlat => Interval is (0, 0);

    /// <summary>The second side's name; empty if there is none.</summary>
    public string OtherName => Second?.Name ?? "";

    /// <summary>
    /// Pairs of several groups. Each measure's pairs are a family, and none is clearer than that measure's overall
    /// test.
    /// </summary>
    public static Contrast[] After(Contrast[] overall, Contrast[] pairs)
    {
        IEnumerable<Contrast> PairsOf(Contrast gate) =>
            Adjusted(Array.FindAll(pairs, pair => pair.Measure == gate.Measure))
                .Select(pair => pair.PAdjusted < gate.PAdjusted ? pair with { PAdjusted = gate.PAdjusted } : pair);
        return [.. overall.SelectMany(PairsOf)];
    }

    /// <summary>The contrasts as one family of tests.</summary>
    public static Contrast[] Adjusted(Contrast[] family)
    {
        double?[] adjusted = Holm.Adjust(Array.ConvertAll(family, contrast => contrast.Test?.P));
        return [.. family.Zip(adjusted, (contrast, p) => contrast with { PAdjusted = p })];
    }
}
