namespace Coexist.Studies;

/// <summary>A command that turns each network into records.</summary>
/// <param name="Name">The command.</param>
/// <param name="Question">What it answers.</param>
/// <param name="Example">Its arguments in an example.</param>
/// <param name="Own">Its own options.</param>
/// <param name="Fill">Fills in the subject's result.</param>
internal sealed record Analysis(string Name, string Question, string Example, Setting[] Own, Action<Subject> Fill)
{
    public static readonly Setting<double> Seed = Setting.Number(
        "seed",
        "The seed of all random numbers.",
        "1",
        "without a fraction, up to 9e15",
        value => double.IsInteger(value) && Math.Abs(value) <= 9e15
    ) with
    {
        Placeholder = "N",
    };

    public static IReadOnlyList<Analysis> All =>
        [
            Overview.Definition,
            Description.Definition,
            StabilityAnalysis.Definition,
            FeasibilityAnalysis.Definition,
            StructureAnalysis.Definition,
            IndexAnalysis.Definition,
            SimulationAnalysis.Definition,
            AreaAnalysis.Definition,
            PersistenceAnalysis.Definition,
            ExtinctionAnalysis.Definition,
            FlowAnalysis.Definition,
        ];

    /// <summary>Every option that can change its results.</summary>
    public Setting[] Settings => [.. Own, Seed, .. ReadSettings.All];

    public List<Result> Run(Network network, Settings settings, Execution run)
    {
        var subject = new Subject(network, settings, run);
        subject.Result.Reading.AddRange(network.Notes);
        Fill(subject);
        foreach (Result result in subject.Results)
            Sign(result, settings);
        return subject.Results;
    }

    /// <summary>Adds what every record ends with.</summary>
    public static void Sign(Result result, Settings settings)
    {
        settings.Use(Seed, result);
        result.Setting("version", "The version of Coexist.", Output.Version);
    }
}
