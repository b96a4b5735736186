using Coexist.Analyses.Options;
using Coexist.Analyses.Sampling;
using Coexist.Comparing;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Pair = (int First, int Second, Coexist.Turnover Turnover);

namespace Coexist.Analyses.Comparison;

/// <summary>The turnover between every two webs: its fields, table and finding.</summary>
/// <param name="webs">The webs.</param>
/// <param name="options">The form of turnover.</param>
/// <param name="pairs">Its value for every pair.</param>
/// <param name="byChance">Its values where pairs' visits are dealt out again; null without counts.</param>
internal sealed class TurnoverFields(ComparedWebs webs, TurnoverOptions options, Pair[] pairs, ChanceTurnover? byChance)
{
    private static readonly Field Species = Mean("beta_s", "Species β_S", "dissimilarity of the species");
    private static readonly Field Links = Mean("beta_wn", "Links β_WN", "dissimilarity of the links");
    private static readonly Field Rewiring = Mean(
        "beta_os",
        "Rewiring β_OS",
        "the part of β_WN that is among shared species"
    );
    private static readonly Field BySpecies = Mean(
        "beta_st",
        "By species β_ST",
        "the rest of β_WN, from species that one web lacks"
    );

    // With a common denominator, rewiring falls as fewer species are shared. So it is this that is set beside chance.
    private static readonly Field AmongShared = Mean(
        "beta_shared",
        "Among shared species",
        "dissimilarity of those links on their own"
    ) with
    {
        WhyNull = "no two webs both have links among shared species",
    };

    private bool HasParts => options.Partition == TurnoverPartition.CommonDenominator;

    public static TurnoverOptions ReadOptions(Settings settings, Result result) =>
        new()
        {
            Index = settings.Use(ComparisonSettings.Index, result),
            Weights = settings.Use(ComparisonSettings.Weights, result),
            Partition = settings.Use(ComparisonSettings.Partition, result),
        };

    public void AddTo(Result result)
    {
        Section section = result.Section("How much do species and links turn over?", Source.PoisotTurnover);
        AddMean(section, Species, turnover => turnover.Species, byChance?.Species);
        AddMean(section, Links, turnover => turnover.Links, byChance?.Links);
        section
            .Add(Rewiring, MeanOf(turnover => turnover.Rewiring))
            .Add(BySpecies, MeanOf(turnover => turnover.BySpecies));
        AddMean(section, AmongShared, turnover => turnover.AmongShared, byChance?.AmongShared);
        result.Add(PairTable());
        result.Add(InWords());

        string partition = HasParts
            ? $"with a common denominator ({result.Cite(Source.Frund)})"
            : "on the subwebs of shared species";
        result.Methods.Add(
            $"Turnover ({result.Cite(Source.PoisotTurnover)}) was {IndexName()} dissimilarity of the webs as "
                + $"sampled, with rewiring taken {partition}."
        );
    }

    private static Field Mean(string name, string label, string meaning) =>
        new($"mean_{name}")
        {
            Label = label,
            Scale = "0 to 1",
            Meaning = $"{meaning}, over all pairs",
        };

    // Values are added in order of size, so that the order of the webs changes no digit.
    private double? MeanOf(Func<Turnover, double?> part) => pairs.Select(pair => part(pair.Turnover)).Order().Average();

    private void AddMean(Section section, Field field, Func<Turnover, double?> part, double? ofChance)
    {
        section.Add(field, MeanOf(part));
        if (byChance is null)
            return;
        var detail = new Detail($"{field.Name}_by_chance", "by sampling alone")
        {
            Meaning = "the same where those visits of a pair are pooled and dealt out again",
        };
        section.Add(detail, ofChance);
    }

    private string IndexName() =>
        (options.Index, options.Weights) switch
        {
            (TurnoverIndex.Sorensen, TurnoverWeights.Binary) => "Sørensen's",
            (TurnoverIndex.Sorensen, _) => "the Bray–Curtis",
            (_, TurnoverWeights.Binary) => "Jaccard's",
            _ => "Ružička's",
        };

    private Table PairTable()
    {
        TableBuilder<Pair> table = Table
            .Of("turnover", "Turnover between each two webs", pairs)
            .With("network", "one web", pair => webs.Sites[pair.First].Name)
            .With("other_network", "the other", pair => webs.Sites[pair.Second].Name)
            .With("shared_rows", "the row species in both; in food webs, all such species", pair =>
                pair.Turnover.SharedRows
            )
            .With("shared_columns", "the column species in both", pair => pair.Turnover.SharedColumns)
            .With("beta_s", "the dissimilarity of their species", pair => pair.Turnover.Species)
            .With("beta_wn", "that of their links", pair => pair.Turnover.Links)
            .With("beta_os", "that of the links among shared species: rewiring", pair => pair.Turnover.Rewiring)
            .With("beta_st", "beta_wn − beta_os, from species that one web lacks", pair => pair.Turnover.BySpecies);
        if (!HasParts)
            return table;
        return table
            .With("beta_st_rows", "its part where only the row species, or the resource, is missing", pair =>
                pair.Turnover.ByRows
            )
            .With("beta_st_columns", "where only the column species is", pair => pair.Turnover.ByColumns)
            .With("beta_st_both", "where both are", pair => pair.Turnover.ByBoth)
            .With("beta_wn_replacement", "the part of beta_wn in which links replace each other", pair =>
                pair.Turnover.LinkReplacement
            )
            .With("beta_wn_richness", "the rest, in which one web has more", pair => pair.Turnover.LinkRichness)
            .With("beta_os_replacement", "the first of those parts of beta_os", pair =>
                pair.Turnover.RewiringReplacement
            )
            .With("beta_os_richness", "the second", pair => pair.Turnover.RewiringRichness);
    }

    private Finding InWords()
    {
        const string Topic = "turnover";
        if (Array.TrueForAll(pairs, pair => pair.Turnover.SharedRows + pair.Turnover.SharedColumns == 0))
        {
            return new(
                Topic,
                "No two webs share a species, so their turnover is complete and nothing can be said of rewiring"
            )
            {
                Assumptions = "Species are matched by their exact names",
            };
        }
        double? links = MeanOf(turnover => turnover.Links);
        if (links == 0)
            return new(Topic, "The webs do not differ in their links");

        static string Both(double? ofLinks, double? ofSpecies) =>
            $"{Prose.Number(ofLinks)} for links and {Prose.Number(ofSpecies)} for species";
        string subject = pairs.Length == 1 ? "the turnover between the two webs" : "the mean turnover between two webs";
        string dealt = $"from sampling alone, when their {VisitWords.Many(webs.Any)} are pooled and dealt out again";
        var finding = new Finding(
            Topic,
            $"As sampled, {subject} is {Both(links, MeanOf(turnover => turnover.Species))}"
        )
        {
            Baseline = byChance is null ? null : $"{Both(byChance.Links, byChance.Species)} {dealt}",
            Assumptions = $"This is {IndexName()} dissimilarity, from 0 to 1, and counts whatever one sample missed",
        };
        return finding.Assuming(OfParts(links)).Assuming(OfRewiring());
    }

    private string? OfParts(double? links)
    {
        if (!HasParts)
            return null;
        string share = Readable.Percent(MeanOf(turnover => turnover.BySpecies) / links);
        return $"Of the difference in links, {share} is in those of species that only one web has";
    }

    private string? OfRewiring()
    {
        if (MeanOf(turnover => turnover.AmongShared) is not { } seen)
            return null;
        string said = $"Among shared species, the links differ by {Prose.Number(seen)}";
        if (byChance?.AmongShared is not { } chance)
            return said;
        return $"{said}, and only an excess over the {Prose.Number(chance)} from sampling alone would "
            + "point to rewiring";
    }
}
