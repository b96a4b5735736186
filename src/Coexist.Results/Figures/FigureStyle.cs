namespace Coexist.Results.Figures;

/// <summary>How all figures of a command are drawn.</summary>
internal sealed record FigureStyle
{
    public static FigureStyle Usual { get; } = new();

    /// <summary>The printed width; null gives each figure the width that suits it.</summary>
    public double? Millimetres { get; init; }

    public bool IsGrey { get; init; }

    public bool HasItalics { get; init; } = true;
}
