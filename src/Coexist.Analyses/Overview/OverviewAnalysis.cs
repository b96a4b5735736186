using Coexist.Analyses.Description;
using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Flows;
using Coexist.Analyses.Indices;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Sampling;
using Coexist.Analyses.Species;
using Coexist.Analyses.Stability;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Structure;
using Coexist.Analyses.Verdicts;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Analyses.Overview;

/// <summary>`analyze`: all that applies to a network, at sensible effort. It goes on where a part fails.</summary>
internal sealed class OverviewAnalysis
{
    private static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of null webs and of random community matrices; "
            + "by default 1000, with fewer matrices for large webs.",
        null,
        1,
        NullModel.MostDraws
    );

    public static readonly AnalysisDefinition Definition = new("analyze")
    {
        Question = "The main job: all that applies to this network, at sensible effort.",
        Example = "examples/meadow.csv --report report.html",
        DrawsSpecies = true,
        Answer = AnalysisDefinition.OneRecord((request, result) => new OverviewAnalysis(request, result).AddAll()),
        OwnOptions =
        [
            .. StrengthSettings.All,
            FeasibilityAnalysis.Tolerance,
            FeasibilityAnalysis.Method,
            FeasibilityAnalysis.Abundances,
            .. MeasureChoice.OptionsToCompute(Everyday, Draws),
            .. RemovalSettings.All,
            FlowSettings.Margins,
            StructureAnalysis.MinBlock,
            VerdictTests.Option,
            ColumnChoice.Option,
        ],
        DrawsSet = DrawsSet.NullWebs | DrawsSet.Matrices,
        DefaultEffort = Effort.Quick,
        OwnTables =
        [
            "apparent_competition",
            "blocks",
            "cascades",
            "feasibility_tests",
            "finding_survival",
            "flows",
            "mutualism_gains",
            "pattern_tests",
            "species_indices",
            "species_risk",
            "species_table",
            "stability_tests",
            "survival",
        ],
    };

    private readonly Request request;
    private readonly Result result;
    private readonly MeasureChoice choice;
    private readonly StepProgress progress;

    // What two parts share is found by the first that needs it.
    private readonly Lazy<Partition> modules;
    private readonly Lazy<AssumedCommunity> community;

    private OverviewAnalysis(Request request, Result result)
    {
        progress = new(request.Run.Progress);
        request = request with { Run = request.Run with { Progress = progress } };
        this.request = request;
        this.result = result;
        choice = MeasureChoice.Read(request, result, Everyday);
        modules = StructureAnalysis.ModulesOf(request);
        community = new(() => StrengthFields.Add(request, result));

        // Unasked, only NODF gets the full number of draws, which is cheap. The tests of pattern draw their own.
        if (request.Settings.Text(MeasureChoice.Null) is null)
        {
            choice = choice with
            {
                Model = NullModel.Curveball,
                Tested = [.. choice.Measures.Intersect([Nodf.Measure])],
            };
        }
    }

    private static Measure[] Everyday => [.. Measure.Structure, .. Measure.Indices];

    private void AddAll()
    {
        Network network = request.Network;
        DescriptionAnalysis.Add(request, result);
        result.Add(DescriptionAnalysis.SizeInWords(network));
        if (network is BipartiteNetwork web)
            result.Add(WebDiagram.Of(web));

        bool isWeb = network is not Community;
        bool hasStrengths = network.Kind is NetworkKind.Mutualistic or NetworkKind.InteractionMatrix;
        if (!hasStrengths)
        {
            result.Note(
                "Stability and feasibility are left out: they need a mutualistic web or an interaction matrix."
            );
        }

        if (request.Settings.Has(MeasureChoice.NullDraws) && choice.Tested.Length == 0)
            result.Note(MeasureChoice.NullDrawsUnused);

        (string Name, bool Applies, Action Add)[] parts =
        [
            ("structure", isWeb, AddStructure),
            ("stability", hasStrengths, () => StabilityAnalysis.Add(request, result, community.Value)),
            ("feasibility", hasStrengths, () => FeasibilityAnalysis.Add(request, result, community.Value)),
            ("flows", network.Kind == NetworkKind.Antagonistic, () => FlowAnalysis.Add(request, result)),
            ("extinctions", isWeb, () => ExtinctionAnalysis.Add(request, result)),
            ("indices", isWeb, AddIndices),
            ("sampling", isWeb, new FindingSurvival(request, result).Add),
            ("the further measures", true, () => MeasureFields.AddFurther(request, result, choice.Where(IsFurther))),
        ];
        parts = Array.FindAll(parts, part => part.Applies);
        foreach (var (index, (name, _, add)) in parts.Index())
        {
            progress.Begin(name, index + 1, parts.Length);
            Try(name, add);
        }
        JoinedSpecies.Add(network, result);
        progress.End();
    }

    // Here --margins is for the flows alone.
    private void AddStructure()
    {
        Request own = request with { Settings = request.Settings.Without(FlowSettings.Margins) };
        StructureAnalysis.Add(own, result, choice.Where(Measure.Structure.Contains), modules);
    }

    private void AddIndices()
    {
        if (request.Network is not FoodWeb)
        {
            IndexAnalysis.Add(request, result, choice.Where(Measure.Indices.Contains), modules);
            return;
        }
        Measure[] usual = IndexAnalysis.OfFoodWebs;
        MeasureChoice trophic = MeasureChoice.Read(request, result, usual).Where(usual.Contains);
        IndexAnalysis.Add(request, result, trophic with { Model = choice.Model }, modules);
    }

    private bool IsFurther(Measure measure)
    {
        bool isAmongIndices = request.Network is FoodWeb && IndexAnalysis.OfFoodWebs.Contains(measure);
        return !Everyday.Contains(measure) && !isAmongIndices;
    }

    // A part that fails is left out with a note, unless a file, abundances or a null model were given: the fault may be
    // theirs.
    private void Try(string part, Action add)
    {
        Settings ofAnalysis = request.Settings.Without(ReadSettings.Names).Without(ReadSettings.NonLiving);
        if (!TraitSettings.AreGiven(ofAnalysis))
            ofAnalysis = ofAnalysis.Without(SpeciesTable.Option);
        bool hasOwnInput =
            ofAnalysis.Files.Any()
            || ofAnalysis.Has(FeasibilityAnalysis.Abundances)
            || request.Settings.Has(MeasureChoice.Null);
        try
        {
            add();
        }
        catch (CoexistException error) when (!hasOwnInput)
        {
            result.Note($"Left out {part}. {error.Message}");
        }
    }
}
