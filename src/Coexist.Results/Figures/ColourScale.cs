namespace Coexist.Results.Figures;

/// <summary>The colours that a scale runs through.</summary>
internal enum Ramp
{
    Viridis,

    /// <summary>From pale to dark, for amounts on a white ground.</summary>
    Darkening,

    /// <summary>From blue through white to red, so that a value's sign shows.</summary>
    Signed,
}

/// <summary>Values as shades, with a bar beside the panel.</summary>
internal sealed record ColourScale(string Label, double From, double To)
{
    public const int Shades = 64;

    private const double LeastSpan = 1e-9;

    // The palest shade must still show as a single cell on white.
    private static readonly ScottPlot.IColormap Blues = new ScottPlot.Colormaps.CustomInterpolated([
        ScottPlot.Color.FromHex("#A6CEE8"),
        ScottPlot.Color.FromHex("#2B7FBB"),
        ScottPlot.Color.FromHex("#061C44"),
    ]);
    private static readonly ScottPlot.IColormap Viridis = new ScottPlot.Colormaps.Viridis();
    private static readonly ScottPlot.IColormap Balance = new ScottPlot.Colormaps.Balance();

    public Ramp Ramp { get; init; }

    public bool IsLog { get; init; }

    public static ColourScale Spanning(string label, IEnumerable<double> values)
    {
        double[] all = [.. values.DefaultIfEmpty()];
        bool varies = all.Max() - all.Min() > LeastSpan;
        return varies ? new(label, all.Min(), all.Max()) : new(label, all[0] - 0.5, all[0] + 0.5);
    }

    /// <summary>A logarithmic scale of positive amounts, on which more is darker.</summary>
    public static ColourScale OfAmounts(string label, IEnumerable<double> amounts)
    {
        ColourScale ofLogs = Spanning(label, amounts.Select(Math.Log10));
        return new(label, Math.Pow(10, ofLogs.From), Math.Pow(10, ofLogs.To)) { Ramp = Ramp.Darkening, IsLog = true };
    }

    /// <summary>How far along the scale a value lies, from 0 to 1, rounded to a shade.</summary>
    public double Share(double value)
    {
        double share = IsLog ? Math.Log(value / From) / Math.Log(To / From) : (value - From) / (To - From);
        return Math.Round((Shades - 1) * Math.Clamp(share, 0, 1)) / (Shades - 1);
    }

    public string ColourAt(double share)
    {
        ScottPlot.IColormap map = Ramp switch
        {
            Ramp.Darkening => Blues,
            Ramp.Signed => Balance,
            _ => Viridis,
        };
        return map.GetColor(share).ToHex();
    }

    public string Colour(double value) => ColourAt(Share(value));

    public ShadedBoxes Shade(IEnumerable<((double, double, double, double) Bounds, double Value)> cells)
    {
        var all = cells.ToArray();
        return new(all.Select(cell => cell.Bounds), Array.ConvertAll(all, cell => cell.Value), this);
    }
}
