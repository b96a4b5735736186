using Coexist.Analyses.Species;
using Coexist.Communities;

namespace Coexist.Analyses.Measures;

/// <summary>What sentences call measures, and what they must add.</summary>
internal static class MeasureWords
{
    private static readonly string[] ProperNames = ["Shannon", "Chao", "Fisher", "Alatalo"];

    /// <summary>Its name within a sentence.</summary>
    public static string Of(Measure measure, Network network)
    {
        if (network is BipartiteNetwork web && measure.Name is "rows" or "columns")
            return $"the number of {(measure.Name == "rows" ? SpeciesWords.Rows(web) : SpeciesWords.Columns(web))}";

        // "Feasibility" is named with its logarithm here, since these sentences give its value.
        string noun = measure.Name == CommunityMeasures.Log10Feasibility.Name ? measure.Label : measure.Noun;
        bool keepsCapital = !char.IsLower(noun[1]) || Array.Exists(ProperNames, noun.StartsWith);
        return keepsCapital ? noun : char.ToLowerInvariant(noun[0]) + noun[1..];
    }

    /// <summary>A caution for a measure that the number of species all but decides; otherwise null.</summary>
    public static string? FollowsSize(Measure measure) =>
        measure.Name == CommunityMeasures.Log10Feasibility.Name
        || measure.Name == CommunityMeasures.FeasibilityPerSpecies.Name
            ? "Feasibility falls with the number of species, whatever their links"
            : null;
}
