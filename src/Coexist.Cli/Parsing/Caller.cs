using Coexist.Runs.Jobs;

namespace Coexist.Cli.Parsing;

/// <summary>What comes with a command line, besides its words.</summary>
internal sealed record Caller(IAudience Audience, CancellationToken Cancellation)
{
    /// <summary>The networks that a client gave in place of the line's files; null if it gave only paths.</summary>
    public List<InputFile>? Given { get; init; }

    /// <summary>Whether a network or an option's values exist only while this command runs.</summary>
    public bool HoldsData { get; init; }
}
