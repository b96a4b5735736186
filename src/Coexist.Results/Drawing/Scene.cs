using Coexist.Results.Figures;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>
/// A figure laid out as shapes and text, from which each format is written. The origin is at the top left.
/// </summary>
/// <param name="Figure">The figure.</param>
/// <param name="Size">Its size, in the units in which type is sized.</param>
/// <param name="Layers">What is drawn, from the back to the front.</param>
/// <param name="Millimetres">The printed width, if it was set.</param>
internal sealed record Scene(Figure Figure, SKSize Size, IReadOnlyList<Layer> Layers, double? Millimetres);

/// <summary>Elements that are cut off at the same box, if at any.</summary>
internal sealed record Layer(IReadOnlyList<Element> Elements, SKRect? Clip = null);

internal abstract record Element;

/// <summary>Outlines in one colour: filled, or else drawn as lines.</summary>
internal sealed record Shape(IReadOnlyList<Outline> Outlines, Pen Pen) : Element
{
    /// <summary>Whether its outlines look the same drawn as one, which is smaller and leaves no seams.</summary>
    public bool CanBeJoined => !Pen.Fills || Pen.Colour.Alpha == byte.MaxValue;

    public static Shape Segment(SKPoint from, SKPoint to, Pen pen) => new([new([from, to])], pen);
}

/// <summary>A line through points; or, with a radius, a disc around one.</summary>
internal sealed record Outline(SKPoint[] Points, float Radius = 0)
{
    public Subject? Subject { get; init; }

    public static Outline Of(SKRect box) =>
        new([new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)]);
}

/// <param name="Colour">The colour.</param>
/// <param name="Weight">A line's width; 0 to fill.</param>
/// <param name="Dashes">The lengths of a line's dashes and gaps; null for a solid one.</param>
internal sealed record Pen(SKColor Colour, float Weight = 0, float[]? Dashes = null)
{
    public static Pen Frame { get; } = new(Lettering.Ink, Weight: 0.9f);

    public bool Fills => Weight == 0;
}

/// <summary>Text whose end (−1), middle (0) or start (1) is at a point, half-way up its capitals.</summary>
internal sealed record Label(Lettering Text, SKPoint At, int Side = 0) : Element
{
    private const float HalfCapitalHeight = 0.36f;

    public static Pen HaloPen { get; } = new(SKColors.White.WithAlpha(0xB0));

    /// <summary>Whether it reads upwards.</summary>
    public bool IsUpright { get; init; }

    /// <summary>Whether a pale ground parts it from the lines behind it.</summary>
    public bool HasHalo { get; init; }

    /// <summary>How far its baseline lies below the point.</summary>
    public float Drop => HalfCapitalHeight * Text.Size;

    /// <summary>How far its start lies before the point.</summary>
    public float Lead => Text.Width * (1 - Side) / 2;

    public SKRect Bounds =>
        IsUpright
            ? SKRect.Create(At.X - (Text.Size / 2), At.Y + Lead - Text.Width, Text.Size, Text.Width)
            : SKRect.Create(At.X - Lead, At.Y - (Text.Size / 2), Text.Width, Text.Size);
}
