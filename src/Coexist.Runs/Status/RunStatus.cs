using Coexist.Runs.Folders;
using Coexist.Runs.Slurm;

namespace Coexist.Runs.Status;

/// <summary>What is done, running or failed in a run folder.</summary>
internal sealed class RunStatus
{
    public RunStatus(RunFolder folder)
    {
        StoredOutcomes stored = folder.Read(withResults: false);
        Folder = folder;
        Tried = stored.ByTask.Count;
        DamagedLines = stored.DamagedLines;
        Failures =
        [
            .. stored
                .ByTask.Where(task => task.Value.Error is not null)
                .Select(task => (task.Key, task.Value.Error ?? "")),
        ];
        Processes = folder.Locks.CountHeld();
        Queue = SlurmQueue.Of(folder.Location);
    }

    public RunFolder Folder { get; }

    public int Tasks => Folder.Manifest.Tasks;

    public int Tried { get; }

    public int Done => Tried - Failures.Length;

    public int DamagedLines { get; }

    public (int Task, string Error)[] Failures { get; }

    public int Processes { get; }

    public QueuedJob[] Queue { get; }

    public RunState State
    {
        get
        {
            if (Processes > 0)
                return RunState.Running;
            if (Queue.Length > 0)
                return RunState.Queued;
            if (Done == Tasks && File.Exists(Path.Combine(Folder.Location, "results.csv")))
                return RunState.Complete;
            return Failures.Length > 0 && Tried == Tasks ? RunState.Failed : RunState.Stopped;
        }
    }
}
