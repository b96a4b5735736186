using Coexist.Analyses;
using Coexist.Analyses.Batches;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Formats;
using Coexist.Results.Saving;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;

namespace Coexist.Cli.Jobs;

/// <summary>An analysis of files as a job, with a task for each network.</summary>
internal sealed class AnalysisJob(AnalysisDefinition definition, Settings settings)
{
    // Of many files, one with a single network and more bytes than this is read again by its task, and not held till
    // then.
    private const long LargestHeld = 4 << 20;

    // What any task costs, in bytes of input.
    private const int FixedCost = 500;

    private readonly Analysis analysis = new(definition, settings);
    private readonly ReadOptions reading = ReadSettings.From(settings);

    /// <param name="inputs">The files.</param>
    /// <param name="started">The run that the job is to continue, if there is one.</param>
    /// <param name="run">The threads to read with.</param>
    public Job Plan(InputFiles inputs, Manifest? started, Execution run)
    {
        List<InputFile> files = started?.TakesFilesWhole == true ? inputs.UnderOwnNames : inputs.Files;
        string[] folders = Destination.FileNames(files.Select(file => Path.GetFileNameWithoutExtension(file.Name)));
        JobTask[] TasksOf(int index)
        {
            if (started?.IsOneTask(index) ?? false)
                return [WholeFile(files[index], folders[index])];
            return PerNetwork(files[index], folders[index], isOneOfMany: files.Count > 1);
        }
        JobTask[][] byFile = run.Map("Reading files", files.Count, TasksOf);

        return new()
        {
            Command = definition.Name,
            Parameters = settings.Values,
            Defaults = settings.Defaults,
            Seed = (long)settings.Get(Signature.Seed),
            Inputs = inputs,
            OptionFiles = [.. settings.Files],
            Tasks = [.. byFile.SelectMany(tasks => tasks)],
            TasksPerFile = Array.ConvertAll(byFile, tasks => tasks.Length),
            Summarise = (results, _) => BatchOutput.Of(definition.Name, results),
        };
    }

    private static string Place(InputFile file, FilePart part, int parts) =>
        parts > 1 ? $"{file.Path} ({part.Name})" : file.Path;

    private List<FilePart> Read(InputFile file) => FileParts.OrFault(file.Load, file.Label, reading, file.Stem);

    private JobTask[] PerNetwork(InputFile file, string folder, bool isOneOfMany)
    {
        List<FilePart> parts = Read(file);
        long size = file.Size;
        if (parts.Count == 1 && isOneOfMany && size > LargestHeld)
            return [WholeFile(file, folder)];

        string[] ownFolders = Destination.FileNames(parts.Select(part => part.Name));
        static int Links(FilePart part) => part.Network is BipartiteNetwork or FoodWeb ? part.Network.Links.Count : 1;
        double bytesPerLink = (double)size / parts.Sum(Links);
        JobTask TaskOf(FilePart part, int index) =>
            new(Place(file, part, parts.Count), FixedCost + (bytesPerLink * Links(part)), run => Analyse(part, run))
            {
                FileFolder = folder,
                NetworkFolder = parts.Count == 1 ? null : ownFolders[index],
            };
        return [.. parts.Select(TaskOf)];
    }

    // Serves runs of format 1, a file that was missing when its run began, and one that is too large to hold.
    private JobTask WholeFile(InputFile file, string folder)
    {
        TaskOutcome AnalyseAll(Execution run)
        {
            List<FilePart> parts = Read(file);
            TaskOutcome Attempt(FilePart part) =>
                TaskOutcome.Attempt(Place(file, part, parts.Count), () => Analyse(part, run));
            List<TaskOutcome> outcomes = parts.ConvertAll(Attempt);
            string[] errors = [.. outcomes.Select(outcome => outcome.Error).OfType<string>()];
            return new(
                [.. outcomes.SelectMany(outcome => outcome.Results)],
                errors.Length > 0 ? string.Join(' ', errors) : null
            );
        }
        return new(file.Path, FixedCost + file.Size, AnalyseAll) { FileFolder = folder };
    }

    private TaskOutcome Analyse(FilePart part, Execution run)
    {
        if (part.Fault is { } fault)
            return TaskOutcome.Failed(fault.Message);
        return new(analysis.Run(part.Get(), run).Output.Results);
    }
}
