using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>The columns that the table of species' indices has unasked.</summary>
internal static class IndexColumns
{
    public const string Unfed = "some of the species' food comes from a loop that nothing feeds";
    private const string NoSpread = "the species of that guild and module all have the same number of links in it";

    public static readonly string[] Preview =
    [
        "species",
        "guild",
        "degree",
        "species_strength",
        "d_prime",
        "trophic_level",
        "omnivory",
        "betweenness",
    ];

    public static readonly IndexColumn<int> Position = new("position", place => place)
    {
        Meaning = "its place in its guild, in file order",
    };

    public static readonly IndexColumn<SpeciesIndices>[] OfTwoGuilds =
    [
        new("degree", own => own.Degree) { Meaning = "its number of partners" },
        new("normalised_degree", own => own.NormalisedDegree)
        {
            Meaning = "degree over the size of the other guild",
            Scale = "0 to 1",
        },
        new("species_strength", own => own.SpeciesStrength)
        {
            Meaning = "sum of its partners' dependences on it",
            Scale = "0 to its degree",
            Source = Source.Bascompte2006,
        },
        new("pdi", own => own.Pdi)
        {
            Meaning = "paired difference index: 0 for even use of all partners, 1 for one partner",
            Source = Source.Poisot,
            WhyNull = "the other guild has one species",
        },
        new("d_prime", own => own.DPrime)
        {
            Meaning = "d′: 0 for using partners as they are available, 1 for exclusive use",
            Source = Source.Bluthgen,
            WhyNull = "the species' total leaves it no choice of partners",
        },
    ];

    public static readonly IndexColumn<double?> Contribution = new("nestedness_contribution", z => z)
    {
        Meaning = "z-score of NODF against 1000 webs (200 in analyze) with only its links redrawn",
        Source = Source.Saavedra,
        WhyNull = "NODF does not depend on that species' links",
    };

    public static readonly IndexColumn<int> Links = new("degree", links => links) { Meaning = "its number of links" };

    public static readonly IndexColumn<TrophicPosition>[] Trophic =
    [
        new("trophic_level", own => own.Level)
        {
            Meaning = "1 more than the mean level of its prey; 1 if non-living",
            Source = Source.WilliamsMartinez,
            WhyNull = Unfed,
        },
        new("generality", own => own.Generality) { Meaning = "its number of prey" },
        new("vulnerability", own => own.Vulnerability) { Meaning = "its number of predators" },
        new("omnivory", own => own.Omnivory)
        {
            Meaning = "variance of its prey's levels",
            Scale = "0 or more",
            Source = Source.WilliamsMartinez,
            WhyNull = Unfed,
        },
    ];

    public static readonly IndexColumn<double?> WeightedLevel = new("weighted_trophic_level", level => level)
    {
        Meaning = "trophic_level, with each prey counting by its share of the intake",
        Scale = "1 or more",
        Source = Source.WilliamsMartinez,
        WhyNull = Unfed,
    };

    public static readonly IndexColumn<bool> NonLiving = new("non_living", isDead => isDead)
    {
        Meaning = "whether it is dead matter, into which links are not feeding",
    };

    public static readonly IndexColumn<Centrality>[] Centralities =
    [
        new("betweenness", own => own.Betweenness)
        {
            Meaning = "share of shortest paths between other species that pass through it",
            Scale = "0 to 1",
        },
        new("closeness", own => own.Closeness)
        {
            Meaning = "mean of 1/distance to the other species",
            Scale = "0 to 1",
        },
    ];

    public static readonly IndexColumn<int> Module = new("module", module => module)
    {
        Meaning = "its module, numbered by falling size",
    };

    public static readonly IndexColumn<ModuleRole>[] Roles =
    [
        new("participation", role => role.Participation)
        {
            Meaning = "c: 0 if all its links go to one module, towards 1 if they are spread",
            Source = Source.Guimera,
        },
        new("within_module_degree", role => role.WithinModuleDegree)
        {
            Meaning = "z: its links within its module, in standard deviations from its guild's mean there",
            Source = Source.Guimera,
            WhyNull = NoSpread,
        },
    ];

    public static readonly IndexColumn<int> WeightedModule = new("weighted_module", module => module)
    {
        Meaning = "its module in the partition of weighted_modularity",
    };

    public static readonly IndexColumn<ModuleRole>[] WeightedRoles =
    [
        new("weighted_module_participation", role => role.Participation)
        {
            Meaning = "c among those modules, still by links",
            Source = Source.Guimera,
        },
        new("weighted_module_degree", role => role.WithinModuleDegree)
        {
            Meaning = "z in those modules, still by links",
            Source = Source.Guimera,
            WhyNull = NoSpread,
        },
    ];

    public static Field[] AllOfTwoGuilds =>
        [.. OfTwoGuilds, Contribution, .. Centralities, Module, .. Roles, WeightedModule, .. WeightedRoles];

    public static Field[] AllOfFoodWebs =>
        [Links, .. Trophic, .. Centralities, Module, .. Roles, WeightedLevel, NonLiving];
}
