using Coexist.Cli.Parsing;
using Coexist.Results.Model;
using Coexist.Results.Saving;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Runs.Slurm;

namespace Coexist.Cli.Jobs;

/// <summary>
/// The --out folder of a single file. It may be any folder, and the next command may use it again. So it is a run
/// folder only for a file of several networks, and only until that run has ended and another command wants the place.
/// </summary>
internal static class SingleFileRun
{
    /// <summary>The run to work in; null if the results are only to be saved there.</summary>
    public static RunFolder? Open(string folder, Job job, bool drawsFigures, Invocation call)
    {
        RunFolder? held = RunFolder.TryOpen(folder);
        if (held is not null && !GivesWay(held, job, drawsFigures))
            return RunFolder.Start(folder, job);
        if (held is not null)
        {
            SlurmQueue.Of(held.Location).CheckIdle(folder);
            new ResultFolder(folder, job.Destination, Outdated.Everything).CheckUsable();
            held.Dissolve();
            call.Note($"{folder} held an earlier run of {held.Manifest.Command}, which this command replaces.");
        }

        bool canBeReadAgain = job.Inputs.Files[0].Size > 0;
        if (job.Tasks.Count == 1 || !canBeReadAgain)
            return null;
        if (held is null && !RunFolder.IsVacant(folder))
        {
            call.Note($"{folder} holds other files, so this run cannot be resumed. With a new or empty folder it can.");
            return null;
        }
        Destination.Probe(folder);
        return RunFolder.Create(folder, job, new(drawsFigures));
    }

    // A run that has not ended never does, so that a mistyped option loses no work.
    private static bool GivesWay(RunFolder held, Job job, bool drawsFigures)
    {
        if (held.Manifest.Reusable is not { } reuse || !held.HasEnded())
            return false;

        // Nor does any for a file that is not there.
        if (job.Inputs.Files[0] is { Held: null, IsStandardInput: false } file && !File.Exists(file.Path))
            return false;
        bool lacksFigures = drawsFigures && !reuse.Figures;
        if (lacksFigures || held.Manifest.Version != Output.Version || job.Inputs.Files[0].Size == 0)
            return true;
        return RunDifferences.Between(held.Manifest, job, held.Location).Length > 0;
    }
}
