namespace Coexist.Results.Figures;

/// <summary>One pair of axes with its marks, drawn in order.</summary>
internal sealed record Panel(string XLabel, string YLabel, IReadOnlyList<Mark> Marks)
{
    public string Title { get; init; } = "";

    public bool LogX { get; init; }

    public bool LogY { get; init; }

    public (double From, double To)? XRange { get; init; }

    public (double From, double To)? YRange { get; init; }

    /// <summary>Names in place of numbers, set upright. They are left out if they would overlap.</summary>
    public (double At, string Label)[]? XNames { get; init; }

    public (double At, string Label)[]? YNames { get; init; }

    /// <summary>Names along the right edge, moved apart where they would overlap. The last give way first.</summary>
    public (double At, string Label)[]? RightNames { get; init; }

    /// <summary>Whether crowded names along x and y give way to earlier ones, in place of all being left out.</summary>
    public bool ThinsNames { get; init; }

    /// <summary>The only numbers to mark along x, as for a count.</summary>
    public double[]? XTicks { get; init; }

    /// <summary>The same along y.</summary>
    public double[]? YTicks { get; init; }

    /// <summary>Leaves out the frame, ticks and numbers. Names stay.</summary>
    public bool HideAxes { get; init; }

    /// <summary>The size of the area inside the axes, for a lone panel whose content decides it.</summary>
    public (double Width, double Height)? Inside { get; init; }

    /// <summary>Whether it holds lines of text, which need the same height at any width.</summary>
    public bool KeepsHeight { get; init; }

    public ColourScale? Scale { get; init; }
}
