using Coexist.Analyses;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Cli.Jobs;

/// <summary>Shows a result on standard output, and saves it as the options ask.</summary>
internal sealed class Presenter(Invocation call, Destination destination)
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
        "Save every table as CSV and every figure as SVG and PNG. "
            + "For many networks or a study this is a run folder, which resumes."
    );
    public static readonly Setting<string> Report = Setting.Text(
        "report",
        "PAGE.html",
        "Write one self-contained page to share."
    );
    public static readonly Setting<bool> NoFigures = Setting.Flag("no-figures", "Save the tables only.");

    public static Setting[] Settings =>
        [Format, OneTable, Out, Report, NoFigures, Invocation.Threads, Invocation.Quiet];

    public bool DrawsFigures => !call.Settings.Get(NoFigures);

    /// <summary>Fails before the work if the report could not be written after it.</summary>
    public void CheckReport()
    {
        if (call.Settings.Text(Report) is not { } path)
            return;
        if (Directory.Exists(destination.Checked(path)))
            throw new CoexistException($"{path}: it is a folder. Give --report a file name, such as report.html.");
        Destination.Probe(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
    }

    public void SaveFigures(IReadOnlyList<Result> results, string folder)
    {
        if (DrawsFigures)
            destination.WriteFigures(results, folder, call.Cancellation);
    }

    public void Present(Output output, string? folder)
    {
        var result = new AnalysisResult(output, destination);
        Warn(output);
        Print(result);
        foreach (Result record in output.Results)
            call.Note(record.Notes, record.Title);
        if (output.Results.Count == 0)
            return;

        if (folder is not null)
        {
            result.Save(folder, DrawsFigures, call.Cancellation);
            call.Note($"Saved the results in {folder}.");
        }
        if (call.Settings.Text(Report) is { } report)
        {
            result.SaveReport(report);
            call.Note($"Wrote the report {report}.");
        }
    }

    // On a terminal, the view for reading starts with them itself.
    private void Warn(Output output)
    {
        bool isShown =
            call.Settings.Get(Format) == "table" && !call.Settings.Has(OneTable) && !Console.IsOutputRedirected;
        if (isShown)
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
        else
            result.Write(writer, format, StandardOutput.Style());
    }
}
