namespace Coexist.Runs.Slurm;

/// <summary>The user's options for sbatch, sorted by the job that each is meant for.</summary>
internal sealed class SbatchOptions
{
    private readonly List<string> shared = [];

    public SbatchOptions(string text)
    {
        var words = new Queue<string>(Shell.Words(text));
        while (words.TryDequeue(out string? word))
        {
            string name = word.Split('=')[0];
            if (Abbreviates(name, "--array", shortest: "--ar") || name.StartsWith("-a", StringComparison.Ordinal))
                ReadArray(word, words);
            else if (name is "--wait" or "-W")
                Waits = true;
            else if (
                Abbreviates(name, "--test-only", shortest: "--te") || Abbreviates(name, "--wrap", shortest: "--wr")
            )
                throw new UsageException(
                    $"--sbatch cannot have {name}, which runs no shard. --dry-run shows the scripts."
                );
            else if (!HidesId(name))
                shared.Add(word);
        }
    }

    /// <summary>Those for both the shards and the summary.</summary>
    public IReadOnlyList<string> Shared => shared;

    /// <summary>The indices of an --array, which are not used: the shards that have work give them.</summary>
    public string Indices { get; private set; } = "";

    /// <summary>The end of an --array that limits the shards at work at once, such as "%5"; empty if it has none.</summary>
    public string Throttle { get; private set; } = "";

    /// <summary>Whether the command is to wait for the run, and so for its summary.</summary>
    public bool Waits { get; private set; }

    private static bool HidesId(string name) => name == "-Q" || Abbreviates(name, "--quiet", shortest: "--qu");

    // sbatch takes any start of a long option that is no other's.
    private static bool Abbreviates(string name, string option, string shortest) =>
        name.StartsWith(shortest, StringComparison.Ordinal) && option.StartsWith(name, StringComparison.Ordinal);

    // The value follows "=" or "-a", or is the next word.
    private void ReadArray(string word, Queue<string> following)
    {
        bool isLong = word.StartsWith("--", StringComparison.Ordinal);
        string value = isLong ? word.Split('=', 2).ElementAtOrDefault(1) ?? "" : word["-a".Length..];
        if (value.Length == 0 && following.TryDequeue(out string? next))
            value = next;

        string[] parts = value.Split('%', 2);
        if (parts is [_, var most] && !SlurmQueue.IsId(most))
            throw new UsageException("In --sbatch, --array needs a whole number after its %, as in --array=%5.");
        Indices = parts[0];
        Throttle = value[Indices.Length..];
    }
}
