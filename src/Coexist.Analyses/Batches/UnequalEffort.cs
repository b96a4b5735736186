using Coexist.Analyses.Description;
using Coexist.Results.Model;
using Coexist.Sampling;

namespace Coexist.Analyses.Batches;

/// <summary>Warns where records of webs with very different numbers of visits are set side by side.</summary>
internal static class UnequalEffort
{
    private const double TellingRatio = 1.5;

    /// <summary>The records, of which those with a known effort get the warning if it is due.</summary>
    public static IReadOnlyList<Result> Marked(IReadOnlyList<Result> results)
    {
        Result[] counted = [.. results.Where(result => VisitsOf(result) is not null).OrderBy(VisitsOf)];
        if (counted is not [var least, .., var most] || VisitsOf(most) < TellingRatio * VisitsOf(least))
            return results;

        string warning =
            $"The webs differ in effort, with counts from {Described(least)} to {Described(most)}. "
            + "Nearly every measure moves with effort, so do not compare these values: "
            + "`coexist compare` does that at equal effort.";
        return [.. results.Select(result => VisitsOf(result) is null ? result : result.WithWarning(warning))];
    }

    // Only a web of counts has a coverage.
    private static double? VisitsOf(Result result) =>
        result.Find(SamplingMeasures.Coverage.Name) is { Value: double }
            ? result.Number(DescriptionAnalysis.TotalWeight)
            : null;

    private static string Described(Result result) =>
        $"{Wording.Grouped((long)(VisitsOf(result) ?? 0))} in {Wording.Quote(result.Network)}";
}
