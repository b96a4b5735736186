namespace Coexist.Tests;

public class RunStatusTests : WorkspaceTests
{
    private string[] TwoWebs => ["describe", Here.Write("a.csv", "1,1\n1,0"), Here.Write("b.csv", "1,1,1\n1,0,0")];

    private string State => Here.Record("status", "run").Text("state");

    [Fact]
    public void A_run_is_not_complete_without_its_report_and_resuming_writes_that()
    {
        // The tables fit this limit on the size of files, and the report does not.
        Here.Variables["DOTNET_EnableWriteXorExecute"] = "0";
        string[] command = [.. TwoWebs, "--out", "run", "--no-figures", "--report", "report.html"];
        Here.Shell("trap '' XFSZ; ulimit -f 12; exec \"$COEXIST\" \"$@\"", command).Refused(1, "report.html");
        Assert.True(File.Exists(Here["run/results.csv"]));
        Assert.Equal("stopped", State);
        Assert.Contains("Every task is done", Here.Run("status", "run").Errors);

        Here.Run("resume", "run").Succeeded();
        Assert.True(File.Exists(Here["report.html"]));
        Assert.Equal("complete", State);
    }

    [Fact]
    public void A_summary_from_before_the_last_task_does_not_make_a_run_complete()
    {
        string[] command = TwoWebs;
        File.Move(Here["b.csv"], Here["later.csv"]);
        Here.Run([.. command, "--out", "run", "--no-figures"]).Refused(1, "b.csv");
        File.Move(Here["later.csv"], Here["b.csv"]);
        Here.Run("resume", "run", "--shard", "1/2", "--no-figures").Succeeded();
        Assert.Equal("stopped", State);
    }

    [Fact]
    public void Jobs_that_slurm_cannot_be_asked_about_are_not_taken_to_have_stopped()
    {
        Here.Run([.. TwoWebs, "--out", "run", "--no-figures"]).Succeeded();
        Here.Write("run/slurm/jobs.txt", "7\n8\n");
        Here.Write("bin/squeue", "#!/bin/sh\necho 'Unable to contact slurm controller' >&2; exit 1\n");
        Here.Shell("chmod +x bin/squeue").Succeeded();
        Here.Variables["PATH"] = $"{Here["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        Assert.Equal("complete", State);

        Directory.Delete(Here["run/tasks"], recursive: true);
        File.Delete(Here["run/results.csv"]);
        Assert.Equal("unknown", State);
        Here.Run("resume", "run").Refused(1, "Unable to contact", "jobs.txt");
        Here.Run("resume", "run", "--slurm", "2").Refused(1, "Unable to contact");
        Assert.Equal(0, RunCases.Stored(Here["run"]));
    }
}
