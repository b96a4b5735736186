using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>The box inside a panel's axes, which turns values into places.</summary>
/// <param name="Box">The box.</param>
/// <param name="Cell">The room of the whole panel, with its margins.</param>
/// <param name="XAxis">The values from left to right.</param>
/// <param name="YAxis">The values from the bottom up.</param>
internal sealed record PlotArea(SKRect Box, SKRect Cell, Axis XAxis, Axis YAxis)
{
    // A point far outside the axes is brought to this many times their length, which every format can hold.
    private const double Farthest = 1000;

    public float X(double value) => Box.Left + (Box.Width * Limited(XAxis.Share(value)));

    public float Y(double value) => Box.Bottom - (Box.Height * Limited(YAxis.Share(value)));

    public SKPoint At((double X, double Y) point) => new(X(point.X), Y(point.Y));

    public bool CanShow((double X, double Y) point) => double.IsFinite(XAxis.Share(point.X) + YAxis.Share(point.Y));

    private static float Limited(double share) => (float)Math.Clamp(share, -Farthest, Farthest);
}
