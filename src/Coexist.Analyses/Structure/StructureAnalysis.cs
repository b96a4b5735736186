using Coexist.Analyses.Description;
using Coexist.Analyses.Flows;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Flows;
using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Structure;

/// <summary>`structure`: nestedness, modules and nested blocks.</summary>
internal static class StructureAnalysis
{
    private static readonly Setting<string> Margins = FlowSettings.Margins with
    {
        Help = "Also give the dipole moment with cells as wide as these shares of the flow.",
    };

    public static readonly AnalysisDefinition Definition = new("structure")
    {
        Question = "Is it nested, modular or both, and more so than by chance?",
        Example = "examples/meadow.csv --null curveball --measures nodf,modularity --draws 200",
        Answer = AnalysisDefinition.OneRecord(Answer),
        DependsOnSigns = false,
        OwnOptions = [.. MeasureChoice.OptionsToCompute(Measure.Structure, MeasureChoice.DrawsOfWebs), Margins],
        DrawsSet = DrawsSet.NullWebs,
    };

    public static Lazy<Partition> ModulesOf(Request request) =>
        new(() => Modules.Find(request.Network, weighted: false, request.Run));

    public static void Add(Request request, Result result, MeasureChoice choice, Lazy<Partition> sharedModules)
    {
        Network network = request.Network is FoodWeb ? request.Network : request.TwoGuilds("structure");
        Partition? modules = choice.Measures.Contains(Modules.Binary) ? sharedModules.Value : null;
        if (network is BipartiteNetwork web)
            AddBipartite(request, result, choice, web, modules);
        else
            AddFoodWeb(request, result, choice, modules);

        if (choice.Measures.Intersect([Modules.Binary, NestedBlocks.Measure]).Any())
        {
            result.Methods.Add(
                "Partitions were found by iterated local search, which gives a lower bound on the best score."
            );
        }
    }

    private static void Answer(Request request, Result result) =>
        Add(request, result, MeasureChoice.Read(request.Settings, Measure.Structure), ModulesOf(request));

    private static void AddBipartite(
        Request request,
        Result result,
        MeasureChoice choice,
        BipartiteNetwork web,
        Partition? modules
    )
    {
        Partition? blocks = choice.Measures.Contains(NestedBlocks.Measure) ? NestedBlocks.Find(web, request.Run) : null;

        result.Add(DescriptionFigures.Matrix(web));
        if (modules is not null)
            result.Add(MatrixFigure.Of("modules", "The matrix by modules. Grey links run between them.", web, modules));
        if (blocks is not null)
        {
            result.Add(
                MatrixFigure.Of("blocks", "The matrix by nested blocks. Grey links run between them.", web, blocks)
            );
        }
        if (web.IsWeighted && choice.Measures.Any(measure => !measure.UsesWeights))
            result.Note("The measures of structure use the links without their weights.");

        Section section = result.Section(StructureFields.Question);
        MeasuredValue[] values = MeasureFields.Add(request, result, section, choice, Scores(modules, blocks));
        if (request.Settings.Has(Margins))
        {
            double[]? margins = FlowSettings.ReadMargins(request.Settings, result, web);
            section.Add(FlowMeasures.DipoleMoment, Nestedness.DipoleMoment(web, margins));
        }
        StructureFields.AddPartitions(result, section, web, modules, blocks);
        if (modules is null || blocks is null)
            return;

        bool isTested = values.Any(value =>
            value.Measure.Name == Modules.Binary.Name && value.Test?.Comparison.Z is not null
        );
        StructureFields.AddPattern(
            result,
            section,
            NestedBlocks.Corrected.Of(web) ?? 0,
            modules.Value,
            blocks.Value,
            isTested
        );
    }

    private static void AddFoodWeb(Request request, Result result, MeasureChoice choice, Partition? modules)
    {
        result.Note(
            "In a food web, nestedness and its null models apply to the matrix of resources by consumers, in which a "
                + "species can appear on both sides. Modularity is the directed form, with one module per species."
        );
        result.Add(
            DescriptionFigures.Matrix(request.Network, "Resources by consumers, with the best-connected species first.")
        );
        Section section = result.Section(StructureFields.Question);
        MeasureFields.Add(request, result, section, choice, Scores(modules, null));
        StructureFields.AddPartitions(result, section, request.Network, modules, null);
    }

    private static Dictionary<string, double?> Scores(Partition? modules, Partition? blocks)
    {
        Dictionary<string, double?> scores = [];
        if (modules is not null)
            scores[Modules.Binary.Name] = modules.Value;
        if (blocks is not null)
            scores[NestedBlocks.Measure.Name] = blocks.Value;
        return scores;
    }
}
