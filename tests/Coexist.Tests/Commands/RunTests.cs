using System.Diagnostics;

namespace Coexist.Tests;

public class RunTests : WorkspaceTests
{
    private static readonly string[] Study =
    [
        "study",
        "maxent-nestedness",
        "--draws",
        "1000",
        "--no-figures",
        "--quiet",
    ];

    // The tables of that study on one thread, without any interruption.
    private static readonly Lazy<string[]> Undisturbed = new(() =>
    {
        using var other = new Workspace();
        other.Run([.. Study, "--threads", "1", "--out", "run"]).Succeeded();
        return other.Tables("run");
    });

    [
        Theory,
        InlineData("hybrid-architectures", "regimes", 42),
        InlineData("competition", "areas", 18),
        InlineData("structural-stability", "net_effects", 18),
        InlineData("link-scaling", "networks", 9),
        InlineData("maxent-nestedness", "correlations", 512)
    ]
    public void Every_study_gives_its_tables_figures_and_report(string study, string table, int rows)
    {
        Assert.Equal(
            rows,
            Here.Record(
                    "study",
                    study,
                    "--networks",
                    Workspace.Example("webs"),
                    "--out",
                    "run",
                    "--report",
                    "report.html"
                )
                .GetProperty(table)
                .GetArrayLength()
        );
        Assert.Equal(rows + 1, File.ReadAllLines(Here[$"run/{table}.csv"]).Length);
        Assert.Equal(
            Directory.GetFiles(Here["run"], "*.png").Length,
            File.ReadAllText(Here["report.html"]).AsSpan().Count("<figure")
        );
        Assert.Equal("complete", Here.Record("status", "run").Text("state"));
    }

    [Fact]
    public void A_killed_run_resumes_to_the_same_tables_and_keeps_a_second_process_out()
    {
        using Process first = Here.Start(Workspace.Program, [.. Study, "--threads", "2", "--out", "run"]);
        Workspace.Until(() => Stored("run") > 0);
        Here.Shell($"kill -STOP {first.Id}").Succeeded();
        Assert.Equal("running", Here.Record("status", "run").Text("state"));
        Here.Run([.. Study, "--out", "run"]).Refused(1, "another process");
        first.Kill();
        first.WaitForExit();
        Assert.Equal("stopped", Here.Record("status", "run").Text("state"));
        Assert.InRange(Here.Record("status", "run").Number("done"), 1, 63);
        Here.Run([.. Study, "--threads", "2", "--out", "run"]).Succeeded();
        Assert.Equal(Undisturbed.Value, Here.Tables("run"));
        Assert.Equal(64, Stored("run"));
    }

    [Fact]
    public void A_full_disk_and_a_truncated_file_lose_no_finished_work()
    {
        // A limit on the size of files stands in for the full disk.
        Here.Variables["DOTNET_EnableWriteXorExecute"] = "0";
        Here.Shell("trap '' XFSZ; ulimit -f 20; exec \"$COEXIST\" \"$@\"", [.. Study, "--out", "run"])
            .Refused(1, "disk may be full");
        double done = Here.Record("status", "run").Number("done");
        Assert.InRange(done, 2, 63);
        string log = Directory.GetFiles(Here["run/tasks"]).Single();
        string text = File.ReadAllText(log);
        File.WriteAllText(log, text[..(text.LastIndexOf('\n') - 40)]);
        Assert.Equal(done - 1, Here.Record("status", "run").Number("done"));
        Here.Run("resume", "run", "--no-figures").Succeeded();
        Assert.Equal(Undisturbed.Value, Here.Tables("run"));
        Assert.Equal(64, Stored("run"));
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

    [Fact]
    public void A_dry_run_shows_the_estimate_and_the_scripts_and_changes_nothing()
    {
        string shown = Here.Run([.. Study, "--out", "run", "--slurm", "4", "--dry-run"]).Succeeded().Output;
        Assert.All(new[] { "64 tasks", "Estimate: about", "#SBATCH --array=0-3" }, words =>
            Assert.Contains(words, shown)
        );
        Assert.Empty(Directory.GetFileSystemEntries(Here.Folder));
    }

    [Fact]
    public void Slurm_gives_the_same_tables_after_a_shard_is_cancelled_and_the_run_resubmitted()
    {
        string tool = Shared.Path("tools/slurm-local.sh");
        Workspace.Needed("sbatch");
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Starting a local Slurm needs root.");
        const string Folder = "it's a \"run\" $(touch made) %j";
        string[] submit = [.. Study, "--out", Folder, "--slurm", "3"];
        Here.Variables["SLURM_CONF"] = Here["slurm/slurm.conf"];
        void Drain() => Workspace.Until(() => Here.Call("squeue", "--noheader").Succeeded().Output.Length == 0);
        try
        {
            Here.Shell("chmod 755 . && bash \"$1\" start slurm", tool).Succeeded();
            Here.Run([.. submit, "--sbatch=--hold --comment='two words'"]).Succeeded();
            Assert.Equal("queued", Here.Record("status", Folder).Text("state"));
            string[] ids = File.ReadAllLines(Here[$"{Folder}/slurm/jobs.txt"]);
            Here.Shell($"scancel {ids[0]}_1 && scontrol release {ids[0]}_0 {ids[0]}_2 {ids[1]}").Succeeded();
            Drain();
            Assert.Equal(
                ("stopped", 43.0),
                (Here.Record("status", Folder).Text("state"), Here.Record("status", Folder).Number("done"))
            );
            Assert.Contains(
                "21 of 64 tasks have not run",
                File.ReadAllText(Here[$"{Folder}/slurm/summary-{ids[1]}.log"])
            );
            Here.Run(submit).Succeeded();
            Drain();
        }
        finally
        {
            Here.Shell("bash \"$1\" stop slurm", tool);
        }
        Assert.Equal(Undisturbed.Value, Here.Tables(Folder));
        Assert.Equal(64, Stored(Folder));
        Assert.False(File.Exists(Here["made"]));
    }

    [Fact]
    public void A_run_folder_of_format_1_opens_whole_and_resumes()
    {
        string fixture = Path.Combine(Shared.Repository, "tests", "Coexist.Tests", "Fixtures", "format-1");
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            Here.Write(Path.GetRelativePath(fixture, file), File.ReadAllText(file));
        string[] tables = Here.Tables("run");
        Assert.Equal("complete", Here.Record("status", "run").Text("state"));
        foreach (string table in Directory.GetFiles(Here["run"], "*.csv"))
            File.Delete(table);
        Here.Run("resume", "run", "--report", "report.html").Succeeded();
        Assert.Equal(tables, Here.Tables("run"));

        string log = Directory.GetFiles(Here["run/tasks"]).Single();
        File.WriteAllText(log, File.ReadLines(log).First() + "\n");
        Assert.All(
            Here.Run("structure", "webs", "--measures", "nodf,modularity", "--out", "run", "--format", "json").Records,
            record => Assert.Equal(record.Text("network") == "triangle" ? 100 : 0, record.Number("nodf"))
        );
    }

    // The whole lines stored, which counts a task twice if it was run twice.
    private int Stored(string folder) =>
        !Directory.Exists(Here[$"{folder}/tasks"])
            ? 0
            : Directory
                .GetFiles(Here[$"{folder}/tasks"])
                .Sum(path =>
                {
                    using var reader = new StreamReader(
                        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
                    );
                    return reader.ReadToEnd().Count(letter => letter == '\n');
                });
}
