using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Studies.Plans;

namespace Coexist.Cli.Commands;

/// <summary>`resume`, which makes a run's job again from its manifest.</summary>
internal static class ResumeCommand
{
    private static readonly Setting<bool> SummaryOnly = Setting.Flag(
        "summary-only",
        "Run no task; only write the tables and figures."
    );
    private static readonly Setting<Shard> OneShard = new(
        "shard",
        "I/N",
        "Run only every N-th task, starting at I, which counts from 0, and write no summary.",
        null,
        ParseShard
    );

    public static CommandDefinition Definition =>
        new("resume")
        {
            Question = "Continue the run in a folder, without repeating its command.",
            Example = "results",
            Operands = Operands.RunFolder,
            Settings =
            [
                OneShard,
                SummaryOnly,
                Presenter.Full,
                .. FigureSettings.All,
                .. JobDriver.Settings.Except([Saver.Out]),
            ],
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        RunFolder run = RunFolder.Open(call.Arguments[0]);
        Manifest manifest = run.Manifest;
        OutputChecks.Run(call, CommandList.Program.PathOf(manifest.Command.Split(' '))[^1].Tables);

        // The manifest's paths are relative to where the run was started; the report's is relative to here.
        if (call.Settings.Text(Saver.Report) is { } report)
            call = call with { Settings = call.Settings.With(Saver.Report.Name, Path.GetFullPath(report)) };
        string[] missing = EnterPlaceOfInputs(run);

        // An analysis that is complete opens without its inputs.
        bool isAnalysis = AnalysisDefinition.All.Any(analysis => analysis.Name == manifest.Command);
        if (isAnalysis)
            WarnOfOtherStyle(call, manifest);
        bool isSummaryOnly = call.Settings.Get(SummaryOnly);
        bool isOnePart = isSummaryOnly || call.Settings.Has(OneShard);
        bool worksHere = !call.Settings.Get(DryRun.Option) && (isOnePart || !call.Settings.Has(SlurmLaunch.Shards));
        if (worksHere && isAnalysis && run.Pending(Shard.Whole).Length == 0)
        {
            if (call.Settings.Has(OneShard))
                return ExitCode.Done;
            return new JobDriver(JobOf(manifest, new([]), call), call).Summarise(run, mayBeSlurmJob: isSummaryOnly);
        }

        if (manifest.FromClient)
        {
            throw new CoexistException(
                $"{call.Arguments[0]}: this run began on data in R or Python. Repeat that call there to continue it."
            );
        }
        if (missing.Length > 0)
        {
            throw new CoexistException(
                $"{call.Arguments[0]}: this run needs {Wording.List(missing)}, which cannot be found from "
                    + $"{Path.GetFullPath(manifest.Directory, run.Location)}. If the run or its inputs have moved, "
                    + "resume it from the folder that holds them, or repeat its command with their new place."
            );
        }
        Job job = JobOf(manifest, new(manifest.Arguments, run.Location), call);
        var driver = new JobDriver(job, call);
        if (!worksHere || !isOnePart)
            return driver.Start(run.Location);
        if (call.Settings.Has(OneShard))
            return driver.WorkOn(RunFolder.Start(run.Location, job), call.Settings.Get(OneShard));
        return driver.Summarise(RunFolder.Start(run.Location, job), mayBeSlurmJob: true);
    }

    // That is where the run was started, or here if the run has moved. Returns the inputs that are in neither.
    private static string[] EnterPlaceOfInputs(RunFolder run)
    {
        string origin = Path.GetFullPath(run.Manifest.Directory, run.Location);
        string[] missing = run.Manifest.MissingFrom(origin);
        if (missing.Length > 0 && run.Manifest.MissingFrom(".").Length == 0)
            return [];
        if (Directory.Exists(origin))
            Directory.SetCurrentDirectory(origin);
        return missing;
    }

    // A run does not store its networks' figures, and so cannot draw them again.
    private static void WarnOfOtherStyle(Invocation call, Manifest manifest)
    {
        bool Differs(Setting setting) =>
            call.Settings.Text(setting) != manifest.Parameters.GetValueOrDefault(setting.Name);
        foreach (Setting other in FigureSettings.All.Where(call.Settings.Has).Where(Differs))
        {
            string warning =
                $"--{other.Name} does not change the figures of networks that are done. "
                + "To draw those anew, repeat the first command with it and another --out.";
            call.Warn([warning], call.Arguments[0]);
        }
    }

    private static Job JobOf(Manifest manifest, InputFiles inputs, Invocation call)
    {
        if (AnalysisDefinition.All.FirstOrDefault(analysis => analysis.Name == manifest.Command) is { } found)
            return new AnalysisJob(found, new(found.Settings, manifest.Parameters)).Plan(inputs, manifest, call.Run);
        if (Study.All.FirstOrDefault(study => study.Command == manifest.Command) is { } named)
            return named.JobFor(new(named.Settings, manifest.Parameters), inputs, manifest);
        throw new CoexistException(
            $"This version has no command {Wording.Quote(manifest.Command)}. Use the version that started the run."
        );
    }

    private static Shard ParseShard(string text)
    {
        if (
            text.Split('/') is [var first, var second]
            && int.TryParse(first, out int index)
            && int.TryParse(second, out int count)
        )
        {
            if (index >= 0 && index < count)
                return new(index, count);
        }
        throw Setting.Wrong("shard", "two whole numbers such as 0/4, the first the smaller", text);
    }
}
