using Coexist.Analyses;
using Coexist.Analyses.Options;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Reports;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Cli.Jobs;

/// <summary>Shows an output on standard output, and its warnings and notes on standard error.</summary>
internal sealed class Presenter(Invocation call, Output output)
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
    public static readonly Setting<bool> Full = Setting.Flag(
        "full",
        "Print every number, and what each finding assumes. Only analyze prints less without it."
    );

    private bool IsForReading => call.Settings.Get(Format) == "table" && !call.Settings.Has(OneTable);

    private bool IsShort =>
        IsForReading
        && output.Command == OverviewAnalysis.Definition.Name
        && !call.Settings.Get(Full)
        && output.Results.Count > 0;

    public void Show()
    {
        if (call.Audience is IValueTaker taker)
        {
            taker.Take(output);
            return;
        }
        Warn();
        try
        {
            Print();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CoexistException(
                "Standard output cannot be written; it may be closed, or its disk full. Send it elsewhere.",
                error
            );
        }
        Note();
    }

    // On a terminal, the view for reading starts with them itself.
    private void Warn()
    {
        if (IsForReading && !Console.IsOutputRedirected)
            return;

        // What holds for a whole table is said once.
        var byWarning = from record in output.Results from warning in record.Warnings group record.Title by warning;
        foreach (IGrouping<string, string> titles in byWarning)
            call.Warn([titles.Key], titles.Count() == 1 ? titles.First() : Wording.List(titles, 2));
    }

    private void Print()
    {
        using TextWriter writer = call.Audience.OpenOutput();
        var result = new AnalysisResult(output, new([]));
        ResultFormat format = call.Settings.Get(Format) switch
        {
            "json" => ResultFormat.Json,
            "csv" => ResultFormat.Csv,
            _ => ResultFormat.Text,
        };
        if (call.Settings.Text(OneTable) is { } name && output.Results.Count > 0)
            result.WriteTable(writer, name);
        else if (IsShort)
            new TerminalView(writer, StandardOutput.Style()).Write(output, ReportPlans.Digest);
        else
            result.Write(writer, format, StandardOutput.Style());
    }

    // The short view has no room for notes on what it does not show.
    private void Note()
    {
        if (IsShort && output.Results.Count > 1)
        {
            string notes = Wording.Count(output.Results.Sum(record => record.Notes.Count()), "note");
            call.Note($"--full also gives {notes} on how the files were read and what was left out.");
            return;
        }
        foreach (Result record in output.Results)
            call.Note(IsShort ? record.Notes.Where(note => !Result.ExplainsNull(note)) : record.Notes, record.Title);
    }
}
