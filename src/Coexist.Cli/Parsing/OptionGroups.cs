using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Analyses.Strengths;
using Coexist.Cli.Jobs;

namespace Coexist.Cli.Parsing;

/// <summary>The headings under which help lists the options that several commands share.</summary>
internal static class OptionGroups
{
    private const string Own = "Options";

    // A command with only one option of a subject keeps it among its own.
    private const int FewestInGroup = 2;

    private static (string Heading, Setting[] Options)[] Shared =>
        [
            ("Measures and null models", [.. MeasureChoice.OptionsToCompute([], Effort.Draws)]),
            ("Strengths of interaction", StrengthSettings.All),
            ("Removals and cascades", [.. RemovalSettings.All.Except([SpeciesTable.Option])]),
            (
                "Output",
                [Presenter.Full, Presenter.Format, Presenter.OneTable, Saver.Out, Saver.Report, Invocation.Quiet]
            ),
            ("Figures", [.. FigureSettings.All, .. SpeciesColouring.Options, Saver.NoFigures]),
            ("Reading the file", ReadSettings.All),
            ("Running", [Signature.Seed, Invocation.Threads, .. JobDriver.OwnSettings]),
        ];

    /// <summary>A command's options under their headings, with its own first.</summary>
    public static IEnumerable<(string Heading, Setting Option)> Of(Setting[] options)
    {
        var groups = Shared
            .Select(group => (group.Heading, Names: group.Options.Select(option => option.Name).ToHashSet()))
            .Where(group => options.Count(option => group.Names.Contains(option.Name)) >= FewestInGroup)
            .ToList();
        int PlaceOf(Setting option) => groups.FindIndex(group => group.Names.Contains(option.Name));
        return options
            .OrderBy(PlaceOf)
            .Select(option => (PlaceOf(option) < 0 ? Own : groups[PlaceOf(option)].Heading, option));
    }
}
