using Coexist.Analyses;
using Coexist.Analyses.Options;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Reports;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Jobs;

/// <summary>Shows a result on standard output, and saves it as the options ask.</summary>
/// <param name="call">The command as it was given.</param>
/// <param name="job">What gave the result; null if it is only to be shown.</param>
internal sealed class Presenter(Invocation call, Job? job = null)
{
    public static readonly Setting<string> Format = Setting.Choice(
        "format",
        "What standard output gets.",
        "table",
        "table",
        "json",
        "csv"
    );
    public static readonly Setting<string> OneTable = Setting.Text(
        "table",
        "NAME",
        "Print this table as CSV, in place of the records."
    );
    public static readonly Setting<string> Out = Setting.Text(
        "out",
        "DIR",
        "Save every table as CSV and every figure as SVG, PDF and PNG. "
            + "For many networks or a study this is a run folder, which resumes."
    );
    public static readonly Setting<string> Report = Setting.Text(
        "report",
        "PAGE.html",
        "Write one self-contained page to explore, print and share."
    );
    public static readonly Setting<bool> NoFigures = Setting.Flag("no-figures", "Save the tables only.");

    public static readonly Setting<bool> Full = Setting.Flag(
        "full",
        "Print every number and what each finding assumes, in place of one screen."
    );

    private readonly Destination destination = job?.Destination ?? new([]);
    private bool hasWarnedOfLetters;

    public static Setting[] Settings =>
        [Format, OneTable, Out, Report, NoFigures, Invocation.Threads, Invocation.Quiet];

    public bool DrawsFigures => !call.Settings.Get(NoFigures);

    private bool IsForReading => call.Settings.Get(Format) == "table" && !call.Settings.Has(OneTable);

    // That of the run, where the command does not give another.
    private FigureStyle Style
    {
        get
        {
            var settings = new Settings(FigureSettings.All, job?.Parameters ?? []);
            foreach (Setting given in FigureSettings.All.Where(call.Settings.Has))
                settings = settings.With(given.Name, call.Settings.Text(given) ?? "");
            return FigureSettings.StyleOf(settings);
        }
    }

    /// <summary>Fails before the work if the report could not be written after it.</summary>
    public void CheckReport()
    {
        if (call.Settings.Text(Report) is not { } path)
            return;
        if (Directory.Exists(destination.Checked(path)))
            throw new CoexistException($"{path}: it is a folder. Give --report a file name, such as report.html.");
        Destination.Probe(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
    }

    /// <summary>Saves one task's figures. Among several tasks, the progress is theirs.</summary>
    public void SaveFigures(IReadOnlyList<Result> results, string folder)
    {
        if (!DrawsFigures)
            return;
        destination.WriteFigures(
            results,
            folder,
            Style,
            job?.Tasks.Count == 1 ? call.Run : call.Run with { Progress = null }
        );
        WarnOfMissingLetters(results);
    }

    public void Present(Output summary, string? folder)
    {
        Output output = summary with { Style = Style };
        var result = new AnalysisResult(output, destination);
        Warn(output);

        // A table that these options do not give is refused only once all else is saved.
        bool lacksTable = call.Settings.Text(OneTable) is { } name && !output.TableNames.Contains(name);
        if (!lacksTable)
            Print(result);
        Note(output);
        if (output.Results.Count > 0)
            Save(result, folder);
        if (lacksTable)
            Print(result);
    }

    private void Save(AnalysisResult result, string? folder)
    {
        if (folder is not null)
        {
            call.Run.Progress?.Report(new("Saving the tables", Done: 0, Total: 1));
            result.Save(folder, DrawsFigures, call.Run);
            if (DrawsFigures)
                WarnOfMissingLetters(result.Output.Results);
            call.Note($"Saved the results in {folder}.");
        }
        if (call.Settings.Text(Report) is { } report)
        {
            result.SaveReport(report, call.Run);
            call.Note($"Wrote the report {report}.");
        }
    }

    // The short view has no room for notes on what it does not show.
    private void Note(Output output)
    {
        bool isShort = IsShort(output);
        if (isShort && output.Results.Count > 1)
        {
            int notes = output.Results.Sum(record => record.Notes.Count());
            call.Note(
                $"--full also gives {Wording.Count(notes, "note")} on how the files were read and what was left out."
            );
            return;
        }
        foreach (Result record in output.Results)
            call.Note(isShort ? record.Notes.Where(note => !Result.ExplainsNull(note)) : record.Notes, record.Title);
    }

    private void WarnOfMissingLetters(IEnumerable<Result> results)
    {
        IEnumerable<string> names = results
            .Where(result => result.Figures.Count > 0)
            .SelectMany(result => result.Cast.Species, (_, species) => species.Name);
        if (
            names.FirstOrDefault(name => !Typefaces.CanDraw(Readable.Safe(name))) is not { } name
            || Interlocked.Exchange(ref hasWarnedOfLetters, true)
        )
            return;
        Messages.Say(
            $"warning: no font here has all the letters of {Wording.Quote(name)}, so PDF and PNG figures show \"?\" for them. "
                + "The SVG keeps them. Install a font for that script, such as Noto Sans."
        );
    }

    private bool IsShort(Output output) =>
        IsForReading
        && output.Command == OverviewAnalysis.Definition.Name
        && !call.Settings.Get(Full)
        && output.Results.Count > 0;

    // On a terminal, the view for reading starts with them itself.
    private void Warn(Output output)
    {
        if (IsForReading && !Console.IsOutputRedirected)
            return;

        // What holds for a whole table is said once.
        var byWarning = from record in output.Results from warning in record.Warnings group record.Title by warning;
        foreach (IGrouping<string, string> titles in byWarning)
            Invocation.Warn([titles.Key], titles.Count() == 1 ? titles.First() : Wording.List(titles, 2));
    }

    private void Print(AnalysisResult result)
    {
        using TextWriter writer = StandardOutput.Open();
        ResultFormat format = call.Settings.Get(Format) switch
        {
            "json" => ResultFormat.Json,
            "csv" => ResultFormat.Csv,
            _ => ResultFormat.Text,
        };
        if (call.Settings.Text(OneTable) is { } name && result.Output.Results.Count > 0)
            result.WriteTable(writer, name);
        else if (IsShort(result.Output))
            new TerminalView(writer, StandardOutput.Style()).Write(result.Output, ReportPlans.Digest);
        else
            result.Write(writer, format, StandardOutput.Style());
    }
}
