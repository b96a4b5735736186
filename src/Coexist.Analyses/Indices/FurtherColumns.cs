using Coexist.FoodWebs;
using Coexist.Indices;
using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>The columns of species' indices that --species-columns adds.</summary>
internal static class FurtherColumns
{
    private const string OnePartner = "the other guild has one species";
    private static readonly string TooLarge =
        $"its guild has more than {Wording.Grouped(ProjectedCentrality.MostSpecies)} species";
    private static readonly string NoSharing = $"no two species of its guild share a partner, or {TooLarge}";

    public static readonly IndexColumn<PartnerUse>[] OfUse =
    [
        new("total_weight", own => own.Total) { Meaning = "the sum of its weights" },
        new("push_pull", own => own.PushPull)
        {
            Meaning = "mean of its partners' dependence on it less its own on them",
            Scale = "−1 to 1",
            Source = Source.Vazquez,
        },
        new("nested_rank", own => own.NestedRank)
        {
            Meaning = "its place in its guild by falling degree and total; ties share the mean",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
            WhyNull = "its guild has one species",
        },
        new("resource_range", own => own.ResourceRange)
        {
            Meaning = "share of the further partners that it does not use",
            Scale = "0 to 1",
            Source = Source.Poisot,
            WhyNull = OnePartner,
        },
        new("species_specificity", own => own.Specificity)
        {
            Meaning = "how unevenly it uses the whole other guild",
            Scale = "0 to 1",
            Source = Source.Poisot,
            WhyNull = OnePartner,
        },
        new("psi", own => own.Psi)
        {
            Meaning = "pollination service index: psi_beta1 for a column, and species_strength for a row",
            Scale = "0 or more",
            Source = Source.DormannSpecies,
        },
        new("psi_beta1", own => own.PsiOfBoth)
        {
            Meaning = "sum over its links of the product of the two dependences",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
        },
        new("fisher_alpha", own => own.FisherAlpha)
        {
            Meaning = "diversity of its partners, if its counts follow a log-series",
            Scale = "above 0",
            Source = Source.Fisher,
            WhyNull = "it needs counts, with some partner seen more than once",
        },
        new("partner_diversity", own => own.Diversity)
        {
            Meaning = "entropy of its weights",
            Scale = "0 to ln(degree)",
            Source = Source.DormannSpecies,
        },
        new("effective_partners", own => own.EffectivePartners)
        {
            Meaning = "e to that entropy",
            Scale = "1 to its degree",
            Source = Source.Bersier,
        },
        new("proportional_generality", own => own.ProportionalGenerality)
        {
            Meaning = "effective_partners over the effective number on offer",
            Scale = "above 0",
            Source = Source.DormannSpecies,
        },
        new("proportional_similarity", own => own.ProportionalSimilarity)
        {
            Meaning = "overlap of its use with its partners' shares of all weight",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
        },
        new("d_raw", own => own.Divergence)
        {
            Meaning = "d: divergence of its use from those shares, of which d′ is the scaled form",
            Scale = "0 or more",
            Source = Source.Bluthgen,
        },
    ];

    public static readonly IndexColumn<ProjectedCentrality?>[] OfProjection =
    [
        new("node_specialisation", own => own?.MeanDistance)
        {
            Meaning = "mean distance to the species of its guild that it reaches through shared partners",
            Scale = "1 or more",
            Source = Source.DormannSpecies,
            WhyNull = $"it shares no partner, or {TooLarge}",
        },
        new("projected_betweenness", own => own?.Betweenness)
        {
            Meaning = "its share of the betweenness in its guild, joined by shared partners",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
            WhyNull = TooLarge,
        },
        new("projected_closeness", own => own?.Closeness)
        {
            Meaning = "its share of the guild's sums of 1/distance there",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
            WhyNull = NoSharing,
        },
        new("weighted_betweenness", own => own?.WeightedBetweenness)
        {
            Meaning = "projected_betweenness, with a step shorter for more weight on the shared partners",
            Scale = "0 to 1",
            Source = Source.DormannSpecies,
            WhyNull = TooLarge,
        },
        new("weighted_closeness", own => own?.WeightedCloseness)
        {
            Meaning = "1 over its summed distances by those steps; 0 outside the guild's largest connected part",
            Scale = "0 or more",
            Source = Source.DormannSpecies,
            WhyNull = NoSharing,
        },
    ];

    public static readonly IndexColumn<ChainPosition>[] OfChains =
    [
        new("class", own => own.Class)
        {
            Meaning = "basal without prey, top with prey and no predator, or else intermediate",
        },
        new("shortest_level", own => own.ShortestLevel)
        {
            Meaning = "1 + the links in its shortest path from a basal species",
            Scale = "1 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = "no path leads to it from a basal species",
        },
        new("short_weighted_level", own => own.ShortWeightedLevel)
        {
            Meaning = "mean of shortest_level and trophic_level",
            Scale = "1 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = IndexColumns.Unfed,
        },
        new("longest_level", own => own.LongestLevel)
        {
            Meaning = "1 + the links in its longest path from a basal species",
            Scale = "1 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = ChainMeasures.Loop,
        },
        new("chain_averaged_level", own => own.AveragedLevel)
        {
            Meaning = "its mean place in the chains through it",
            Scale = "1 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = ChainMeasures.Loop,
        },
        new("weighted_omnivory", own => own.WeightedOmnivory)
        {
            Meaning = "variance of its prey's weighted levels, each by its share of the intake",
            Scale = "0 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = IndexColumns.Unfed,
        },
        new("max_similarity", own => own.Similarity)
        {
            Meaning = "share of prey and predators that it has in common with the species most like it",
            Scale = "0 to 1",
            Source = Source.WilliamsMartinezNiche,
            WhyNull = "it has no feeding link",
        },
    ];

    public static readonly IndexColumn<double?> LevelOverDetritus = IndexColumns.WeightedLevel with
    {
        Name = "weighted_level_detritus_1",
        Meaning = "weighted_trophic_level, given again where non-living compartments are held at level 1",
    };

    public static Field[] AllOfTwoGuilds => [.. OfUse, .. OfProjection];

    public static Field[] AllOfFoodWebs => [.. OfChains, LevelOverDetritus];
}
