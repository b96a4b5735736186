using System.Diagnostics;
using static Coexist.Tests.RunCases;

namespace Coexist.Tests;

public class RunFolderTests : WorkspaceTests
{
    [Fact]
    public void A_killed_run_resumes_to_the_same_tables_and_keeps_a_second_process_out()
    {
        using Process first = Here.Start(Workspace.Program, [.. StudyArguments, "--threads", "2", "--out", "run"]);
        Workspace.Until(() => Stored(Here["run"]) > 0);
        Here.Shell($"kill -STOP {first.Id}").Succeeded();
        Assert.Equal("running", Here.Record("status", "run").Text("state"));
        Here.Run([.. StudyArguments, "--out", "run"]).Refused(1, "another process");
        first.Kill();
        first.WaitForExit();
        Assert.Equal("stopped", Here.Record("status", "run").Text("state"));
        Assert.InRange(Here.Record("status", "run").Number("done"), 1, StudyTasks - 1);
        Here.Run([.. StudyArguments, "--threads", "2", "--out", "run"]).Succeeded();
        Assert.Equal(Undisturbed.Value, Here.Tables("run"));
        Assert.Equal(StudyTasks, Stored(Here["run"]));
    }

    [Fact]
    public void A_full_disk_and_a_truncated_file_lose_no_finished_work()
    {
        // A limit on the size of files stands in for the full disk.
        Here.Variables["DOTNET_EnableWriteXorExecute"] = "0";
        Here.Shell("trap '' XFSZ; ulimit -f 20; exec \"$COEXIST\" \"$@\"", [.. StudyArguments, "--out", "run"])
            .Refused(1, "disk may be full");
        double done = Here.Record("status", "run").Number("done");
        Assert.InRange(done, 2, StudyTasks - 1);
        string log = Directory.GetFiles(Here["run/tasks"]).Single();
        string text = File.ReadAllText(log);
        File.WriteAllText(log, text[..(text.LastIndexOf('\n') - 40)]);
        Assert.Equal(done - 1, Here.Record("status", "run").Number("done"));
        Here.Run("resume", "run", "--no-figures").Succeeded();
        Assert.Equal(Undisturbed.Value, Here.Tables("run"));
        Assert.Equal(StudyTasks, Stored(Here["run"]));
    }

    [Theory, InlineData("webs"), InlineData("webs/a.csv webs/b.csv")]
    public void A_moved_run_names_its_missing_inputs_and_is_told_where_they_are(string inputs)
    {
        Here.Write("webs/a.csv", "1,1\n1,0");
        Here.Write("webs/b.csv", "1,1,1\n1,0,0");
        Here.Run(["describe", .. inputs.Split(' '), "--out", "run", "--no-figures"]).Succeeded();
        string[] tables = Here.Tables("run");
        Finished Unfinished(string script) => Here.Shell($"rm -rf deep/run/tasks; {script} --no-figures");
        Here.Shell("mkdir deep && mv run deep").Succeeded();

        Finished lost = Unfinished("cd deep; \"$COEXIST\" resume run");
        lost.Refused(1, $"needs \"{inputs.Split(' ')[0]}\"", "cannot be found");
        Assert.DoesNotContain("another run", lost.Errors);
        Unfinished($"cd deep; \"$COEXIST\" describe {inputs} --out run").Refused(1, "cannot be found");

        Unfinished("\"$COEXIST\" resume deep/run").Succeeded();
        Unfinished("cd deep; \"$COEXIST\" resume run").Succeeded();
        Assert.Equal(tables, Here.Tables("deep/run"));
    }

    [Theory, InlineData("2>/dev/full", 0), InlineData("2>&-", 0), InlineData(">/dev/full", 1)]
    public void Results_are_saved_where_nothing_can_be_said_or_shown(string redirection, int code)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "This system has no /dev/full.");
        string script = $"\"$COEXIST\" stability \"$1\" --out out --no-figures {redirection}";
        Finished finished = Here.Shell(script, Workspace.Meadow);
        Assert.Equal(code, finished.Code);
        Assert.Equal(code != 0, finished.Errors.Contains("Standard output cannot be written"));
        Assert.Equal("meadow", Row.ReadAll(Here["out/results.csv"]).Single().Network);
    }

    [Fact]
    public void Another_run_or_a_foreign_folder_is_refused_with_the_difference_and_a_failed_task_is_retried()
    {
        string[] command = ["stability", Here.Write("a.csv", "1,1\n1,0"), "b.csv", "--out", "run"];
        Here.Run(command).Refused(1, "b.csv");
        Assert.Equal(
            ("failed", 1.0),
            (Here.Record("status", "run").Text("state"), Here.Record("status", "run").Number("done"))
        );
        Here.Write("b.csv", "1,1,1\n1,0,0");
        Assert.Equal(
            Here.Run("stability", "a.csv", "b.csv", "--format", "json").Output,
            Here.Run([.. command, "--rho", "0.20", "--format", "json"]).Succeeded().Output
        );
        Here.Run([.. command, "--rho", "0.3"]).Refused(1, "--rho was 0.2 and is now 0.3");
        Here.Run(["describe", .. command[1..]]).Refused(1, "stability");
        Here.Run([.. command, Workspace.Meadow]).Refused(1, "meadow.csv");
        Here.Write("a.csv", "1,1\n1,1");
        Here.Run(command).Refused(1, "\"a.csv\" has changed");
        Here.Write("thesis/chapter.txt", "Mine");
        Here.Run("describe", "a.csv", "b.csv", "--out", "thesis").Refused(1, "chapter.txt");
        Assert.Single(Directory.GetFileSystemEntries(Here["thesis"]));
    }
}
