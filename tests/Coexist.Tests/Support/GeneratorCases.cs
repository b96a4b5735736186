namespace Coexist.Tests;

internal static class GeneratorCases
{
    public static IEnumerable<double> PerSpecies(BipartiteNetwork web, Func<Link, double> value) =>
        Enumerable
            .Range(0, web.Species.Count)
            .Select(i => web.Links.Where(link => link.From == i || link.To == i).Sum(value));

    public static void SameChances(BipartiteNetwork web, NullModel model, Func<BipartiteNetwork, bool> allowed)
    {
        int states = Enumerable
            .Range(0, 1 << (web.RowCount * web.ColumnCount))
            .Count(bits =>
                allowed(
                    new(Webs.Grid(web.RowCount, web.ColumnCount, (i, j) => (bits >> ((i * web.ColumnCount) + j)) & 1))
                )
            );
        int[] counts =
        [
            .. model.Draw(web, 200 * states).CountBy(draw => string.Join(' ', draw.Links)).Select(pair => pair.Value),
        ];
        Assert.Equal(states, counts.Length);
        Assert.InRange(
            MathNet.Numerics.Distributions.ChiSquared.CDF(
                states - 1,
                counts.Sum(count => (count - 200.0) * (count - 200) / 200)
            ),
            0.0005,
            0.9995
        );
    }
}
