using Coexist.Statistics;
using Coexist.Structure;

namespace Coexist.Studies;

/// <summary>
/// Wang et al. (2023): the feasible areas of many webs against their structure and the random-matrix criteria.
/// </summary>
internal static class CompetitionStudy
{
    private static readonly Setting<int> Grid = AreaAnalysis.Grid with
    {
        Default = null,
        Help = "The number of values of β₀ and of γ₀; by default 20, or 100 at the paper's scale.",
    };

    private static readonly (
        string Name,
        string Label,
        Func<BipartiteNetwork, JacobianStatistics?, JacobianStatistics?, double?> Value
    )[] Predictors =
    [
        ("species", "Species", (web, _, _) => web.Species.Count),
        ("connectance", "Connectance", (web, _, _) => web.Connectance),
        ("nodf", "NODF", (web, _, _) => Nodf.Of(web.Canonical)),
        ("mean_degree", "Mean degree", (web, _, _) => web.Canonical.Degrees.Average()),
        ("largest_degree", "Largest degree", (web, _, _) => web.Canonical.Degrees.Max()),
        ("degree_sd", "Standard deviation of degrees", (web, _, _) =>
            Moments.Of(web.Canonical.Degrees.Select(degree => (double)degree)).Summary.StandardDeviation
        ),
        ("jacobian_connectance", "Connectance of the Jacobian", (_, all, _) => all?.Connectance),
        ("jacobian_mean", "Mean strength", (_, all, _) => all?.Mean),
        ("jacobian_magnitude", "Mean absolute strength", (_, all, _) => all?.MeanMagnitude),
        ("may_criterion", "May's criterion", (_, all, _) => all?.May),
        ("predation_criterion", "Criterion for predation", (_, all, _) => all?.AllesinaTangPredation),
        ("mutualism_criterion", "Criterion for mutualism", (_, all, _) => all?.AllesinaTangMutualism),
        ("may_criterion_coexisting", "May's criterion, coexisting cells", (_, _, coexisting) => coexisting?.May),
        ("predation_criterion_coexisting", "Criterion for predation, coexisting cells", (_, _, coexisting) =>
            coexisting?.AllesinaTangPredation
        ),
        ("mutualism_criterion_coexisting", "Criterion for mutualism, coexisting cells", (_, _, coexisting) =>
            coexisting?.AllesinaTangMutualism
        ),
    ];

    public static readonly Study Definition = new(
        "competition",
        "How does the feasible area depend on a web's structure (Wang et al. 2023)?",
        "--networks examples/webs",
        [Grid, CommunitySetup.HandlingTime],
        Design
    );

    private static Action<StudyTables> Design(StudyPlan plan)
    {
        int grid = plan.Use(Grid, 20, 100);
        double handlingTime = plan.Use(CommunitySetup.HandlingTime, 0, 0);
        foreach (
            BipartiteNetwork web in plan.Networks<BipartiteNetwork>(
                "mutualistic webs",
                web => web.Kind == NetworkKind.Mutualistic,
                40,
                250,
                required: true
            )
        )
        {
            double distinct = web.Canonical.Twins().Max() + 1;
            foreach (Competition competition in Enum.GetValues<Competition>())
            {
                plan.Add(
                    $"{web.Name}, {Wording.Hyphenated(competition)}",
                    distinct * (1 + Math.Pow(distinct / 140, 2)),
                    run =>
                        [
                            Row(
                                web,
                                competition,
                                FeasibleArea.Map(
                                    web,
                                    new()
                                    {
                                        Grid = grid,
                                        Model = new() { Competition = competition, HandlingTime = handlingTime },
                                    },
                                    run
                                )
                            ),
                        ]
                );
            }
        }
        return Summarise;
    }

    private static Table Row(BipartiteNetwork web, Competition competition, IReadOnlyList<AreaCell> cells)
    {
        JacobianStatistics? all = JacobianStatistics.Average(cells);
        JacobianStatistics? coexisting = JacobianStatistics.Average(cells.Where(AreaAnalysis.Coexists));
        Table<BipartiteNetwork> table = Table
            .Of("areas", "The feasible area of each network", [web])
            .With("network", "its name", _ => web.Name)
            .With("competition", "who competes with whom", _ => competition)
            .With("feasible_area", "share of the grid where every species persists", _ =>
                AreaAnalysis.Share(cells, AreaAnalysis.Coexists)
            )
            .With("predicted_area", "the same by the linearised model", _ =>
                AreaAnalysis.Share(cells, cell => cell.Predicted)
            )
            .With("agreement", "share of cells where the two agree", _ =>
                AreaAnalysis.Share(cells, cell => cell.Predicted == AreaAnalysis.Coexists(cell))
            )
            .With("undecided_cells", "cells that reached no stable equilibrium", _ =>
                cells.Count(cell => cell.Outcome == Outcome.Undecided)
            );
        foreach (var (name, label, value) in Predictors)
            table.With(name, label, _ => value(web, all, coexisting));
        return table;
    }

    private static void Summarise(StudyTables tables)
    {
        Result result = tables.Summary;
        var models = tables
            .Rows("areas", ("predation_criterion", "the Jacobian's entries have no spread"))
            .GroupBy(row => row.Text("competition"))
            .ToArray();
        static IEnumerable<(double?, double?)> Against(IEnumerable<TableRow> rows, string predictor) =>
            rows.Select(row => (row[predictor], row["feasible_area"]));
        const string NoSpread = "the networks are too few, or do not differ in this";
        result
            .Section("How many networks?")
            .Add("network_count", "Networks", "", "given and used", models.FirstOrDefault()?.Count() ?? 0);
        foreach (var model in models)
        {
            double? With(string predictor) => Charts.Fit(Against(model, predictor))?.Correlation;
            result
                .Section($"What does the area depend on, under {model.Key} competition?", Source.Wang)
                .Add(
                    $"{model.Key}_mean_area",
                    "Mean area",
                    "0 to 1",
                    "over the networks",
                    model.Average(row => row["feasible_area"])
                )
                .Detail(
                    $"{model.Key}_mean_agreement",
                    "agreement of the prediction",
                    "mean share of cells",
                    model.Average(row => row["agreement"])
                )
                .Add(
                    $"{model.Key}_species_correlation",
                    "r with species",
                    "−1 to 1",
                    "Pearson's correlation with the area",
                    With("species"),
                    NoSpread
                )
                .Add(
                    $"{model.Key}_connectance_correlation",
                    "r with connectance",
                    "−1 to 1",
                    "of the web",
                    With("connectance")
                )
                .Add(
                    $"{model.Key}_may_correlation",
                    "r with May's criterion",
                    "−1 to 1",
                    "over all cells",
                    With("may_criterion")
                )
                .Detail(
                    $"{model.Key}_may_coexisting_correlation",
                    "over coexisting cells",
                    "the same over coexisting cells",
                    With("may_criterion_coexisting")
                );
            if (With("may_criterion") is { } r)
            {
                result.Findings.Add(
                    $"Under {model.Key} competition the feasible area correlates with May's criterion at r = "
                        + $"{Readable.Number(r, 2)}."
                );
            }
        }
        result.Add(
            Table
                .Of(
                    "correlations",
                    "The feasible area against each predictor",
                    from model in models
                    from predictor in Predictors
                    select (model.Key, predictor.Name, Fit: Charts.Fit(Against(model, predictor.Name)))
                )
                .With("competition", "who competes with whom", row => row.Key)
                .With("predictor", "a column of the areas table", row => row.Name)
                .With("correlation", "Pearson's r", row => row.Fit?.Correlation)
                .With("slope", "of the least-squares line", row => row.Fit?.Slope)
                .With("p", "its two-sided p-value", row => row.Fit?.P),
            ("p", NoSpread)
        );
        result.Methods.Add(
            "Each web's feasible area was mapped under full, soft and weighted competition with α = 1, β = 5 and β₀ "
                + $"and γ₀ from 0 to 1 ({Source.Wang.Short}), and correlated with its structure and with the "
                + $"criteria of {result.Cite(Source.May)} and {result.Cite(Source.AllesinaTang)}."
        );
        foreach (
            var (name, caption, range) in new[]
            {
                ("structure", "size, connectance and nestedness", 0..3),
                ("degrees", "the degrees", 3..6),
                ("strength", "the Jacobian's statistics", 6..9),
                ("criteria", "the three criteria over all cells", 9..12),
                ("criteria_coexisting", "the three criteria over coexisting cells", 12..15),
            }
        )
        {
            result.Figures.Add(
                new(
                    $"area_against_{name}",
                    $"The feasible area against {caption}.",
                    () =>
                        [
                            .. from predictor in Predictors[range]
                            from model in models
                            select Charts.Scatter(
                                predictor.Label,
                                "Feasible area",
                                Against(model, predictor.Name),
                                model.Key
                            ),
                        ],
                    Width: 360,
                    Height: 280
                )
            );
        }
    }
}
