using Coexist.Analyses.Description;
using Coexist.Analyses.Flows;
using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Verdicts;
using Coexist.Flows;
using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Structure;

/// <summary>`structure`: nestedness, modules and nested blocks.</summary>
internal static class StructureAnalysis
{
    public static readonly Setting<int> MinBlock = Setting.Count(
        "min-block",
        "The species of each guild that a nested block must have; 2 or more rules out stars.",
        null,
        1,
        NestedBlocks.LargestMinBlock
    );
    private static readonly Setting<string> Margins = FlowSettings.Margins with
    {
        Help = "Also give the dipole moment with cells as wide as these shares of the flow.",
    };

    public static readonly AnalysisDefinition Definition = new("structure")
    {
        Question = "Is it nested, modular or both, and more so than by chance?",
        Example = "examples/meadow.csv --null curveball --measures nodf,modularity --draws 200",
        DrawsSpecies = true,
        Answer = AnalysisDefinition.OneRecord(Answer),
        DependsOnSigns = false,
        OwnOptions =
        [
            .. MeasureChoice.OptionsToCompute(Measure.Structure, MeasureChoice.DrawsOfWebs),
            Margins,
            MinBlock,
            VerdictTests.Option,
        ],
        DrawsSet = DrawsSet.NullWebs,
        OwnTables = ["blocks", "pattern_tests"],
    };

    public static Lazy<Partition> ModulesOf(Request request) =>
        new(() => Modules.Find(request.Network, weighted: false, request.Run));

    public static int ReadMinBlock(Settings settings, Result result) =>
        settings.Has(MinBlock) ? settings.Use(MinBlock, result) : 0;

    public static void Add(Request request, Result result, MeasureChoice choice, Lazy<Partition> sharedModules)
    {
        Network network = request.Network is FoodWeb ? request.Network : request.TwoGuilds("structure");
        Partition? modules = choice.Measures.Contains(Modules.Binary) ? sharedModules.Value : null;
        Partition? blocks = FindBlocks(request, result, choice);
        var patterns = new PatternAnalysis(request, choice);
        bool testsPatterns = VerdictTests.OfPatterns(request, result, patterns.IsPossible);
        if (testsPatterns)
            choice = choice with { JudgedElsewhere = [.. patterns.Shared.Select(measure => measure.Name)] };

        Introduce(result, network, choice, modules, blocks);
        Section section = result.Section(StructureFields.Question);
        MeasuredValue[] values = MeasureFields.Add(request, result, section, choice, Scores(modules, blocks));
        if (network is BipartiteNetwork web && request.Settings.Has(Margins))
        {
            double[]? margins = FlowSettings.ReadMargins(request.Settings, result, web);
            section.Add(FlowMeasures.DipoleMoment, Nestedness.DipoleMoment(web, margins));
        }
        StructureFields.AddPartitions(result, section, network, modules, blocks);
        if (modules is not null && blocks is not null)
            StructureFields.AddShares(section, NestedBlocks.Corrected.Of(network) ?? 0, modules.Value, blocks.Value);
        if (modules is not null || blocks is not null)
        {
            result.Methods.Add(
                "Partitions were found by iterated local search, which gives a lower bound on the best score."
            );
        }

        if (modules is null || !patterns.IsPossible)
            return;
        var fields = new PatternFields(result, network, modules, blocks);
        if (testsPatterns)
            fields.Add(patterns.Find(values));
        else
            fields.AddUntested();
    }

    private static void Answer(Request request, Result result) =>
        Add(request, result, MeasureChoice.Read(request, result, Measure.Structure), ModulesOf(request));

    private static Partition? FindBlocks(Request request, Result result, MeasureChoice choice)
    {
        if (request.Network is not BipartiteNetwork web || !choice.Measures.Contains(NestedBlocks.Measure))
        {
            if (request.Settings.Has(MinBlock))
                result.Note("--min-block has no effect: it is for the in-block nestedness of two guilds.");
            return null;
        }
        int least = ReadMinBlock(request.Settings, result);
        if (least > 0)
            result.Methods.Add($"A nested block had at least {least} species of each guild.");
        if (2 * least > Math.Min(web.RowCount, web.ColumnCount))
            result.Note($"The web is too small for two blocks with {least} species of each guild, so it is one block.");
        return NestedBlocks.FindWithAtLeast(web, least, request.Run);
    }

    // The figures, and the notes on what is measured.
    private static void Introduce(
        Result result,
        Network network,
        MeasureChoice choice,
        Partition? modules,
        Partition? blocks
    )
    {
        if (network is not BipartiteNetwork web)
        {
            result.Note(
                "In a food web, nestedness and its null models apply to the matrix of resources by consumers, in "
                    + "which a species can appear on both sides. Modularity is the directed form, with one module per "
                    + "species."
            );
            result.Add(
                DescriptionFigures.Matrix(network, "Resources by consumers, with the best-connected species first.")
            );
            return;
        }

        result.Add(DescriptionFigures.Matrix(web));
        if (modules is not null)
            result.Add(MatrixFigure.Of("modules", "The matrix by modules.", web, modules));
        if (blocks is not null)
        {
            result.Add(MatrixFigure.Of("blocks", "The matrix by nested blocks.", web, blocks));
        }
        if (web.IsWeighted && choice.Measures.Any(measure => !measure.UsesWeights))
            result.Note("The measures of structure use the links without their weights.");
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
