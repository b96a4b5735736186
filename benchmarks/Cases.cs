using Coexist.Communities;
using Coexist.Dynamics;
using Coexist.Generators;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Structure;
using static Coexist.Benchmarks.Inputs;
using static Coexist.Benchmarks.Program;

namespace Coexist.Benchmarks;

/// <summary>The rows of the benchmark.</summary>
internal static class Cases
{
    public static Case[] All { get; } =
    [
        .. FeasibilityCases.All,
        EigenvaluesOf(20, "1×"),
        EigenvaluesOf(100, "1×"),
        EigenvaluesOf(400, "0.5×"),
        LongTable(),
        Curveball(),
        Search("Modularity", "M_PL_016", "50 ms", (web, run) => Modules.Find(web, false, run)),
        Search("In-block nestedness", "M_PL_016", "50 ms", NestedBlocks.Find),
        PatternTests(),
        CoexistenceTests(),
        Area("M_SD_012"),
        Area("M_PL_016"),
        Trajectory(),
        Trials(),
        .. CascadeCases.All,
        Leading(NetworkKind.Mutualistic, "50×"),
        Leading(NetworkKind.Antagonistic, "20×"),
        OfLargeFoodWeb(),
        Flows(10, 6),
        Flows(20, 12),
        Flows(20, 20),
        Patefield(),
        .. IndexCases.All,
        .. SamplingCases.All,
        .. StudyCases.All,
    ];

    private static string Beside(double ours, double theirs, int digits = 4) =>
        $"{Digits(ours, digits)}; peer {(double.IsFinite(theirs) ? Digits(theirs, digits) : "−∞")}";

    public static PeerResult Answered(string name, double[] reply, double ours, int digits = 4) =>
        new(name, reply[0], Beside(ours, reply[1], digits));

    private static PeerResult Differing(string name, double[] reply, IEnumerable<double> ours) =>
        new(name, reply[0], $"differ by {Digits(ours.Zip(reply[1..], (a, b) => Math.Abs(a - b)).Max(), 1)}");

    public static Workload On<T>(T input, double units, Func<T, Execution, double> run) =>
        new(units, execution => run(input, execution));

    private static Case EigenvaluesOf(int n, string target) =>
        new(
            $"Eigenvalues, n = {n}",
            target,
            scale => On(Normal(Side(n, scale)), 1, (matrix, _) => Eigenvalues.Of(matrix).Max(value => value.Real)),
            ours => Differing("NumPy", Peers.Python("eigenvalues", Normal(n)), [ours])
        )
        {
            Threaded = false,
        };

    // Ten million rows would pass the limit of file size, so the growth is measured from a tenth of the size.
    private static Case LongTable() =>
        new(
            "Reading a million rows",
            "1×",
            scale =>
                On(Visits((int)(1_000_000 * scale)), 1, (path, _) =>
                    NetworkFile.ReadBipartite(path).Links.Sum(link => link.Weight)
                ),
            ours => Answered("read.csv", Peers.R("read", Visits(1_000_000)), ours, 8)
        )
        {
            Threaded = false,
            OtherScale = 0.1,
        };

    private static Case Curveball() =>
        new(
            "NODF of a Curveball draw, M_PL_016",
            "300×",
            scale =>
                On(Web("M_PL_016", scale), 1000, (web, run) =>
                    NullModel.Curveball.Compare(web, [Nodf.Measures[0]], 1000, run)[0].Mean ?? 0
                ),
            ours =>
                Answered(
                    "oecosimu",
                    Peers.R(
                        "curveball",
                        Dense(Web("M_PL_016")),
                        CurveballChain.TradesPerDraw(Web("M_PL_016").Canonical)
                    ),
                    ours
                )
        );

    private static Case Search(
        string score,
        string name,
        string target,
        Func<BipartiteNetwork, Execution, Partition> find
    ) =>
        new($"{score} search, {name}", target, scale => On(Web(name, scale), 1, (web, run) => find(web, run).Value))
        {
            Threaded = false,
        };

    // The answer of each is the number of draws that its tests took.
    private static Case PatternTests()
    {
        static double Draws(BipartiteNetwork web, Execution run)
        {
            Measure[] measures =
            [
                Nodf.Measure,
                Modules.Binary.WithShortSearch(web),
                NestedBlocks.Measure.WithShortSearch(web),
            ];
            IEnumerable<SequentialTest> tests = NullModel
                .Bascompte.Test(web, [Nodf.Measure], false, run)
                .Concat(NullModel.Curveball.Test(web, measures, false, run));
            return tests.Sum(test => test.Comparison.Draws.Count);
        }
        return new("The four tests of pattern, M_PL_016", "–", scale => On(Web("M_PL_016", scale), 1, Draws));
    }

    private static Case CoexistenceTests()
    {
        static double Draws(BipartiteNetwork web, Execution run)
        {
            double critical = Mutualism.CriticalStrength(web);
            MutualismOptions[] grid = StrengthGrid.Around(web, new() { Gamma0 = critical / 2 }, critical, run);
            Measure[] measures = [CommunityMeasures.CriticalStrength, CommunityMeasures.Log10Feasibility];
            return measures
                .SelectMany(measure => StrengthGrid.Test(web, grid, measure, run))
                .Sum(test => test.Comparison.Draws.Count);
        }
        return new("The 18 tests of coexistence, M_PL_016", "–", scale => On(Web("M_PL_016", scale), 1, Draws))
        {
            OtherScale = 0.1,
        };
    }

    private static Case Area(string name)
    {
        static AreaCell[] Maps(BipartiteNetwork web, int grid, AreaMethod method, Execution run) =>
            [
                .. Enum.GetValues<Competition>()
                    .SelectMany(competition =>
                        FeasibleArea.Map(
                            web,
                            new()
                            {
                                Grid = grid,
                                Method = method,
                                Model = new() { Competition = competition },
                            },
                            run
                        )
                    ),
            ];
        return new(
            $"A cell of the three feasible areas, {name}",
            "200×",
            scale =>
                On(Web(name, scale), scale == 1 ? 30_000 : 1200, (web, run) =>
                    Maps(web, scale == 1 ? 100 : 20, AreaMethod.Auto, run).Length
                ),
            _ =>
            {
                AreaCell[] heun = [];
                AreaCell[] ours = Maps(Web(name), 8, AreaMethod.Auto, new());
                double seconds = Time(() => heun = Maps(Web(name), 8, AreaMethod.Heun, new() { Threads = 1 }));
                var decided = heun.Zip(ours).Where(pair => pair.First.Outcome != Outcome.Undecided).ToArray();
                return new(
                    "--method heun",
                    seconds / heun.Length,
                    $"{decided.Count(pair => pair.First.Outcome == pair.Second.Outcome)} of "
                        + $"{decided.Length} cells agree"
                );
            }
        );
    }

    private static Case Trajectory()
    {
        static IReadOnlyList<double> End(BipartiteNetwork web) =>
            web.ToCanonical(
                PopulationModel
                    .SaturatingMutualism(web, new() { Gamma0 = 0.2 })
                    .Simulate(
                        Vectors.Filled(web.Species.Count, 1),
                        Vectors.Filled(web.Species.Count, 1),
                        new() { Until = 20 }
                    )
                    .Abundances[^1]
            );
        return new(
            "A trajectory and its outcome, M_PL_013",
            "agreement",
            scale => On(Web("M_PL_013", scale), 1, (web, _) => End(web)[0]),
            _ => Differing("deSolve", Peers.R("trajectory", Dense(Web("M_PL_013")), 0.2), End(Web("M_PL_013")))
        )
        {
            Threaded = false,
        };
    }

    // Each trial starts from the web: its benefits, structural vector, perturbation and survivors.
    private static Case Trials()
    {
        static Course[] Run(Incidence web, int batch, Execution run)
        {
            RandomStream random = run.Stream("trials", batch);
            var system = new MutualisticSystem(web, 0.2, 0.5);
            double[] origin = DomainCentre.Of(system, 0.2)?.Origin ?? [];
            double[] constants = GuildLaw.Constants(system, 0.2);
            double[] Perturbed(int trial) =>
                [.. origin.Select(rate => rate * Math.Exp(0.009 * trial * random.NextNormal())), .. constants];
            var trials = new PerturbationTrials(GuildLaw.Saturating(web, 0.1), checkStability: false);
            return trials.Follow(Enumerable.Range(0, 100).Select(Perturbed), default);
        }
        return new(
            "A persistence trial, M_PL_013",
            "50×",
            scale =>
                On(Web("M_PL_013", scale).Canonical, 1000, (web, run) =>
                    run.Map("", 10, batch => Run(web, batch, run)).Length
                ),
            _ =>
            {
                Course[] ours = Run(Web("M_PL_013").Canonical, 0, new());
                double[] reply = Peers.R(
                    "trials",
                    Dense(Web("M_PL_013")),
                    0.2,
                    Stack([.. ours.Select(course => course.Parameters[..course.Logs.Length])])
                );
                return new(
                    "deSolve",
                    reply[0],
                    $"{ours.Where((course, k) => course.Equilibrium?.Count(x => x > 0) == reply[k + 1]).Count()} of "
                        + $"{ours.Length} trials agree"
                );
            }
        );
    }

    private static Case Leading(NetworkKind kind, string target) =>
        new(
            $"A leading eigenvalue, M_PL_016 as {Wording.Hyphenated(kind)}",
            target,
            scale =>
                On(Web("M_PL_016", scale, kind), 1000, (web, run) =>
                    LocalStability.LeadingEigenvalue(web, 1000, run).Mean
                ),
            _ =>
            {
                BipartiteNetwork web = Web("M_PL_016", 1, kind);
                var random = new RandomStream(1, "same draws");
                double[] reply = Peers.Python(
                    "leading",
                    Dense(web),
                    Matrix.Of(100, 2 * web.Links.Count, (_, _) => Math.Abs(random.NextNormal())),
                    kind == NetworkKind.Mutualistic ? 1 : -1
                );
                return Differing("NumPy", reply, LocalStability.Spectra(web).Draw(100, new(1, "same draws"), default));
            }
        );

    // The peer takes all eigenvalues of the first draw's matrix.
    private static Case OfLargeFoodWeb()
    {
        const int Draws = 40;
        static FoodWeb Niche(double scale) => new FoodWebModel(Side(1500, scale), 0.01).DrawNiche();
        static PeerResult Peer(double _)
        {
            FoodWeb web = Niche(1);
            Link[] links = new FeedingGraph(web).Links;
            var random = new RandomStream(1, "same draws");
            var matrix = new Matrix(web.Species.Count, web.Species.Count);
            foreach (Link link in links)
                matrix[link.From, link.To] -= Math.Abs(random.NextNormal());
            foreach (Link link in links)
                matrix[link.To, link.From] += Math.Abs(random.NextNormal());
            double[] ours = LocalStability.Spectra(web).Draw(1, new(1, "same draws"), default);
            return Differing("NumPy", Peers.Python("eigenvalues", matrix), ours);
        }
        return new(
            "A leading eigenvalue, a niche web of 1,500 species",
            "–",
            scale => On(Niche(scale), Draws, (web, run) => LocalStability.LeadingEigenvalue(web, Draws, run).Mean),
            Peer
        )
        {
            OtherScale = 0.1,
        };
    }

    private static Case Flows(int rows, int columns)
    {
        const int Draws = 20_480;
        EnergyFlows Solve(double scale) =>
            EnergyFlows.For(
                new StaircaseWeb(Side(rows, scale), Side(columns, scale), (int)(rows * columns * scale / 5)).Draw()
            );
        return new(
            $"An instability draw, {rows} × {columns}",
            "8×",
            scale =>
                On(Solve(scale), Draws / scale, (flows, run) =>
                    flows.Instability(new() { Draws = (int)(Draws / scale) }, run).Instability.Mean
                ),
            ours => Answered("NumPy", Peers.Python("instability", Dense(rows, columns, Solve(1).Flows)), ours, 2)
        );
    }

    private static Case Patefield() =>
        new(
            "Shannon diversity and H2′ of a Patefield draw, M_PL_017",
            "5×",
            scale =>
                On(Web("M_PL_017", scale), 1000, (web, run) =>
                    NullModel
                        .Patefield.Compare(
                            web,
                            [Measure.Named("shannon_diversity"), Specialisation.Measure],
                            1000,
                            run
                        )[0]
                        .Mean
                    ?? 0
                ),
            ours => Answered("r2dtable", Peers.R("patefield", Dense(Web("M_PL_017"))), ours)
        );
}
