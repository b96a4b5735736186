namespace Coexist.Runs.Slurm;

/// <summary>A job that Slurm still has queued or running.</summary>
internal sealed record QueuedJob(string Id, string State);
