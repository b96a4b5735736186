using System.Collections.Concurrent;
using Coexist.Analyses;
using Coexist.Cli.Terminal;

namespace Coexist.Tests;

public class ProgressTests : WorkspaceTests
{
    [Fact]
    public void Analyze_tells_each_step_with_its_place_in_the_whole()
    {
        var stages = new Stages();
        Analysis.Named("analyze").With("runs", 20).Run(Webs.Of("321 210 111"), new() { Progress = stages });
        string[] steps = [.. stages.Seen.Select(stage => stage.Split(':')[0]).Distinct()];
        Assert.Equal(
            Enumerable.Range(1, 7).Select(step => $"Step {step} of 7"),
            steps.Select(step => step.Split(',')[0])
        );
    }

    [Fact]
    public void The_line_names_a_stage_that_cannot_be_measured_and_forgets_one_that_is_done()
    {
        var line = new ProgressLine();
        line.Report(new("Searching", 0, 1));
        Assert.Matches(@"^Searching \(\d+ s so far\)$", line.Text());
        line.Report(new("Drawing", 1, 4));
        line.Report(new("Drawing", 3, 4));
        Assert.StartsWith("Drawing, 75%, about", line.Text());
        line.Report(new("Drawing", 4, 4));
        Assert.StartsWith("Working", line.Text());
    }

    [Fact]
    public void A_step_that_reports_nothing_is_not_silent()
    {
        // The program waits for its input, which comes only once it has spoken.
        const string Script = """
            { for _ in {1..600}; do grep -qs 'so far' log && cat "$1" && break; sleep 0.2; done; } | "$COEXIST" describe - 2>log
            """;
        Assert.Contains("Connectance", Here.Shell(Script, Workspace.Meadow).Succeeded().Output);
    }

    private sealed class Stages : IProgress<WorkProgress>
    {
        public ConcurrentQueue<string> Seen { get; } = [];

        public void Report(WorkProgress value) => Seen.Enqueue(value.Stage);
    }
}
