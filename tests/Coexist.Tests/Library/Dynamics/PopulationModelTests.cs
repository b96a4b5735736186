using Coexist.Numerics;

namespace Coexist.Tests;

public class PopulationModelTests
{
    private static readonly BipartiteNetwork Minimal = Webs.Of("110 011");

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

    private static IReadOnlyList<double> MinimalEquilibrium(Competition competition, double beta0, double gamma0) =>
        PopulationModel
            .GuildCompetition(Minimal, beta0, gamma0, new() { Competition = competition, HandlingTime = 0 })
            .Simulate(Vectors.Filled(5, 1), Vectors.Filled(5, 0.2))
            .Equilibrium;
}
