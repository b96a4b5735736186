using Coexist.Statistics;
using static Coexist.Tests.GeneratorCases;

namespace Coexist.Tests;

public class NullModelTests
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
    public void Shuffling_is_uniform_over_the_webs_with_every_species_linked() =>
        SameChances(Webs.Of("110 010 001"), NullModel.Shuffle, other =>
            other.Links.Count == 4 && PerSpecies(other, _ => 1).Min() > 0
        );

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
}
