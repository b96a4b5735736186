using Coexist.Results.Model;
using Coexist.Statistics;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Rohr2014;

/// <summary>The tests of the structural-stability study.</summary>
internal static class StructuralStabilitySummary
{
    private const string NoFit = "the regression is singular or separated";
    private const string NoJackknife = "the regression fails without some of the resampled webs";

    private static readonly Field MeanShare = new("mean_net_effect_share")
    {
        Label = "Mean net effect share",
        Scale = "0 to 1",
        Meaning = "over the networks tested and the values of ρ",
        WhyNull = NoFit,
    };
    private static readonly Detail MeanShareError = new("mean_net_effect_share_se", Detail.StandardError)
    {
        Meaning = "its standard error over the networks",
        WhyNull = StudyTables.TooFew,
    };
    private static readonly Field MeanRSquared = new("mean_r_squared")
    {
        Label = "Mean R²",
        Scale = "at most 1",
        Meaning = "of the regressions",
        WhyNull = NoFit,
    };
    private static readonly Field MedianBestDelta = new("median_best_delta")
    {
        Label = "Best δ",
        Scale = "0 to 1.5",
        Meaning = "median over the networks and the values of ρ",
        WhyNull = NoFit,
    };

    public static void Fill(StudyTables tables)
    {
        Result result = tables.Summary;
        NetEffectRow[] rows = tables.AddRows(
            NetEffectRow.Table,
            ("net_effect_share", NoFit),
            ("net_effect_share_se", NoJackknife)
        );

        // The paper's test is on webs with an observed trade-off; binary ones join it only if there are no others.
        NetEffectRow[] weighted = Array.FindAll(rows, row => row.IsDeltaObserved);
        NetEffectRow[] tested = weighted.Length > 0 ? weighted : rows;
        HalfTest[] tests = HalfTest.Of(tested);

        string leftOut = weighted.Length > 0 ? ", and left out of the binomial test" : "";
        if (weighted.Length < rows.Length)
            result.Note($"Webs without weights, or whose degrees do not vary, are judged at δ = 0.5{leftOut}.");
        result.Add(TableOf(tests), ("mean_share_se", StudyTables.TooFew));
        result
            .Section("Do real architectures come near the best?", Source.Rohr)
            .Add(StudyTables.NetworkCount, rows.DistinctBy(row => row.Network).Count())
            .Add(MeanShare, tested.Average(row => row.Share))
            .Add(
                MeanShareError,
                ErrorOver(
                    tested.GroupBy(row => row.Network).Select(web => web.Average(row => row.Share)).OfType<double>()
                )
            )
            .Add(MeanRSquared, rows.Average(row => row.RSquared))
            .Add(MedianBestDelta, Sample.Median(rows.Select(row => row.BestDelta)));
        tables.AddRows(CoefficientRow.Table, ("jackknife_se", NoJackknife));
        AddClaims(tables, Array.FindAll(rows, row => row.BestDelta is not null), tests);
        result.Methods.Add(
            "For each web, architectures of other nestedness, trade-off and strength were perturbed around their "
                + "structural vectors with h = 0.1, and the observed architecture's share of the largest fitted "
                + $"effect was tested against one half ({Source.Rohr.Short})."
        );
        result.Add(NetEffectFigures.Ranked(tests));
        result.Add(NetEffectFigures.AgainstArchitecture(tested));
        result.Add(NetEffectFigures.Effects(rows));
        TwoSpecies.Add(result);
    }

    private static void AddClaims(StudyTables tables, NetEffectRow[] fitted, HalfTest[] tests)
    {
        if (tests.Length > 0)
            tables.Add(ArchitectureFindings.OfRealWebs(tests));
        if (fitted.Length > 0)
        {
            tables.Add(ArchitectureFindings.OfNestedness(fitted));
            tables.Add(ArchitectureFindings.OfStrength(fitted));
            tables.Add(ArchitectureFindings.OfBestTradeOff(fitted));
        }
        if (tables.AddRows(ConjectureRow.Table) is [_, ..] conjectures)
            tables.Add(ArchitectureFindings.OfConjectures(conjectures));
    }

    private static double? ErrorOver(IEnumerable<double> shares) => Moments.Of(shares).Summary.StandardError;

    private static Table TableOf(HalfTest[] tests) =>
        Table
            .Of("binomial_tests", "Networks with more than half the largest effect", tests)
            .With("rho", "the competition within guilds", test => test.Rho)
            .With("networks", "networks tested", test => test.Shares.Length)
            .With("above_half", "those above half", test => test.AboveHalf)
            .With("mean_share", "their mean share", test => test.Shares.Average())
            .With("mean_share_se", "its standard error", test => ErrorOver(test.Shares))
            .With("p", "one-sided binomial p-value", test => test.P)
            .With("above_half_left", "the count with η from the left vector alone", test =>
                test.AboveHalfBy(row => row.LeftVectorShare)
            )
            .With("above_half_nestedness", "the count in nestedness alone", test =>
                test.AboveHalfBy(row => row.NestednessShare)
            )
            .With("above_half_delta", "the count in δ alone", test => test.AboveHalfBy(row => row.DeltaShare))
            .Previewing("rho", "networks", "above_half", "mean_share", "mean_share_se", "p");
}
