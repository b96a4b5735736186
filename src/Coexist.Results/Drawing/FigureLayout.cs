using Coexist.Results.Figures;
using Coexist.Results.Names;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>
/// Lays a figure's panels and legends out. At a set width the type keeps its printed size: panels move to further rows
/// and shrink around it.
/// </summary>
internal sealed class FigureLayout
{
    /// <summary>
    /// A unit's printed size at a set width. It makes names 6.2 pt, numbers 7.5 pt and labels 8.5 pt.
    /// </summary>
    public const double MillimetresPerUnit = 0.65 * 25.4 / 72;

    // At a set width: how far a panel may shrink before fewer share a row, and how far its height follows.
    private const float LeastShare = 0.66f;
    private const float LeastHeightShare = 0.72f;
    private const float MostHeightShare = 1.3f;
    private const float MostStretch = 1.6f;

    private readonly Figure figure;
    private readonly FigureStyle style;
    private readonly Typesetter type;
    private readonly Palette palette;
    private readonly Panel[] panels;
    private readonly PlottedMark[][] marks;
    private readonly float? setWidth;
    private readonly int across;

    private FigureLayout(Figure figure, FigureStyle style, Cast cast)
    {
        this.figure = figure;
        this.style = style;
        type = new(cast, style.HasItalics);
        palette = new(style.IsGrey);
        panels = [.. figure.Panels().DefaultIfEmpty(new("", "", []))];
        marks = Array.ConvertAll(panels, panel => panel.Marks.Select(mark => new PlottedMark(mark, panel)).ToArray());
        setWidth = (float?)(style.Millimetres / MillimetresPerUnit);
        across = PanelsAcross();
    }

    private float CellWidth => setWidth / across ?? figure.Width;

    private float CellHeight
    {
        get
        {
            bool keepsHeight = panels.Any(panel =>
                panel.KeepsHeight || panel is { YNames: not null, ThinsNames: false }
            );
            float least = panels.Any(panel => panel.HideAxes) ? 0 : LeastHeightShare;
            float most = panels.Any(panel => panel.HideAxes) ? float.PositiveInfinity : MostHeightShare;
            return figure.Height * (keepsHeight ? 1 : Math.Clamp(CellWidth / figure.Width, least, most));
        }
    }

    /// <param name="figure">The figure.</param>
    /// <param name="style">Its style.</param>
    /// <param name="cast">The species that it may name.</param>
    /// <param name="namesSubjects">Whether each shape says what it stands for, as in a report.</param>
    public static Scene Of(Figure figure, FigureStyle style, Cast cast, bool namesSubjects = false) =>
        new FigureLayout(figure, style, cast).Draw(namesSubjects);

    // A panel of text keeps its whole width if the figure has room for one.
    private int PanelsAcross()
    {
        int usual = Math.Min(panels.Length, figure.Across);
        float least = figure.Width * (panels.Any(panel => panel.KeepsHeight) ? 1 : LeastShare);
        return setWidth is { } width ? Math.Clamp((int)(width / least), 1, usual) : usual;
    }

    private Scene Draw(bool namesSubjects)
    {
        PanelFrame[] frames = [.. panels.Select(FrameOf)];
        Margins[] margins = [.. frames.Select((_, index) => AlignedMargins(frames, index))];
        SKSize cell = CellSize(margins[0]);

        Mark[][] labelled = Array.ConvertAll(marks, own =>
            own.Where(mark => mark.IsInLegend).Select(mark => mark.Mark).ToArray()
        );
        bool isShared = Legend.CanBeShared(labelled);
        var shared = new Legend(isShared ? labelled.SelectMany(own => own) : [], across * cell.Width, type);
        Legend[] legends = Array.ConvertAll(labelled, own => new Legend(isShared ? [] : own, cell.Width, type));

        List<Layer> layers = [];
        float top = 0;
        foreach (int[] row in Enumerable.Range(0, panels.Length).Chunk(across))
        {
            foreach (int index in row)
            {
                var place = SKRect.Create(new(index % across * cell.Width, top), cell);
                PlotArea area = frames[index].AreaIn(place, NotOverstretched(margins[index], cell.Width));
                layers.AddRange(new MarkPainter(area, type, palette, namesSubjects).Draw(marks[index]));
                layers.Add(new([.. frames[index].Draw(area, palette)]));
                layers.Add(new([.. legends[index].Draw(new(place.Left, place.Bottom), palette)]));
            }
            top += cell.Height + row.Max(index => legends[index].Height);
        }
        layers.Add(new([.. shared.Draw(new(0, top), palette)]));
        return new(figure, new(across * cell.Width, MathF.Ceiling(top + shared.Height)), layers, style.Millimetres);
    }

    private PanelFrame FrameOf(Panel panel, int index)
    {
        (double, double)[] points = [.. marks[index].SelectMany(mark => mark.Parts).SelectMany(part => part)];
        return new(panel, points, panel.Inside is null ? CellWidth : setWidth, CellHeight, type);
    }

    // The panels of a row share their top and bottom, and those of a column their left edge unless it has names.
    private Margins AlignedMargins(PanelFrame[] frames, int index)
    {
        Margins[] row =
        [
            .. frames.Where((_, other) => other / across == index / across).Select(frame => frame.Margins),
        ];
        bool IsAlike(int other) => other == index || (other % across == index % across && panels[other].YNames is null);
        return frames[index].Margins with
        {
            Left = frames.Where((_, other) => IsAlike(other)).Max(frame => frame.Margins.Left),
            Top = row.Max(margins => margins.Top),
            Bottom = row.Max(margins => margins.Bottom),
        };
    }

    private SKSize CellSize(Margins margins)
    {
        if (panels[0].Inside is not { } inside)
            return new(CellWidth, CellHeight);
        float ownWidth = MathF.Ceiling(margins.Left + (float)inside.Width + margins.Right);
        return new(setWidth ?? ownWidth, margins.Top + (float)inside.Height + margins.Bottom);
    }

    // A small web in a wide figure stands in the middle.
    private Margins NotOverstretched(Margins margins, float cellWidth)
    {
        float widest = MostStretch * (float)(panels[0].Inside?.Width ?? cellWidth);
        float spare = Math.Max(0, cellWidth - margins.Left - margins.Right - widest) / 2;
        return margins with { Left = margins.Left + spare, Right = margins.Right + spare };
    }
}
