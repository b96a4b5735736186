namespace Coexist.Tests;

public class PajekWriterTests : WorkspaceTests
{
    private const string Python = "/usr/bin/python3";

    private static readonly BipartiteNetwork Web = new(
        Webs.Digits("210 013"),
        ["Smith & Jones's", "sp. 1"],
        ["sp. 1", @"a\b", "Bombus"]
    );

    [Fact]
    public void NetworkX_reads_every_species_link_and_guild()
    {
        NetworkFile.Write(Web, Here["web.net"], NetworkFormat.Pajek);
        Assert.Equal(
            ["Smith & Jones's|sp. 1|sp. 1 |a\\b|Bombus", "ellipse ellipse box box box", "4 7.0"],
            InNetworkX("print(*g, sep='|'); print(*dict(g.nodes('shape')).values()); print(g.size(), g.size('weight'))")
        );
    }

    [Fact]
    public void NetworkX_finds_no_link_in_the_mark_of_what_is_non_living()
    {
        FoodWeb web = new FoodWeb(Webs.Digits("011 001 000"), ["alga", "snail", "mud"]).WithNonLiving(["mud"]);
        NetworkFile.Write(web, Here["web.net"], NetworkFormat.Pajek);
        Assert.Equal(["3 3"], InNetworkX("print(g.order(), g.size())"));
    }

    [Theory, InlineData(NetworkFormat.Pajek, "FALSE"), InlineData(NetworkFormat.PajekTwoMode, "TRUE")]
    public void Igraph_shows_an_ampersand_and_knows_two_modes(NetworkFormat format, string hasModes)
    {
        NetworkFile.Write(Web, Here["web.net"], format);
        Here.Needed("Rscript", "-e", "library(igraph)");
        const string Script =
            "g <- igraph::read_graph('web.net', 'pajek'); "
            + "cat(igraph::V(g)$name[1], igraph::ecount(g), igraph::is_bipartite(g))";
        Assert.Equal($"Smith & Jones's 4 {hasModes}", Here.Call("Rscript", "-e", Script).Succeeded().Output);
    }

    [Theory, InlineData(NetworkFormat.Pajek), InlineData(NetworkFormat.PajekTwoMode)]
    public void Names_that_other_readers_would_trip_over_come_back(NetworkFormat format)
    {
        var web = new BipartiteNetwork(Webs.Digits("110 011"), ["&amp; &", "&\"x\""], [@"ends\", @"a\\b", "&#34"]);
        NetworkFile.Write(web, Here["web.net"], format);
        BipartiteNetwork read = NetworkFile.ReadBipartite(Here["web.net"]);
        Assert.Equal(web.Species, read.Species);
        Assert.Equal(web.Links, read.Links);
        Assert.DoesNotContain(read.Notes, note => note.Contains("no guild"));
    }

    private string[] InNetworkX(string script)
    {
        Here.Needed(Python, "-c", "import networkx");
        Finished read = Here.Call(Python, "-c", $"import networkx; g = networkx.read_pajek('web.net'); {script}");
        return read.Succeeded().Output.TrimEnd('\n').Split('\n');
    }
}
