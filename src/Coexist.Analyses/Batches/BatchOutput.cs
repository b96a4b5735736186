using Coexist.Analyses.Description;
using Coexist.Analyses.FeasibleAreas;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Persistence;
using Coexist.Analyses.Simulations;
using Coexist.Analyses.Structure;
using Coexist.Communities;
using Coexist.Extinctions;
using Coexist.Flows;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Analyses.Batches;

/// <summary>
/// The records of one analysis on several networks, with figures that set them side by side. The records may have been
/// stored, so their fields are found by name.
/// </summary>
internal static class BatchOutput
{
    private static HashSet<string> Compared =>
        [
            WebShape.Connectance.Name,
            ExtinctionMeasures.LinkExponent.Name,
            Nodf.Measure.Name,
            Modules.Binary.Name,
            NestedBlocks.Measure.Name,
            CommunityMeasures.CriticalStrength.Name,
            CommunityMeasures.FeasibilityPerSpecies.Name,
            ExtinctionMeasures.Robustness.Name,
            ExtinctionMeasures.LeadingEigenvalue.Name,
            Specialisation.Measure.Name,
            Measure.Named("shannon_diversity").Name,
            Measure.Named("mean_trophic_level").Name,
            AreaFields.Feasible.Name,
            ArchitectureFields.NetEffectShare.Name,
            PersistenceFields.FirstExtinction.Name,
            FlowMeasures.Instability.Name,
            SimulationFields.Survivors.Name,
        ];

    private static string[] Told =>
        [
            WebShape.Connectance.Name,
            Nodf.Measure.Name,
            Modules.Binary.Name,
            Specialisation.Measure.Name,
            ExtinctionMeasures.Robustness.Name,
        ];

    public static Output Of(string command, IReadOnlyList<Result> results)
    {
        bool areSeveral = results.DistinctBy(result => result.Network).Count() > 1;
        if (!areSeveral)
            return new(command, results, []);
        bool isOverview = command == OverviewAnalysis.Definition.Name;
        Field[] fields = ComparedIn(results);

        // An overview has too many measures for a sentence on each.
        IEnumerable<Field> told = isOverview ? fields.Where(field => Told.Contains(field.Name)) : fields;
        return new(command, isOverview ? UnequalEffort.Marked(results) : results, Figures(results, fields))
        {
            Findings = [.. BatchFindings.Of(results, told)],
        };
    }

    private static Field[] ComparedIn(IReadOnlyList<Result> results)
    {
        HashSet<string> compared = Compared;
        return
        [
            .. results
                .SelectMany(result => result.Entries)
                .Where(entry => entry.Value is double && compared.Contains(entry.Field.Name))
                .Select(entry => entry.Field)
                .DistinctBy(field => field.Name),
        ];
    }

    private static List<Figure> Figures(IReadOnlyList<Result> results, Field[] fields)
    {
        const string Caption =
            "The networks against their number of species. Points are named where there is room, and of many only the "
            + "highest and lowest. Most measures move with size and sampling, so a difference here need not be "
            + "ecological.";
        Panel[] Panels() => Array.ConvertAll(fields, field => AgainstSize(results, field));
        List<Figure> figures = [];
        if (fields.Length > 0)
            figures.Add(new("comparison", Caption, Panels, Width: 360, Height: 300));
        if (results.Count(result => StructureFields.SharesIn(result) is not null) > 1)
            figures.Add(TernaryFigure.Of(results.Select(result => (result.Network, StructureFields.SharesIn(result)))));
        return figures;
    }

    private static Panel AgainstSize(IReadOnlyList<Result> results, Field field)
    {
        bool areAlike = results.DistinctBy(SeriesOf).Count() == 1;
        var series = results
            .GroupBy(result => areAlike ? "" : SeriesOf(result))
            .OrderBy(group => group.Key, StringComparer.Ordinal);
        NamedPoint Point(Result result) =>
            new(result.Network, result.Number(DescriptionAnalysis.SpeciesCount), result.Number(field));
        return new("Species (logarithmic scale)", field.Label, Charts.NamedByGroup(series, Point)) { LogX = true };
    }

    private static string SeriesOf(Result result)
    {
        Entry? label = result.Keys.FirstOrDefault() ?? result.Find(DescriptionAnalysis.Kind.Name);
        return label?.Value as string ?? "";
    }
}
