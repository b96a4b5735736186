namespace Coexist.Results.Figures;

/// <summary>Okabe and Ito's palette, which readers with any common colour blindness can tell apart.</summary>
internal static class Colours
{
    public const string Blue = "#0072B2";
    public const string Orange = "#E69F00";
    public const string Green = "#009E73";
    public const string Red = "#D55E00";
    public const string Purple = "#CC79A7";
    public const string Sky = "#56B4E9";
    public const string Ink = "#222222";
    public const string Grey = "#999999";
    public const string Pale = "#E8E8E8";
    public const string White = "#FFFFFF";

    /// <summary>The guilds have the same colours in every figure.</summary>
    public const string OfRows = Green;
    public const string OfColumns = Orange;

    public static string OfGuild(bool isColumn) => isColumn ? OfColumns : OfRows;

    public static string Series(int index) =>
        (index % 6) switch
        {
            0 => Blue,
            1 => Orange,
            2 => Green,
            3 => Red,
            4 => Purple,
            _ => Sky,
        };

    public static string Opaque(string colour) => colour[..White.Length];

    public static string Strong(string colour) => colour + "AA";

    public static string Faint(string colour) => colour + "55";

    /// <summary>For an area that a line of the same colour must show on.</summary>
    public static string Wash(string colour) => colour + "30";
}
