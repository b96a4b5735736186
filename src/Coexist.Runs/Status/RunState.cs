namespace Coexist.Runs.Status;

/// <summary>How a run stands.</summary>
internal enum RunState
{
    Complete,
    Running,
    Queued,
    Failed,
    Stopped,

    /// <summary>It is unfinished, and Slurm cannot say whether it has jobs.</summary>
    Unknown,
}
