using Coexist.Analyses.Species;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Extinctions;

/// <summary>What sentences say of a rule of cascades.</summary>
internal static class RuleWords
{
    public const string NoneIsKnown = "Which rule is nearest the truth cannot be told from the web";

    /// <summary>What a finding rests on.</summary>
    public static string Assumed(Network network, ExtinctionOptions options)
    {
        if (options.Rule == CascadeRule.Dynamic)
        {
            return "Populations are taken to follow competition and saturating mutualism of assumed strengths, "
                + "from an equilibrium at their present abundances. A species may then outlive all its partners";
        }
        string exempt = options.Independent.Count > 0 ? ", unless they are listed as independent" : "";
        string moving = $"move a lost link to another species with a chance of {Readable.Percent(options.Rewiring)}";
        if (options.AreMutualIn(network))
        {
            string ofNewLinks = options.Rewiring > 0 ? moving : "find no new partners";
            if (options.IsPlain)
                ofNewLinks = "find no new ones";
            return $"Species are taken to die {When(network, options, "partner")}, and to {ofNewLinks}{exempt}";
        }

        var (lower, upper) = Sides(network);
        string ofLower = options switch
        {
            { BasalAreIndependent: true } => "to need none of them",
            { Rule: CascadeRule.Topological } => "to die with the last that uses them",
            _ => "to depend in the same way on those that use them",
        };
        string assumed =
            $"The {upper} are taken to die {When(network, options, network is FoodWeb ? "resource" : "partner")}, "
            + $"and the {lower} {ofLower}{exempt}";
        return options.Rewiring > 0 ? $"Species {moving}. {assumed}" : assumed;
    }

    /// <summary>The condition under which a number holds, among those for other rules.</summary>
    public static string If(Network network, ExtinctionOptions options) =>
        options.Rule switch
        {
            CascadeRule.Topological => "if species die only with their last partner",
            CascadeRule.Threshold =>
                $"if they die below {Readable.Percent(options.LeastShare)} of their {Amount(network)}",
            CascadeRule.Stochastic => $"if any loss can kill by chance ({Reliance(network, options)})",
            _ => options.Rewiring > 0
                ? "in the population model, which has no rewiring"
                : "in the population model, where a species may outlive its partners",
        };

    /// <summary>What numbers under several rules must add; null without rewiring.</summary>
    public static string? OfRewiring(ExtinctionOptions options) =>
        options.Rewiring > 0
            ? $"In each cascade, species move a lost link with a chance of {Readable.Percent(options.Rewiring)}"
            : null;

    /// <summary>Adds the rule to a record's methods.</summary>
    public static void Describe(Result result, Network network, ExtinctionOptions options)
    {
        if (options.Rule == CascadeRule.Threshold)
        {
            result.Methods.Add(
                "Under the threshold rule, a species died when it kept less than "
                    + $"{Readable.Percent(options.LeastShare)} "
                    + $"of its original {Amount(network)}, or none ({result.Cite(Source.Schleuning)})."
            );
        }
        if (options.Rule == CascadeRule.Stochastic)
        {
            result.Methods.Add(
                "Under the stochastic rule, each death killed each partner with a chance equal to that partner's "
                    + $"reliance times the share of its remaining weight that it lost ({Reliance(network, options)}; "
                    + $"{result.Cite(Source.Vieira)})."
            );
        }
        if (options is { Rewiring: > 0, Rule: not CascadeRule.Dynamic })
        {
            string like =
                network is FoodWeb ? "that shared a partner with the lost one" : "of the lost partner's guild";
            result.Methods.Add(
                $"With a chance of {Readable.Number(options.Rewiring)}, a species moved a lost link's whole weight to "
                    + $"one living species {like}, drawn in proportion to total weight, which gained nothing from it."
            );
        }
    }

    /// <summary>What a species' weight is made of.</summary>
    public static string Amount(Network network) => network.IsWeighted ? "interactions" : "partners";

    private static (string Lower, string Upper) Sides(Network network) =>
        network is BipartiteNetwork web
            ? (SpeciesWords.Rows(web), SpeciesWords.Columns(web))
            : ("basal species", "consumers");

    private static string When(Network network, ExtinctionOptions options, string partner) =>
        options.Rule switch
        {
            CascadeRule.Threshold =>
                $"once they keep less than {Readable.Percent(options.LeastShare)} of their {Amount(network)}",
            CascadeRule.Stochastic =>
                $"by chance, in proportion to the share of their {Amount(network)} that each loss takes "
                    + $"({Reliance(network, options)})",
            _ => $"with their last {partner}",
        };

    private static string Reliance(Network network, ExtinctionOptions options)
    {
        if (options.Reliances is not null)
            return "reliance as listed";
        if (options.RowReliance == options.ColumnReliance)
            return options.RowReliance == 1 ? "full reliance" : $"reliance {Readable.Number(options.RowReliance)}";
        var (lower, upper) = Sides(network);
        return $"reliance {Readable.Number(options.RowReliance)} for {lower} and "
            + $"{Readable.Number(options.ColumnReliance)} for {upper}";
    }
}
