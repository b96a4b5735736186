using Coexist.Analyses.Strengths;
using Coexist.Communities;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Statistics;

namespace Coexist.Analyses.Stability;

/// <summary>The fields, findings and figure of `stability`.</summary>
internal static class StabilityFields
{
    private static readonly Field Class = new("stability_class")
    {
        Label = "Stability class",
        Meaning = "the strongest kind that could be shown",
        Source = Source.Rohr,
    };
    private static readonly Field SampledMargin = new("sampled_margin")
    {
        Label = "Sampled margin",
        Scale = "positive if stable",
        Meaning = "mean over log-normal abundances",
    };
    private static readonly Detail SampledSpread = new("sampled_margin_sd", Detail.PlusMinus)
    {
        Meaning = "its standard deviation over the draws",
        WhyNull = "there was one draw",
    };
    private static readonly Field StableShare = new("stable_share")
    {
        Label = "Stable share",
        Scale = "0 to 1",
        Meaning = "of those equilibria",
    };
    private static readonly Field AtAbundances = new("margin_at_abundances")
    {
        Label = "At given abundances",
        Scale = "positive if stable",
        Meaning = "slowest rate of return there",
    };

    public static void Add(Result result, AssumedCommunity community, StabilityClass kind)
    {
        SectionOf(result).Add(CommunityMeasures.StabilityMargin, community.Margin).Add(Class, kind);
        result.Methods.Add(
            "The stability margin is the least real part of the interaction matrix's eigenvalues "
                + $"({Source.Lampo.Short})."
        );
        result.Findings.Add(Finding(kind, community.Critical));
    }

    public static void AddSampled(Result result, IReadOnlyList<double> margins)
    {
        SectionOf(result)
            .Add(SampledMargin, margins.Average())
            .Add(SampledSpread, Moments.Of(margins).Summary.StandardDeviation)
            .Add(StableShare, Sample.Share(margins, margin => margin > 0));
        Panel[] Histogram() =>
            [Charts.Histogram("Stability margin", "Equilibria", margins, new Rule(0, Upright: true))];
        result.Add(new Figure("sampled_margins", "The stability margin at random equilibria.", Histogram));
    }

    public static void AddAtAbundances(Result result, double margin) => SectionOf(result).Add(AtAbundances, margin);

    private static Section SectionOf(Result result) => result.Section("Does it return after a push?", Source.Lampo);

    private static string Finding(StabilityClass kind, double? critical)
    {
        string behaviour = kind switch
        {
            StabilityClass.Unstable => "does not return to equal abundances after a push",
            StabilityClass.LocallyStable =>
                "returns to equal abundances after a small push; this could not be shown for other abundances",
            _ => "returns to any equilibrium with all its species, however large the push",
        };
        if (critical is null)
            return $"The community {behaviour}.";
        string limit = $"It is stable up to a mutualistic strength of {Readable.Number(critical, 3)}.";
        return $"At the strengths assumed, the community {behaviour}. {limit}";
    }
}
