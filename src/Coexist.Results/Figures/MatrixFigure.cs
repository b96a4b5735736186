using Coexist.Results.Names;
using Coexist.Results.Views;
using Coexist.Structure;

namespace Coexist.Results.Figures;

/// <summary>A web's matrix with generalists first, within groups if there are any.</summary>
internal sealed class MatrixFigure
{
    /// <summary>The most species of a guild that are named.</summary>
    private const int MostNames = 100;

    // In the units of type: a cell with a name, the largest cell, and the length of a side without names.
    private const double NamedCell = 11;
    private const double LargestCell = 36;
    private const double SmallMatrix = 300;
    private const double UnnamedSide = 760;

    // As a share of a cell.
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

    private double CellWidth => CellLength(web.ColumnCount);

    private double CellHeight => CellLength(web.RowCount);

    /// <summary>
    /// The links shaded by their weights. A strip beside each guild shows any colours of the species.
    /// </summary>
    public static Figure Of(string name, string caption, BipartiteNetwork web)
    {
        string shades = web.IsWeighted ? " Stronger links are darker." : "";
        Figure Made(SpeciesColours? colours) =>
            new(name, caption + shades, () => [new MatrixFigure(web, groups: null).ByWeight(colours)]);
        return Made(null) with { Coloured = Made };
    }

    public static Figure Of(string name, string caption, BipartiteNetwork web, Partition groups) =>
        new(name, $"{caption} Links outside the pale boxes run between them.", () =>
            [new MatrixFigure(web, groups).ByGroup()]
        );

    private double CellLength(int species)
    {
        double named = Math.Clamp(SmallMatrix / Math.Max(web.RowCount, web.ColumnCount), NamedCell, LargestCell);
        return species <= MostNames ? named : UnnamedSide / species;
    }

    private Panel ByWeight(SpeciesColours? colours)
    {
        var scale = ColourScale.OfAmounts("Weight", layout.Links.Select(link => link.Weight));
        Mark cells = web.IsWeighted
            ? scale.Shade(layout.Links.Select(link => (Cell(link), link.Weight)))
            : new Boxes(layout.Links.Select(Cell), colours is null ? Colours.Blue : Colours.Ink);
        Panel panel = Framed([cells with { Subjects = layout.Links.Select(SubjectOf) }]) with
        {
            Scale = web.IsWeighted ? scale : null,
        };
        return colours is null ? panel : WithStrips(panel, colours);
    }

    private Panel ByGroup()
    {
        var blocks = order
            .GroupBy(species => group[species])
            .Where(members => members.Any(IsRow) && !members.All(IsRow))
            .Select(members => Span(members.Where(IsRow), members.Where(species => !IsRow(species)), gap: 0));

        string Colour(Link link) =>
            group[link.From] == group[link.To] ? Colours.Series(group[link.From] - 1) : Colours.Grey;
        IEnumerable<Boxes> links = layout
            .Links.GroupBy(Colour)
            .Select(same => new Boxes(
                same.Select(Cell),
                same.Key,
                same.Key == Colours.Grey ? "link between groups" : ""
            )
            {
                Subjects = same.Select(SubjectOf),
            });
        return Framed([new Boxes(blocks, Colours.Pale, "no link, within a group"), .. links]);
    }

    private bool IsRow(int species) => species < web.RowCount;

    private Subject SubjectOf(Link link)
    {
        string weight = web.IsWeighted ? $"weight {Readable.Number(link.Weight)}" : "";
        return Subject.OfLink(web, layout.Place(link.From), layout.Place(link.To), weight);
    }

    private Panel Framed(Mark[] marks)
    {
        (double, string)[]? Names(int[] guild) =>
            guild.Length > MostNames ? null : [.. guild.Select((species, k) => (k + 1.0, layout.Name(species)))];
        var (rows, columns) = GuildNames.Of(web);
        return new(Wording.Capitalised(columns), Wording.Capitalised(rows), marks)
        {
            Inside = (CellWidth * web.ColumnCount, CellHeight * web.RowCount),
            XRange = (0.5, web.ColumnCount + 0.5),
            YRange = (web.RowCount + 0.5, 0.5),
            XNames = Names(order[web.RowCount..]),
            YNames = Names(order[..web.RowCount]),
        };
    }

    // The strips lie inside the axes, to the left of the first column and below the last row.
    private Panel WithStrips(Panel panel, SpeciesColours colours)
    {
        const double Strip = 7;
        const double Room = 10;
        double left = 0.5 - (Room / CellWidth);
        double bottom = web.RowCount + 0.5 + (Room / CellHeight);
        (double, double, double, double) Patch(int species)
        {
            double start = place[species] + 0.5 - (IsRow(species) ? 0 : web.RowCount);
            return IsRow(species)
                ? (left, left + (Strip / CellWidth), start + 1, start)
                : (start, start + 1, bottom, bottom - (Strip / CellHeight));
        }
        Boxes OfKind(IGrouping<int, int> kind)
        {
            var (label, colour) = colours.Kinds[kind.Key];
            IEnumerable<Subject> subjects = kind.Select(species =>
                Subject.OfSpecies(web, layout.Place(species), label)
            );
            return new(kind.Select(Patch), colour, label) { Subjects = subjects };
        }
        double edge = web.RowCount + 0.5;
        (double, double, double, double)[] borders = [(0.5, 0.5, 0.5, edge), (0.5, edge, web.ColumnCount + 0.5, edge)];
        var kinds = order.GroupBy(species => colours.KindOf(layout.Place(species))).OrderBy(kind => kind.Key);
        return panel with
        {
            Marks = [.. panel.Marks, .. kinds.Select(OfKind), new Strokes(borders, Weight: 0.9f)],
            Inside = (Room + (CellWidth * web.ColumnCount), Room + (CellHeight * web.RowCount)),
            XRange = (left, web.ColumnCount + 0.5),
            YRange = (bottom, 0.5),
        };
    }

    private (double, double, double, double) Cell(Link link)
    {
        bool isRoomy = Math.Min(CellWidth, CellHeight) >= NamedCell;
        return Span([link.From], [link.To], isRoomy ? GapBetweenCells : 0);
    }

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
