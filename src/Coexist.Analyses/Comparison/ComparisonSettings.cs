using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Comparing;

namespace Coexist.Analyses.Comparison;

/// <summary>The options of `compare`.</summary>
internal static class ComparisonSettings
{
    public static readonly Setting<string> By = Setting.Text(
        "by",
        "NAME",
        "What the webs are compared by: a column of their file or of --sites, or else folder or file. "
            + "Numbers get a trend."
    );
    public static readonly Setting<string> Block = Setting.Text(
        "block",
        "NAME",
        "The column that pairs the webs, such as farm, or site where each was sampled again."
    );
    public static readonly Setting<string> Sites = Setting.Text(
        "sites",
        "FILE",
        "A table with a row for each site: its name, and columns for --by and --block."
    ) with
    {
        Holds = FileHolds.Table,
    };
    public static readonly Setting<bool> Categorical = Setting.Flag(
        "categorical",
        "Take the numbers of --by for names of groups, and fit no trend."
    );
    public static readonly Setting<EffortBasis> Effort = Setting.Choice<EffortBasis>(
        "effort",
        "What is made equal among the webs; by default visits, where the weights are counts.",
        null
    );
    public static readonly Setting<int> LeastVisits = Setting.Count(
        "least-visits",
        "Leave out webs of counts with fewer visits.",
        "10",
        1,
        1_000_000_000
    );
    public static readonly Setting<double> LeastCoverage = Setting.Number(
        "least-coverage",
        "Leave out webs of counts with less coverage.",
        "0",
        0,
        1
    );
    public static readonly Setting<int> Permutations = Setting.Count(
        "permutations",
        "The most permutations of the groups, by default 9999; "
            + "for two single webs, the deals of their visits, by default 499.",
        null,
        19,
        1_000_000
    );
    public static readonly Setting<TurnoverIndex> Index = Setting.Choice<TurnoverIndex>(
        "turnover-index",
        "The dissimilarity; with weights, these are Bray–Curtis and Ružička.",
        "sorensen"
    );
    public static readonly Setting<TurnoverWeights> Weights = Setting.Choice<TurnoverWeights>(
        "turnover-weights",
        "What a link counts for in turnover.",
        "binary"
    );
    public static readonly Setting<TurnoverPartition> Partition = Setting.Choice<TurnoverPartition>(
        "turnover-partition",
        "How rewiring is told from the turnover of species.",
        "common-denominator"
    );

    public static Setting[] Options =>
        [
            By,
            Block,
            Sites,
            Categorical,
            Effort,
            LeastVisits,
            LeastCoverage,
            Permutations,
            Index,
            Weights,
            Partition,
            .. SharedMeasures.Options(),
            .. FigureSettings.All,
        ];

    /// <summary>Every option of the command that can change its results.</summary>
    public static Setting[] All => [.. Options, Signature.Seed, .. ReadSettings.All];
}
