namespace Coexist;

/// <summary>How far a piece of long work has come.</summary>
/// <param name="Stage">What is being done.</param>
/// <param name="Done">The steps finished.</param>
/// <param name="Total">The steps in all.</param>
public readonly record struct WorkProgress(string Stage, long Done, long Total);
