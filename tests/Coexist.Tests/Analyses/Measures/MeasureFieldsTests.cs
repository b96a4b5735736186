using System.Text.Json;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class MeasureFieldsTests : WorkspaceTests
{
    private static readonly BipartiteNetwork Meadow = NetworkFile.ReadBipartite(Workspace.Meadow);
    private static readonly FoodWeb Pond = NetworkFile.ReadFoodWeb(Workspace.Example("pond.csv"));

    [Fact]
    public void The_critical_strength_is_set_against_the_null_webs_under_the_options_given()
    {
        var strengths = new MutualismOptions { Rho = 0.05, Delta = 0.2 };
        double[] drawn =
        [
            .. NullModel.Curveball.Draw(Meadow, 50).Select(web => Mutualism.CriticalStrength(web, strengths)),
        ];
        double spread = Math.Sqrt(drawn.Sum(value => Math.Pow(value - drawn.Average(), 2)) / (drawn.Length - 1));

        JsonElement record = Here.Record(
            "stability",
            Workspace.Meadow,
            "--rho",
            "0.05",
            "--delta",
            "0.2",
            "--null",
            "curveball",
            "--null-draws",
            "50"
        );
        Expect.Close(
            (Mutualism.CriticalStrength(Meadow, strengths) - drawn.Average()) / spread,
            record.Number("critical_gamma0_z"),
            1e-8
        );
    }

    [Theory]
    [InlineData("stability null=curveball null-draws=5 draws=5", true)]
    [InlineData("stability null=curveball null-draws=5 draws=5 abundances=sampled", false)]
    [InlineData("analyze measures=robustness null-draws=5 runs=100", true)]
    [InlineData("analyze measures=nodf null=curveball draws=5 runs=100", false)]
    public void A_count_of_draws_that_has_no_effect_is_noted(string command, bool isNoted) =>
        Assert.Equal(isNoted, InProcess.Run(command, Meadow)[0].Notes.Any(note => note.Contains("has no effect")));

    [Fact]
    public void Robustness_is_set_against_the_null_webs_in_the_order_given()
    {
        var removals = new ExtinctionOptions { Order = RemovalOrder.MostConnected, Runs = 2000 };
        double mean = NullModel
            .Curveball.Draw(Meadow, 40)
            .Average(web => Decomposition.Of(web, removals).Robustness.Value.Mean);
        Result record = InProcess.Run(
            "extinctions order=most-connected runs=2000 null=curveball null-draws=40",
            Meadow
        )[0];
        Expect.Within(mean, record.Number("robustness_null_mean"), 5e-4);
        Assert.NotNull(record.Number("robustness_z"));
    }

    [
        Theory,
        InlineData("stability"),
        InlineData("feasibility tolerance=0.05"),
        InlineData("extinctions runs=100"),
        InlineData("flows draws=10")
    ]
    public void A_null_model_changes_none_of_the_commands_own_values(string command)
    {
        Result plain = InProcess.Run(command, Meadow)[0];
        Result tested = InProcess.Run($"{command} null=patefield null-draws=5", Meadow)[0];
        Assert.Empty(plain.Entries.Except(tested.Entries));
        Assert.Contains(tested.Entries, entry => entry is { Field.Label: "z", Value: double });
    }

    [Theory]
    [InlineData("structure measures=nodf null=curveball draws=7", 7, null)]
    [InlineData("structure measures=nodf null=curveball draws=7 null-draws=9", 9, null)]
    [InlineData("stability null=curveball abundances=sampled draws=7 null-draws=9", 9, 7)]
    [InlineData("extinctions null=curveball runs=5 draws=7", 1000, 7)]
    [InlineData("analyze species-columns=basic draws=7", 7, 7)]
    [InlineData("analyze species-columns=basic null-draws=9", 9, 1000)]
    public void Draws_keeps_its_meaning_and_null_draws_sets_the_null_webs(string command, int nullWebs, int? draws)
    {
        Result record = InProcess.Run(command, Meadow)[0];
        Assert.Equal(nullWebs, record.Number("null_draws"));
        Assert.Equal(draws, record.Find("draws")?.Value as double?);
    }

    [Fact]
    public void Any_measure_has_the_same_value_in_any_command()
    {
        Measure[] further =
        [
            .. Measure
                .All.Except(Measure.Structure)
                .Except(Measure.Indices)
                .Where(measure => measure.AppliesTo(Meadow) && measure.Name != "survival_area"),
        ];
        Result elsewhere = InProcess.Run(
            $"structure measures={string.Join(',', further.Select(measure => measure.Name))}",
            Meadow
        )[0];
        Entry[] atHome =
        [
            .. new[] { "analyze", "flows", "sampling subsamples=2", "indices measures=all" }.SelectMany(command =>
                InProcess.Run(command, Meadow)[0].Entries
            ),
        ];
        Assert.All(further, measure =>
            Expect.Close(
                atHome.First(entry => entry.Field.Name == measure.Name).Number ?? -1,
                elsewhere.Number(measure.Name) ?? -1,
                1e-13
            )
        );
    }

    [Fact]
    public void Food_webs_are_tested_by_Curveball_and_other_models_say_that_they_cannot()
    {
        Assert.NotNull(InProcess.Run("indices null=curveball draws=20", Pond)[0].Number("mean_trophic_level_z"));
        Assert.NotNull(
            InProcess.Run("extinctions null=curveball null-draws=20 runs=100", Pond)[0].Number("robustness_z")
        );
        Assert.Contains(InProcess.Run("indices null=patefield", Pond)[0].Notes, note =>
            note.Contains("only curveball")
        );
        Assert.Contains(
            "only curveball",
            Assert.Throws<CoexistException>(() => InProcess.Run("extinctions null=bascompte", Pond)).Message
        );
        Assert.Contains(
            "interaction matrix",
            Assert
                .Throws<CoexistException>(() => InProcess.Run("stability null=curveball", Webs.MeanField(3, 0.2)))
                .Message
        );
    }

    [Fact]
    public void The_files_order_changes_no_digit_of_a_test()
    {
        var reversed = new BipartiteNetwork(
            Webs.Grid(Meadow.RowCount, Meadow.ColumnCount, (i, j) => Meadow.Weights()[Meadow.RowCount - 1 - i, j]),
            [.. Meadow.Species.Take(Meadow.RowCount).Reverse()],
            [.. Meadow.Species.Skip(Meadow.RowCount)]
        );
        const string Command =
            "extinctions order=rarest runs=50 null=curveball null-draws=20 measures=robustness,stability_margin";
        Assert.Equal(InProcess.Run(Command, Meadow)[0].Entries, InProcess.Run(Command, reversed)[0].Entries);
    }
}
