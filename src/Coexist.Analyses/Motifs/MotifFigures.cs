using System.Globalization;
using Coexist.Results.Figures;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Analyses.Motifs;

/// <summary>
/// Bars for the motifs, each beside its drawing. The panels have no axes, and their units are points.
/// </summary>
internal sealed class MotifFigures
{
    private const int PanelWidth = 340;
    private const int Padding = 20;
    private const int LineHeight = 38;
    private const int HeadingHeight = 28;
    private const int MostInPanel = 17;

    // From the left: the code, the drawing, the bar and its value.
    private const double CodeEnd = 32;
    private const double GlyphStart = 42;
    private const double BarStart = 112;
    private const double BarRoom = 130;
    private const double BarHalfHeight = 7;
    private const float TextSize = 11;

    private readonly Network web;
    private readonly CountedMotif[] motifs;
    private readonly CountedMotif[][] byPanel;

    private MotifFigures(Network web, CountedMotif[] motifs)
    {
        this.web = web;
        this.motifs = motifs;

        // The motifs of up to five species fill one panel, and those of six are split in two.
        CountedMotif[] rest = [.. motifs.Skip(MostInPanel)];
        byPanel =
        [
            [.. motifs.Take(MostInPanel)],
            .. rest.Chunk(Math.Max(1, (rest.Length + 1) / 2)),
        ];
    }

    private int Height =>
        HeadingHeight
        + byPanel.Max(part => (part.Length * LineHeight) + (part.CountBy(motif => motif.Size).Count() * HeadingHeight));

    public static IEnumerable<Figure> Of(Network web, CountedMotif[] motifs, NullModel? model)
    {
        var figures = new MotifFigures(web, motifs);
        yield return figures.Draw(
            "motifs",
            "Each motif's count. Bars compare the motifs with as many species.",
            figures.CountBar
        );
        if (model is not null)
        {
            yield return figures.Draw(
                "motif_z_scores",
                $"Each motif's count in standard deviations from its mean under the {model.Name} null model. Pale "
                    + "bars do not clearly differ from chance, allowing for the number of motifs.",
                figures.ZBar
            );
        }
    }

    private static Boxes Bar(double from, double to, double y, string colour) =>
        new(from == to ? [] : [(from, to, y - BarHalfHeight, y + BarHalfHeight)], colour);

    private static string ColourOf(CountedMotif motif)
    {
        if (motif.IsCommoner)
            return Colours.Red;
        return motif.IsRarer ? Colours.Blue : Colours.Grey;
    }

    private Figure Draw(string name, string caption, Func<CountedMotif, double, Mark[]> bar) =>
        new(
            name,
            caption,
            () => Array.ConvertAll(byPanel, part => PanelOf(part, bar)),
            Width: PanelWidth,
            Height: Height + Padding
        );

    private Panel PanelOf(CountedMotif[] part, Func<CountedMotif, double, Mark[]> bar)
    {
        List<Mark> marks = part == byPanel[0] ? [.. Key(Height - (HeadingHeight / 2.0))] : [];
        double top = Height - HeadingHeight;
        foreach (var sameSize in part.GroupBy(motif => motif.Size))
        {
            marks.Add(new Words(0, top - (HeadingHeight / 2.0), $"{sameSize.Key} species", Side: 1, Size: 13));
            top -= HeadingHeight;
            foreach (CountedMotif motif in sameSize)
            {
                double middle = top - (LineHeight / 2.0);
                marks.Add(new Words(CodeEnd, middle, motif.Code, Side: -1, Size: TextSize));
                marks.AddRange(motif.Glyph().At(GlyphStart, middle - (MotifGlyph.Height / 2)));
                marks.AddRange(bar(motif, middle));
                top -= LineHeight;
            }
        }
        return new("", "", marks)
        {
            HideAxes = true,
            KeepsHeight = true,
            XRange = (0, PanelWidth - Padding),
            YRange = (0, Height),
        };
    }

    private Mark[] Key(double y)
    {
        const double DotAt = 5;
        const double TextAfterDot = 9;
        const int LongestName = 22;
        if (web is not BipartiteNetwork guilds)
            return [new Words(0, y, "Arrows run from resource to consumer", Side: 1, Size: TextSize)];
        Mark[] Entry(double x, string colour, string guild) =>
            [
                new Dots([(x, y)], colour),
                new Words(x + TextAfterDot, y, Readable.Shorten(guild, LongestName), Side: 1, Size: TextSize),
            ];
        return
        [
            .. Entry(DotAt, Colours.OfRows, GuildNames.Of(guilds).Rows),
            .. Entry(PanelWidth / 2.0, Colours.OfColumns, GuildNames.Of(guilds).Columns),
        ];
    }

    // The longest bar of each size fills the room.
    private Mark[] CountBar(CountedMotif motif, double y)
    {
        const double Gap = 5;
        const double MostInFull = 1e9;
        double count = (double)motif.Count;
        double largest = motifs.Where(other => other.Size == motif.Size).Max(other => (double)other.Count);
        double end = BarStart + (BarRoom * count / Math.Max(1, largest));
        string text = count < MostInFull ? Prose.Number(count) : count.ToString("0.##e0", CultureInfo.InvariantCulture);
        return [Bar(BarStart, end, y, Colours.Sky), new Words(end + Gap, y, text, Side: 1, Size: TextSize)];
    }

    private Mark[] ZBar(CountedMotif motif, double y)
    {
        const double LeastRange = 3;
        const double Zero = BarStart + (BarRoom / 2);
        const double ValueEnd = BarStart + BarRoom + 62;
        double range = Math.Max(LeastRange, motifs.Max(other => Math.Abs(other.Test?.Z ?? 0)));
        double? z = motif.Test?.Z;
        return
        [
            Bar(Zero, Zero + (BarRoom / 2 * (z ?? 0) / range), y, ColourOf(motif)),
            new Strokes([(Zero, y - (LineHeight / 2.0), Zero, y + (LineHeight / 2.0))], Weight: 0.6f),
            new Words(ValueEnd, y, z is null ? "no spread" : $"z = {Readable.Number(z, 2)}", Side: -1, Size: TextSize),
        ];
    }
}
