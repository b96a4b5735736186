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
        Meaning = "the strongest kind that could be shown; a web is stable by construction unless γ₀ is given",
        Source = Source.Rohr,
    };
    private static readonly Field SampledMargin = new("sampled_margin")
    {
        Label = "Sampled margin",
        Scale = "positive if stable",
        Meaning = "mean over log-normal abundances",
    };
    private static readonly Detail SampledSpread = new("sampled_margin_sd", "sd")
    {
        Meaning = "its standard deviation over the draws",
        WhyNull = "there was one draw",
    };
    private static readonly Detail SampledError = new("sampled_margin_se", Detail.StandardError)
    {
        Meaning = "of the mean",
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
    }

    public static void AddSampled(Result result, IReadOnlyList<double> margins)
    {
        Summary summary = Moments.Of(margins).Summary;
        SectionOf(result)
            .Add(SampledMargin, margins.Average())
            .Add(SampledSpread, summary.StandardDeviation)
            .Add(SampledError, summary.StandardError)
            .Add(StableShare, Sample.Share(margins, margin => margin > 0));
        Panel[] Histogram() =>
            [Charts.Histogram("Stability margin", "Equilibria", margins, new Rule(0, Upright: true))];
        result.Add(new Figure("sampled_margins", "The stability margin at random equilibria.", Histogram));
    }

    public static void AddAtAbundances(Result result, double margin) => SectionOf(result).Add(AtAbundances, margin);

    public static Section SectionOf(Result result) => result.Section("Does it return after a push?", Source.Lampo);

    /// <summary>Whether it is stable, which is a finding only at strengths that the user chose.</summary>
    public static Finding OfClass(StabilityClass kind, AssumedCommunity community)
    {
        string behaviour = kind switch
        {
            StabilityClass.Unstable => "does not return to equal abundances after a push",
            StabilityClass.LocallyStable => "returns to equal abundances after a small push",
            _ => "returns to any equilibrium with all its species, however large the push",
        };
        string subject = community.Critical is null ? "The community" : "At the strengths given, the community";
        return new("stability-class", $"{subject} {behaviour}")
        {
            Evidence = $"its slowest rate of return at equal abundances is {Prose.Number(community.Margin)}",
            Baseline = "0 at the edge of stability",
            Assumptions =
                kind == StabilityClass.LocallyStable ? "It could not be shown to do so at other abundances" : null,
        };
    }

    public static Finding OfUntestedLimit(double critical) =>
        new(
            "stability",
            "At the competition and trade-off assumed, the community stays stable up to a mutualistic strength of "
                + Prose.Number(critical, 3)
        )
        {
            Assumptions = "That limit depends on them, and says little on its own",
        };
}
