using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>`simulate`: abundances over time, and where they end.</summary>
internal static class SimulationAnalysis
{
    private static readonly Setting<string> Model = Setting.Choice(
        "model",
        "The population model; by default saturating for a web, and lotka-volterra for an interaction matrix.",
        null,
        "saturating",
        "lotka-volterra",
        "full",
        "soft",
        "weighted"
    );
    private static readonly Setting<string> Rates = FeasibilityAnalysis.GrowthRates with { Default = "1" };
    private static readonly Setting<string> Start = Setting.Text(
        "start",
        "FILE|X",
        "The starting abundances; by default 1, or 1/β under full, soft and weighted competition."
    );

    private static readonly Setting<double> Gamma0 = CommunitySetup.Gamma0 with
    {
        Help =
            "γ₀, the mutualistic strength; by default half the critical value, or 0.2 under full, soft and "
            + "weighted competition.",
    };
    private static readonly Setting<double> Beta0 = Setting.Number(
        "beta0",
        "β₀, the strength of full, soft or weighted competition.",
        "0.1",
        0,
        1e6
    );
    private static readonly Setting<double> Until = Setting.Number(
        "until",
        "The last time of the trajectory.",
        "100",
        1e-12,
        1e12
    );
    private static readonly Setting<double> Threshold = Setting.Number(
        "threshold",
        "A species below this abundance is extinct for good.",
        "2.220446049250313e-14",
        1e-90,
        1e12
    );

    private static readonly Setting<int> Points = Setting.Count(
        "points",
        "The number of times in the trajectory.",
        "201",
        2,
        5000
    );

    public static readonly Analysis Definition = new(
        "simulate",
        "What happens over time?",
        "examples/meadow.csv --model weighted --beta0 0.6 --until 20",
        [
            Model,
            Rates,
            Start,
            Until,
            Points,
            Threshold,
            CommunitySetup.Rho,
            CommunitySetup.Delta,
            Gamma0,
            CommunitySetup.HandlingTime,
            AreaAnalysis.Beta,
            Beta0,
        ],
        Fill
    );

    /// <summary>Every species' abundance over time; those that are lost in the end stand out.</summary>
    public static Panel Trajectories(Simulation run, Network network)
    {
        string Group(int i) =>
            run.Equilibrium?[i] == 0 ? "lost"
            : network is not BipartiteNetwork web ? "species"
            : i < web.RowCount ? "rows"
            : "columns";
        int[] shown = [.. network.Order.Where((_, place) => place % (1 + (network.Species.Count / 300)) == 0)];
        return new(
            "Time",
            "Abundance",
            [
                .. shown
                    .GroupBy(Group)
                    .OrderBy(group => group.Key == "lost")
                    .SelectMany(group =>
                        group.Select(
                            (i, k) =>
                                new Line(
                                    run.Times.Zip(run.Abundances, (time, x) => (time, x[i])),
                                    group.Key switch
                                    {
                                        "lost" => Colours.Red,
                                        "rows" => Colours.Green,
                                        _ => Colours.Blue,
                                    },
                                    k == 0 ? group.Key : "",
                                    Weight: 1
                                )
                        )
                    ),
            ]
        );
    }

    private static void Fill(Subject subject)
    {
        Network network = subject.Network;
        Result result = subject.Result;
        string name = subject.Use(Model, network is Community ? "lotka-volterra" : "saturating");
        Competition? competition = Wording.Member<Competition>(name);
        PopulationModel model = Build(subject, name, competition);
        double[] start = subject.PerSpecies(
            Start with
            {
                Default = competition is null ? "1" : CsvText.Number(1 / subject.Settings.Get(AreaAnalysis.Beta)),
            }
        ) ?? [];
        var options = new SimulationOptions
        {
            Until = subject.Use(Until),
            Points = subject.Use(Points),
            Threshold = subject.Use(Threshold),
        };
        if ((long)options.Points * start.Length > 2_000_000)
            throw new CoexistException("The trajectory is limited to two million abundances. Ask for fewer --points.");
        Simulation run = model.Simulate(subject.PerSpecies(Rates) ?? [], start, options, subject.Run);
        string none =
            run.Outcome == Outcome.Unbounded
                ? "abundances grow without bound"
                : "no stable equilibrium was reached; the abundances may cycle, or be neutrally stable";
        int? survivors = run.Equilibrium?.Count(x => x > 0);
        result
            .Section("Where does it end?", competition is null ? Source.Rohr : Source.Wang)
            .Add(
                "outcome",
                "Outcome",
                "",
                "equilibrium, extinction, unbounded or undecided, however long it takes",
                run.Outcome
            )
            .Add("survivors", "Survivors", "", "species at the equilibrium", survivors, none)
            .Add(
                "extinct",
                "Extinct",
                "",
                "species lost on the way, or still declining",
                network.Species.Count - survivors
            )
            .Add(
                "equilibrium_margin",
                "Margin there",
                "positive if stable",
                "the survivors' slowest rate of return",
                run.Margin,
                survivors == 0 ? "no species survives" : none
            )
            .Add("last_time", "Last time", "", "the end of the trajectory", run.Times[^1]);
        if (run.Times.Count < options.Points)
        {
            result.Note(
                $"The trajectory stops at time {Readable.Number(run.Times[^1])}: "
                    + $"{(run.Outcome == Outcome.Unbounded ? none : "following it further would take too many steps")}."
            );
        }
        if (run.Nudged)
        {
            result.Note(
                "The trajectory came to rest on an equilibrium that is not stable. "
                    + "The outcome is the one after a push of a thousandth."
            );
        }
        result.Methods.Add(
            $"The {name} model was integrated with adaptive steps on the logarithms of the abundances, and on to a "
                + "stable equilibrium."
        );
        result.Findings.Add(
            survivors is null
                ? $"In the long run, {none}."
                : $"In the long run, {survivors} of the {network.Species.Count} species persist."
        );
        result.Add(
            Table
                .Of(
                    "trajectory",
                    "Abundances over time",
                    from k in Enumerable.Range(0, run.Times.Count)
                    from i in Enumerable.Range(0, start.Length)
                    select (k, i)
                )
                .With("time", "the time", at => run.Times[at.k])
                .With("species", "its name", at => network.Species[at.i])
                .With("guild", "row or column; empty in an interaction matrix", at => network is BipartiteNetwork web
                        ? at.i < web.RowCount
                            ? "row"
                            : "column"
                        : "")
                .With("abundance", "its abundance", at => run.Abundances[at.k][at.i])
        );
        result.Add(
            subject
                .SpeciesTable("equilibrium", "The equilibrium")
                .With("abundance", "its abundance there; 0 if it is lost", i => run.Equilibrium?[i])
                .With("survives", "whether that is positive", i => run.Equilibrium?[i] is { } x ? x > 0 : null)
                .Previewing("species", "guild", "abundance"),
            ("abundance", none)
        );
        result.Figures.Add(
            new(
                "trajectory",
                "Each species' abundance over time.",
                () => [Trajectories(run, network)],
                Width: 640,
                Height: 420
            )
        );
    }

    private static PopulationModel Build(Subject subject, string name, Competition? competition)
    {
        if (name == "lotka-volterra")
            return PopulationModel.LotkaVolterra(subject.Community.Matrix);
        BipartiteNetwork web = subject.MutualisticWeb($"The {name} model");
        double handlingTime = subject.Use(CommunitySetup.HandlingTime);
        return competition is { } kind
            ? PopulationModel.GuildCompetition(
                web,
                subject.Use(Beta0),
                subject.Use(Gamma0, 0.2),
                new()
                {
                    Competition = kind,
                    Beta = subject.Use(AreaAnalysis.Beta),
                    HandlingTime = handlingTime,
                }
            )
            : PopulationModel.SaturatingMutualism(web, subject.Community.Options, handlingTime, subject.Run);
    }
}
