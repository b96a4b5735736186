using System.Text.Json;

namespace Coexist.Tests;

public class StoredFormatTests : WorkspaceTests
{
    [Theory, InlineData("format-1"), InlineData("format-2")]
    public void A_finished_run_opens_whole_without_its_inputs(string fixture)
    {
        Copy(fixture);
        string[] tables = Here.Tables("run");
        Assert.Equal("complete", Here.Record("status", "run").Text("state"));
        Directory.Delete(Here["webs"], recursive: true);
        foreach (string table in Directory.GetFiles(Here["run"], "*.csv"))
            File.Delete(table);
        Here.Run("resume", "run", "--report", "report.html").Succeeded();
        Assert.Equal(tables, Here.Tables("run"));
    }

    [Theory, InlineData("format-1", "webs", "nodf,modularity"), InlineData("format-2", "webs/two.csv", "nodf")]
    public void An_interrupted_run_resumes_and_keeps_its_manifest(string fixture, string input, string measures)
    {
        Copy(fixture);
        string manifest = File.ReadAllText(Here["run/manifest.json"]);
        string log = Directory.GetFiles(Here["run/tasks"]).Single();
        File.WriteAllText(log, File.ReadLines(log).First() + "\n");

        Finished resumed = Here.Run("structure", input, "--measures", measures, "--out", "run", "--format", "json");
        Assert.Equal([0, 100], resumed.Records.Select(record => record.Number("nodf")).Order());
        Assert.Equal(2, RunCases.Stored(Here["run"]));
        Assert.Equal(manifest, File.ReadAllText(Here["run/manifest.json"]));
    }

    [Fact]
    public void A_folder_of_format_2_knows_its_files_and_gives_the_same_tables_again()
    {
        Copy("format-2-recorded");
        string[] tables = Here.Tables("finished");
        Here.Run("resume", "finished", "--no-figures").Succeeded();
        Assert.Equal(tables, Here.Tables("finished"));

        Here.Write("finished/notes.csv", "mine");
        Here.Run("resume", "finished", "--no-figures").Refused(1, "notes.csv", "changed since");
        Assert.Equal("mine", File.ReadAllText(Here["finished/notes.csv"]));
    }

    [Fact]
    public void A_run_of_format_2_that_was_killed_after_its_last_task_still_writes_its_report()
    {
        Copy("format-2-recorded");
        Assert.Equal("stopped", Here.Record("status", "owed").Text("state"));
        Here.Run("resume", "owed").Succeeded();
        Assert.True(File.Exists(Here["owed.html"]));
        Assert.Equal(4, Row.ReadAll(Here["owed/results.csv"]).Length);
        Assert.Equal("complete", Here.Record("status", "owed").Text("state"));
    }

    [Fact]
    public void In_format_1_a_file_stays_one_task_but_gives_its_sound_sites()
    {
        Copy("format-1-unfinished");
        Here.Run("resume", "run", "--no-figures").Refused(1, "\"bare\"", "no links");
        Assert.Equal(
            ["two_north", "two_south", "with-bare_east", "with-bare_west"],
            Row.ReadAll(Here["run/results.csv"]).Select(row => row.Network)
        );
        JsonElement status = Here.Record("status", "run");
        Assert.Equal((2, 1, 1), (status.Number("tasks"), status.Number("done"), status.Number("failed")));
    }

    [Fact]
    public void An_interrupted_study_of_format_1_resumes_to_the_released_tables()
    {
        Copy("format-1-unfinished");
        Here.Run("resume", "study", "--no-figures").Refused(1, "\"bare\"");
        Assert.Equal(2, RunCases.Stored(Here["study"]));
        Row[] released = Row.ReadAll(Here["released-study/networks.csv"]);
        Row[] resumed = Row.ReadAll(Here["study/networks.csv"]);
        Assert.Equal(released.Select(row => row.Network), resumed.Select(row => row.Network));
        foreach (string column in new[] { "link_exponent", "leading_eigenvalue", "robustness" })
            Expect.Close(released.Select(row => row[column]), resumed.Select(row => row[column]), 1e-9);
    }

    [
        Theory,
        InlineData("hybrid-architectures", "ensembles.csv"),
        InlineData("competition", "areas.csv"),
        InlineData("structural-stability", "net_effects.csv"),
        InlineData("maxent-nestedness", "correlations.csv")
    ]
    public void A_study_of_format_1_opens_and_resumes_with_the_tasks_that_it_had(string study, string table)
    {
        Copy("format-1-studies");
        int tasks = RunCases.Stored(Here[study]);
        Here.Run("resume", study).Succeeded();
        int rows = Row.ReadAll(Here[$"{study}/{table}"]).Length;
        Assert.Equal(tasks, RunCases.Stored(Here[study]));

        string log = Directory.GetFiles(Here[$"{study}/tasks"]).Single();
        File.WriteAllLines(log, File.ReadAllLines(log)[..^1]);
        Here.Run("resume", study, "--no-figures").Succeeded();
        Assert.Equal(tasks, RunCases.Stored(Here[study]));
        Assert.Equal(rows, Row.ReadAll(Here[$"{study}/{table}"]).Length);
    }

    private void Copy(string name)
    {
        string fixture = Path.Combine(Shared.Repository, "tests", "Coexist.Tests", "Fixtures", name);
        foreach (string file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            Here.Write(Path.GetRelativePath(fixture, file), File.ReadAllText(file));
    }
}
