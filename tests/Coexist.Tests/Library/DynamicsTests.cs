using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist.Tests;

public class DynamicsTests
{
    private static readonly BipartiteNetwork Minimal = Webs.Of("110 011");

    public static TheoryData<Competition> Competitions => [.. Enum.GetValues<Competition>()];

    [Theory, MemberData(nameof(Competitions))]
    public void Cells_agree_with_the_reference(Competition competition)
    {
        var agreement = new List<(bool Simulated, bool Predicted)>();
        foreach (
            var map in Shared
                .Reference("feasible-area")
                .Where(row => row.Text("competition") == Wording.Hyphenated(competition))
                .GroupBy(row => (row.Network, row["handling_time"]))
        )
        {
            IReadOnlyList<AreaCell> cells = FeasibleArea.Map(
                Shared.Web(map.Key.Network),
                new()
                {
                    Grid = 12,
                    Model = new() { Competition = competition, HandlingTime = map.Key.Item2 },
                }
            );
            foreach (Row row in map)
            {
                AreaCell cell = cells[(int)Math.Round(row["beta0"] * 11) + (12 * (int)Math.Round(row["gamma0"] * 11))];
                agreement.Add(
                    (
                        cell.Outcome == Outcome.Equilibrium == (row.Text("coexist") == "true"),
                        cell.Predicted == (row.Text("predicted") == "true")
                    )
                );
            }
        }
        Assert.InRange(agreement.Average(cell => cell.Simulated ? 1 : 0), 0.995, 1);

        // The reference breaks Eq. 9's ties by file order.
        Assert.InRange(
            agreement.Average(cell => cell.Predicted ? 1 : 0),
            competition == Competition.Weighted ? 0.9 : 1,
            1
        );
    }

    [Theory, MemberData(nameof(Competitions))]
    public void Adaptive_cells_agree_with_the_papers_fixed_steps(Competition competition)
    {
        var options = new FeasibleAreaOptions
        {
            Grid = 7,
            Model = new() { Competition = competition },
            Beta0 = (0, 3),
        };
        BipartiteNetwork web = Webs.Random(5, 5, 12, 0.25);
        IReadOnlyList<AreaCell> cells = FeasibleArea.Map(web, options, Webs.OneThread);
        Assert.Equal(cells, FeasibleArea.Map(web, options, Webs.TwoThreads));
        Assert.Equal(2, cells.Select(cell => cell.Outcome).Distinct().Count());
        Assert.All(
            cells
                .Zip(FeasibleArea.Map(web, options with { Method = AreaMethod.Heun }))
                .Where(pair => pair.Second.Outcome != Outcome.Undecided),
            pair => Assert.Equal(pair.Second.Outcome, pair.First.Outcome)
        );
    }

    [Theory, InlineData(0.7, 0.9), InlineData(0.2, 0.1), InlineData(1, 0.5)]
    public void The_minimal_web_follows_its_closed_forms(double b, double g)
    {
        void Check(Competition competition, double plant, double generalist, double divisor)
        {
            double specialist = 25 - (b * b) + (5 * g) - (2 * b * g) - (g * g);
            Expect.Close(
                new[] { plant, plant, specialist, generalist, specialist }.Select(p => p / divisor),
                MinimalEquilibrium(competition, b, g),
                1e-9,
                competition
            );
        }
        double shared = 125 - (2 * b * b * b) - (15 * g * g);
        Check(
            Competition.Full,
            25 + (5 * b) - (2 * b * b) + (10 * g) - (2 * b * g),
            25 - (b * b) + (10 * g) + (g * g),
            shared + (50 * b) - (5 * b * b) + (2 * b * g * g)
        );
        Check(
            Competition.Soft,
            25 - (2 * b * b) + (10 * g) - (3 * b * g),
            25 - (5 * b) - (2 * b * b) + (10 * g) - (2 * b * g) + (g * g),
            shared + (25 * b) - (10 * b * b) + (4 * b * g * g)
        );
    }

    [Fact]
    public void The_minimal_weighted_equilibrium_solves_the_model() =>
        Expect.Close(
            [0.265043, 0.265043, 0.210475, 0.265949, 0.210475],
            MinimalEquilibrium(Competition.Weighted, 0.7, 0.9),
            1e-6
        );

    [Fact]
    public void Jacobians_agree_with_finite_differences() =>
        Webs.Any(4, 6)
            .Holds(
                web =>
                {
                    int n = web.Species.Count;
                    double[] x = [.. Enumerable.Range(0, n).Select(i => 1 + (0.5 * Math.Sin(i)))];
                    PopulationModel[] models =
                    [
                        PopulationModel.LotkaVolterra(Mutualism.Build(web)),
                        PopulationModel.SaturatingMutualism(web),
                        .. Enum.GetValues<Competition>()
                            .Select(competition =>
                                PopulationModel.GuildCompetition(web, 0.4, 0.7, new() { Competition = competition })
                            ),
                    ];
                    foreach (PopulationModel model in models)
                    {
                        double Change(int i, int j, double step)
                        {
                            double[] moved = [.. x.Select((value, k) => k == j ? value + step : value)];
                            return moved[i] * (1 - model.GrowthRatesFor(moved)[i]);
                        }
                        Expect.Close(
                            Webs.Grid(n, n, (i, j) => (Change(i, j, 1e-5) - Change(i, j, -1e-5)) / 2e-5).Cast<double>(),
                            model.Jacobian(Vectors.Filled(n, 1), x).Cast<double>(),
                            1e-7
                        );
                    }
                },
                15
            );

    [Theory, MemberData(nameof(Competitions))]
    public void Jacobian_statistics_of_lumped_twins_are_those_of_the_whole_matrix(Competition competition)
    {
        BipartiteNetwork web = Webs.Of("111110 011110 000011");
        var model = new CompetitionOptions { Competition = competition };
        JacobianStatistics found = FeasibleArea
            .Map(
                web,
                new()
                {
                    Grid = 2,
                    Model = model,
                    Beta0 = (0, 0.3),
                }
            )[3]
            .Jacobian;
        PopulationModel whole = PopulationModel.GuildCompetition(web, 0.3, 1, model);
        double[] ones = Vectors.Filled(9, 1);
        double[] jacobian = [.. whole.Jacobian(ones, whole.Simulate(ones, ones).Equilibrium).Cast<double>()];
        double[] off = [.. jacobian.Where((value, at) => at % 10 != 0 && value != 0)];
        Expect.Close(
            [
                -jacobian.Where((_, at) => at % 10 == 0).Average(),
                off.Length / 72.0,
                off.Average(Math.Abs),
                Math.Sqrt(Moments.Of(off).SumOfSquares / off.Length),
            ],
            [found.SelfRegulation, found.Connectance, found.MeanMagnitude, found.Spread],
            1e-8
        );
    }

    [Theory, InlineData(1.0), InlineData(1e7)]
    public void Trajectories_follow_the_logistic_equation_also_beside_a_stiff_species(double fast)
    {
        Simulation run = PopulationModel
            .LotkaVolterra(
                new(
                    new[,]
                    {
                        { 0.25, 0 },
                        { -0.5 * fast, fast },
                    }
                )
            )
            .Simulate([0.5, fast], [0.01, 0.3], new() { Until = 30 });
        Assert.Equal(201, run.Times.Count);
        Expect.Close(
            run.Times.Select(t => 2 / (1 + (199 * Math.Exp(-0.5 * t)))),
            run.Abundances.Select(x => x[0]),
            1e-7
        );
        Expect.Close([2, 2], run.Equilibrium, 1e-7);
        Expect.Close(0.5, run.Margin, 1e-6);
    }

    [Fact]
    public void Outcomes_are_told_apart()
    {
        static Simulation Run(double[,] b, params double[] rates) =>
            PopulationModel.LotkaVolterra(new(b)).Simulate(rates, [0.5, 0.5], new() { Until = 5 });
        Assert.Equal(
            Outcome.Unbounded,
            Run(
                new[,]
                {
                    { 1, -2.0 },
                    { -2, 1 },
                },
                1,
                1
            ).Outcome
        );
        Assert.Equal(
            Outcome.Undecided,
            Run(
                new[,]
                {
                    { 0, 1.0 },
                    { -1, 0 },
                },
                1,
                -1
            ).Outcome
        );
        Assert.Equal(
            Outcome.Equilibrium,
            Run(
                new[,]
                {
                    { 0.1, 1.0 },
                    { -1, 0 },
                },
                1,
                -1
            ).Outcome
        );

        // The second species declines at a rate of a millionth, and is still common at the end of the trajectory.
        Expect.Close(
            [1, 0],
            Run(
                new[,]
                {
                    { 1, 0.5 },
                    { 0.5, 1 },
                },
                1,
                0.499999
            ).Equilibrium,
            1e-9
        );
        Simulation saddle = Run(
            new[,]
            {
                { 1, 2.0 },
                { 2, 1 },
            },
            1,
            1
        );
        Assert.Equal((Outcome.Extinction, true), (saddle.Outcome, saddle.Nudged));
    }

    [Fact]
    public void Competition_above_self_limitation_and_runaway_mutualism_are_not_coexistence()
    {
        IReadOnlyList<AreaCell> cells = FeasibleArea.Map(
            Webs.Of("11 11"),
            new()
            {
                Grid = 2,
                Beta0 = (0, 6),
                Gamma0 = (0, 3),
                Model = new() { HandlingTime = 0 },
            }
        );
        Assert.Equal(
            [Outcome.Equilibrium, Outcome.Extinction, Outcome.Unbounded, Outcome.Extinction],
            cells.Select(cell => cell.Outcome.Value)
        );
    }

    private static IReadOnlyList<double> MinimalEquilibrium(Competition competition, double beta0, double gamma0) =>
        PopulationModel
            .GuildCompetition(Minimal, beta0, gamma0, new() { Competition = competition, HandlingTime = 0 })
            .Simulate(Vectors.Filled(5, 1), Vectors.Filled(5, 0.2))
            .Equilibrium;
}
