using Coexist.Runs.Folders;
using Coexist.Runs.Slurm;

namespace Coexist.Runs.Status;

/// <summary>What is done, running or failed in a run folder.</summary>
internal sealed class RunStatus
{
    private readonly bool isSummed;

    public RunStatus(RunFolder folder)
    {
        // Those who change the run are asked first, so that one who ends meanwhile has left all of their work.
        Queue = SlurmQueue.Of(folder.Location);
        Processes = folder.Locks.CountHeld();
        isSummed = folder.IsSummed;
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
    }

    public RunFolder Folder { get; }

    public int Tasks => Folder.Manifest.Tasks;

    public int Tried { get; }

    public int Done => Tried - Failures.Length;

    public int DamagedLines { get; }

    public (int Task, string Error)[] Failures { get; }

    public int Processes { get; }

    public SlurmQueue Queue { get; }

    public RunState State
    {
        get
        {
            if (Processes > 0)
                return RunState.Running;
            if (Queue.Jobs.Length > 0)
                return RunState.Queued;
            if (Done == Tasks && isSummed)
                return RunState.Complete;
            if (Queue.Complaint is not null && !isSummed)
                return RunState.Unknown;
            return Failures.Length > 0 && Tried == Tasks ? RunState.Failed : RunState.Stopped;
        }
    }
}
