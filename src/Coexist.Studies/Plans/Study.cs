using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;
using Coexist.Runs.Folders;
using Coexist.Runs.Jobs;
using Coexist.Studies.Carpentier2021;
using Coexist.Studies.Lampo2021;
using Coexist.Studies.LiHarte2024;
using Coexist.Studies.Rohr2014;
using Coexist.Studies.Wang2023;

namespace Coexist.Studies.Plans;

/// <summary>
/// A paper's whole experiment: tasks that each give rows of tables, and a summary that reads those rows.
/// </summary>
/// <param name="Name">The name after `coexist study`.</param>
internal sealed record Study(string Name)
{
    private const string CommandPrefix = "study ";

    public static IReadOnlyList<Study> All =>
        [
            HybridStudy.Definition,
            CompetitionStudy.Definition,
            StructuralStabilityStudy.Definition,
            LinkScalingStudy.Definition,
            MaxEntStudy.Definition,
        ];

    /// <summary>What it asks.</summary>
    public required string Question { get; init; }

    /// <summary>Its arguments in an example.</summary>
    public string Example { get; init; } = "--networks examples/webs";

    public required Setting[] OwnOptions { get; init; }

    /// <summary>Lists the tasks. Their order is part of the run folder's format.</summary>
    public required Action<StudyPlan> Plan { get; init; }

    public required Action<StudyTables> Summarise { get; init; }

    /// <summary>The tables that it can give, besides the findings.</summary>
    public string[] OwnTables { get; init; } = [];

    public string[] Tables => [.. OwnTables, Result.FindingTableName];

    public string Command => CommandPrefix + Name;

    public Setting[] Options =>
        [
            StudyPlan.Scale,
            .. OwnOptions,
            StudyNetworks.Kinds,
            StudyPlan.FewestSpecies,
            StudyPlan.MostSpecies,
            Signature.Seed,
        ];

    public Setting[] Settings => [.. Options, .. ReadSettings.All];

    /// <param name="settings">The options.</param>
    /// <param name="inputs">The networks' files.</param>
    /// <param name="started">The run that the job is to continue, if there is one.</param>
    public Job JobFor(Settings settings, InputFiles inputs, Manifest? started)
    {
        long seed = (long)settings.Get(Signature.Seed);
        bool isFirstFormat = started?.TakesFilesWhole ?? false;
        var networks = new StudyNetworks(settings, inputs, takesFilesWhole: isFirstFormat);
        var plan = new StudyPlan(Name, settings, networks) { IsFirstFormat = isFirstFormat };
        Plan(plan);

        Output Conclude(IReadOnlyList<Result> results, int failures)
        {
            Summarise(new(results, plan));
            Signature.Add(plan.Summary, seed);
            if (failures > 0)
            {
                plan.Summary.Note(
                    $"{Wording.Count(failures, "file or task", "files or tasks")} failed, and the "
                        + "summary is without them."
                );
            }
            return new(Command, [plan.Summary], []);
        }
        return new()
        {
            Command = Command,
            Parameters = settings.Values,
            Defaults = settings.Defaults,
            Seed = seed,
            Inputs = inputs,
            OptionFiles = [.. settings.Files],
            Tasks = plan.Tasks,
            Summarise = Conclude,
            Problems = networks.Problems,
        };
    }
}
