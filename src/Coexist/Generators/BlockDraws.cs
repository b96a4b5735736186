using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Draws that keep the modules. The links between the rows of one module and the columns of one module are a block,
/// and each block is redrawn as a web of its own.
/// </summary>
internal sealed class BlockDraws
{
    private readonly Incidence web;
    private readonly Block[] blocks;

    /// <param name="web">The links.</param>
    /// <param name="modules">Each species' module.</param>
    /// <param name="keepsDegrees">Whether a block is drawn by Curveball, or else by Vázquez's model.</param>
    /// <param name="random">The stream.</param>
    public BlockDraws(Incidence web, int[] modules, bool keepsDegrees, RandomStream random)
    {
        Func<Incidence> Start(Incidence block)
        {
            if (keepsDegrees)
                return new CurveballChain(block, random).Next;
            if (web.HasCounts)
                return () => VazquezDraw.Of(block, random);

            // Other weights are dealt to links that are drawn by the degrees.
            return () => WeightedDraws.Deal(block, VazquezDraw.Of(block.WithWeights(null), random), random);
        }
        this.web = web;
        blocks =
        [
            .. web
                .Links.GroupBy(link => (modules[link.From], modules[link.To]))
                .Select(links => Cut([.. links], Start)),
        ];
    }

    public Incidence Next()
    {
        static IEnumerable<Link> Drawn(Block block) =>
            block.Next().Links.Select(link => new Link(block.Species[link.From], block.Species[link.To], link.Weight));
        return new(web.Rows, web.Columns, blocks.SelectMany(Drawn));
    }

    private static Block Cut(Link[] links, Func<Incidence, Func<Incidence>> start)
    {
        int[] rows = [.. links.Select(link => link.From).Distinct().Order()];
        int[] columns = [.. links.Select(link => link.To).Distinct().Order()];
        int[] species = [.. rows, .. columns];
        Link Renumbered(Link link) =>
            new(Array.BinarySearch(species, link.From), Array.BinarySearch(species, link.To), link.Weight);
        return new(species, start(new(rows.Length, columns.Length, links.Select(Renumbered))));
    }

    private sealed record Block(int[] Species, Func<Incidence> Next);
}
