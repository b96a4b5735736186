using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Feasibility;

/// <summary>Each species' place in the feasibility domain, and who is at risk.</summary>
/// <param name="result">The record.</param>
/// <param name="network">The species.</param>
/// <param name="community">Their community.</param>
internal sealed class RiskFields(Result result, Network network, AssumedCommunity community)
{
    public const string TableName = "species_risk";
    public const string RankColumn = "risk_rank";
    private const string Topic = "risk";

    // Above this rank correlation, the angles mostly repeat the abundances.
    private const double MostlyRarity = 0.8;
    private const int MostNamed = 3;

    public void AddTable(IReadOnlyList<double> angles, SpeciesRisk? observed, IReadOnlyList<Estimate?>? effects)
    {
        TableBuilder<int> table = SpeciesTable
            .Of(TableName, "Species in the feasibility domain", network)
            .With(
                "exclusion_angle",
                "degrees from the growth rates given to this species' exclusion; without them, from the domain's "
                    + "centroid, which says little about risk",
                i => angles[i]
            );
        if (effects is not null)
        {
            table
                .With(
                    "removal_effect",
                    "change in log₁₀ feasibility when it is removed; 0.301 for a species without interactions",
                    i => effects[i]?.Value
                )
                .With("removal_effect_se", "the errors of its two sizes, combined", i => effects[i]?.StandardError);
        }
        if (observed is not null)
        {
            int[] ranks = SpeciesTable.Ranks(network, i => (float)observed.Angles[i]);
            table
                .With(
                    "exclusion_angle_observed",
                    "the angle from the growth rates that sustain the observed abundances; "
                        + "the smaller, the more at risk",
                    i => observed.Angles[i]
                )
                .With(RankColumn, "1 for the smallest of those angles; ties share a rank", i => ranks[i]);
        }
        result.Add(
            table,
            ("removal_effect", "the matrix without that species is singular, or no method can be trusted on it")
        );
    }

    /// <summary>The finding for the growth rates given.</summary>
    public void AddAtRates(IReadOnlyList<double> angles)
    {
        string? assumed = network is Community ? null : GridVerdict.Throughout(count: 1);
        int[] lost =
        [
            .. network.Order.Where(i => angles[i] <= FeasibilityDomain.BorderAngle).OrderBy(i => (float)angles[i]),
        ];
        if (lost.Length == 0)
        {
            result.Add(
                Nearest(SpeciesRisk.Nearest([angles], network), angles, " at the growth rates given")
                    .Assuming(assumed)
                    .Assuming(StrengthFields.Instability(community))
            );
            return;
        }
        result.Add(
            new Finding(
                Topic,
                $"At the growth rates given, the equilibrium is zero or negative for {lost.Length} species"
            )
            {
                Evidence = Wording.List(lost.Select(i => network.Species[i]), MostNamed),
                Assumptions = assumed,
            }
        );
    }

    /// <param name="risk">The angles at the observed abundances.</param>
    /// <param name="areGiven">Whether the user gave those, or they are the species' totals.</param>
    /// <param name="tried">The sets of strengths tried.</param>
    public void AddAtAbundances(SpeciesRisk risk, bool areGiven, int tried)
    {
        string abundances = areGiven ? "the abundances given" : "each species' total over its guild's mean";
        result.Methods.Add(
            "A species' risk was the angle to its exclusion from the growth rates that make "
                + $"{abundances} an equilibrium."
        );
        if (!areGiven && !network.IsWeighted)
        {
            result.Note(
                "The web is binary, so exclusion_angle_observed takes numbers of partners for abundances; "
                    + "--abundances gives real ones."
            );
            result.Add(
                new Finding(Topic, "Which species are most at risk cannot be told from this web")
                {
                    Evidence = "that takes abundances, and it records only who interacts with whom",
                }
            );
            return;
        }

        result.Add(
            SpeciesBars.Of(
                TableName,
                "The species nearest to exclusion, at the strengths assumed. The shorter the bar, the less the growth "
                    + "rates can turn before it is lost.",
                network,
                network.Order.OrderBy(species => (float)risk.Angles[species]),
                ("Angle to exclusion (degrees)", risk.Angles)
            )
        );
        // A claim that names species may be read without its assumptions, so it carries the two that can undo it.
        bool isOfOneSet = network is BipartiteNetwork && tried == 1;
        string limits =
            (isOfOneSet ? " at the strengths assumed" : "")
            + (risk.WithAbundance >= MostlyRarity ? ", where risk mostly follows rarity" : "");
        Finding finding = Nearest(risk.Leaders, risk.Angles, risk.Leaders.Length > 0 ? limits : "");
        if (risk.WithAbundance >= MostlyRarity)
        {
            string correlation = Prose.Number(risk.WithAbundance, Prose.DigitsToTell(risk.WithAbundance, 1));
            finding = finding.Assuming($"Risk found this way is mostly rarity (rank correlation {correlation})");
        }
        finding = finding.Assuming(
            areGiven ? "The abundances given are taken to be an equilibrium" : Totals(risk.Leaders)
        );
        if (network is BipartiteNetwork)
        {
            finding = finding.Assuming(
                risk.Leaders.Length > 0
                    ? GridVerdict.Throughout(tried)
                    : "A lead must hold under every assumption tried"
            );
        }
        result.Add(finding.Assuming(StrengthFields.Instability(community)));
    }

    /// <summary>The claim that some species are most at risk, with their totals for abundances.</summary>
    public Recheck RecheckOf(SpeciesRisk risk)
    {
        int[] LeadersIn(Network part, Execution run)
        {
            var web = (BipartiteNetwork)part;
            var domain = FeasibilityDomain.Of(Mutualism.Build(web, community.Tried[0], run));
            return domain is null ? [] : SpeciesRisk.AtTotals([domain], web).Leaders;
        }
        string claim = $"{SpeciesWords.StandOut(network, risk.Leaders)} as most at risk";
        return Recheck.OfLeaders(Topic, claim, network, risk.Leaders, LeadersIn);
    }

    private string Totals(int[] named)
    {
        const string Assumed = "Each species' total of interactions is taken for its abundance";
        if (named.Length == 0 || network is not BipartiteNetwork web)
            return Assumed;
        return $"{Assumed}, which here is {Prose.And(named.Select(i => Prose.Number(web.Totals[i])))}";
    }

    private Finding Nearest(int[] leaders, IReadOnlyList<double> angles, string condition)
    {
        if (leaders.Length == 0)
        {
            return new(Topic, $"No species stands out as most at risk{condition}")
            {
                Evidence = "none is clearly nearer to exclusion than the rest",
            };
        }
        double next = angles.Where((_, i) => !leaders.Contains(i)).Min();
        string whose = leaders.Length == 1 ? "its margin of safety is" : "their margins of safety are at most";
        return new(Topic, $"{SpeciesWords.StandOut(network, leaders)} as most at risk{condition}")
        {
            Evidence = $"{whose} {Prose.Number(100 * angles[leaders[^1]] / next)}% as wide",
            Baseline = "the next species",
        };
    }
}
