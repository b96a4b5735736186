using Coexist.Numerics;

namespace Coexist.Studies;

/// <summary>`feasible-area`: a record for each kind of competition.</summary>
internal static class AreaAnalysis
{
    public static readonly Setting<double> Beta = Setting.Number(
        "beta",
        "β, the competition within a species.",
        "5",
        1e-6,
        1e6
    );
    public static readonly Setting<int> Grid = Setting.Count(
        "grid",
        "The number of values of β₀ and of γ₀.",
        "100",
        2,
        500
    );

    private static readonly Setting<Competition[]> Competitions = Setting.List(
        Setting.Choice<Competition>(
            "competition",
            "Who competes with whom; by default all three in turn.",
            "full,soft,weighted"
        ),
        "full|soft|weighted"
    );
    private static readonly Setting<double> Alpha = Setting.Number(
        "alpha",
        "α, every species' intrinsic growth rate.",
        "1",
        1e-6,
        1e6
    );
    private static readonly Setting<double[]> Beta0Range = Range("beta0-range", "β₀");
    private static readonly Setting<double[]> Gamma0Range = Range("gamma0-range", "γ₀");
    private static readonly Setting<string> Method = Setting.Choice(
        "method",
        "How cells are decided; heun is the paper's procedure with fixed steps, hundreds of times slower.",
        "auto",
        "auto",
        "heun"
    );
    private static readonly Setting<bool> PredictOnly = Setting.Flag(
        "predict-only",
        "Give the analytic prediction without simulating."
    );

    public static readonly Analysis Definition = new(
        "feasible-area",
        "Which strengths of competition and mutualism keep everyone?",
        "examples/meadow.csv --grid 40",
        [Competitions, CommunitySetup.HandlingTime, Grid, Method, PredictOnly, Alpha, Beta, Beta0Range, Gamma0Range],
        Fill
    );

    public static double Share(IReadOnlyList<AreaCell> cells, Func<AreaCell, bool> counted) =>
        cells.Count(counted) / (double)cells.Count;

    public static bool Coexists(AreaCell cell) => cell.Outcome == Outcome.Equilibrium;

    private static Setting<double[]> Range(string name, string symbol)
    {
        Setting<double[]> list = Setting.List(
            Setting.Number(name, $"The least and greatest {symbol}.", "0,1", 0, 1e6),
            "FROM,TO"
        );
        return list with
        {
            Parse = text =>
                list.Parse(text) is [var from, var to] ends && from < to
                    ? ends
                    : throw Setting.Wrong(name, "two rising numbers, such as 0,1", text),
        };
    }

    private static void Fill(Subject subject)
    {
        BipartiteNetwork web = subject.MutualisticWeb("feasible-area");
        var maps = new List<(FeasibleAreaOptions Options, IReadOnlyList<AreaCell> Cells)>();
        foreach (Competition competition in subject.Settings.Get(Competitions).Distinct())
        {
            if (maps.Count > 0)
                subject.Results.Add(Description.Start(web));
            subject.Result.Setting("competition", "Who competes with whom.", competition, FieldRole.Key);
            double[] beta0 = subject.Use(Beta0Range);
            double[] gamma0 = subject.Use(Gamma0Range);
            var options = new FeasibleAreaOptions
            {
                Model = new()
                {
                    Competition = competition,
                    Beta = subject.Use(Beta),
                    HandlingTime = subject.Use(CommunitySetup.HandlingTime),
                },
                Alpha = subject.Use(Alpha),
                Grid = subject.Use(Grid),
                Beta0 = (beta0[0], beta0[1]),
                Gamma0 = (gamma0[0], gamma0[1]),
                Method =
                    subject.Settings.Get(PredictOnly) ? AreaMethod.PredictOnly
                    : subject.Use(Method) == "heun" ? AreaMethod.Heun
                    : AreaMethod.Auto,
            };
            maps.Add((options, FeasibleArea.Map(web, options, subject.Run)));
            Record(subject.Result, competition, maps[^1].Cells);
        }
        subject
            .Results[0]
            .Figures.Add(
                new(
                    "feasible_area",
                    "The strengths at which every species persists, with the boundary that the "
                        + "linearised model predicts.",
                    () => [.. maps.Select(map => Map(map.Options, map.Cells))],
                    Width: 370,
                    Height: 400
                )
            );
        if (!subject.Settings.Get(PredictOnly))
        {
            subject
                .Results[0]
                .Figures.Add(
                    new(
                        "jacobian_entries",
                        "The Jacobian's entries off the diagonal, at the coexisting cell nearest to "
                            + "β₀ = 0.1, γ₀ = 0.2.",
                        () => [.. maps.Select(map => Entries(web, map.Options, map.Cells))],
                        Width: 370,
                        Height: 320
                    )
                );
        }
    }

    private static void Record(Result result, Competition competition, IReadOnlyList<AreaCell> cells)
    {
        bool simulated = cells[0].Outcome is not null;
        const string Unsimulated = "--predict-only simulates nothing";
        int undecided = cells.Count(cell => cell.Outcome == Outcome.Undecided);
        result
            .Section("Which strengths keep everyone?", Source.Wang)
            .Add(
                "feasible_area",
                "Feasible area",
                "0 to 1",
                "share of the grid where every species persists",
                simulated ? Share(cells, Coexists) : null,
                Unsimulated
            )
            .Add(
                "predicted_area",
                "Predicted area",
                "0 to 1",
                "by the linearised model (Eq. 6 or 10)",
                Share(cells, cell => cell.Predicted)
            )
            .Add(
                "agreement",
                "Agreement",
                "0 to 1",
                "share of cells where the two agree",
                simulated ? Share(cells, cell => cell.Predicted == Coexists(cell)) : null
            )
            .Add(
                "saturated_area",
                "Saturated area",
                "0 to 1",
                "predicted if mutualism is saturated (Eq. 22)",
                Share(cells, cell => cell.PredictedSaturated)
            )
            .Add(
                "unbounded_cells",
                "Unbounded cells",
                "",
                "where abundances grow without bound",
                simulated ? cells.Count(cell => cell.Outcome == Outcome.Unbounded) : null
            )
            .Add(
                "undecided_cells",
                "Undecided cells",
                "",
                "where no stable equilibrium was reached",
                simulated ? undecided : null
            )
            .Add(
                "largest_beta0",
                "Largest β₀",
                "",
                "that loses no species at some γ₀ of the grid",
                cells.Where(Coexists).Max(cell => (double?)cell.Beta0),
                simulated ? "no cell keeps every species" : Unsimulated
            );
        if (undecided > 0)
        {
            result.Note(
                $"{Wording.Count(undecided, "cell")} reached no stable equilibrium, and count as not coexisting."
            );
        }
        if (simulated)
        {
            Criteria(
                result,
                "",
                "Is it stable by the random-matrix criteria, over all cells?",
                JacobianStatistics.Average(cells)
            );
            Criteria(
                result,
                "_coexisting",
                "And over the coexisting cells?",
                JacobianStatistics.Average(cells.Where(Coexists))
            );
            result.Findings.Add(
                $"Under {Wording.Hyphenated(competition)} competition, every species persists in "
                    + $"{Readable.Percent(result["feasible_area"])} of the grid; "
                    + $"the linearised model predicts {Readable.Percent(result["predicted_area"])}."
            );
        }
        result.Methods.Add(
            $"The feasible area ({Source.Wang.Short}) is the share of a grid of competitive and mutualistic "
                + "strengths at which a trajectory from abundances α/β reaches a stable equilibrium with every species."
        );
        result.Add(
            Table
                .Of("cells", "The cells of the grid", cells)
                .With("beta0", "the strength of competition", cell => cell.Beta0)
                .With("gamma0", "the strength of mutualism", cell => cell.Gamma0)
                .With("coexist", "whether every species persists", cell => simulated ? Coexists(cell) : null)
                .With("predicted", "whether Eq. 6 or 10 says so", cell => cell.Predicted)
                .With("predicted_saturated", "whether Eq. 22 says so", cell => cell.PredictedSaturated)
                .With("outcome", "where the dynamics end", cell => cell.Outcome),
            ("coexist", Unsimulated)
        );
    }

    private static void Criteria(Result result, string ending, string question, JacobianStatistics? j) =>
        result
            .Section(question, Source.Wang)
            .Add(
                $"may_criterion{ending}",
                "May's criterion",
                "positive if stable",
                "d − σ√(NC), from the survivors' Jacobians",
                j?.May,
                "no such cell has two survivors that interact",
                Source.May
            )
            .Detail($"jacobian_self_regulation{ending}", "d", "minus the mean of the diagonal", j?.SelfRegulation)
            .Detail($"jacobian_sd{ending}", "σ", "standard deviation of the other entries that are not zero", j?.Spread)
            .Detail($"jacobian_species{ending}", "N", "mean number of survivors", j?.Species)
            .Detail($"jacobian_connectance{ending}", "C", "share of those entries that are not zero", j?.Connectance)
            .Detail($"jacobian_mean{ending}", "mean", "their mean", j?.Mean)
            .Detail($"jacobian_magnitude{ending}", "|mean|", "the mean of their absolute values", j?.MeanMagnitude)
            .Add(
                $"predation_criterion{ending}",
                "For predation",
                "positive if stable",
                "Allesina and Tang's form (Eq. 26)",
                j?.AllesinaTangPredation,
                j is null ? null : "the Jacobian's entries have no spread",
                Source.AllesinaTang
            )
            .Add(
                $"mutualism_criterion{ending}",
                "For mutualism",
                "positive if stable",
                "Allesina and Tang's form (Eq. 27)",
                j?.AllesinaTangMutualism,
                from: Source.AllesinaTang
            );

    private static Panel Map(FeasibleAreaOptions options, IReadOnlyList<AreaCell> cells)
    {
        var grid = new Grid([.. cells.Select(cell => (cell.Beta0, cell.Gamma0))]);
        Boxes Region(Outcome outcome, string colour, string label) =>
            new(
                cells.Where(cell => cell.Outcome == outcome).Select(cell => grid.Cell((cell.Beta0, cell.Gamma0))),
                colour,
                label
            );
        return grid.Panel(
            "Competition β₀",
            "Mutualism γ₀",
            [
                Region(Outcome.Equilibrium, Colours.Sky, "all persist"),
                Region(Outcome.Unbounded, Colours.Orange, "unbounded"),
                Region(Outcome.Undecided, Colours.Grey, "undecided"),
                new Strokes(
                    grid.Boundary(cells.Where(cell => cell.Predicted).Select(cell => (cell.Beta0, cell.Gamma0))),
                    Label: "predicted"
                ),
            ]
        ) with
        {
            Title = $"{options.Model.Competition} competition",
        };
    }

    private static Panel Entries(BipartiteNetwork web, FeasibleAreaOptions options, IReadOnlyList<AreaCell> cells)
    {
        AreaCell cell = cells.MinBy(cell => (!Coexists(cell), double.Hypot(cell.Beta0 - 0.1, cell.Gamma0 - 0.2)))
            ?? cells[0];
        int n = web.Species.Count;
        PopulationModel model = PopulationModel.GuildCompetition(web, cell.Beta0, cell.Gamma0, options.Model);
        double[] rates = Vectors.Filled(n, options.Alpha);
        IReadOnlyList<double>? equilibrium = model
            .Simulate(rates, Vectors.Filled(n, options.Alpha / options.Model.Beta), new() { Until = 1e-6, Points = 2 })
            .Equilibrium;
        double[] entries =
            equilibrium is null || equilibrium.Contains(0)
                ? []
                :
                [
                    .. model
                        .Jacobian(rates, equilibrium)
                        .Cast<double>()
                        .Where((value, at) => at % (n + 1) != 0 && value != 0),
                ];
        return Charts.Histogram("Entry of the Jacobian", "Entries", entries) with
        {
            Title =
                $"{options.Model.Competition}: β₀ = {Readable.Number(cell.Beta0, 2)}, γ₀ = "
                + $"{Readable.Number(cell.Gamma0, 2)}",
        };
    }
}
