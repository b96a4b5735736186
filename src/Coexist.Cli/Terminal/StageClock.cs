namespace Coexist.Cli.Terminal;

/// <summary>One stage of the work, from its first report to its latest. Times are in seconds.</summary>
internal sealed record StageClock(WorkProgress First, double Start)
{
    public WorkProgress Latest { get; init; } = First;

    public double LatestTime { get; init; } = Start;

    public long StepsTimed => Latest.Done - First.Done;

    /// <summary>At the pace so far; null until a step has been timed.</summary>
    public double? SecondsLeft =>
        StepsTimed > 0 ? (LatestTime - Start) * (Latest.Total - Latest.Done) / StepsTimed : null;

    /// <summary>What is left at the least, if the first steps, one for each thread, ended just now.</summary>
    public double LeastSecondsLeft(double now, int threads) => (now - Start) * ((Latest.Total / threads) - 1);
}
