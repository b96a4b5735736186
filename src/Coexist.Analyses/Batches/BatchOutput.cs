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

    public static Output Of(string command, IReadOnlyList<Result> results)
    {
        bool areSeveral = results.DistinctBy(result => result.Network).Count() > 1;
        if (!areSeveral)
            return new(command, results, []);
        bool isOverview = command == OverviewAnalysis.Definition.Name;
        return new(command, isOverview ? UnequalEffort.Marked(results) : results, Figures(results));
    }

    private static List<Figure> Figures(IReadOnlyList<Result> results)
    {
        HashSet<string> compared = Compared;
        Field[] fields =
        [
            .. results
                .SelectMany(result => result.Entries)
                .Where(entry => entry.Value is double && compared.Contains(entry.Field.Name))
                .Select(entry => entry.Field)
                .DistinctBy(field => field.Name),
        ];
        PatternShares[] shares = [.. results.Select(StructureFields.SharesIn).OfType<PatternShares>()];
        Panel[] Panels() => Array.ConvertAll(fields, field => AgainstSize(results, field));

        List<Figure> figures = [];
        if (fields.Length > 0)
        {
            figures.Add(
                new("comparison", "The networks against their number of species.", Panels, Width: 360, Height: 300)
            );
        }
        if (shares.Length > 1)
            figures.Add(TernaryFigure.Of(shares));
        return figures;
    }

    private static Panel AgainstSize(IReadOnlyList<Result> results, Field field)
    {
        var series = results.GroupBy(SeriesOf).OrderBy(group => group.Key, StringComparer.Ordinal);
        (double?, double?) Place(Result result) =>
            (result.Number(DescriptionAnalysis.SpeciesCount), result.Number(field));
        return new("Species", field.Label, [.. Charts.DotsByGroup(series, Place)]) { LogX = true };
    }

    private static string SeriesOf(Result result)
    {
        Entry? label = result.Keys.FirstOrDefault() ?? result.Find(DescriptionAnalysis.Kind.Name);
        return label?.Value as string ?? "";
    }
}
