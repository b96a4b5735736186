using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>`stability`: the margin and class of the community matrix.</summary>
internal static class StabilityAnalysis
{
    private static readonly Setting<string> Abundances = Setting.Text(
        "abundances",
        "FILE|X|sampled",
        "Also find the margin at these equilibrium abundances, or at log-normal ones.",
        null,
        "sampled"
    );
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of sampled equilibria.",
        "1000",
        1,
        10_000_000
    );
    private static readonly Setting<double> Spread = Setting.Number(
        "spread",
        "The standard deviation of the logarithms of sampled abundances.",
        "1",
        0,
        3
    );

    public static readonly Analysis Definition = new(
        "stability",
        "Does the community return after a push?",
        "examples/meadow.csv --rho 0.1 --delta observed",
        [.. CommunitySetup.Settings, Abundances, Draws, Spread, CommunitySetup.Sweep],
        Fill
    );

    private static void Fill(Subject subject)
    {
        CommunitySetup setup = subject.Community;
        Result result = subject.Result;
        StabilityClass kind = Stability.Classify(setup.Matrix, setup.Margin, subject.Run.Cancellation);
        Section section = result
            .Section("Does it return after a push?", Source.Lampo)
            .Add(
                "stability_margin",
                "Stability margin",
                "positive if stable",
                "slowest rate of return, at equal abundances",
                setup.Margin
            )
            .Add(
                "stability_class",
                "Stability class",
                "",
                "the strongest kind that could be shown",
                kind,
                from: Source.Rohr
            );
        result.Methods.Add(
            "The stability margin is the least real part of the interaction matrix's eigenvalues "
                + $"({Source.Lampo.Short})."
        );
        result.Findings.Add(
            (setup.Web is null ? "The community " : "At the strengths assumed, the community ")
                + kind switch
                {
                    StabilityClass.Unstable => "does not return to equal abundances after a push",
                    StabilityClass.LocallyStable =>
                        "returns to equal abundances after a small push; this could not be shown for other abundances",
                    _ => "returns to any equilibrium with all its species, however large the push",
                }
                + (
                    setup.Web is null
                        ? "."
                        : $". It is stable up to a mutualistic strength of {Readable.Number(setup.Critical, 3)}."
                )
        );
        if (subject.Settings.Text(Abundances) == "sampled")
        {
            IReadOnlyList<double> margins = Stability.SampledMargins(
                setup.Matrix,
                subject.Use(Draws),
                subject.Use(Spread),
                subject.Run
            );
            section
                .Add(
                    "sampled_margin",
                    "Sampled margin",
                    "positive if stable",
                    "mean over log-normal abundances",
                    margins.Average()
                )
                .Detail(
                    "sampled_margin_sd",
                    "±",
                    "its standard deviation over the draws",
                    Moments.Of(margins).Summary.StandardDeviation,
                    "there was one draw"
                )
                .Add(
                    "stable_share",
                    "Stable share",
                    "0 to 1",
                    "of those equilibria",
                    margins.Count(margin => margin > 0) / (double)margins.Count
                );
            result.Figures.Add(
                new("sampled_margins", "The stability margin at random equilibria.", () =>
                    [Charts.Histogram("Stability margin", "Equilibria", margins, new Rule(0, true))]
                )
            );
        }
        else if (subject.PerSpecies(Abundances) is { } abundances)
        {
            if (abundances.Min() <= 0)
            {
                throw new CoexistException(
                    "--abundances must be positive, and are not for "
                        + $"{Wording.List(subject.Network.Species.Where((_, i) => abundances[i] <= 0))}."
                );
            }
            section.Add(
                "margin_at_abundances",
                "At given abundances",
                "positive if stable",
                "slowest rate of return there",
                Stability.Margin(setup.Matrix, abundances, subject.Run)
            );
        }
        setup.AddSweep(null);
    }
}
