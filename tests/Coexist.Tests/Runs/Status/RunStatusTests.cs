namespace Coexist.Tests;

public class RunStatusTests : WorkspaceTests
{
    private string[] TwoWebs => ["describe", Here.Write("a.csv", "1,1\n1,0"), Here.Write("b.csv", "1,1,1\n1,0,0")];

    private string TwoSites => Here.Write("sites.csv", "site,plant,bee\nn,A,x\nn,A,y\nn,B,x\ns,A,x\ns,B,y\ns,B,x\n");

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

    [Fact]
    public void A_moved_run_does_not_write_its_report_over_another_file()
    {
        Here.Run([.. TwoWebs, "--out", "run", "--no-figures"]).Succeeded();
        Here.Write("run/unfinished", "../report.html\n\n");
        Here.Write("report.html", "mine");
        Assert.Contains("report was not written", Here.Run("resume", "run").Succeeded().Errors);
        Assert.Equal("mine", File.ReadAllText(Here["report.html"]));
    }

    [Theory, InlineData(0), InlineData(1)]
    public void A_dry_run_of_resume_changes_nothing(int tasksLeft)
    {
        Here.Run([.. TwoWebs, "--out", "run", "--no-figures"]).Succeeded();
        string log = Directory.GetFiles(Here["run/tasks"]).Single();
        File.WriteAllLines(log, File.ReadAllLines(log)[tasksLeft..]);
        File.Delete(Here["run/results.csv"]);

        Here.Run("resume", "run", "--dry-run").Succeeded();
        Here.Run("resume", "run", "--shard", "0/1", "--dry-run").Succeeded();
        Assert.Equal(2 - tasksLeft, RunCases.Stored(Here["run"]));
        Assert.False(File.Exists(Here["run/results.csv"]));
    }

    [Fact]
    public void A_file_that_has_gone_from_a_folder_of_inputs_is_named_as_missing()
    {
        Here.Write("webs/a.csv", "1,1\n1,0");
        Here.Write("webs/b.csv", "1,1,1\n1,0,0");
        Here.Run("describe", "webs", "--out", "run", "--no-figures").Succeeded();
        Directory.Delete(Here["run/tasks"], recursive: true);
        File.Delete(Here["webs/b.csv"]);
        Here.Run("resume", "run").Refused(1, "needs \"b.csv\"");
    }

    [Fact]
    public void A_command_that_fails_leaves_the_earlier_run_whole()
    {
        Here.Run("describe", TwoSites, "--out", "run", "--no-figures").Succeeded();
        string[] before = Here.Tables("run");
        Here.Run("what-if", TwoSites, "--remove", "Typo", "--out", "run").Refused(1, "Typo");
        Assert.Equal(before, Here.Tables("run"));
        Assert.Equal("complete", State);
    }

    [Theory, InlineData(true), InlineData(false)]
    public void A_users_file_in_the_way_of_a_table_costs_no_earlier_result(bool earlierIsRun)
    {
        string earlier = earlierIsRun ? TwoSites : Here.Write("a.csv", "1,1\n1,0");
        Here.Run("describe", earlier, "--out", "run", "--no-figures").Succeeded();
        Here.Write("run/rules.csv", "my,rules\n");
        string[] before = Here.Tables("run");
        Here.Run("extinctions", TwoSites, "--runs", "5", "--draws", "2", "--out", "run").Refused(1, "rules.csv");
        Assert.Equal(before, Here.Tables("run"));
        Assert.Empty(Directory.GetFiles(Here["run"], "*.svg", SearchOption.AllDirectories));
    }
}
