using Coexist.Analyses.Options;
using Coexist.Analyses.Species;
using Coexist.Cli.Parsing;
using Coexist.Results.Report;

namespace Coexist.Cli.Jobs;

/// <summary>What can be said of the options for output before any file is read.</summary>
internal static class OutputChecks
{
    /// <param name="call">The command as it was given.</param>
    /// <param name="tables">The tables that it can give.</param>
    public static void Run(Invocation call, string[] tables)
    {
        Settings settings = call.Settings;
        if (settings.Text(Presenter.OneTable) is { } table && !tables.Contains(table))
        {
            throw new UsageException(
                $"There is no table {Wording.Quote(table)}.{Suggestion.For(table, tables)} "
                    + $"This command can give: {string.Join(", ", tables)}."
            );
        }
        if (settings.Text(Saver.Report) is { } report)
            HtmlReport.CheckName(report);
    }

    /// <param name="call">The command as it was given.</param>
    /// <param name="folder">Where its results are saved, if they are.</param>
    /// <param name="areMany">Whether it has several networks, whose own figures no report shows.</param>
    public static void WarnIfNothingIsDrawn(Invocation call, string? folder, bool areMany)
    {
        bool savesFigures = folder is not null && !call.Settings.Get(Saver.NoFigures);

        // A client draws them later.
        if (savesFigures || call.Audience is IValueTaker)
            return;
        bool hasReport = call.Settings.Has(Saver.Report);
        List<Setting> idle = hasReport ? [] : [.. FigureSettings.All];
        if (!hasReport || areMany)
            idle.Add(SpeciesColouring.Option);
        foreach (Setting option in idle.Where(call.Settings.Has))
            call.Audience.Warning(
                $"--{option.Name} has no effect, since its figures are not saved. --out DIR saves them."
            );
    }
}
