using Coexist.Networks;
using Coexist.Structure;
using CsCheck;

namespace Coexist.Tests;

public class MostNestedWebTests
{
    [Theory, InlineData(3, 4), InlineData(4, 4), InlineData(3, 6)]
    public void The_most_nested_web_is_found_at_every_link_count(int rows, int columns)
    {
        var best = Enumerable
            .Range(0, 1 << (rows * columns))
            .Select(bits => Incidence.Where(rows, columns, (i, j) => ((bits >> ((i * columns) + j)) & 1) != 0))
            .Where(web => web.Degrees.Min() > 0)
            .GroupBy(web => web.LinkCount, web => Nodf.Of(web).Value);
        Assert.All(best, webs =>
            Expect.Close(webs.Max(), Nodf.Of(MostNestedWeb.Find(rows, columns, webs.Key, default)), 1e-9, webs.Key)
        );
    }
}
