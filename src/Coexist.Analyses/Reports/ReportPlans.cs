using Coexist.Analyses.Comparison;
using Coexist.Analyses.Description;
using Coexist.Analyses.Overview;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Report;
using Coexist.Results.Views;
using Coexist.Structure;

namespace Coexist.Analyses.Reports;

/// <summary>
/// The questions by which reports are ordered. A test checks every name against what the analyses give.
/// </summary>
internal static class ReportPlans
{
    private static readonly Question Description = new(DescriptionAnalysis.Question)
    {
        Topics = ["size", "trophic-levels", "omnivory"],
        Numbers = ["species", "links", "total_weight"],
        Figures = ["web", "food_web", "matrix"],
        Tables = ["file_columns"],
        Sections = [DescriptionAnalysis.Question, "What else does the file say of it?"],
        FoldedTables = ["file_rows"],
    };

    private static readonly Question UsualIndices = new("What are the usual indices?")
    {
        Numbers =
        [
            "connectance",
            "nodf",
            "weighted_nodf",
            "modularity",
            "weighted_modularity",
            "h2_prime",
            "shannon_diversity",
            "interaction_evenness",
            "generality",
            "vulnerability",
            "linkage_density",
            "links_per_species",
            "mean_trophic_level",
            "max_trophic_level",
            "omnivory",
        ],
        Sections = ["What do the everyday indices say?"],
    };

    private static readonly Question[] OfOneNetwork =
    [
        Description,
        UsualIndices,
        new("Is it nested?")
        {
            Topics = ["nestedness"],
            Numbers = ["nodf", "temperature", "corrected_nestedness"],
            Figures = ["matrix", "null_distributions"],
            Sections = ["How is it built?", "Which patterns are more than chance?"],
            FoldedTables = ["pattern_tests"],
        },
        new("Is it modular?")
        {
            Topics = ["modularity", "in-block-nestedness", "pattern"],
            Numbers = ["modularity", "module_count", "in_block_nestedness"],
            Figures = ["modules"],
            FoldedFigures = ["blocks", "weighted_modules"],
            FoldedTables = ["blocks"],
        },
        new("Does it differ from random webs?")
        {
            Topics = ["null-model", "link-excess"],
            Figures = ["null_distributions", "link_excess"],
            FoldedTables = ["link_excess"],
        },
        new("Does it return after a push?")
        {
            Topics = ["stability", "stability-class"],
            Numbers = ["stability_margin", "gamma0", "critical_gamma0"],
            Figures = ["stability_tests", "sampled_margins", "gamma0_sweep"],
            Sections = ["Which strengths are assumed?", "Does it return after a push?"],
            FoldedTables = ["stability_tests", "gamma0_sweep"],
        },
        new("Can all its species coexist?")
        {
            Topics = ["mutualism", "feasibility", "subsets"],
            Numbers = ["log10_feasibility", "feasibility_per_species", "mutualism_gain", "inradius"],
            Figures = ["feasibility_domain", "mutualism_gains", "feasibility_tests", "gamma0_sweep", "subsets"],
            Sections =
            [
                "Under how many conditions do all species coexist?",
                "How much room is there for their growth rates?",
                "Which combinations of species are feasible?",
            ],
            FoldedTables = ["mutualism_gains", "feasibility_tests", "gamma0_sweep", "subsets", "subsets_by_size"],
        },
        new("How does energy most probably flow?")
        {
            Topics = ["flows", "self-regulation"],
            Numbers = ["instability"],
            Figures = ["flows"],
            Sections =
            [
                "How does energy most probably flow?",
                "Do the observed flows agree?",
                "And with interactions other than feeding?",
            ],
            FoldedFigures = ["flow_errors"],
            FoldedTables = ["flows"],
        },
        new("How do losses cascade?")
        {
            Topics = ["robustness", "rules"],
            Numbers = ["robustness", "lost_per_removal", "extinction_area"],
            Figures = ["survival_curves", "survival_by_rule"],
            Sections = ["How do losses cascade?", "How much self-regulation would it need?"],
            FoldedFigures = ["lost_against_removed", "links_against_species"],
            FoldedTables = ["survival", "survival_by_rule", "rules"],
        },
        new("What of each species?")
        {
            Topics = ["importance", "risk"],
            Figures = ["dependants", "species_risk"],
            Tables = [SpeciesTable.Joined, "cascades", "species_risk", "species_indices"],
            FoldedTables = ["species_rates"],
        },
        new("How much of it was seen?")
        {
            Topics = ["coverage", "survival", "fragility", "effort-needed", "guild-completeness", "species-coverage"],
            Numbers = ["coverage", "completeness"],
            Figures = ["rarefaction"],
            Sections = ["How much of it was seen?"],
            FoldedTables = ["finding_survival", "sampling", "rarefaction", "species_sampling"],
        },
        new("Has each measure levelled off?")
        {
            Topics = ["levelled", "not-levelled", "levelling-unclear"],
            Figures = ["effort"],
            Tables = ["levelling"],
            FoldedTables = ["effort_curves"],
        },
    ];

    private static readonly Question[] OfComparison =
    [
        new("What is compared?")
        {
            Topics = ["effort"],
            Numbers = ["webs", "groups", "common_visits"],
            Figures = ["accumulation"],
            Sections = ["What is compared?"],
        },
        new("Do they differ?")
        {
            Topics = ["difference", "no-difference"],
            Figures = ["groups"],
            Tables = ["differences", "overall_differences"],
            FoldedTables = ["networks"],
        },
        new("How much do species and links turn over?")
        {
            Topics = ["turnover"],
            Numbers = ["mean_beta_s", "mean_beta_wn", "mean_beta_os"],
            Figures = ["turnover"],
            Sections = ["How much do species and links turn over?"],
            FoldedTables = ["turnover"],
        },
        new("What is in all of them together?")
        {
            Topics = ["changes"],
            Numbers = ["metaweb_species", "metaweb_links"],
            Figures = ["webs"],
            Sections = ["What is in all of them together?"],
            FoldedTables = ["species_changes", "link_changes", "metaweb", "similar_names"],
        },
    ];

    // Any other command asks one question of its own, whose findings and tables may have the names of these.
    private static readonly string[] PartsOfOverview =
    [
        "analyze",
        "describe",
        "structure",
        "indices",
        "stability",
        "feasibility",
        "flows",
        "extinctions",
        "sampling",
    ];

    /// <summary>What the short view of `analyze` shows.</summary>
    public static Digest Digest { get; } =
        new(
            [.. UsualIndices.Numbers, "robustness"],
            ["species", "links", "connectance", "nodf", "modularity", "h2_prime", "robustness"]
        );

    /// <summary>That of the overview. For any other command, a few of its numbers, the best known first.</summary>
    public static Digest DigestOf(Output output)
    {
        const int MostNumbers = 12;
        const int MostColumns = 4;
        if (output.Command == OverviewAnalysis.Definition.Name)
            return Digest;

        // A study's numbers are of one kind of web or one setting each, which only their headings tell.
        if (output.Command.StartsWith("study ", StringComparison.Ordinal))
            return new([], []);
        bool describes = output.Command == DescriptionAnalysis.Definition.Name;
        string[] own =
        [
            .. output
                .Results[0]
                .Entries.Where(entry => entry is { Field.Role: FieldRole.Main, Value: not (null or string) })
                .Select(entry => entry.Field.Name)
                .Where(name => describes || !DescriptionAnalysis.SizeFields.Contains(name))
                .OrderByDescending(Digest.Columns.Contains)
                .ThenByDescending(Digest.Numbers.Contains),
        ];
        string[] size = describes ? [] : [WebShape.Species.Name, WebShape.Links.Name];
        IEnumerable<string> withTests = own.Take(MostColumns).SelectMany(name => new[] { name, $"{name}_z" });
        return new([.. size, .. own.Take(MostNumbers)], [.. size, .. withTests]);
    }

    public static ReportPlan For(string command)
    {
        const string Rest = "What else was found?";
        if (command == ComparisonAnalysis.Command)
            return new(OfComparison, Rest);
        if (AnalysisDefinition.All.FirstOrDefault(analysis => analysis.Name == command) is not { } own)
            return new([], "What does the study find?");
        return PartsOfOverview.Contains(command) ? new(OfOneNetwork, Rest) : new([Description], own.Question);
    }
}
