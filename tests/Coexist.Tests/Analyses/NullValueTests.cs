using Coexist.Results.Model;

namespace Coexist.Tests;

public class NullValueTests
{
    [Fact]
    public void A_sample_of_real_networks_and_degenerate_ones_leaves_no_null_unexplained()
    {
        Network[] sample =
        [
            .. Shared
                .DataFiles()
                .Where((_, i) => i % 14 == 0)
                .Select(file => Shared.Network(Path.GetFileNameWithoutExtension(file)))
                .Where(network => network.Species.Count < 130),
            Webs.Of("1"),
            Webs.Of("1234"),
            Webs.Of("11 11"),
            Webs.Of("10 01", NetworkKind.Antagonistic),
            new FoodWeb(Webs.Digits("01 10")),
            Webs.MeanField(1, 0),
            Webs.MeanField(3, 1.5),
        ];
        foreach (Network network in sample)
        {
            string[] commands =
                network.Kind == NetworkKind.Mutualistic
                    ?
                    [
                        "analyze",
                        "simulate points=3",
                        "feasible-area grid=5",
                        "persistence architectures=3 trials=64",
                        "flows margins=observed",
                    ]
                    : ["analyze"];
            if (Sampling.Counting.HasCounts(network))
                commands = [.. commands, "sampling subsamples=4"];
            foreach (Result result in commands.SelectMany(command => InProcess.Run(command, network)))
            {
                string notes = string.Join(' ', result.Notes);
                Assert.DoesNotContain("beyond the range", notes);
                Assert.All(result.Entries.Where(entry => entry.Value is null), entry =>
                    Assert.Contains(entry.Field.Name, notes)
                );
                Assert.All(result.Figures.Where(_ => network.Species.Count < 10), figure =>
                    Assert.Contains("<text", figure.AsSvg())
                );
            }
        }
    }
}
