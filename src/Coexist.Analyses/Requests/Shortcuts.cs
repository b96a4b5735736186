using Coexist.Analyses.Options;

namespace Coexist.Analyses.Requests;

/// <summary>The stages that can take long, each with the options that shorten it.</summary>
internal static class Shortcuts
{
    private const string FewerMeasures = "fewer --measures";
    private const string SmallerMap = "a smaller --grid";
    private const string OneMap = "a single --competition (each has its own such steps)";

    /// <summary>How a stage's name starts, and the ways to shorten it. Each names one option.</summary>
    public static (string Stage, string[] Ways)[] All =>
        [
            ("Counting motifs", ["a smaller --largest-motif", "--no-positions"]),
            ("Dealing the visits", ["fewer --permutations", FewerMeasures]),
            ("Drawing community matrices", ["fewer --draws"]),
            ("Drawing from", ["fewer --null-draws", FewerMeasures]),
            ("Drawing strengths", ["fewer --draws"]),
            ("Following other changes", ["fewer --draws"]),
            ("Following the cascades", ["fewer --runs"]),
            ("Losing some visits", ["--tests none"]),
            ("Mapping", [SmallerMap, OneMap, "--predict-only"]),
            ("Measuring what is left", ["fewer --draws", FewerMeasures]),
            ("Perturbing growth rates", ["fewer --trials"]),
            ("Predicting", [SmallerMap, OneMap]),
            ("Ranking", ["fewer --runs", "--tests none", "--among (except for species)"]),
            ("Redrawing species' links", ["--species-columns basic"]),
            ("Removing each species", ["fewer --runs"]),
            ("Removing species", ["fewer --runs"]),
            ("Sampling abundances", ["fewer --draws"]),
            ("Sampling feasibility", ["a larger --tolerance"]),
            ("Scanning architectures", ["fewer --architectures"]),
            ("Subsampling", ["fewer --subsamples", FewerMeasures]),
            ("Sweeping", ["a shorter --sweep"]),
            ("Testing against", ["--tests none"]),
            ("Trying each species' absence", ["a larger --tolerance", "--species-columns basic"]),
            ("Trying other seeds", [FewerMeasures]),
            ("Trying other strengths", ["--tests none"]),
            ("Trying subsets", ["a larger --tolerance"]),
        ];

    /// <summary>A sentence on what shortens a stage of a command with these options; null if nothing does.</summary>
    public static string? Of(string stage, Settings settings)
    {
        string[] ways =
        [
            .. All.Where(known => stage.StartsWith(known.Stage, StringComparison.Ordinal))
                .SelectMany(known => known.Ways)
                .Where(way => settings.Declares(OptionIn(way))),
        ];
        return ways.Length == 0 ? null : $"To shorten it, use {string.Join(", or ", ways)}.";
    }

    public static string OptionIn(string way) => way.Split("--")[1].Split(' ')[0];
}
