using Coexist.Formats;
using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>`flows`: maximum-entropy energy flows and their stability.</summary>
internal static class FlowAnalysis
{
    public static readonly Setting<string> Margins = Setting.Text(
        "margins",
        "observed|equal|FILE",
        "Each species' share of the flow; by default observed if the web is weighted, and otherwise equal.",
        null,
        "observed",
        "equal"
    );

    private static readonly Setting<int> Draws = ExtinctionAnalysis.Draws with
    {
        Help = "The number of random community matrices; by default 1000.",
    };

    private static readonly Setting<double> FlowSpread = Setting.Number(
        "flow-spread",
        "The standard deviation of log₁₀ of the factor on each flow.",
        "0.3",
        0,
        3
    );
    private static readonly Setting<double> EfficiencySpread = Setting.Number(
        "efficiency-spread",
        "The standard deviation of the logarithm of each link's efficiency.",
        "0.5",
        0,
        3
    );

    public static readonly Analysis Definition = new(
        "flows",
        "How does energy most probably flow, and is that stable?",
        "examples/meadow.csv --kind antagonistic",
        [Margins, Draws, FlowSpread, EfficiencySpread],
        Fill
    );

    /// <summary>The fields that describe errors in log₁₀(observed/model).</summary>
    public static void AddErrors(Result result, double[] errors, string whyNone)
    {
        Array.Sort(errors);
        double? Quartile(double share) => errors.Length > 0 ? Sample.Quantile(errors, share) : null;
        double? low = Quartile(0.25);
        double? high = Quartile(0.75);
        result
            .Section("Do the observed flows agree?", Source.LiHarte)
            .Add(
                "log10_error_rms",
                "Error",
                "0 or more",
                "root mean square of log₁₀(observed / model)",
                errors.Length > 0 ? Math.Sqrt(errors.Average(error => error * error)) : null,
                whyNone
            )
            .Detail("log10_error_q1", "quartiles", "the lower quartile of those errors", low)
            .Detail("log10_error_median", "median", "their median", Quartile(0.5))
            .Detail("log10_error_q3", "upper", "their upper quartile", high)
            .Add("compared_links", "Links compared", "", "those whose species both have other partners", errors.Length)
            .Detail(
                "error_outliers",
                "outliers",
                "errors over 1.5 interquartile ranges outside the quartiles",
                errors.Count(error => error < low - (1.5 * (high - low)) || error > high + (1.5 * (high - low)))
            )
            .Detail(
                "errors_within_half",
                "within ±0.5",
                "errors of at most half an order of magnitude",
                errors.Count(error => Math.Abs(error) <= 0.5)
            );
        if (errors.Length > 0)
        {
            result.Figures.Add(
                new(
                    "flow_errors",
                    "Observed flows against the model's, over the links that the margins do not fix.",
                    () => [Charts.Histogram("log₁₀(observed / model)", "Links", errors, new Rule(0, true))]
                )
            );
        }
    }

    /// <summary>The margins asked for; null for equal ones.</summary>
    public static double[]? MarginsOf(Subject subject, BipartiteNetwork web) =>
        subject.Use(Margins, web.IsWeighted ? "observed" : "equal") switch
        {
            "observed" => web.ToFileOrder(web.Canonical.Totals),
            "equal" => null,
            var path => SpeciesFile.ReadValues(path, web),
        };

    public static Section AddDipoleMoment(Section section, BipartiteNetwork web, IReadOnlyList<double>? margins) =>
        section.Add(
            "flow_dipole_moment",
            "Flow dipole moment",
            "at most 1",
            "nestedness with cells as wide as the margins",
            Nestedness.DipoleMoment(web, margins),
            from: Source.LiHarte
        );

    private static void Fill(Subject subject)
    {
        BipartiteNetwork web = subject.Web("flows");
        Result result = subject.Result;
        EnergyFlows found = EnergyFlows.For(web, MarginsOf(subject, web));
        int draws = subject.Use(Draws, subject.IsOverview ? ExtinctionAnalysis.AffordableDraws(web) : 1000);
        (Summary Mean, double Share)? instability =
            draws == 0
                ? null
                : found.Instability(
                    new()
                    {
                        Draws = draws,
                        FlowSpread = subject.Use(FlowSpread),
                        EfficiencySpread = subject.Use(EfficiencySpread),
                    },
                    subject.Run
                );
        Section section = result
            .Section("How does energy most probably flow?", Source.LiHarte)
            .Add("entropy", "Entropy", "0 to ln(links)", "of the most probable flows", found.Entropy);
        AddDipoleMoment(section, web, found.Margins)
            .Add(
                "smallest_eigenvalue",
                "Smallest eigenvalue",
                "0 or more",
                "of FᵀF; the larger, the more stable",
                found.SmallestEigenvalue(subject.Run)
            )
            .Add(
                "instability",
                "Instability",
                "0 or more",
                "mean leading real part, with random flows and efficiencies",
                instability?.Mean.Mean,
                "--draws is 0"
            )
            .Detail(
                "instability_sd",
                "±",
                "its standard deviation over the draws",
                instability?.Mean.StandardDeviation,
                "there was one draw"
            )
            .Detail(
                "instability_se",
                "standard error",
                "of the mean",
                instability?.Mean.StandardError,
                "there was one draw"
            )
            .Add(
                "unstable_share",
                "Unstable share",
                "0 to 1",
                "of the draws, without self-regulation",
                instability?.Share
            );
        if (found.Flows.Count(link => link.Weight == 0) is > 0 and var forced)
            result.Note($"These margins force the flow on {Wording.Count(forced, "link")} to zero.");
        result.Methods.Add(
            "Energy flows were those of greatest entropy given each species' total, and their instability was "
                + $"averaged over log-normal flows and efficiencies ({Source.LiHarte.Short})."
        );
        if (instability is { } own)
        {
            result.Findings.Add(
                $"Under the most probable energy flows, {Readable.Percent(own.Share)} of the random communities "
                    + "would be unstable without self-regulation."
            );
        }
        IReadOnlyList<double?> errors = web.IsWeighted ? found.Log10Errors : new double?[web.Links.Count];
        result.Figures.Add(Matrix(web, found));
        AddErrors(
            result,
            [.. errors.OfType<double>()],
            web.IsWeighted ? "the margins fix every flow" : "a binary web has no observed flows"
        );
        double total = web.TotalWeight;
        Table<int> table = Table
            .Of("flows", "The flow on each link", Enumerable.Range(0, web.Links.Count))
            .With("resource", "the row species", k => web.Species[web.Links[k].From])
            .With("consumer", "the column species", k => web.Species[web.Links[k].To])
            .With("flow", "its most probable share of the total flow", k => found.Flows[k].Weight);
        if (web.IsWeighted)
        {
            table
                .With("observed", "its observed share", k => web.Links[k].Weight / total)
                .With("log10_error", "log₁₀(observed / flow)", k => errors[k]);
        }
        result.Add(table, ("log10_error", "the margins fix the flow of a species with one partner"));
    }

    private static Figure Matrix(BipartiteNetwork web, EnergyFlows found) =>
        new(
            "flows",
            "The most probable flows. Rows and columns are as wide as their margins, with the "
                + "best-connected species first.",
            () =>
            {
                IReadOnlyList<double> width = found.Margins;
                double[] edge = new double[width.Count];
                for (int k = 1; k < edge.Length; k++)
                    edge[web.Order[k]] = k == web.RowCount ? 0 : edge[web.Order[k - 1]] + width[web.Order[k - 1]];
                Link[] links = [.. found.Flows.Where(link => link.Weight > 0)];
                var scale = ColourScale.Spanning("log₁₀ flow", links.Select(link => Math.Log10(link.Weight)));
                return
                [
                    new(
                        "Consumers, by share of the flow",
                        "Resources, by share of the flow",
                        [
                            .. scale.Shade(
                                links.Select(link =>
                                    (
                                        (
                                            edge[link.To],
                                            edge[link.To] + width[link.To],
                                            edge[link.From],
                                            edge[link.From] + width[link.From]
                                        ),
                                        Math.Log10(link.Weight)
                                    )
                                )
                            ),
                        ]
                    )
                    {
                        XRange = (0, 1),
                        YRange = (1, 0),
                        Scale = scale,
                    },
                ];
            }
        );
}
