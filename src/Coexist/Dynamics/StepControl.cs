namespace Coexist.Dynamics;

/// <summary>How the next step's length follows from the last one's error, which is 1 at the tolerance.</summary>
internal static class StepControl
{
    public const double Safety = 0.85;
    public const double MostShrinking = 0.2;
    public const double LongestStep = 1e12;

    /// <summary>The error of a step that overflowed.</summary>
    public const double FailedError = 1e6;
}
