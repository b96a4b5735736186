using Coexist.Analyses.Requests;
using Coexist.Analyses.Sampling;
using Coexist.Results.Model;

namespace Coexist.Analyses.Comparison;

/// <summary>Chooses the tests of a comparison, and gives their tables and methods.</summary>
internal sealed class DifferenceFields(ComparedWebs webs, Request request, Result result)
{
    private const string TableName = "differences";
    private const string Adjusted =
        "p by Holm's method, over the measures; for pairs of several groups, over those too";
    private const string NoValue = "the measure is undefined there, or no block has webs of both groups";
    private const int UsualPermutations = 9999;
    private const int UsualDeals = 499;
    private const int MostGroupsInPairs = 20;

    private readonly StudyDesign design = webs.Design;
    private readonly DifferenceFindings findings = new(webs, result);

    public void Add()
    {
        if (design.By is null && !design.IsPair)
        {
            result.Note("The webs have no groups, so no difference is tested. --by names what to compare them by.");
            return;
        }
        int permutations = request.Settings.Use(
            ComparisonSettings.Permutations,
            result,
            design.IsPair ? UsualDeals : UsualPermutations
        );
        var contrasts = new Contrasts(webs, permutations, request.Run);
        if (design.IsPair)
            AddPair(contrasts.OfPair(), permutations);
        else if (design.IsTrend)
            AddTrend(contrasts.OfTrend(), permutations);
        else
            AddGroups(contrasts, permutations);
    }

    private static TableBuilder<Contrast> Start(string name, string title, Contrast[] contrasts) =>
        Table.Of(name, title, contrasts).With("measure", "its field name", contrast => contrast.Measure.Name);

    private static TableBuilder<Contrast> WithInterval(TableBuilder<Contrast> table, string meaning) =>
        table
            .With("lower", meaning, contrast => contrast.Interval?.Lower)
            .With("upper", "its upper end", contrast => contrast.Interval?.Upper);

    private static TableBuilder<Contrast> WithP(TableBuilder<Contrast> table) =>
        table
            .With("p", "the two-sided p-value: the larger of p_permutation and that from t or F", contrast =>
                contrast.Test?.P
            )
            .With("p_adjusted", Adjusted, contrast => contrast.PAdjusted)
            .With("p_permutation", "that of the permutations or deals alone", contrast =>
                contrast.Test?.OfPermutations
            );

    private void AddPair(Contrast[] contrasts, int deals)
    {
        TableBuilder<Contrast> table = OfTwoSides(contrasts, "The two webs")
            .With(
                "chance_difference",
                "for two single webs, the mean difference when their visits are dealt out again",
                contrast => contrast.ByChance
            );
        bool hasCounts = webs.Effort.Counts is not null;
        Add(
            table,
            hasCounts
                ? "the measure is undefined on a web or on its deals"
                : "two single webs can be tested only by their counts"
        );
        findings.AddOfPair(contrasts);
        if (!hasCounts)
            return;
        result.Methods.Add(
            $"The {VisitWords.Many(webs.Any)} of the two webs were pooled and dealt out again {deals} times with "
                + "the same totals. "
                + "Each difference was set among those of the deals, whose spread was widened where the webs' own "
                + "subsamples varied more."
        );
        DescribeAdjustment();
    }

    private void AddTrend(Contrast[] contrasts, int permutations)
    {
        TableBuilder<Contrast> table = Start(TableName, $"Trends with {design.By}", contrasts)
            .With("webs", "the webs that count", contrast => contrast.First.Webs)
            .With("mean", "their mean", contrast => contrast.First.Mean)
            .With("slope", "in a trend, the change for one unit of --by", contrast => contrast.Difference);
        WithP(WithInterval(table, "the lower end of its 95% interval"))
            .Previewing("measure", "mean", "slope", "lower", "upper", "p", "p_adjusted");
        Add(table, "too few webs have a value, or one alone decides the slope");
        findings.AddOfTrend(contrasts);
        result.Methods.Add(
            $"Each measure was fitted by a straight line on {design.By}{design.ForBlocks}, with the webs as replicates."
        );
        DescribePermutations(permutations, "the slope's t with an HC2 error");
    }

    private void AddGroups(Contrasts contrasts, int permutations)
    {
        const string TooFew = "a group has only one web with a value, or only one that is paired";
        bool canBeTested = design.Groups.Length < design.Sites.Length;
        Contrast[] pairs = design.Groups.Length <= MostGroupsInPairs ? contrasts.OfGroups() : [];
        Contrast[]? overall = design.Groups.Length > 2 && canBeTested ? contrasts.OfAllGroups() : null;
        if (overall is not null)
            pairs = Contrast.After(overall, pairs);
        if (pairs.Length > 0)
            Add(OfTwoSides(pairs, $"Differences by {design.By}"), TooFew);
        else
            result.Note($"With more than {MostGroupsInPairs} groups, they are not compared in pairs.");

        if (overall is not null)
        {
            Add(
                WithP(Start("overall_differences", "Do any of the groups differ?", overall))
                    .Previewing("measure", "p", "p_adjusted"),
                TooFew
            );
        }
        findings.AddOfGroups(pairs, overall);
        if (!canBeTested)
            return;
        result.Methods.Add($"The groups of {design.By} were compared{design.ForBlocks}, with the webs as replicates.");
        string ofTwo = design.Block is null
            ? "Welch's t"
            : "the t of the difference within blocks, with an HC2 error (for pairs, the paired t)";
        DescribePermutations(
            permutations,
            overall is null ? ofTwo : $"that of Welch's analysis of variance, and for two groups {ofTwo}"
        );
    }

    private TableBuilder<Contrast> OfTwoSides(Contrast[] contrasts, string title)
    {
        TableBuilder<Contrast> table = Start(TableName, title, contrasts)
            .With("group", "one group, or one single web", contrast => contrast.First.Name)
            .With("other_group", "the other", contrast => contrast.Second?.Name)
            .With("mean", "the group's mean, at equal effort if that was made, and adjusted for any blocks", contrast =>
                contrast.First.Mean
            )
            .With("other_mean", "that of the other group", contrast => contrast.Second?.Mean)
            .With("difference", "mean − other_mean", contrast => contrast.Difference);
        string[] sides = webs.Effort.Counts is null
            ? ["group", "other_group", "species", "other_species"]
            : ["group", "other_group"];
        string[] chance = webs.Equal is null ? ["chance_difference"] : [];
        return WithP(WithInterval(table, "the lower end of its 95% interval"))
            .With("webs", "the webs that count", contrast => contrast.First.Webs)
            .With("other_webs", "those of the other group", contrast => contrast.Second?.Webs)
            .With("species", "their mean number of species, as sampled", contrast => contrast.First.Species)
            .With("other_species", "that of the other group", contrast => contrast.Second?.Species)
            .Previewing(["measure", .. sides, "difference", .. chance, "lower", "upper", "p", "p_adjusted"]);
    }

    private void Add(Table table, string whyUntested)
    {
        string[] ofValues = ["mean", "other_mean", "difference", "slope", "species", "other_species"];
        string[] ofTests = ["lower", "upper", "p", "p_adjusted", "p_permutation", "chance_difference"];
        result.Add(
            table,
            [.. ofValues.Select(column => (column, NoValue)), .. ofTests.Select(column => (column, whyUntested))]
        );
    }

    private void DescribePermutations(int permutations, string statistic)
    {
        string within = design.Block is null ? "" : $" within each {design.Block}";
        result.Methods.Add($"The statistic was {statistic}.");
        result.Methods.Add(
            $"The labels were permuted{within}, in all ways or in {permutations} random ones if there were more."
        );
        result.Methods.Add("The larger of that p-value and the one from t or F was taken, and intervals were from t.");
        DescribeAdjustment();
    }

    private void DescribeAdjustment() =>
        result.Methods.Add($"P-values were adjusted over the tests ({result.Cite(Source.Holm)}).");
}
