using Coexist.Measures;

namespace Coexist.Extinctions;

/// <summary>Cascades and local stability as measures of any web (Carpentier et al. 2021).</summary>
internal static class ExtinctionMeasures
{
    public static readonly Measure LinkExponent = new("link_exponent", web => LinkScaling.Exponent(web.Network))
    {
        Label = "Link exponent b",
        Scale = "usually 1 to 2",
        Meaning = "b in links = (species / 2)^b",
        Source = Source.Carpentier,
        Undefined = "b needs a web of more than two species",
        Scope = MeasureScope.AnyWeb,
    };

    public static readonly Measure Robustness = new("robustness", Read(found => found.Robustness?.Mean))
    {
        Label = "Robustness",
        Scale = "0 to the threshold, in whole species",
        Meaning = "share removed by the time the threshold share is gone",
        Source = Source.Carpentier,
        Undefined = "the removals end before that many species are gone",
        Scope = MeasureScope.AnyWeb,
        Needs = MeasureNeeds.Removals,
    };

    public static readonly Measure LostPerRemoval = new("lost_per_removal", Read(found => found.LostPerRemoval))
    {
        Label = "Lost per removal",
        Scale = "1 or more",
        Meaning = "species, the removed one included",
        Source = Source.Carpentier,
        Scope = MeasureScope.AnyWeb,
        Needs = MeasureNeeds.Removals,
    };

    public static readonly Measure SecondaryExtinctions = new(
        "mean_secondary_extinctions",
        Read(found => found.SecondaryPerRemoval)
    )
    {
        Label = "Secondary extinctions",
        Scale = "0 or more",
        Meaning = "mean per removal",
        Source = Source.Carpentier,
        Scope = MeasureScope.AnyWeb,
        Needs = MeasureNeeds.Removals,
    };

    public static readonly Measure ExtinctionArea = new("extinction_area", Read(found => found.ExtinctionArea))
    {
        Label = "Extinction area",
        Scale = "0.5 to 1",
        Meaning = "mean share lost over the removals; 0.5 without cascades",
        Source = Source.AllesinaPascual,
        Undefined = "species remain when the removals end",
        Scope = MeasureScope.AnyWeb,
        Needs = MeasureNeeds.Removals,
    };

    public static readonly Measure SurvivalArea = new("survival_area", Read(found => found.SurvivalArea))
    {
        Label = "Survival area",
        Scale = "0 to 1",
        Meaning = "under the other guild's survival curve",
        Source = Source.Memmott,
        Undefined = "it needs removals from one guild",
        Scope = MeasureScope.TwoGuilds,
        Needs = MeasureNeeds.Removals,
    };

    public static readonly Measure LeadingEigenvalue = new("leading_eigenvalue", MeanLeadingEigenvalue)
    {
        Label = "Leading eigenvalue",
        Scale = "0 or more",
        Meaning = "with random strengths; the lower, the more stable",
        Source = Source.Carpentier,
        Undefined = "--draws is 0",
        Scope = MeasureScope.AnyWeb,
        Needs = MeasureNeeds.Matrices,
    };

    public static Measure[] All =>
        [
            LinkExponent,
            Robustness,
            LostPerRemoval,
            SecondaryExtinctions,
            ExtinctionArea,
            SurvivalArea,
            LeadingEigenvalue,
        ];

    private static Func<Specimen, MeasureOptions, double?> Read(Func<Decomposition, double?> value) =>
        (web, options) => value(TakenApart(web, options));

    private static Decomposition TakenApart(Specimen web, MeasureOptions options) =>
        web.Once("decomposition", options, () => Decomposition.Of(web.Network, options.Extinctions, web.Run));

    private static double? MeanLeadingEigenvalue(Specimen web, MeasureOptions options)
    {
        int draws = options.MatrixDraws;
        return draws == 0 ? null : LocalStability.LeadingEigenvalue(web.Network, draws, web.Run).Mean;
    }
}
