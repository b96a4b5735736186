using System.Text.Json;

namespace Coexist.Tests;

public class AnalysisJobTests : WorkspaceTests
{
    [Fact]
    public void A_file_of_sites_has_a_task_for_each_and_an_empty_site_costs_only_its_own()
    {
        Here.Run("describe", Here.Write("sites.csv", RunCases.Sites(30, empty: 4)), "--out", "run", "--no-figures")
            .Refused(1, "sites.csv: \"s4\"", "no links");
        JsonElement status = Here.Record("status", "run");
        Assert.Equal((30, 29, 1), (status.Number("tasks"), status.Number("done"), status.Number("failed")));
        Assert.Equal(
            Enumerable.Range(0, 30).Except([4]).Select(site => $"sites_s{site}"),
            Row.ReadAll(Here["run/results.csv"]).Select(row => row.Network)
        );
    }

    [Fact]
    public void Its_sites_resume_in_shards_to_the_same_output()
    {
        string[] command =
        [
            "stability",
            Here.Write("sites.csv", RunCases.Sites(12)),
            "--null",
            "curveball",
            "--null-draws",
            "20",
        ];
        string whole = Here.Run(command).Succeeded().Output;
        Here.Run([.. command, "--out", "run", "--no-figures"]).Succeeded();
        Directory.Delete(Here["run/tasks"], recursive: true);

        Here.Run("resume", "run", "--shard", "1/3", "--no-figures").Succeeded();
        Assert.Equal(4, Here.Record("status", "run").Number("done"));
        Assert.Equal(whole, Here.Run([.. command, "--out", "run", "--no-figures"]).Succeeded().Output);
        Assert.Equal(12, RunCases.Stored(Here["run"]));
    }

    [Fact]
    public void A_file_of_sites_that_was_missing_may_be_supplied_later()
    {
        string[] command =
        [
            "describe",
            Here.Write("a.csv", RunCases.Sites(2)),
            "b.csv",
            Here.Write("c.csv", RunCases.Sites(2)),
        ];
        Here.Run([.. command, "--out", "run"]).Refused(1, "b.csv");
        Here.Write("b.csv", RunCases.Sites(3));
        Assert.Equal(Here.Run(command).Output, Here.Run([.. command, "--out", "run"]).Succeeded().Output);
        Assert.All(new[] { "a/a_s1", "b/b_s2" }, folder =>
            Assert.True(File.Exists(Here[$"run/figures/{folder}/matrix.svg"]))
        );
    }

    [Fact]
    public void A_study_uses_the_sound_sites_of_a_file()
    {
        Finished done = Here.Run(
            "study",
            "link-scaling",
            "--networks",
            Here.Write("sites.csv", RunCases.Sites(5, empty: 0)),
            "--table",
            "networks"
        );
        done.Refused(1, "\"s0\"");
        Assert.Equal(4, done.Output.AsSpan().Count("sites_s"));
    }
}
