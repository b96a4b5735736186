using System.Text;

namespace Coexist.Cli;

/// <summary>Shows an output on standard output, and saves it as the options ask.</summary>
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
    public static readonly Setting<string> Out = Setting.Text(
        "out",
        "DIR",
        "Save every table as CSV and every figure as SVG and PNG. "
            + "For many files or a study this is a run folder, which resumes."
    );
    public static readonly Setting<string> Report = Setting.Text(
        "report",
        "PAGE.html",
        "Write one self-contained page to share."
    );
    public static readonly Setting<string> OneTable = Setting.Text(
        "table",
        "NAME",
        "Print this table as CSV, in place of the records."
    );

    public static readonly Setting<bool> NoFigures = Setting.Flag("no-figures", "Save the tables only.");

    public static Setting[] Settings =>
        [Format, OneTable, Out, Report, NoFigures, Invocation.Threads, Invocation.Quiet];

    public static TextWriter StandardOutput()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
            Console.OutputEncoding = Encoding.UTF8;
        Messages.Show("");
        return new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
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

    /// <summary>
    /// Saves the figures of records: in the folder itself for one network, and otherwise in a folder for each.
    /// </summary>
    public void SaveFigures(IReadOnlyList<Result> results, string folder)
    {
        if (call.Settings.Get(NoFigures))
            return;
        var networks = results.GroupBy(result => result.Network).ToArray();
        foreach (var (own, name) in networks.Zip(Destination.FileNames(networks.Select(network => network.Key))))
        {
            destination.WriteFigures(
                own.SelectMany(result => result.Figures),
                networks.Length == 1 ? folder : Path.Combine(folder, name),
                call.Cancellation
            );
        }
    }

    public void Present(Output output, string? folder)
    {
        Print(output);
        foreach (Result result in output.Results)
            call.Note(result.Notes, result.Title);
        if (output.Results.Count == 0)
            return;
        if (folder is not null)
        {
            destination.WriteTables(output, folder);
            SaveFigures(output.Results, folder);
            if (!call.Settings.Get(NoFigures))
                destination.WriteFigures(output.Comparisons, folder, call.Cancellation);
            call.Note([$"Saved the results in {folder}."]);
        }
        if (call.Settings.Text(Report) is { } report)
        {
            HtmlReport.Write(output, report);
            call.Note([$"Wrote the report {report}."]);
        }
    }

    private void Print(Output output)
    {
        using TextWriter writer = StandardOutput();
        if (call.Settings.Text(OneTable) is { } name && output.Results.Count > 0)
        {
            CsvView.Write(
                output.TableNames.Contains(name)
                    ? output.Combined(name)
                    : throw new UsageException(
                        $"There is no table {Wording.Quote(name)}. This result has: "
                            + $"{string.Join(", ", output.TableNames.DefaultIfEmpty("none"))}."
                    ),
                writer
            );
        }
        else if (call.Settings.Get(Format) == "json")
        {
            JsonView.Write(output.Results, Console.OpenStandardOutput());
        }
        else if (call.Settings.Get(Format) == "csv")
        {
            if (output.Results.Count > 0)
                CsvView.Write(output.Records, writer);
        }
        else
        {
            bool terminal = !Console.IsOutputRedirected;
            var view = new TerminalView(
                writer,
                terminal && Console.WindowWidth >= 40 ? Console.WindowWidth : 110,
                terminal
                    && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                    && Environment.GetEnvironmentVariable("TERM") != "dumb"
            );
            foreach (var (index, result) in output.Results.Index())
            {
                if (index > 0)
                    writer.WriteLine();
                view.Write(result);
            }
        }
    }
}
