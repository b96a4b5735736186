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
}
