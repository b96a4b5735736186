using Coexist.Analyses.Requests;
using Coexist.Measures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Measures;

/// <summary>The findings of any comparison with a null model: one for all the measures that share a verdict.</summary>
internal static class NullFindings
{
    private const int MostListed = 20;
    private const int ListedOfMany = 5;

    /// <param name="request">The request.</param>
    /// <param name="result">The record.</param>
    /// <param name="model">The null model.</param>
    /// <param name="tests">All its tests.</param>
    /// <param name="judgedElsewhere">The measures of which another finding says whether they are higher.</param>
    public static void Add(Request request, Result result, NullModel model, NullTest[] tests, string[] judgedElsewhere)
    {
        bool IsTold(NullTest test) =>
            !judgedElsewhere.Contains(test.Comparison.Measure.Name)
            || (test.IsLower && request.Settings.Has(MeasureChoice.Null));
        NullTest[] varying = Array.FindAll(tests, test => test.Comparison.Z is not null);
        string level =
            varying.Length == 1
                ? "The test is two-sided, at the 5% level"
                : $"Each of {varying.Length} measures was tested two-sided at the 5% level, without "
                    + "allowing for their number";

        foreach (var alike in varying.Where(IsTold).GroupBy(test => Verdict(test, request.Effort.NullDraws)))
        {
            Finding finding = InWords([.. alike], alike.Key) with
            {
                Baseline = $"random webs with {model.LikenessTo(request.Network)}",
                Assumptions = level,
            };
            if (alike.Any(test => test.Comparison.Measure.Needs.HasFlag(MeasureNeeds.Strengths)))
                finding = finding.Assuming("It is of the strengths assumed, and may not hold at others");
            if (alike.Any(test => test.Comparison.Draws.Count < request.Effort.NullDraws))
                finding = finding.Assuming("Random webs on which a measure is undefined are left out of its test");
            result.Add(finding);
        }
    }

    private static Finding InWords(NullTest[] tests, string verdict)
    {
        const string Topic = "null-model";
        if (tests is [var only])
            return new(Topic, $"{only.Comparison.Measure.Noun} is {verdict}") { Evidence = ZInWords(only) };
        string InList(NullTest test) =>
            $"{test.Comparison.Measure.Noun.Replace("The ", "the ", StringComparison.Ordinal)} ({ZInWords(test)})";
        string evidence =
            tests.Length <= MostListed
                ? Prose.And(tests.Select(InList))
                : $"the largest differences are in {Prose.And(NullTest.Farthest(tests, ListedOfMany).Select(InList))}";
        return new(Topic, $"{tests.Length} measures are {verdict}") { Evidence = evidence };
    }

    private static string Verdict(NullTest test, int draws)
    {
        if (test.HasTooFewDraws && draws >= NullTest.FewestDraws)
            return $"defined on too few of the draws (it takes {NullTest.FewestDraws}) to show a difference";
        if (test.HasTooFewDraws)
            return $"tested on too few draws (it takes {NullTest.FewestDraws}) to show a difference";
        if (test.IsMostlyNoise)
            return "too dependent on the seed to tell from chance";
        if (test.IsHigher)
            return "higher than by chance";
        return test.IsLower ? "lower than by chance" : "not clearly different from chance";
    }

    // The verdict goes by p, which is shown where z suggests another.
    private static string ZInWords(NullTest test)
    {
        const double NormalQuantile = 1.96;
        NullComparison found = test.Comparison;
        string z = $"z = {Prose.Number(found.Z)}";
        bool seemsClear = Math.Abs(found.Z ?? 0) >= NormalQuantile;
        if (seemsClear == (test.IsHigher || test.IsLower))
            return z;
        double nearerTail = Math.Min(found.PGreater ?? 1, found.PLess ?? 1);
        return $"{z}, but {Prose.P(Math.Min(1, 2 * nearerTail))}";
    }
}
