namespace Coexist.Studies;

/// <summary>One independent, seeded piece of a job.</summary>
/// <param name="Name">What it is, for messages.</param>
/// <param name="Cost">Its effort relative to the job's other tasks.</param>
/// <param name="Run">Computes it. The results must not depend on the threads.</param>
internal sealed record JobTask(string Name, double Cost, Func<Execution, IReadOnlyList<Result>> Run);

/// <summary>A list of tasks and a summary step: a study, or an analysis of files.</summary>
/// <param name="Command">The command that makes it, such as "structure" or "study competition".</param>
/// <param name="Settings">Every option that affects the results.</param>
/// <param name="Inputs">The network files.</param>
/// <param name="Tasks">The tasks, always in the same order.</param>
/// <param name="Summarise">Turns the results of the tasks that succeeded, in order, into the output.</param>
internal sealed record Job(
    string Command,
    Settings Settings,
    InputFiles Inputs,
    IReadOnlyList<JobTask> Tasks,
    Func<IReadOnlyList<Result>, Output> Summarise
)
{
    /// <summary>Input files that could not be read when the tasks were planned.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    public bool IsStudy => NamesAStudy(Command);

    public static bool NamesAStudy(string command) => command.StartsWith("study ", StringComparison.Ordinal);

    /// <summary>Guards every input against being overwritten.</summary>
    public Destination Destination => new(Inputs.Files.Select(file => file.Path).Concat(Settings.Files));

    /// <summary>An analysis with a task for each file.</summary>
    public static Job Of(Analysis analysis, Settings settings, InputFiles inputs) =>
        new(
            analysis.Name,
            settings,
            inputs,
            [
                .. inputs.Files.Select(file => new JobTask(
                    file.Path,
                    File.Exists(file.Path) ? 500 + new FileInfo(file.Path).Length : 1,
                    run =>
                    {
                        IReadOnlyList<Network> networks = file.Read(ReadSettings.From(settings));
                        return
                        [
                            .. networks.SelectMany(network =>
                                Blamed(networks.Count > 1 ? $"{file.Path} ({network.Name})" : file.Path, () =>
                                    analysis.Run(network, settings, run)
                                )
                            ),
                        ];
                    }
                )),
            ],
            results => new(analysis.Name, results, Comparison.Of(results))
        );

    /// <summary>The job that a command names.</summary>
    public static Job Of(string command, IEnumerable<KeyValuePair<string, string>> parameters, InputFiles inputs) =>
        Analysis.All.FirstOrDefault(analysis => analysis.Name == command) is { } found
            ? Of(found, new(found.Settings, parameters), inputs)
        : Study.All.FirstOrDefault(study => $"study {study.Name}" == command) is { } named
            ? named.Plan(new(named.Settings, parameters), inputs)
        : throw new CoexistException(
            $"This version has no command {Wording.Quote(command)}. Use the version that started the run."
        );

    /// <summary>A message for any failure that is not a cancellation.</summary>
    public static string Explain(Exception error) =>
        error switch
        {
            CoexistException or UsageException => error.Message,
            OutOfMemoryException =>
                "There is not enough memory. Use fewer --threads, a smaller network or a larger machine.",
            ArgumentException or IOException or UnauthorizedAccessException => error.Message.ReplaceLineEndings(" "),
            _ => $"Coexist failed with an error of its own ({error.GetType().Name}: {error.Message}). "
                + "Please report it, with the command and the file.",
        };

    public static T Blamed<T>(string place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is not (OperationCanceledException or UsageException))
        {
            throw new CoexistException($"{place}: {Explain(error)}", error);
        }
    }
}
