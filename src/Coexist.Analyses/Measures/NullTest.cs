using Coexist.Generators;

namespace Coexist.Analyses.Measures;

/// <summary>A comparison with a null model, and what it can be taken to show.</summary>
internal sealed class NullTest(Measure measure, double? observed, DrawnValues drawn)
{
    /// <summary>The fewest draws with which p = 1 / (draws + 1) reaches the level of a tail.</summary>
    public const int FewestDraws = 39;

    // Each tail of a two-sided test at 5%.
    private const double TailLevel = 0.025;

    // A spread is called noise when the seed alone makes up this share of its variance.
    private const double NoiseShare = 0.5;

    // Noise does not explain a z of this size.
    private const double BeyondNoise = 4;

    public NullComparison Comparison { get; } = new(measure, observed, drawn.Values);

    public DrawnValues Drawn => drawn;

    public bool HasTooFewDraws => drawn.Values.Length < FewestDraws;

    public bool IsHigher => Comparison.PGreater <= TailLevel;

    public bool IsLower => Comparison.PLess <= TailLevel;

    public bool IsMostlyNoise
    {
        get
        {
            if (Comparison is not { Z: { } z, StandardDeviation: { } spread })
                return false;
            return Math.Abs(z) < BeyondNoise && Math.Pow(drawn.SeedSpread / spread, 2) >= NoiseShare;
        }
    }

    /// <summary>So many of the tests, by the falling size of z.</summary>
    public static NullTest[] Farthest(NullTest[] tests, int count) =>
        [.. tests.OrderByDescending(test => Math.Abs(test.Comparison.Z ?? 0)).Take(count)];
}
