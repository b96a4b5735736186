using System.Globalization;
using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>
/// Turns a mark's colour into ink. In grey, the series' colours also differ in their dashes and in their dots' shapes.
/// </summary>
internal sealed class Palette(bool isGrey)
{
    private const byte PalestShade = 0xCC;

    private static readonly float[] UsualDashes = [6, 4];
    private static readonly Dictionary<string, InGrey> Greys = new()
    {
        [Colours.Ink] = new(0x11),
        [Colours.Blue] = new(0x30),
        [Colours.Red] = new(0x7A, [12, 3], Corners: 4),
        [Colours.Purple] = new(0x44, [4, 2], Corners: 3, Turn: 0.5),
        [Colours.Green] = new(0x58, [9, 2, 2, 2], Corners: 4, Turn: 0.125),
        [Colours.Orange] = new(0x9C, [2, 2], Corners: 3),
        [Colours.Sky] = new(0xA8),
        [Colours.Grey] = new(0xC2),
    };

    public Pen Fill(string colour) => new(Ink(colour));

    public Pen Stroke(string colour, float weight, bool dashed = false) =>
        new(Ink(colour), weight, dashed ? UsualDashes : null);

    /// <summary>The pen of a curve, which a reader must tell from the others.</summary>
    public Pen Curve(Line line) =>
        new(Ink(line.Colour), line.Weight, line.Dashed ? UsualDashes : LookOf(line.Colour)?.Dashes);

    /// <summary>In grey every scale darkens as it rises, so that its two ends differ.</summary>
    public Pen Shade(ColourScale scale, double share)
    {
        byte level = (byte)(PalestShade * (1 - share));
        return isGrey ? new(new SKColor(level, level, level)) : Fill(scale.ColourAt(share));
    }

    public Outline Dot(SKPoint centre, float size, string colour)
    {
        // A polygon must reach further than a disc to look as large.
        const double Reach = 0.68;
        if (LookOf(colour) is not { Corners: > 0 } look)
            return new([centre], Radius: size / 2);
        SKPoint Corner(int corner)
        {
            var (sine, cosine) = Math.SinCos(Math.Tau * (look.Turn + ((double)corner / look.Corners)));
            return centre + new SKPoint((float)(Reach * size * sine), (float)(-Reach * size * cosine));
        }
        return new([.. Enumerable.Range(0, look.Corners).Select(Corner)]);
    }

    // The luma of Rec. 601.
    private static byte Brightness(SKColor colour) =>
        (byte)Math.Round((0.299 * colour.Red) + (0.587 * colour.Green) + (0.114 * colour.Blue));

    private InGrey? LookOf(string colour) => isGrey ? Greys.GetValueOrDefault(Colours.Opaque(colour)) : null;

    // A colour is #RRGGBB, with two more digits for its opacity if it has any.
    private SKColor Ink(string colour)
    {
        SKColor opaque = SKColor.Parse(Colours.Opaque(colour));
        if (isGrey)
        {
            byte level = LookOf(colour)?.Level ?? Brightness(opaque);
            opaque = new(level, level, level);
        }
        string opacity = colour == Colours.Opaque(colour) ? "FF" : colour[^2..];
        return opaque.WithAlpha(byte.Parse(opacity, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
    }

    private sealed record InGrey(byte Level, float[]? Dashes = null, int Corners = 0, double Turn = 0);
}
