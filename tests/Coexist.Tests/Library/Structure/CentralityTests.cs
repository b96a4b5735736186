using CsCheck;

namespace Coexist.Tests;

public class CentralityTests
{
    [Fact]
    public void Centralities_of_a_path_follow_from_counting()
    {
        // column 1 – row 1 – column 2 – row 2 – column 3
        IReadOnlyList<Centrality> found = Centrality.Of(Webs.Of("110 011"));
        Expect.Close([0.5, 0.5, 0, 4 / 6.0, 0], found.Select(c => c.Betweenness), 1e-12);
        Expect.Close(0.75, found[3].Closeness, 1e-12);
    }
}
