namespace Coexist.Tests;

public class GenerateCommandTests : WorkspaceTests
{
    private static readonly string Meadow = Workspace.Meadow;

    [Fact]
    public void Generated_webs_are_files_that_read_back()
    {
        Here.Run("generate", "null", Meadow, "--count", "3", "--out", "draws").Succeeded();
        Assert.All(Directory.GetFiles(Here["draws"]), file =>
            Assert.Equal(NetworkFile.ReadBipartite(Meadow).Species, NetworkFile.ReadBipartite(file).Species)
        );
        Assert.Equal(3, Directory.GetFiles(Here["draws"]).Select(File.ReadAllText).Distinct().Count());
        Assert.Equal(
            180,
            Here.Shell(
                    "\"$COEXIST\" generate in-block --row-blocks 5,15 --column-blocks 20,10 --connectance 0.3 | "
                        + "\"$COEXIST\" describe - --format json"
                )
                .Records[0]
                .Number("links")
        );
    }

    [Theory, InlineData("niche"), InlineData("cascade")]
    public void A_generated_food_web_reads_back_as_one(string model)
    {
        Here.Run("generate", model, "--species", "20", "--connectance", "0.15", "--out", "web.csv").Succeeded();
        var web = Assert.IsType<FoodWeb>(NetworkFile.Read(Here["web.csv"]).Single());
        Assert.Equal(20, web.Species.Count);
        Assert.InRange(web.Links.Count, 59, 61);
    }

    [Fact]
    public void Null_food_webs_keep_each_species_prey_and_predators()
    {
        static IEnumerable<(string, int, int)> Degrees(Network web) =>
            web
                .Species.Select(
                    (name, i) => (name, web.Links.Count(link => link.To == i), web.Links.Count(link => link.From == i))
                )
                .Order();
        string pond = Workspace.Example("pond.csv");
        Here.Run("generate", "null", pond, "--count", "3", "--out", "draws").Succeeded();
        Network[] draws = [.. Directory.GetFiles(Here["draws"]).Select(file => NetworkFile.Read(file).Single())];
        Assert.All(draws, draw => Assert.Equal(Degrees(NetworkFile.Read(pond).Single()), Degrees(draw)));
        Assert.Equal(3, draws.DistinctBy(draw => string.Concat(draw.Links)).Count());
    }
}
