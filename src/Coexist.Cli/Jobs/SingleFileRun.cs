using Coexist.Cli.Parsing;
using Coexist.Results.Model;
using Coexist.Results.Saving;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Jobs;

/// <summary>
/// The --out folder of a single file. It may be any folder, and the next command may use it again. So it is a run
/// folder only for a file of several networks, and only until that run has ended and another command wants the place.
/// </summary>
internal static class SingleFileRun
{
    /// <summary>The run in the folder, if this job is to take its place.</summary>
    public static RunFolder? ToReplace(string folder, Job job, bool drawsFigures) =>
        RunFolder.TryOpen(folder) is { } held && GivesWay(held, job, drawsFigures) ? held : null;

    /// <summary>The run to work in, where none is replaced; null if the results are only to be saved there.</summary>
    public static RunFolder? Open(string folder, Job job, bool drawsFigures, Invocation call)
    {
        if (RunFolder.IsAt(folder))
            return RunFolder.Start(folder, job);
        if (IsWorthARun(job) && !RunFolder.IsVacant(folder))
        {
            call.Note($"{folder} holds other files, so this run cannot be resumed. With a new or empty folder it can.");
            return null;
        }
        return Begin(folder, job, drawsFigures);
    }

    /// <summary>A new run; null for a job that could not be resumed anyway.</summary>
    public static RunFolder? Begin(string folder, Job job, bool drawsFigures)
    {
        if (!IsWorthARun(job))
            return null;
        Destination.Probe(folder);
        return RunFolder.Create(folder, job, new(drawsFigures));
    }

    // A pipe has no size, and cannot be read again.
    private static bool IsWorthARun(Job job) => job.Tasks.Count > 1 && job.Inputs.Files[0].Size > 0;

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
