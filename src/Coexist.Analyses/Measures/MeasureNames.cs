using Coexist.Analyses.Options;
using Coexist.Measures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>What --measures takes: any measure, by our name or by bipartite's, and the words for several.</summary>
internal static class MeasureNames
{
    public const string Default = "default";
    private const string Everything = "all";

    private static readonly NameList Names = new(
        new[] { Default, Everything }.Concat(Measure.All.Select(measure => measure.Name)),
        BipartiteNames.Measures.Append(("ALLBUTDD", Everything)),
        example: "nodf"
    );

    public static Setting<string[]> Option(string? byDefault) =>
        Names.Option("measures", "", byDefault, BipartiteNames.WhyLeftOut);

    /// <summary>The measures that an option names, each once. What the reader should know of them is noted.</summary>
    /// <param name="typed">The option's text.</param>
    /// <param name="result">The record.</param>
    /// <param name="usual">What "default" stands for, and "all" starts with.</param>
    /// <param name="named">The measure of a name, which two can share.</param>
    /// <param name="suits">Whether a measure can be had here, and so is among "all".</param>
    public static Measure[] Read(
        string typed,
        Result result,
        IEnumerable<Measure> usual,
        Func<string, Measure> named,
        Func<Measure, bool> suits
    )
    {
        IEnumerable<Measure> All()
        {
            result.Note(
                "--measures all adds every measure that describes the web as recorded. Those that need a model of "
                    + "strengths, removals or flows come in their own commands, or by name."
            );
            IEnumerable<Measure> descriptive = Measure.All.Where(measure => measure.IsDescriptive && suits(measure));
            return usual.Concat(descriptive.Select(measure => named(measure.Name)));
        }
        IEnumerable<Measure> MeasuresOf(string name) =>
            name switch
            {
                Default => usual,
                Everything => All(),
                _ => [named(name)],
            };

        string[] words = NameList.Split(typed);
        foreach (string remark in RemarksOn(words).OfType<string>())
            result.Note(remark);
        return [.. words.SelectMany(Names.Find).SelectMany(MeasuresOf).Distinct()];
    }

    /// <summary>Whether the option names a measure that needs a model, or a certain kind of two guilds.</summary>
    public static bool DependOnSigns(string[] names) =>
        Measure.All.Any(measure =>
            names.Contains(measure.Name) && (!measure.IsDescriptive || measure.Scope == MeasureScope.MutualisticWeb)
        );

    // Someone who types one of bipartite's names may well mean the others as bipartite does.
    private static IEnumerable<string?> RemarksOn(string[] words)
    {
        string[] translated = [.. words.Where(word => !Names.IsOwn(word)).SelectMany(Names.Find)];
        if (translated.Length == 0)
            return [];
        IEnumerable<string?> ofNamesakes = words
            .SelectMany(Names.Find)
            .Select(BipartiteNames.Namesakes.GetValueOrDefault);
        return translated.Select(BipartiteNames.Difference).Concat(ofNamesakes);
    }
}
