using Coexist.Results.Names;

namespace Coexist.Tests;

public class NamesTests
{
    [Theory]
    [InlineData("Apis mellifera", "[Apis mellifera]")]
    [InlineData("Rosa canina L.", "[Rosa canina] L.")]
    [InlineData("Bombus sp. 2", "[Bombus] sp. 2")]
    [InlineData("Ficus sp1 M_SD_002", "[Ficus] sp1 M_SD_002")]
    [InlineData("Mentha × piperita", "[Mentha] × [piperita]")]
    [InlineData("Andrena (Micrandrena) minutula", "[Andrena] ([Micrandrena]) [minutula]")]
    [InlineData("Lasioglossum cf. morio", "[Lasioglossum] cf. [morio]")]
    [InlineData("Bombus lucorum/terrestris", "[Bombus lucorum/terrestris]")]
    [InlineData("Aglais io", "[Aglais io]")]
    [InlineData("Syrphidae sp.", "Syrphidae sp.")]
    [InlineData("Unidentified sp3", "Unidentified sp3")]
    [InlineData("Honey bee", "Honey bee")]
    [InlineData("Red clover", "Red clover")]
    [InlineData("Benthic algae", "Benthic algae")]
    [InlineData("Plant 01", "Plant 01")]
    public void Only_genus_and_epithet_are_in_italics(string name, string expected)
    {
        var names = new ScientificNames([name, "Salvia pratensis", "Eristalis tenax", "Trifolium repens"]);
        Assert.Equal($"\"{expected}\" leads", Marked(names, $"\"{name}\" leads"));
    }

    [Fact]
    public void A_web_of_common_names_has_none_even_where_one_looks_Latin()
    {
        var names = new ScientificNames(["Spotted salamander", "Brook trout", "Water strider", "Stone fly"]);
        Assert.Equal("Spotted salamander", Marked(names, "Spotted salamander"));
    }

    [Fact]
    public void A_shortened_genus_stays_in_italics()
    {
        var names = new ScientificNames(["Knautia arvensis (L.) Coult."]);
        Assert.Equal("[K. arvensis] (L.) Coult.", Marked(names, names.Abbreviated("Knautia arvensis (L.) Coult.")));
    }

    [Fact]
    public void Guilds_are_named_by_the_user_the_file_the_species_or_else_the_kind()
    {
        static GuildNames Of(string text, ReadOptions options = null) =>
            GuildNames.Of(
                NetworkFile.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)), "web", options)[0]
            );
        const string Headed = "host,parasite\na,b\nc,b\nc,d";
        Assert.Equal(new("hosts", "parasites"), Of(Headed));
        Assert.Equal(new("voles", "fleas"), Of(Headed, new() { RowGuild = "voles", ColumnGuild = "fleas" }));
        Assert.Equal(new("plants", "visitors"), Of(",Visitor 1,Visitor 2\nPlant 1,1,2\nPlant 2,3,0"));
        Assert.Equal(
            new("resources", "consumers") { AreAssumed = true },
            GuildNames.Of(Webs.Of("11 10", NetworkKind.Antagonistic))
        );
    }

    [Fact]
    public void Two_guilds_may_share_a_name()
    {
        var cast = new Cast([new BipartiteNetwork(Webs.Digits("11 10"), ["1", "2"], ["1", "3"])]);
        Assert.Equal([0, 2], new[] { cast.NumberOf(new("1")), cast.NumberOf(new("1", IsColumn: true)) });
        Assert.Null(cast.Named("1"));
        Assert.Equal(new("3", IsColumn: true), cast.Named("3"));
    }

    private static string Marked(ScientificNames names, string text) =>
        string.Concat(names.Split(text).Select(piece => piece.IsItalic ? $"[{piece.Text}]" : piece.Text));
}
