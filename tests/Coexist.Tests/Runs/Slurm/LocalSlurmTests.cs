using static Coexist.Tests.RunCases;

namespace Coexist.Tests;

/// <summary>Runs on a real Slurm of one node. They are in one class, and so take turns at its ports.</summary>
public class LocalSlurmTests : WorkspaceTests
{
    [Fact]
    public void A_cancelled_shard_is_the_only_one_that_is_submitted_again()
    {
        const string Folder = "it's a \"run\" $(touch made) %j";
        string[] submit = [.. StudyArguments, "--out", Folder, "--slurm", "3"];
        WithSlurm(() =>
        {
            Here.Run([.. submit, "--sbatch=--hold --quiet --comment='two words' --array=0-2%1"]).Succeeded();
            Assert.Equal("queued", State(Folder));
            string[] ids = Jobs(Folder);
            Assert.Equal([ids[1], $"{ids[0]}_[0-2%1]"], Queue().OrderBy(job => job.Length));
            Here.Run(submit).Refused(1, "already has jobs", "scancel");
            Here.Run("resume", Folder).Refused(1, "already has jobs");
            Assert.Equal(ids, Jobs(Folder));

            Here.Shell($"scancel {ids[0]}_1 && scontrol release {ids[0]}_0 {ids[0]}_2 {ids[1]}").Succeeded();
            Drain();
            Assert.Equal(("stopped", StudyTasks * 2 / 3), (State(Folder), Stored(Here[Folder])));
            Assert.Contains(
                $"{StudyTasks / 3} of {StudyTasks} tasks have not run",
                File.ReadAllText(Here[$"{Folder}/slurm/summary-{ids[1]}.log"])
            );
            Here.Run(submit).Succeeded();
            Drain();
            Assert.Single(Directory.GetFiles(Here[$"{Folder}/slurm"], $"shard-{Jobs(Folder)[2]}_*.log"));
        });
        Assert.Equal(Undisturbed.Value, Here.Tables(Folder));
        Assert.Equal(StudyTasks, Stored(Here[Folder]));
        Assert.False(File.Exists(Here["made"]));
    }

    [Fact]
    public void Three_tasks_take_three_shards_in_a_folder_with_a_backslash() =>
        WithSlurm(() =>
        {
            const string Folder = @"a\b %j";
            Here.Write(@"in\side/sites.csv", Sites(3));
            string script =
                "cd 'in\\side' && \"$COEXIST\" describe sites.csv --out \"../$1\" --slurm 1000 --report ../r.html";
            Here.Shell(script, Folder).Succeeded();
            Drain();
            Assert.Equal("complete", State(Folder));
            Assert.Equal(3, Directory.GetFiles(Here[$"{Folder}/slurm"], "shard-*.log").Length);
            Assert.True(File.Exists(Here["r.html"]));
        });

    [Fact]
    public void A_shard_that_is_requeued_and_then_runs_out_of_time_loses_no_finished_task()
    {
        string[] submit = [.. StudyArguments, "--out", "run", "--slurm", "1"];
        WithSlurm(() =>
        {
            Here.Run([.. submit, "--sbatch=--requeue"]).Succeeded();
            string shard = $"{Jobs("run")[0]}_0";
            string log = Here[$"run/slurm/shard-{shard}.log"];

            // The shard is frozen after each start, so that it cannot finish before Slurm ends it.
            FreezeAfter(stored: 0);
            Here.Run("resume", "run", "--shard", "1/2").Refused(1, "another process");
            Here.Shell($"scontrol requeue {shard}").Succeeded();
            Workspace.Until(() => Here.Shell($"squeue -h -j {shard} -o %T").Output.Trim() == "PENDING");
            Assert.Equal("queued", State("run"));

            int stored = Stored(Here["run"]);
            FreezeAfter(stored);
            Here.Shell($"scontrol update job={shard} EndTime=now+1").Succeeded();
            Drain();
            Assert.Contains("REQUEUE", File.ReadAllText(log));
            Assert.Contains("TIME LIMIT", File.ReadAllText(log));
            Assert.Equal("stopped", State("run"));

            Here.Run(submit).Succeeded();
            Drain();
            Assert.Equal("complete", State("run"));
        });
        Assert.Equal(Undisturbed.Value, Here.Tables("run"));
        Assert.Equal(StudyTasks, Stored(Here["run"]));
    }

    private void FreezeAfter(int stored)
    {
        Workspace.Until(() => Stored(Here["run"]) > stored);
        Here.Call("pkill", "-STOP", "-f", $"resume {Here["run"]} --shard").Succeeded();
    }

    private string State(string folder) => Here.Record("status", folder).Text("state");

    private string[] Jobs(string folder) => File.ReadAllLines(Here[$"{folder}/slurm/jobs.txt"]);

    private string[] Queue() =>
        Here.Call("squeue", "--noheader", "--format=%i")
            .Succeeded()
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private void Drain() => Workspace.Until(() => Queue().Length == 0);

    private void WithSlurm(Action test)
    {
        string tool = Shared.Path("tools/slurm-local.sh");
        Workspace.Needed("sbatch");
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Starting a local Slurm needs root.");
        Here.Variables["SLURM_CONF"] = Here["slurm/slurm.conf"];
        try
        {
            Here.Shell("chmod 755 . && bash \"$1\" start slurm", tool).Succeeded();
            test();
        }
        finally
        {
            Here.Shell("bash \"$1\" stop slurm", tool);
        }
    }
}
