using Coexist.Terms;

namespace Coexist.Tests;

public class HeadingTests
{
    [Theory]
    [InlineData("Plant.species", "plants", "Species")]
    [InlineData("animalScientificName", "animals", "Species")]
    [InlineData("flowervisitor", "visitors", "Species")]
    [InlineData("Host plant", "hosts", "Species")]
    [InlineData("con.taxonomy", "consumers", "Species")]
    [InlineData("Hôte", "hosts", "Species")]
    [InlineData("plantID", "plants", "Code")]
    [InlineData("pol_ge", "pollinators", "Genus")]
    [InlineData("cons_fam", "consumers", "Rank")]
    [InlineData("flower colour", "plants", "None")]
    [InlineData("no. of bees", "bees", "None")]
    [InlineData("Plantago major", "", "None")]
    public void A_heading_names_its_guild_and_how_exactly(string text, string guild, string precision) =>
        Assert.Equal((guild, precision), (new Heading(text).Guild?.Name ?? "", $"{new Heading(text).Precision}"));

    [Theory]
    [InlineData("visits", true, false)]
    [InlineData("No. of visits", true, false)]
    [InlineData("number of records", true, false)]
    [InlineData("edge.weights", true, false)]
    [InlineData("individualCount", true, false)]
    [InlineData("interaction_ID", false, true)]
    [InlineData("visit no", false, true)]
    [InlineData("record number", false, true)]
    [InlineData("body weight (g)", false, false)]
    public void Weights_are_told_from_identifiers(string text, bool isWeight, bool isIdentifier) =>
        Assert.Equal((isWeight, isIdentifier), (new Heading(text).IsWeight, new Heading(text).IsIdentifier));

    // A word with a capital or a mark could never be looked up.
    [Theory, InlineData("words.txt"), InlineData("guilds.txt"), InlineData("interactions.txt")]
    public void The_vocabulary_is_spelled_as_it_is_looked_up(string file)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Shared.Repository, "src", "Coexist", "Terms", file));
        string[] words =
        [
            .. lines.Where(line => line is [not '#', ..]).SelectMany(line => line.Split("| ")[^1].Split(' ')),
        ];
        Assert.NotEmpty(words);
        Assert.All(words, word => Assert.Matches("^[a-z0-9]+$", word));
    }
}
