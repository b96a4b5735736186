namespace Coexist.Analyses.Measures;

/// <summary>
/// What R's bipartite calls the indices, where that is not our name with spaces for underscores. A dot counts as a
/// space, as in the names of its results.
/// </summary>
internal static class BipartiteNames
{
    private const string Extinctions =
        "For secondary extinctions, run `coexist extinctions --from rows` or `--from columns`, and take survival_area";

    private static readonly (string Theirs, string Ours)[] OfNetworks =
    [
        ("number of compartments", "compartments"),
        ("cluster coefficient", "cluster_coefficient"),
        ("modularity Q", "weighted_modularity"),
        ("nestedness", "temperature"),
        ("weighted nestedness", "wine"),
        ("WNODF", "weighted_nodf"),
        ("ISA", "interaction_strength_asymmetry"),
        ("SA", "specialisation_asymmetry"),
        ("Alatalo interaction evenness", "alatalo_evenness"),
        ("H2", "h2_prime"),
        ("H2'", "h2_prime"),
        ("spectral radius", "weighted_spectral_radius"),
        ("generality HL", "generality"),
        ("vulnerability LL", "vulnerability"),
    ];

    // Each stands for both guilds, or with LL for the rows and with HL for the columns. The numbers of
    // species are just "rows" and "columns".
    private static readonly (string Theirs, string Ours)[] OfGuilds =
    [
        ("number of species", ""),
        ("mean number of links", "mean_links_"),
        ("mean number of shared partners", "shared_partners_"),
        ("cluster coefficient", "cluster_coefficient_"),
        ("weighted cluster coefficient", "weighted_cluster_coefficient_"),
        ("niche overlap", "niche_overlap_"),
        ("togetherness", "togetherness_normalised_"),
        ("C score", "c_score_normalised_"),
        ("V ratio", "v_ratio_"),
        ("discrepancy", "discrepancy_"),
        ("functional complementarity", "functional_complementarity_"),
        ("fc", "functional_complementarity_"),
        ("partner diversity", "partner_diversity_"),
    ];

    private static readonly (string Theirs, string Ours)[] OfSpecies =
    [
        ("interaction push pull", "push_pull"),
        ("nestedrank", "nested_rank"),
        ("species specificity index", "species_specificity"),
        ("NSI", "node_specialisation"),
        ("node specialisation index NSI", "node_specialisation"),
        ("ND", "normalised_degree"),
        ("d", "d_prime"),
    ];

    private static readonly (string Start, string Reason)[] LeftOut =
    [
        ("extinction slope", $"The fitted slope of the extinction curve is left out. {Extinctions}"),
        ("robustness", Extinctions),
        ("degree distribution", "Fits to the degree distribution are left out; `coexist indices` gives each degree"),
    ];

    private static readonly (string Start, string Remark)[] Differences =
    [
        (
            "togetherness_normalised",
            "Togetherness is normalised pair by pair here. bipartite divides by one number that depends on the "
                + "file's order, so its value differs."
        ),
        ("discrepancy_", "Discrepancy is the least over all orders of ties here, so bipartite's can be higher."),
        (
            "weighted_spectral_radius",
            "bipartite's spectral radius is weighted_spectral_radius; spectral_radius ignores the weights."
        ),
        ("wine", "WINE averages over all orders of ties here, and bipartite takes them in the file's order."),
    ];

    /// <summary>Our names that bipartite has too, with what its user should know.</summary>
    public static IReadOnlyDictionary<string, string> Namesakes { get; } =
        new Dictionary<string, string>
        {
            ["modularity"] = "modularity ignores the weights; bipartite's is weighted_modularity.",
            ["robustness"] =
                "robustness is not bipartite's, whose counterpart is survival_area of `coexist extinctions --from`.",
        };

    /// <summary>Each of its names for a measure, with ours.</summary>
    public static IEnumerable<(string Theirs, string Ours)> Measures
    {
        get
        {
            foreach (var pair in OfNetworks)
                yield return pair;
            foreach (var (theirs, ours) in OfGuilds)
            {
                yield return ($"{theirs} LL", ours + "rows");
                yield return ($"{theirs} HL", ours + "columns");
                yield return (theirs, ours + "rows");
                yield return (theirs, ours + "columns");
            }
        }
    }

    public static IEnumerable<(string Theirs, string Ours)> SpeciesColumns => OfSpecies;

    /// <summary>Why there is no index of this name, if bipartite has one.</summary>
    public static string? WhyLeftOut(string name) =>
        Array
            .Find(LeftOut, index => name.Replace('.', ' ').StartsWith(index.Start, StringComparison.OrdinalIgnoreCase))
            .Reason;

    /// <summary>How our measure differs from the one that a name of bipartite's stands for, if it does.</summary>
    public static string? Difference(string ours) =>
        Array.Find(Differences, measure => ours.StartsWith(measure.Start, StringComparison.Ordinal)).Remark;
}
