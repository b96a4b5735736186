using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class GraphMlTests
{
    [Theory, InlineData("type", "boolean", "false", "true"), InlineData("bipartite", "long", "0", "1")]
    public void GraphMl_marks_its_guilds_as_igraph_or_NetworkX_do(
        string name,
        string type,
        string row,
        string column
    ) =>
        Assert.Equal(
            ["p>a 1"],
            Described(
                Read(
                    $"<graphml><key id='k' for='node' attr.name='{name}' attr.type='{type}'/><graph "
                        + $"edgedefault='undirected'><node id='a'><data key='k'>{column}</data></node>"
                        + $"<node id='p'><data key='k'>{row}</data></node><edge source='a' "
                        + "target='p'/></graph></graphml>"
                )
            )
        );

    [Fact]
    public void Weights_come_from_every_key_of_that_name_and_names_from_igraphs_id() =>
        Assert.Equal(
            ["Rosa>Apis 50", "Rosa>Bombus 2.5"],
            Plainly(
                """
                <graphml>
                <key id='whole' for='edge' attr.name='weight'/><key id='real' for='edge' attr.name='weight'/>
                <key id='v' for='node' attr.name='id'/>
                <graph edgedefault='undirected'>
                <node id='n0'><data key='v'>Rosa</data></node><node id='n1'><data key='v'>Apis</data></node>
                <node id='n2'><data key='v'>Bombus</data></node>
                <edge source='n0' target='n1'><data key='whole'>50</data></edge>
                <edge source='n0' target='n2'><data key='real'>2.5</data></edge>
                </graph></graphml>
                """
            )
        );

    [Fact]
    public void Guilds_are_taken_from_words_or_found_from_the_links()
    {
        static string Graph(string key, string edges) =>
            $"<graphml><key id='k' for='node' attr.name='{key}'/><graph edgedefault='undirected'>"
            + "<node id='a'><data key='k'>parasite</data></node><node id='h'><data key='k'>host</data></node>"
            + "<node id='g'><data key='k'>host</data></node><node id='b'><data key='k'>parasite</data></node>"
            + string.Concat(edges.Split(' ').Select(edge => $"<edge source='{edge[0]}' target='{edge[1]}'/>"))
            + "</graph></graphml>";
        string[] links = ["g>a 1", "h>a 1", "h>b 1"];
        Assert.Equal(links, Plainly(Graph("guild", "ah ag hb")));
        Assert.Equal(NetworkKind.Antagonistic, Read(Graph("guild", "ah ag hb")).Kind);
        Assert.Equal(links, Described(Warned(Read(Graph("colour", "ha ag hb")), "--transpose")));
        Refused(Graph("colour", "ha ag gh"), "do not fall into two guilds");
    }
}
