namespace Coexist.Runs.Status;

/// <summary>How a run stands.</summary>
internal enum RunState
{
    Complete,
    Running,
    Queued,
    Failed,
    Stopped,
}
