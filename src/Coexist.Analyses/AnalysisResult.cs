using Coexist.Analyses.Batches;
using Coexist.Analyses.Reports;
using Coexist.Formats;
using Coexist.Results.Model;
using Coexist.Results.Report;
using Coexist.Results.Saving;
using Coexist.Results.Views;

namespace Coexist.Analyses;

/// <summary>What an analysis found, and every view of it.</summary>
public sealed class AnalysisResult
{
    private readonly Destination destination;

    internal AnalysisResult(Output output, Destination destination)
    {
        Output = output;
        this.destination = destination;
    }

    /// <summary>A record for each network; "feasible-area" gives one for each kind of competition.</summary>
    public IReadOnlyList<AnalysisRecord> Records =>
        field ??= [.. Output.Results.Select(result => new AnalysisRecord(result))];

    internal Output Output { get; }

    /// <summary>The results of one analysis on several networks as one, with figures that compare them.</summary>
    /// <exception cref="ArgumentException">There are none, or they are of different analyses.</exception>
    public static AnalysisResult Combine(IEnumerable<AnalysisResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        AnalysisResult[] parts = [.. results];
        if (parts.Select(part => part.Output.Command).Distinct().ToArray() is not [string command])
            throw new ArgumentException("Give one or more results, all of the same analysis.", nameof(results));
        Output output = BatchOutput.Of(command, [.. parts.SelectMany(part => part.Output.Results)]);
        return new(
            output with
            {
                Style = parts[0].Output.Style,
            },
            new(parts.SelectMany(part => part.destination.Inputs))
        );
    }

    /// <summary>Writes the records in one of the views.</summary>
    public void Write(TextWriter writer, ResultFormat format = ResultFormat.Text) =>
        Write(writer, format, TerminalStyle.Plain);

    /// <summary>Writes one table as CSV, over all records.</summary>
    /// <exception cref="ArgumentException">There is no such table. The message lists them.</exception>
    public void WriteTable(TextWriter writer, string name)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(name);
        if (!Output.TableNames.Contains(name))
        {
            string names = string.Join(", ", Output.TableNames.DefaultIfEmpty("none"));
            throw new UsageException(
                $"There is no table {Wording.Quote(name)} with these options. This result has: {names}."
            );
        }
        CsvView.Write(Output.Combined(name), writer);
    }

    /// <summary>
    /// Saves results.csv, notes.csv, any warnings.csv and every table and figure in a folder, in place of the results
    /// that were saved there before.
    /// </summary>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="figures">False to save the tables only.</param>
    /// <param name="cancellation">Stops the drawing.</param>
    /// <exception cref="CoexistException">A file that Coexist did not write is in the way.</exception>
    public void Save(string folder, bool figures = true, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        var results = new ResultFolder(folder, destination, Outdated.Everything);
        results.Save(Output, figures, new Execution { Cancellation = cancellation });
    }

    /// <summary>Saves the report, whole or not at all.</summary>
    /// <exception cref="ArgumentException">The name ends as that of a PDF, a document or a picture does.</exception>
    public void SaveReport(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        SaveReport(path, Execution.Default);
    }

    internal void SaveReport(string path, Execution run)
    {
        HtmlReport.CheckName(path);
        AtomicFile.Write(destination.Checked(path), writer => WriteReport(writer, run));
    }

    internal void Write(TextWriter writer, ResultFormat format, TerminalStyle terminal)
    {
        ArgumentNullException.ThrowIfNull(writer);
        switch (format)
        {
            case ResultFormat.Text:
                new TerminalView(writer, terminal) { OffersSaving = Output.CanBeSaved }.Write(Output.Results);
                break;
            case ResultFormat.Json:
                JsonView.Write(Output.Results, writer);
                break;
            case ResultFormat.Csv:
                if (Output.Results.Count > 0)
                    CsvView.Write(Output.RecordsWithWarnings, writer);
                break;
            case ResultFormat.Html:
                WriteReport(writer, Execution.Default);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private void WriteReport(TextWriter writer, Execution run) =>
        HtmlReport.Write(Output, ReportPlans.For(Output.Command), writer, run);
}
