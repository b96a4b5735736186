using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>The measures to give, and those of them to compare with a null model.</summary>
internal sealed record MeasureChoice(Measure[] Measures, NullModel? Model, Measure[] Tested)
{
    public const string NoModel = "none";
    public const string NullDrawsUnused =
        "No null model was chosen, so --null-draws has no effect; --null chooses one.";

    private const int MostNamedInHelp = 20;

    public static readonly Setting<string> Null = Setting.Choice(
        "null",
        "The null model to compare the measures with.",
        null,
        [.. NullChoice.Names, NoModel]
    );

    public static readonly Setting<int> NullDraws = Setting.Count(
        "null-draws",
        "The number of null webs; by default 1000.",
        null,
        1,
        NullModel.MostDraws
    );

    /// <summary>--draws of a command whose only random draws are null webs.</summary>
    public static readonly Setting<int> DrawsOfWebs = Setting.Count(
        "draws",
        "The number of null webs, unless --null-draws is given.",
        "1000",
        1,
        NullModel.MostDraws
    );

    public static readonly Setting<string[]> Names = MeasureNames.Option(null);

    /// <summary>The names of tested measures whose verdict another finding gives.</summary>
    public string[] JudgedElsewhere { get; init; } = [];

    public static Setting[] OptionsToCompute(IReadOnlyList<Measure> usual, Setting draws) =>
        [Null, draws, NullDraws, NamesOption("The measures to compute", usual), .. NullChoice.Options];

    public static Setting[] OptionsToTest(IReadOnlyList<Measure> usual) =>
        [Null, NullDraws, NamesOption("The measures to add, and to compare with --null", usual), .. NullChoice.Options];

    /// <summary>
    /// The measures of --measures, or else the usual ones. Where two share a name, a usual one is meant.
    /// </summary>
    public static MeasureChoice Read(Request request, Result result, IReadOnlyList<Measure> usual)
    {
        Measure Named(string name) => usual.FirstOrDefault(measure => measure.Name == name) ?? Measure.Named(name);
        string typed = request.Settings.Text(Names) ?? MeasureNames.Default;
        Measure[] measures = MeasureNames.Read(typed, result, usual, Named, measure =>
            measure.AppliesTo(request.Network)
        );
        NullModel? model = NullChoice.Read(request.Settings.Text(Null), request, result);
        return new(measures, model, model is null ? [] : measures);
    }

    public static bool NamesAny(Settings settings) => settings.Text(Names) is not null;

    public MeasureChoice Where(Func<Measure, bool> keeps) =>
        this with
        {
            Measures = [.. Measures.Where(keeps)],
            Tested = [.. Tested.Where(keeps)],
        };

    private static Setting<string[]> NamesOption(string purpose, IReadOnlyList<Measure> usual)
    {
        string names =
            usual.Count > MostNamedInHelp
                ? "all of structure and indices"
                : string.Join(", ", usual.Select(measure => measure.Name));
        return Names with
        {
            Help = $"{purpose}, of any command, or all; `coexist measures` lists them. By default {names}.",
        };
    }
}
