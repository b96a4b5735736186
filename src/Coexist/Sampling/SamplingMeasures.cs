using Coexist.Measures;

namespace Coexist.Sampling;

/// <summary>How completely a web's links were sampled, as measures.</summary>
internal static class SamplingMeasures
{
    private const string NoCounts = "it needs weights that are counts";

    public static readonly Measure Coverage = new("coverage", web => Of(web)?.Coverage)
    {
        Label = "Coverage",
        Scale = "0 to 1",
        Meaning = "chance that one more visit is to a link already seen",
        Source = Source.ChaoJost,
        Undefined = NoCounts,
        Scope = MeasureScope.AnyWeb,
        UsesWeights = true,
    };

    public static readonly Measure Chao1 = new("chao1", web => Of(web)?.Chao1)
    {
        Label = "Chao1",
        Meaning = "links seen and unseen; a lower bound",
        Source = Source.Chao,
        Undefined = NoCounts,
        Scope = MeasureScope.AnyWeb,
        UsesWeights = true,
    };

    public static readonly Measure Completeness = new("completeness", web => Of(web)?.Completeness)
    {
        Label = "Completeness",
        Scale = "0 to 1",
        Meaning = "links seen / Chao1; an upper bound",
        Source = Source.Chao,
        Undefined = NoCounts,
        Scope = MeasureScope.AnyWeb,
        UsesWeights = true,
    };

    public static Measure[] All => [Coverage, Chao1, Completeness];

    private static SampleCompleteness? Of(Specimen web) =>
        Counting.HasCounts(web.Network) ? SampleCompleteness.OfLinks(web.Network) : null;
}
