using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Draws that keep the modules. The links between the rows of one module and the columns of one module are a block,
/// and each block is redrawn as a web of its own.
/// </summary>
internal sealed class BlockDraws
{
    private const double MostCounts = 1e8;

    private readonly Incidence web;
    private readonly RandomStream random;
    private readonly Block[] blocks;

    // What Vázquez's model takes as one count.
    private readonly double unit;

    /// <param name="web">The links.</param>
    /// <param name="modules">Each species' module.</param>
    /// <param name="keepsDegrees">Whether a block is drawn by Curveball, or else by Vázquez's model.</param>
    /// <param name="random">The stream.</param>
    public BlockDraws(Incidence web, int[] modules, bool keepsDegrees, RandomStream random)
    {
        this.web = web;
        this.random = random;
        unit = web.HasCounts ? 1 : Math.Max(web.LinkWeights.Min(), web.LinkWeights.Sum() / MostCounts);
        var byModules = web.Links.GroupBy(link => (modules[link.From], modules[link.To]));
        blocks = [.. byModules.Select(links => Cut([.. links], keepsDegrees))];
    }

    public Incidence Next()
    {
        IEnumerable<Link> InWeb(Block block) =>
            Draw(block).Links.Select(link => new Link(block.Species[link.From], block.Species[link.To], link.Weight));
        return new(web.Rows, web.Columns, blocks.SelectMany(InWeb));
    }

    private Incidence Draw(Block block)
    {
        if (block.Chain is not null)
            return WeightedDraws.Deal(block.Web, block.Chain.Next(), random);
        double[] counts = Array.ConvertAll(block.Web.LinkWeights, weight => Math.Max(1, Math.Round(weight / unit)));
        Incidence draw = VazquezDraw.Of(block.Web.WithWeights(counts), random);
        return draw.WithWeights(Array.ConvertAll(draw.LinkWeights, count => count * unit));
    }

    private Block Cut(Link[] links, bool keepsDegrees)
    {
        int[] rows = [.. links.Select(link => link.From).Distinct().Order()];
        int[] columns = [.. links.Select(link => link.To).Distinct().Order()];
        int[] species = [.. rows, .. columns];
        Link Renumbered(Link link) =>
            new(Array.BinarySearch(species, link.From), Array.BinarySearch(species, link.To), link.Weight);
        var own = new Incidence(rows.Length, columns.Length, links.Select(Renumbered));
        return new(species, own, keepsDegrees ? new CurveballChain(own, random) : null);
    }

    private sealed record Block(int[] Species, Incidence Web, CurveballChain? Chain);
}
