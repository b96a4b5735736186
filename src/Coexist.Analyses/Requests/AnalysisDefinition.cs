using Coexist.Analyses.Description;
using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.FeasibleAreas;
using Coexist.Analyses.Flows;
using Coexist.Analyses.Indices;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Motifs;
using Coexist.Analyses.Options;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Persistence;
using Coexist.Analyses.Sampling;
using Coexist.Analyses.Scenarios;
using Coexist.Analyses.Simulations;
using Coexist.Analyses.Species;
using Coexist.Analyses.Stability;
using Coexist.Analyses.Structure;
using Coexist.Results.Model;

namespace Coexist.Analyses.Requests;

/// <summary>
/// A command that turns a network into records. Its help, options and manifest are all made from this.
/// </summary>
internal sealed record AnalysisDefinition(string Name)
{
    public static IReadOnlyList<AnalysisDefinition> All =>
        [
            OverviewAnalysis.Definition,
            DescriptionAnalysis.Definition,
            StabilityAnalysis.Definition,
            FeasibilityAnalysis.Definition,
            StructureAnalysis.Definition,
            IndexAnalysis.Definition,
            MotifAnalysis.Definition,
            SimulationAnalysis.Definition,
            AreaAnalysis.Definition,
            PersistenceAnalysis.Definition,
            ExtinctionAnalysis.Definition,
            WhatIfAnalysis.Definition,
            FlowAnalysis.Definition,
            SamplingAnalysis.Definition,
        ];

    /// <summary>What it answers.</summary>
    public required string Question { get; init; }

    /// <summary>Its arguments in an example.</summary>
    public required string Example { get; init; }

    public required Func<Request, Result[]> Answer { get; init; }

    public Setting[] OwnOptions { get; init; } = [];

    /// <summary>Those of its fields that --null tests by default. Listing any gives it the options for that.</summary>
    public Measure[] Measures { get; init; } = [];

    /// <summary>Which parts of the effort its --draws sets.</summary>
    public DrawsSet DrawsSet { get; init; }

    /// <summary>Whether its results differ between a mutualistic and an antagonistic web with the same links.</summary>
    public bool DependsOnSigns { get; init; } = true;

    public Func<Network, Effort> DefaultEffort { get; init; } = _ => Effort.Full;

    /// <summary>Whether a figure of it draws the species one by one, so that they can be coloured.</summary>
    public bool DrawsSpecies { get; init; }

    /// <summary>The tables that it can give, besides the findings and those of a null model.</summary>
    public string[] OwnTables { get; init; } = [];

    public string[] Tables =>
        [
            .. OwnTables,
            .. Options.Any(option => option.Name == MeasureChoice.Null.Name)
                ? [ExcessFields.TableName]
                : Array.Empty<string>(),
            Result.FindingTableName,
        ];

    public Setting[] Options =>
        [
            .. OwnOptions,
            .. Measures.Length == 0 ? [] : MeasureChoice.OptionsToTest(Measures),
            .. DrawsSpecies ? SpeciesColouring.Options.Except(OwnOptions) : [],
            .. FigureSettings.All,
        ];

    /// <summary>Every option of its command that can change its results.</summary>
    public Setting[] Settings => [.. Options, Signature.Seed, .. ReadSettings.All];

    /// <summary>The answer of an analysis that fills one record.</summary>
    public static Func<Request, Result[]> OneRecord(Action<Request, Result> fill) =>
        request =>
        {
            Result result = DescriptionAnalysis.Start(request.Network);
            fill(request, result);
            return [result];
        };

    /// <summary>Refuses options that contradict each other or lack their partner, before any work.</summary>
    public static void Check(Settings settings)
    {
        SpeciesColouring.Check(settings);
        RemovalSettings.Check(settings);
        NullChoice.Check(settings);
    }

    public Effort EffortFor(Network network, Settings settings)
    {
        Effort usual = DefaultEffort(network);
        int? Draws(DrawsSet part) => DrawsSet.HasFlag(part) ? settings.Optional(Effort.Draws) : null;
        return usual with
        {
            NullDraws = settings.Optional(MeasureChoice.NullDraws) ?? Draws(DrawsSet.NullWebs) ?? usual.NullDraws,
            MatrixDraws = Draws(DrawsSet.Matrices) ?? usual.MatrixDraws,
        };
    }
}
