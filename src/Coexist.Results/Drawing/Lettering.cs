using Coexist.Results.Names;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace Coexist.Results.Drawing;

/// <summary>A line of text, set and measured.</summary>
/// <param name="Runs">Its pieces, each in one font.</param>
/// <param name="Size">The size of its type.</param>
internal sealed record Lettering(TextRun[] Runs, float Size)
{
    public static SKColor Ink { get; } = new(0x22, 0x22, 0x22);

    public float Width { get; } = Runs.Sum(run => run.WidthAt(Size));

    /// <summary>The species that it names, if that is all that it says.</summary>
    public SpeciesKey? Species { get; init; }
}

/// <summary>Letters in one font. The typeface is null where no font has them.</summary>
internal sealed record TextRun(string Text, SKTypeface? Typeface, bool IsItalic)
{
    // Our font has no italics of its own, so it is slanted by ten degrees.
    private const float Slant = -0.18f;

    private string Drawn => Typeface is null ? new('?', Text.EnumerateRunes().Count()) : Text;

    // The letters of other scripts can join, change places or run from the right.
    private bool NeedsShaping => Typeface is not null && Typeface != Typefaces.Own;

    public float WidthAt(float size)
    {
        // An SVG keeps such letters, and its reader's font may give each a whole square.
        if (Typeface is null)
            return size * Drawn.Length;
        using SKFont font = FontAt(size);
        if (!NeedsShaping)
            return font.MeasureText(Text);
        using var shaper = new SKShaper(Typeface);
        return shaper.Shape(Text, font).Width;
    }

    /// <summary>Draws it on the canvas' x axis.</summary>
    public void Draw(SKCanvas canvas, float x, float size, SKPaint paint)
    {
        using SKFont font = FontAt(size);
        if (NeedsShaping)
            canvas.DrawShapedText(Text, x, 0, SKTextAlign.Left, font, paint);
        else
            canvas.DrawText(Drawn, x, 0, font, paint);
    }

    private SKFont FontAt(float size) =>
        new(Typeface ?? Typefaces.Own, size, skewX: IsItalic ? Slant : 0)
        {
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
            Subpixel = true,
        };
}
