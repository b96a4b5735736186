using Coexist.Analyses;
using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Saving;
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

    public ResultFolder Open(string folder, Outdated outdated) => new(folder, destination, outdated);

    /// <summary>Saves one task's figures in a folder of their own. Among several tasks, the progress is theirs.</summary>
    public void SaveFigures(IReadOnlyList<Result> results, ResultFolder saved, string ownFolder)
    {
        if (!DrawsFigures)
            return;
        Execution run = job.Tasks.Count == 1 ? call.Run : call.Run with { Progress = null };
        saved.SaveFigures(results, ownFolder, Style, run);
        WarnOfMissingLetters(results);
    }

    /// <param name="output">The output.</param>
    /// <param name="saved">Where its tables and figures go, if they are saved.</param>
    /// <param name="owedReport">The report that an earlier command of the same run asked for.</param>
    public void Save(Output output, ResultFolder? saved, string? owedReport = null)
    {
        if (output.Results.Count == 0)
            return;
        if (saved is not null)
        {
            saved.Save(output, DrawsFigures, call.Run);
            WarnOfMissingLetters(DrawsFigures ? output.Results : []);
            Tell(saved);
        }
        if ((call.Settings.Text(Report) ?? owedReport) is { } report)
        {
            new AnalysisResult(output, destination).SaveReport(report, call.Run);
            call.Note($"Wrote the report {report}.");
        }
    }

    private void Tell(ResultFolder saved)
    {
        string earlier = saved.Removed > 0 ? $", in place of {Wording.Count(saved.Removed, "earlier file")}" : "";
        call.Note($"Saved the results in {saved.Location}{earlier}.");
        if (saved.SetAside.Count > 0)
        {
            call.Note(
                $"In case you had changed them, the earlier {Wording.List(saved.SetAside)} are kept in "
                    + $"{Path.Combine(saved.Location, ResultFolder.AsideFolder)}."
            );
        }
        if (saved.Leftovers.Count == 0)
            return;
        call.Audience.Warning(
            $"{saved.Location} also holds {Wording.List(saved.Leftovers)}, which this command did not write. They "
                + "look like earlier results, and were kept since they may hold your own changes. Move or delete them."
        );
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
