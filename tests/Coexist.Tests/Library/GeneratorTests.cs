using Coexist.Statistics;

namespace Coexist.Tests;

public class GeneratorTests
{
    private static readonly (Preserved Flag, Func<BipartiteNetwork, IEnumerable<double>> Property)[] Properties =
    [
        (Preserved.Links, web => [web.Links.Count]),
        (Preserved.RowDegrees, web => PerSpecies(web, _ => 1).Take(web.RowCount)),
        (Preserved.ColumnDegrees, web => PerSpecies(web, _ => 1).Skip(web.RowCount)),
        (Preserved.TotalWeight, web => [web.Links.Sum(link => link.Weight)]),
        (Preserved.SpeciesTotals, web => PerSpecies(web, link => link.Weight)),
        (Preserved.Weights, web => web.Links.Select(link => link.Weight).Order()),
        (Preserved.LinkedSpecies, web => PerSpecies(web, _ => 1).Select(degree => Math.Min(degree, 1))),
    ];

    public static TheoryData<string> Models => [.. NullModel.All.Select(model => model.Name)];

    [Theory, MemberData(nameof(Models))]
    public void A_null_model_preserves_what_it_declares_and_nothing_else(string name)
    {
        NullModel model = NullModel.All.Single(model => model.Name == name);
        foreach (var (flag, property) in Properties)
        {
            bool Kept(BipartiteNetwork web) =>
                model
                    .Draw(web, 30)
                    .All(draw =>
                        draw.Species.SequenceEqual(web.Species) && property(draw).SequenceEqual(property(web))
                    );
            Assert.Equal(model.Preserves.HasFlag(flag), Kept(Webs.Random(1, 9, 12, 0.1, 6)));
            if (model.Preserves.HasFlag(flag))
                Webs.Any(7, 70, 200).Holds(web => Assert.True(Kept(web)), 8);
        }
    }

    [Theory, MemberData(nameof(Models))]
    public void Any_measure_pairs_with_any_model_on_any_threads(string name)
    {
        NullModel model = NullModel.All.Single(model => model.Name == name);
        double[] Draws(Execution run) =>
            [
                .. model
                    .Compare(Webs.Random(2, 4, 5, 0.3, 5), [.. Measure.Structure, .. Measure.Indices], 25, run)
                    .SelectMany(result => result.Draws.Append(result.PGreater.Value)),
            ];
        double[] draws = Draws(Webs.OneThread);
        Assert.All(draws, value => Assert.True(double.IsFinite(value)));
        Assert.Equal(draws, Draws(Webs.TwoThreads));
    }

    [Fact]
    public void Curveball_is_uniform_over_all_matrices_with_the_margins()
    {
        BipartiteNetwork web = Webs.Of("1110 1100 0101 0010");
        SameChances(web, NullModel.Curveball, other =>
            PerSpecies(other, _ => 1).SequenceEqual(PerSpecies(web, _ => 1))
        );
    }

    [Fact]
    public void Shuffling_is_uniform_over_the_webs_with_every_species_linked() =>
        SameChances(Webs.Of("110 010 001"), NullModel.Shuffle, other =>
            other.Links.Count == 4 && PerSpecies(other, _ => 1).Min() > 0
        );

    [Theory, InlineData("1111"), InlineData("111 111"), InlineData("111 110 100")]
    public void A_web_that_allows_no_swap_is_its_own_only_draw_and_has_no_z(string rows)
    {
        NullComparison result = NullModel.Curveball.Compare(Webs.Of(rows), [Measure.Named("nodf")], 50)[0];
        Assert.Equal((0, null, 1, 1), (result.StandardDeviation, result.Z, result.PGreater, result.PLess));
    }

    [Fact]
    public void Curveball_and_Patefield_agree_with_vegan_and_r2dtable() =>
        Assert.All(Shared.Reference("null-models"), row =>
        {
            foreach (
                var (model, measure) in new[]
                {
                    (NullModel.Curveball, "nodf"),
                    (NullModel.Patefield, "shannon_diversity"),
                }
            )
            {
                string stem = $"{model.Name}_{measure}";
                if (double.IsNaN(row[$"{stem}_mean"]))
                    continue;
                Summary found = Moments
                    .Of(model.Compare(Shared.Web(row.Network), [Measure.Named(measure)])[0].Draws)
                    .Summary;
                Expect.SameMean(row[$"{stem}_mean"], row[$"{stem}_sd"], row["draws"], found, stem);
                Expect.Close(1, found.StandardDeviation / row[$"{stem}_sd"], 0.15, stem);
            }
        });

    [Theory, InlineData(1), InlineData(1000)]
    public void A_cell_of_a_random_table_is_hypergeometric(int unit)
    {
        var web = new BipartiteNetwork(Webs.Grid(2, 3, (i, j) => unit * (1 + i + j)));
        Moments cell = Moments.Of(NullModel.Patefield.Draw(web, 8000).Select(draw => draw.Weights()[0, 1]));
        double total = 15.0 * unit;
        Expect.SameMean(2 * unit, 0, 1, cell.Summary);
        Expect.Close(1, cell.Variance / (2 * unit * (2 / 3.0) * 9 * unit / (total - 1)), 0.07);
    }

    [Fact]
    public void Counting_models_refuse_other_weights() =>
        Assert.Contains(
            "shuffle",
            Assert
                .Throws<CoexistException>(() =>
                    NullModel
                        .Patefield.Draw(
                            new(
                                new[,]
                                {
                                    { 0.5, 1 },
                                }
                            ),
                            1
                        )
                        .First()
                )
                .Message
        );

    [Fact]
    public void The_block_generator_hits_its_connectance_or_says_why_not()
    {
        var blocks = new BlockWeb([7, 13], [20, 10]) { NoiseWithin = 0.1, NoiseBetween = 0.1 };
        Assert.Equal(120, (blocks with { Connectance = 0.2 }).Draw().Links.Count);
        Assert.Equal(
            Webs.Digits("1111 1110 1100 1000"),
            new BlockWeb([4], [4]) { Shape = 1 }
                .Draw()
                .Weights()
        );
        Assert.Contains(
            "0.45",
            Assert.Throws<CoexistException>(() => (blocks with { Connectance = 0.6 }).Draw()).Message
        );
    }

    // The expected means come from twelve webs of an independent implementation.
    [Theory, InlineData(1, 0.1, -7.1, 0.20), InlineData(2, 0.1, -8.3, 0.35), InlineData(2, 1, -8.5, 0.45)]
    public void Nested_webs_are_more_feasible_and_modular_ones_more_stable(
        int blocks,
        double noise,
        double feasibility,
        double margin
    )
    {
        int[] sizes = BlockWeb.Split(20, blocks);
        BlockWeb model = new(sizes, sizes) { Connectance = 0.2, NoiseWithin = noise };
        model = model with { NoiseBetween = blocks > 1 ? 0.1 : 0 };
        MutualismOptions strengths = new() { Rho = 0.01, Delta = 0 };
        Community[] draws =
        [
            .. Enumerable
                .Range(1, 40)
                .Select(seed =>
                    Mutualism.Build(model.Draw(new Execution { Seed = seed }), strengths with { Gamma0 = 0.13 })
                ),
        ];
        Expect.Within(feasibility, draws.Average(draw => Feasibility.Log10Size(draw).Value), 0.15);
        Expect.Within(margin, draws.Average(draw => Stability.Margin(draw)), 0.03);
    }

    [Fact]
    public void Staircases_allow_a_positive_flow_and_are_nested_without_swaps() =>
        Assert.All(Enumerable.Range(0, 30), swaps =>
        {
            BipartiteNetwork web = new StaircaseWeb(10, 6, swaps % 15).Draw(new() { Seed = swaps });
            Assert.All(EnergyFlows.For(web).Flows, link => Assert.True(link.Weight > 0));
            Assert.True(swaps % 15 > 0 || Measure.Named("discrepancy").Of(web) == 0);
        });

    [Fact]
    public void Resampled_webs_keep_the_expected_links_and_grow_more_nested()
    {
        BipartiteNetwork web = Shared.Web("M_PL_025");
        MatchingCentrality model = MatchingCentrality.Fit(web);
        BipartiteNetwork[][] draws =
        [
            .. new[] { 0.0, 1, 3 }.Select(scale =>
                Enumerable.Range(1, 60).Select(seed => model.Draw(scale, new() { Seed = seed })).ToArray()
            ),
        ];
        Assert.All(draws, webs =>
            Expect.SameMean(web.Links.Count, 0, 1, Moments.Of(webs.Select(draw => (double)draw.Links.Count)).Summary)
        );
        double[] nodf = [.. draws.Select(webs => webs.Average(Nestedness.Nodf))];
        Assert.True(nodf[0] + 10 < Nestedness.Nodf(web) && Nestedness.Nodf(web) + 10 < nodf[2], string.Join(' ', nodf));
    }

    private static IEnumerable<double> PerSpecies(BipartiteNetwork web, Func<Link, double> value) =>
        Enumerable
            .Range(0, web.Species.Count)
            .Select(i => web.Links.Where(link => link.From == i || link.To == i).Sum(value));

    private static void SameChances(BipartiteNetwork web, NullModel model, Func<BipartiteNetwork, bool> allowed)
    {
        int states = Enumerable
            .Range(0, 1 << (web.RowCount * web.ColumnCount))
            .Count(bits =>
                allowed(
                    new(Webs.Grid(web.RowCount, web.ColumnCount, (i, j) => (bits >> ((i * web.ColumnCount) + j)) & 1))
                )
            );
        int[] counts =
        [
            .. model.Draw(web, 200 * states).CountBy(draw => string.Join(' ', draw.Links)).Select(pair => pair.Value),
        ];
        Assert.Equal(states, counts.Length);
        Assert.InRange(
            MathNet.Numerics.Distributions.ChiSquared.CDF(
                states - 1,
                counts.Sum(count => (count - 200.0) * (count - 200) / 200)
            ),
            0.0005,
            0.9995
        );
    }
}
