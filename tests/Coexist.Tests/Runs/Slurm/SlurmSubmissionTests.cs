using Coexist.Runs.Slurm;
using static Coexist.Tests.RunCases;

namespace Coexist.Tests;

public class SlurmSubmissionTests : WorkspaceTests
{
    [Fact]
    public void The_sites_of_one_file_are_spread_over_the_shards()
    {
        string shown = Here.Run(
                "describe",
                Here.Write("sites.csv", Sites(12)),
                "--out",
                "run",
                "--slurm",
                "4",
                "--dry-run"
            )
            .Succeeded()
            .Output;
        Assert.Contains("12 tasks, 12 of them still to run", shown);
    }

    [Fact]
    public void A_dry_run_shows_the_estimate_and_the_scripts_and_changes_nothing()
    {
        string shown = Here.Run([.. StudyArguments, "--out", "run", "--slurm", "4", "--dry-run"]).Succeeded().Output;
        Assert.All(new[] { $"{StudyTasks} tasks", "Estimate: about", "#SBATCH --array=0-3" }, words =>
            Assert.Contains(words, shown)
        );
        Assert.Empty(Directory.GetFileSystemEntries(Here.Folder));
    }

    [Theory, InlineData("--array=0-9%2"), InlineData("--array %2"), InlineData("-a0-9%2"), InlineData("--arr=%2")]
    public void A_throttle_is_the_arrays_alone_and_only_shards_with_work_are_queued(string array)
    {
        var options = new SbatchOptions($"--quiet -Q {array} --time=5");
        var submission = new SlurmSubmission("/run", Shards: 10, Pending: [0, 1, 12, 15, 7, 8], options);
        Assert.Equal(["--time=5"], options.Shared);
        Assert.Contains("#SBATCH --array=0-2,5,7-8%2\n", submission.Scripts.First().Text);
        Assert.DoesNotContain("--array", submission.Scripts.Last().Text);
    }

    [Theory, InlineData("--test-only"), InlineData("--wrap=true"), InlineData("--array=0-3%many")]
    public void Options_that_would_run_no_shard_are_refused(string option) =>
        Assert.Throws<UsageException>(() => new SbatchOptions(option));
}
