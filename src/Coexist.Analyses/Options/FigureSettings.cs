using Coexist.Results.Figures;

namespace Coexist.Analyses.Options;

/// <summary>The options that set how all figures are drawn.</summary>
internal static class FigureSettings
{
    private const string Grey = "grey";

    private static readonly Setting<double> Width = Setting.Number(
        "figure-width",
        "The printed width of every figure in millimetres, such as 85 for one column. The type stays above 6 pt.",
        null,
        70,
        500
    ) with
    {
        Placeholder = "MM",
    };
    private static readonly Setting<string> Palette = new(
        "palette",
        $"colour|{Grey}",
        "In grey, series differ in their dashes and symbols. By default figures are in colour.",
        null,
        ParsePalette
    )
    {
        Choices = ["colour", Grey],
    };
    private static readonly Setting<bool> NoItalics = Setting.Flag(
        "no-italics",
        "Set no name in italics, as where common names look like scientific ones."
    );

    public static Setting[] All => [Width, Palette, NoItalics];

    public static FigureStyle StyleOf(Settings settings) =>
        new()
        {
            Millimetres = settings.Optional(Width),
            IsGrey = settings.Has(Palette) && settings.Get(Palette) == Grey,
            HasItalics = !settings.Get(NoItalics),
        };

    private static string ParsePalette(string text) =>
        text switch
        {
            "colour" or "color" => "colour",
            Grey or "gray" => Grey,
            _ => throw Setting.Wrong("palette", $"colour or {Grey}", text),
        };
}
