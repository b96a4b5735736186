using System.Globalization;
using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;

namespace Coexist.Results.Figures;

/// <summary>Draws figures as SVG and PNG, in a font that is part of the program.</summary>
internal static class FigureFiles
{
    private const float PngScale = 3;

    // The plotting library keeps shared state.
    private static readonly Lock Drawing = new();
    private static readonly Lazy<SKTypeface> Typeface = new(LoadFont);

    public static string Svg(Figure figure, Panel[] panels)
    {
        var (width, height) = Size(figure, panels);
        using var buffer = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(new(0, 0, width, height), buffer))
            Draw(figure, panels, canvas);
        buffer.Position = 0;
        XElement svg = XElement.Load(buffer);
        svg.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        foreach (XElement text in svg.Descendants().Where(element => element.Name.LocalName == "text"))
            FitToAnyFont(text);

        RenumberClips(svg);
        return svg.ToString();
    }

    public static void Png(Figure figure, Panel[] panels, Stream stream)
    {
        var (width, height) = Size(figure, panels);
        var image = new SKImageInfo(
            (int)(width * PngScale),
            (int)(height * PngScale),
            SKColorType.Rgba8888,
            SKAlphaType.Opaque
        );
        using var surface = SKSurface.Create(image);
        surface.Canvas.Scale(PngScale);
        Draw(figure, panels, surface.Canvas);

        using SKPixmap pixels = surface.PeekPixels();
        using SKData encoded = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3))
            ?? throw new CoexistException(
                $"The figure {figure.Name} could not be encoded as PNG. Free some memory, or pass --no-figures."
            );
        encoded.SaveTo(stream);
    }

    public static (int Width, int Height) Size(Figure figure, Panel[] panels) =>
        (
            figure.Width * Math.Clamp(panels.Length, 1, figure.Across),
            figure.Height * Math.Max(1, (panels.Length + figure.Across - 1) / figure.Across)
        );

    private static void Draw(Figure figure, Panel[] panels, SKCanvas canvas)
    {
        lock (Drawing)
        {
            var (width, height) = Size(figure, panels);
            using var white = new SKPaint { Color = SKColors.White };
            canvas.DrawRect(0, 0, width, height, white);
            foreach (var (index, panel) in panels.Index())
            {
                using Plot plot = PanelPlot.Build(panel, Typeface.Value);
                int saved = canvas.Save();
                canvas.Translate(index % figure.Across * figure.Width, index / figure.Across * figure.Height);
                plot.RenderManager.ClearCanvasBeforeEachRender = false;

                // A plot draws itself again whenever its layout has changed, so the layout is settled where nothing
                // shows.
                using var nowhere = new SKNoDrawCanvas(figure.Width, figure.Height);
                plot.Render(nowhere, figure.Width, figure.Height);
                plot.Render(canvas, figure.Width, figure.Height);
                if (panel.Scale is { } scale)
                    ColourBar.Draw(scale, plot.LastRender.DataRect.ToSKRect(), canvas, Typeface.Value);
                canvas.RestoreToCount(saved);
            }
        }
    }

    // The canvas numbers its clip paths through the life of the process; numbering them anew makes the file repeatable.
    private static void RenumberClips(XElement svg)
    {
        XAttribute[] ids = [.. svg.Descendants().Attributes("id")];
        XAttribute[] uses = [.. svg.Descendants().Attributes("clip-path")];
        foreach (var (number, id) in ids.Index())
        {
            foreach (XAttribute use in uses.Where(use => use.Value == $"url(#{id.Value})"))
                use.Value = $"url(#clip{number})";
            id.Value = $"clip{number}";
        }
    }

    // A reader's machine may lack the font. Each text keeps its start and length, in place of a position for every
    // letter.
    private static void FitToAnyFont(XElement text)
    {
        using var font = new SKFont(Typeface.Value, (float?)text.Attribute("font-size") ?? 12);
        text.Value = text.Value.Trim();
        foreach (string axis in new[] { "x", "y" })
            text.SetAttributeValue(axis, text.Attribute(axis)?.Value.Split(',')[0]);
        text.SetAttributeValue(
            "textLength",
            font.MeasureText(text.Value).ToString("0.#", CultureInfo.InvariantCulture)
        );
        text.SetAttributeValue("lengthAdjust", "spacingAndGlyphs");
        text.SetAttributeValue("font-family", "Inter, Helvetica, Arial, sans-serif");
    }

    private static SKTypeface LoadFont()
    {
        using Stream? bytes = typeof(FigureFiles).Assembly.GetManifestResourceStream("Inter.ttf");
        SKTypeface typeface = (bytes is null ? null : SKTypeface.FromData(SKData.Create(bytes)))
            ?? throw new CoexistException(
                "The font for figures could not be loaded, and no figure is drawn without its text. "
                    + "Install Coexist again."
            );
        Fonts.FontResolvers.Insert(0, new OnlyFont(typeface));
        Fonts.Default = typeface.FamilyName;
        return typeface;
    }

    private sealed class OnlyFont(SKTypeface typeface) : IFontResolver
    {
        public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => typeface;

        public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            typeface;
    }
}
