using Coexist.Runs.Jobs;

namespace Coexist.Tests;

public class TaskRunnerTests
{
    [Fact]
    public void Progress_counts_the_tasks_done_earlier_and_weighs_them_by_cost()
    {
        JobTask[] tasks = [.. new[] { 5, 1, 3, 1 }.Select(cost => new JobTask("task", cost, _ => new([])))];
        var job = new Job
        {
            Command = "",
            Parameters = [],
            Defaults = [],
            Seed = 1,
            Inputs = new([]),
            OptionFiles = [],
            Tasks = tasks,
            Summarise = null,
        };
        var reports = new Reports();
        TaskRunner.Run(job, [0, 1, 2, 3], pending: [1, 2], Webs.OneThread with { Progress = reports }, (_, _) => { });
        Assert.Equal(["Tasks: 2 of 4", "Tasks: 3 of 4", "Tasks: 4 of 4"], reports.All.Select(report => report.Stage));
        Expect.Close([0.6, 0.9, 1], reports.All.Select(report => (double)report.Done / report.Total), 1e-6);
    }

    private sealed class Reports : IProgress<WorkProgress>
    {
        public List<WorkProgress> All { get; } = [];

        public void Report(WorkProgress value) => All.Add(value);
    }
}
