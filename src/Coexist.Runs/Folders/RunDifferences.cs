using System.Globalization;
using Coexist.Runs.Jobs;

namespace Coexist.Runs.Folders;

/// <summary>What differs, in words, between a run and a job that should continue it.</summary>
internal static class RunDifferences
{
    public static string[] Between(Manifest started, Job job, string folder)
    {
        if (job.Command != started.Command)
            return [$"it holds \"{started.Command}\", not \"{job.Command}\""];

        Manifest now = Manifest.Of(job, folder);
        string[] found = [.. InOptions(started, job), .. InInputs(started.Inputs, now.Inputs)];
        if (found.Length == 0 && now.Tasks != started.Tasks)
            return [$"it has {started.Tasks} tasks, not {now.Tasks}"];
        return found;
    }

    /// <summary>The job's files that the run has read, and that are not there now.</summary>
    public static string[] LostInputs(Manifest started, Job job)
    {
        // A folder that is gone is taken for a file, which the run does not know by name.
        bool WasRead(string path) =>
            started.Inputs.FirstOrDefault(input => input.Name == Path.GetFileName(path)) is { } known
                ? known.Sha256 is not null
                : started.Arguments.Contains(path);
        IEnumerable<string> paths = [.. job.Inputs.Paths, .. job.OptionFiles];
        string[] lost = [.. paths.Where(path => !File.Exists(path) && WasRead(path))];
        return lost.Length > 0 ? lost : LostFromFolders(started, job);
    }

    // The very same command no longer finds them.
    private static string[] LostFromFolders(Manifest started, Job job)
    {
        bool isSameCommand =
            job.Command == started.Command
            && job.Inputs.Arguments.SequenceEqual(started.Arguments)
            && !InOptions(started, job).Any();
        if (!isSameCommand || started.FromClient)
            return [];
        IEnumerable<string> present = job.Inputs.Files.Select(file => file.Name);
        IEnumerable<string> read = started.Inputs.Where(input => input.Sha256 is not null).Select(input => input.Name);
        return [.. read.Except(present).Except(job.OptionFiles.Select(path => Path.GetFileName(path)))];
    }

    // An option that the run's version did not know counts as having had its default.
    private static IEnumerable<string> InOptions(Manifest started, Job job)
    {
        const string Absent = "not given";
        foreach (string name in started.Parameters.Keys.Union(job.Parameters.Keys))
        {
            string? before = started.Parameters.GetValueOrDefault(name) ?? job.Defaults.GetValueOrDefault(name);
            string? now = job.Parameters.GetValueOrDefault(name);

            // The content of an option's file is compared with the other inputs, so its folder does not matter.
            bool isSameFile = job.OptionFiles.Contains(now) && Path.GetFileName(before) == Path.GetFileName(now);
            if (before != now && !AreSameNumber(before, now) && !isSameFile)
                yield return $"--{name} was {before ?? Absent} and is now {now ?? Absent}";
        }
    }

    private static bool AreSameNumber(string? first, string? second) =>
        double.TryParse(first, NumberStyles.Float, CultureInfo.InvariantCulture, out double a)
        && double.TryParse(second, NumberStyles.Float, CultureInfo.InvariantCulture, out double b)
        && a == b;

    private static IEnumerable<string> InInputs(ManifestInput[] before, ManifestInput[] now)
    {
        string[] namesBefore = Array.ConvertAll(before, input => input.Name);
        string[] namesNow = Array.ConvertAll(now, input => input.Name);
        if (namesBefore.SequenceEqual(namesNow))
        {
            // A file that could not be read at the start may be supplied later.
            string[] changed = [.. namesNow.Where((_, i) => before[i].Sha256 is { } hash && hash != now[i].Sha256)];
            if (changed.Length > 0)
                yield return $"the content of {Wording.List(changed)} has changed";
            yield break;
        }

        string[] gone = [.. namesBefore.Except(namesNow)];
        string[] added = [.. namesNow.Except(namesBefore)];
        if (gone.Length > 0)
            yield return $"the inputs no longer include {Wording.List(gone)}";
        if (added.Length > 0)
            yield return $"the inputs now include {Wording.List(added)}";
        if (gone.Length + added.Length == 0)
            yield return "the inputs are in another order";
    }
}
