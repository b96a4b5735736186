namespace Coexist.Results.Views;

/// <summary>The width of a terminal, and whether it takes colours.</summary>
internal readonly record struct TerminalStyle(int Width, bool Colour)
{
    public static TerminalStyle Plain => new(110, Colour: false);
}
