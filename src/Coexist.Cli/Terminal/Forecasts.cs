using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Views;

namespace Coexist.Cli.Terminal;

/// <summary>Says of a stage that will keep the user waiting how long it will take, and what shortens it.</summary>
/// <param name="settings">The command's options.</param>
/// <param name="threads">The threads that share a stage's steps.</param>
internal sealed class Forecasts(Settings settings, int threads)
{
    // In seconds: a command that passes the first is long, if the stage has the second still to go.
    private const double LongCommand = 120;
    private const double LongRest = 45;

    // In seconds: a pace needs the first to be trusted, and a stage may have none for the second.
    private const double ShortestSample = 2;
    private const double LongestWithoutPace = 10;

    private readonly HashSet<(string Stage, bool HasPace)> told = [];

    /// <summary>Null if there is nothing new to say.</summary>
    public string? Next(StageClock clock, double now)
    {
        // The first steps end together, one on each thread.
        bool hasPace = clock.StepsTimed >= threads && clock.LatestTime - clock.Start >= ShortestSample;
        bool isStalled = clock.First.Done == 0 && now - clock.Start >= LongestWithoutPace;
        if (!hasPace && !isStalled)
            return null;
        double left = hasPace ? clock.SecondsLeft ?? 0 : clock.LeastSecondsLeft(now, threads);
        if (left < LongRest || now + left < LongCommand)
            return null;

        string stage = clock.Latest.Stage.Split(": ")[^1];
        if (Shortcuts.Of(stage, settings) is not { } advice || !told.Add((stage, hasPace)))
            return null;
        string wait = $"{(hasPace ? "about" : "more than")} {Readable.Duration(left)}";
        return $"the step {Wording.Quote(stage)} will probably take {wait}. {advice}";
    }
}
