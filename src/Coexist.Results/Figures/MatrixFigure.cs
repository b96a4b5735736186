using Coexist.Structure;

namespace Coexist.Results.Figures;

/// <summary>A web's matrix with generalists first, within groups if there are any.</summary>
internal sealed class MatrixFigure
{
    private const int MostNames = 60;
    private const int CellSize = 12;
    private const int ColourBarWidth = 80;
    private const double GapBetweenCells = 0.06;

    private readonly BipartiteNetwork web;
    private readonly WebLayout layout;
    private readonly int[] group;
    private readonly int[] order;
    private readonly int[] place;

    private MatrixFigure(BipartiteNetwork web, Partition? groups)
    {
        this.web = web;
        layout = new(web);
        group = layout.Groups(groups);
        order = layout.Packed(group);
        place = new int[order.Length];
        foreach (var (position, species) in order.Index())
            place[species] = position;
    }

    public static Figure Of(string name, string caption, BipartiteNetwork web, Partition? groups = null)
    {
        bool isShaded = groups is null && web.IsWeighted;
        var (width, height) = NamesFit(web)
            ? (270 + Math.Max(150, CellSize * web.ColumnCount), 260 + Math.Max(80, CellSize * web.RowCount))
            : (900, Math.Clamp(100 + (CellSize * web.RowCount), 260, 820));

        Panel[] Draw()
        {
            var figure = new MatrixFigure(web, groups);
            return [groups is null ? figure.ByWeight() : figure.ByGroup()];
        }
        return new(name, caption, Draw, Across: 1, width + (isShaded ? ColourBarWidth : 0), height);
    }

    private static bool NamesFit(BipartiteNetwork web) => Math.Max(web.RowCount, web.ColumnCount) <= MostNames;

    private Panel ByWeight()
    {
        if (!web.IsWeighted)
            return Framed([new Boxes(layout.Links.Select(Cell))]);
        var scale = ColourScale.Spanning("log₁₀ weight", layout.Links.Select(link => Math.Log10(link.Weight)));
        return Framed(scale.Shade(layout.Links.Select(link => (Cell(link), Math.Log10(link.Weight))))) with
        {
            Scale = scale,
        };
    }

    private Panel ByGroup()
    {
        bool IsRow(int species) => species < web.RowCount;
        bool IsColumn(int species) => !IsRow(species);
        var blocks = order
            .GroupBy(species => group[species])
            .Where(members => members.Any(IsRow) && members.Any(IsColumn))
            .Select(members => Span(members.Where(IsRow), members.Where(IsColumn), gap: 0));

        string Colour(Link link) =>
            group[link.From] == group[link.To] ? Colours.Series(group[link.From] - 1) : Colours.Grey;
        IEnumerable<Boxes> links = layout.Links.GroupBy(Colour, Cell).Select(cells => new Boxes(cells, cells.Key));
        return Framed([new Boxes(blocks, Colours.Pale), .. links]);
    }

    private Panel Framed(IEnumerable<Mark> marks)
    {
        (double, string)[] Names(int[] guild) => [.. guild.Select((species, k) => (k + 1.0, layout.Name(species)))];
        bool isFeeding = web.Kind == NetworkKind.Antagonistic;
        static string? Named(string? guild, string side) =>
            guild is null ? null : $"{Wording.Capitalised(guild)} ({side})";
        return new(
            Named(web.ColumnGuild, "columns") ?? (isFeeding ? "Consumers (columns)" : "Column species"),
            Named(web.RowGuild, "rows") ?? (isFeeding ? "Resources (rows)" : "Row species"),
            [.. marks]
        )
        {
            XRange = (0.5, web.ColumnCount + 0.5),
            YRange = (web.RowCount + 0.5, 0.5),
            XNames = NamesFit(web) ? Names(order[web.RowCount..]) : null,
            YNames = web.RowCount <= MostNames ? Names(order[..web.RowCount]) : null,
        };
    }

    private (double, double, double, double) Cell(Link link) =>
        Span([link.From], [link.To], NamesFit(web) ? GapBetweenCells : 0);

    // The box around some rows and columns. The first cell's centre is at (1, 1).
    private (double, double, double, double) Span(IEnumerable<int> rows, IEnumerable<int> columns, double gap)
    {
        double left = columns.Min(j => place[j]) - web.RowCount + 0.5 + gap;
        double right = columns.Max(j => place[j]) - web.RowCount + 1.5 - gap;
        double bottom = rows.Max(i => place[i]) + 1.5 - gap;
        double top = rows.Min(i => place[i]) + 0.5 + gap;
        return (left, right, bottom, top);
    }
}
