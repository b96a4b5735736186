using Coexist.Results.Views;
using SkiaSharp;

namespace Coexist.Results.Figures;

/// <summary>
/// The key to a colour scale, drawn as rectangles: the plotting library's own is a bitmap, which its SVG leaves out.
/// </summary>
internal static class ColourBar
{
    /// <summary>The width it needs beside the panel.</summary>
    public const float Room = 92;

    private const int Shades = 64;

    public static void Draw(ColourScale scale, SKRect panel, SKCanvas canvas, SKTypeface typeface)
    {
        using var paint = new SKPaint { IsAntialias = true };
        using var font = new SKFont(typeface, 11.5f);
        float left = panel.Right + 12;
        float right = left + 12;
        float height = panel.Height / Shades;
        double span = scale.To - scale.From;
        for (int shade = 0; shade < Shades; shade++)
        {
            paint.Color = SKColor.Parse(scale.Colour(scale.From + (span * shade / (Shades - 1))));
            canvas.DrawRect(
                new(
                    left,
                    Math.Max(panel.Top, panel.Bottom - ((shade + 2) * height)),
                    right,
                    panel.Bottom - (shade * height)
                ),
                paint
            );
        }
        paint.Color = SKColors.Black;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(span / 5)));
        double step = new[] { 1, 2, 5, 10 }.Select(digit => digit * decade).First(size => span / size <= 5);
        for (double tick = Math.Ceiling((scale.From / step) - 1e-9); tick * step <= scale.To + (1e-9 * span); tick++)
        {
            float y = panel.Bottom - (float)(((tick * step) - scale.From) / span * panel.Height);
            canvas.DrawRect(right, y - 0.5f, 4, 1, paint);
            canvas.DrawText(Readable.Number(tick * step), right + 7, y + 4, font, paint);
        }
        font.Size = 13;
        canvas.RotateDegrees(-90, right + 54, panel.MidY);
        canvas.DrawText(scale.Label, right + 54, panel.MidY, SKTextAlign.Center, font, paint);
    }
}
