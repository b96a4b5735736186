using Coexist.Statistics;

namespace Coexist.Tests;

public class RandomTableTests
{
    [Theory, InlineData(1), InlineData(1000)]
    public void A_cell_of_a_random_table_is_hypergeometric(int unit)
    {
        var web = new BipartiteNetwork(Webs.Grid(2, 3, (i, j) => unit * (1 + i + j)));
        Moments cell = Moments.Of(NullModel.Patefield.Draw(web, 8000).Select(draw => draw.Weights()[0, 1]));
        double total = 15.0 * unit;
        Expect.SameMean(2 * unit, 0, 1, cell.Summary);
        Expect.Close(1, cell.Variance / (2 * unit * (2 / 3.0) * 9 * unit / (total - 1)), 0.07);
    }
}
