using Coexist.Analyses;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Jobs;

/// <summary>Saves a job's tables, figures and report as the options ask.</summary>
internal sealed class Saver(Invocation call, Job job)
{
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

    private readonly Destination destination = job.Destination;
    private bool hasWarnedOfLetters;

    public bool DrawsFigures => !call.Settings.Get(NoFigures);

    // That of the run, where the command does not give another.
    public FigureStyle Style
    {
        get
        {
            var settings = new Settings(FigureSettings.All, job.Parameters);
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
        Execution run = job.Tasks.Count == 1 ? call.Run : call.Run with { Progress = null };
        destination.WriteFigures(results, folder, Style, run);
        WarnOfMissingLetters(results);
    }

    public void Save(Output output, string? folder)
    {
        if (output.Results.Count == 0)
            return;
        var result = new AnalysisResult(output with { Style = Style }, destination);
        if (folder is not null)
        {
            call.Run.Progress?.Report(new("Saving the tables", Done: 0, Total: 1));
            result.Save(folder, DrawsFigures, call.Run);
            WarnOfMissingLetters(DrawsFigures ? output.Results : []);
            call.Note($"Saved the results in {folder}.");
        }
        if (call.Settings.Text(Report) is { } report)
        {
            result.SaveReport(report, call.Run);
            call.Note($"Wrote the report {report}.");
        }
    }

    private void WarnOfMissingLetters(IEnumerable<Result> results)
    {
        string? name = results
            .Where(result => result.Figures.Count > 0)
            .SelectMany(result => result.Cast.Species, (_, species) => species.Name)
            .FirstOrDefault(name => !Typefaces.CanDraw(Readable.Safe(name)));
        if (name is null || Interlocked.Exchange(ref hasWarnedOfLetters, true))
            return;
        call.Audience.Warning(
            $"no font here has all the letters of {Wording.Quote(name)}, so PDF and PNG figures show \"?\" "
                + "for them. The SVG keeps them. Install a font for that script, such as Noto Sans."
        );
    }
}
