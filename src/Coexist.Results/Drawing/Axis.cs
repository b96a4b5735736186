using Coexist.Results.Views;
using ScottPlot.TickGenerators;

namespace Coexist.Results.Drawing;

/// <summary>The values along one side of a panel or a colour bar.</summary>
internal sealed class Axis
{
    private const double Margin = 0.04;
    private const double Rounding = 1e-9;

    private readonly bool isLog;

    // The ends, as logarithms if the axis has those.
    private readonly double from;
    private readonly double to;

    /// <param name="range">The ends; null to hold all values, with a margin.</param>
    /// <param name="values">The values to hold.</param>
    /// <param name="isLog">Whether it is logarithmic.</param>
    public Axis((double From, double To)? range, IEnumerable<double> values, bool isLog)
    {
        this.isLog = isLog;
        (from, to) = range is { } ends && ends.From != ends.To ? (Scaled(ends.From), Scaled(ends.To)) : Around(values);
    }

    /// <summary>How far along the axis a value lies; not finite for one that it cannot show.</summary>
    public double Share(double value) => (Scaled(value) - from) / (to - from);

    public bool Holds(double value) => Share(value) is >= -Rounding and <= 1 + Rounding;

    public static string Label(double value)
    {
        const double Zero = 1e-14;
        return Readable.Number(Math.Abs(value) < Zero ? 0 : value, 6).Replace('-', '−');
    }

    /// <summary>Round values to mark on an axis of this length, each with the room that its label needs.</summary>
    public double[] Ticks(float length, float room)
    {
        double least = Math.Min(from, to);
        double most = Math.Max(from, to);
        if (!isLog)
            return EvenTicks(least, most, length, room);
        double[] ticks = Array.FindAll(LogTicks(least, most), Holds);
        return ticks.Length > 1 ? ticks : EvenTicks(Math.Pow(10, least), Math.Pow(10, most), length, room);
    }

    // Over a few decades, values between the powers of ten are labelled too.
    private static double[] LogTicks(double least, double most)
    {
        const int MostPowers = 8;
        int first = (int)Math.Floor(least);
        int decades = (int)Math.Ceiling(most) - first;
        int every = 1 + (decades / MostPowers);
        double[] digits = (most - least) switch
        {
            < 0.8 => [1, 1.5, 2, 3, 4, 5, 6, 8],
            < 2.5 => [1, 2, 5],
            _ => [1],
        };
        return
        [
            .. Enumerable
                .Range(first, decades + 1)
                .Where(power => power % every == 0)
                .SelectMany(_ => digits, (power, digit) => digit * Math.Pow(10, power)),
        ];
    }

    private double[] EvenTicks(double least, double most, float length, float room)
    {
        const int FewestTicks = 4;
        double[] ticks = new DecimalTickSpacingCalculator().GenerateTickPositions(
            new(least, most),
            Math.Max(length, FewestTicks * room),
            room
        );
        return Array.FindAll(ticks, Holds);
    }

    private double Scaled(double value) => isLog ? Math.Log10(value) : value;

    private (double From, double To) Around(IEnumerable<double> values)
    {
        const double AroundLoneValue = 0.1;
        double[] shown = [.. values.Select(Scaled).Where(double.IsFinite)];
        if (shown.Length == 0)
            return (0, 1);
        double least = shown.Min();
        double most = shown.Max();
        double size = Math.Max(Math.Abs(least), Math.Abs(most));
        if (most - least > Rounding * size)
            return (least - (Margin * (most - least)), most + (Margin * (most - least)));
        double margin = size == 0 ? 1 : AroundLoneValue * size;
        return (least - margin, most + margin);
    }
}
