namespace Coexist.Cli;

/// <summary>`status` and `resume`, which start from a run folder.</summary>
internal static class RunCommands
{
    private static readonly Operands Folder = new("DIR", "The run folder that --out named.");
    private static readonly Setting<bool> SummaryOnly = Setting.Flag(
        "summary-only",
        "Run no task; only write the tables and figures."
    );

    private static readonly Setting<Shard> Part = new(
        "shard",
        "I/N",
        "Run only every N-th task, starting at I, which counts from 0, and write no summary.",
        null,
        text =>
            text.Split('/') is [var first, var second]
            && int.TryParse(first, out int index)
            && int.TryParse(second, out int count)
            && index >= 0
            && index < count
                ? new(index, count)
                : throw Setting.Wrong("shard", "two whole numbers such as 0/4, the first the smaller", text)
    );

    public static CommandDefinition Status =>
        new(
            "status",
            "What is done, running or failed in a run folder?",
            "results",
            Folder,
            [Presenter.Format, Presenter.OneTable, Invocation.Quiet],
            call =>
            {
                new Presenter(call, new([])).Present(
                    new("status", [RunStatus.Of(RunFolder.Open(call.Arguments[0]))], []),
                    null
                );
                return Program.Done;
            }
        );

    public static CommandDefinition Resume =>
        new(
            "resume",
            "Continue the run in a folder, without repeating its command.",
            "results",
            Folder,
            [Part, SummaryOnly, .. JobDriver.Settings.Except([Presenter.Out])],
            call =>
            {
                RunFolder run = RunFolder.Open(call.Arguments[0]);
                Manifest manifest = run.Manifest;

                // The manifest's paths are relative to where the run was started; the report's is relative to here.
                if (call.Settings.Text(Presenter.Report) is { } report)
                {
                    call = call with
                    {
                        Settings = call.Settings.WithOnly(
                            new(call.Settings.Values) { [Presenter.Report.Name] = Path.GetFullPath(report) }
                        ),
                    };
                }
                if (Path.GetFullPath(manifest.Directory, run.Location) is var origin && Directory.Exists(origin))
                    Directory.SetCurrentDirectory(origin);

                // An analysis that is complete opens without its inputs.
                bool stored = !Job.NamesAStudy(manifest.Command) && run.Pending(Shard.Whole).Length == 0;
                if (stored)
                {
                    return call.Settings.Has(Part)
                        ? Program.Done
                        : new JobDriver(Job.Of(manifest.Command, manifest.Parameters, new([])), call).Summarise(run);
                }
                Job job = Job.Of(manifest.Command, manifest.Parameters, new(manifest.Arguments, run.Location));
                var driver = new JobDriver(job, call);
                return call.Settings.Has(Part)
                        ? driver.Work(RunFolder.Start(run.Location, job), call.Settings.Get(Part))
                    : call.Settings.Get(SummaryOnly) ? driver.Summarise(RunFolder.Start(run.Location, job))
                    : driver.Start(run.Location);
            }
        );
}
