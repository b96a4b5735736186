using Coexist.Results.Figures;
using Coexist.Results.Views;

namespace Coexist.Results.Drawing;

/// <summary>A mark of a panel with its parts, which are worked out once.</summary>
internal sealed record PlottedMark(Mark Mark, Panel Panel)
{
    // More dots or cells than this, without subjects of their own, would only swell a report.
    private const int MostDescribed = 2500;

    public (double X, double Y)[][] Parts { get; } = [.. Mark.Parts];

    public bool IsInLegend => Mark.Label.Length > 0 && Array.Exists(Parts, part => part.Length > 0);

    /// <summary>What each part stands for. Where the mark does not say, it is known by its label and values.</summary>
    public Subject?[] Subjects()
    {
        if (Mark.Subjects is { } given)
            return [.. given.Select(WithValues)];
        return [.. Parts.Select((_, part) => Parts.Length > MostDescribed ? null : Described(part))];
    }

    private static string Said(string label, double value) => $"{label} {Readable.Number(value, 3)}".TrimStart();

    private static string Joined(string separator, params string[] parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    private Subject WithValues(Subject subject, int part)
    {
        bool isPoint = Mark is Dots && (subject.Species.Length == 0 || subject.Text.Length == 0);
        return isPoint ? subject with { Text = Joined(": ", subject.Text, Values(Parts[part][0])) } : subject;
    }

    private Subject? Described(int part)
    {
        string text = Mark switch
        {
            Dots => Joined(": ", Mark.Label, Values(Parts[part][0])),
            ShadedBoxes shaded => Joined(": ", Values(Middle(part)), Said(shaded.Scale.Label, shaded.Values[part])),
            Rule rule => Joined(": ", Mark.Label, Said(rule.Upright ? Panel.XLabel : Panel.YLabel, rule.At)),
            _ => Mark.Label,
        };
        return text.Length == 0 ? null : new(text);
    }

    private (double X, double Y) Middle(int part) =>
        (Parts[part].Average(corner => corner.X), Parts[part].Average(corner => corner.Y));

    private string Values((double X, double Y) point)
    {
        static string Along(string label, (double At, string Label)[]? names, double value) =>
            names is null ? Said(label, value) : Array.Find(names, name => name.At == value).Label ?? "";
        if (Panel.HideAxes)
            return "";
        return Joined(", ", Along(Panel.XLabel, Panel.XNames, point.X), Along(Panel.YLabel, Panel.YNames, point.Y));
    }
}
