using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Measures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Measures;

/// <summary>Measures whose options hold for several webs at once, or for a web and all its subsamples.</summary>
internal static class SharedMeasures
{
    public const string OfSubsamples =
        "On each subsample, any removals and random matrices were a fiftieth of those stated, "
        + "and any search for modules a fifth as long.";

    public static readonly Setting<int> Subsamples = Setting.Count(
        "subsamples",
        "The number of subsamples behind each mean; by default 100, and down to 20 for very many links.",
        null,
        2,
        100_000
    );

    // With more than six, two groups of five webs could not reach 5% after Holm's adjustment.
    private static readonly string[] OfTwoGuilds =
    [
        "connectance",
        "nodf",
        "modularity",
        "h2_prime",
        "shannon_diversity",
        "robustness",
    ];
    private static readonly string[] OfFoodWebs =
    [
        "connectance",
        "generality",
        "mean_trophic_level",
        "modularity",
        "shannon_diversity",
        "robustness",
    ];

    public static readonly Setting<string[]> Names = MeasureNames.Option(MeasureNames.Default);

    /// <param name="further">What the command adds to the usual measures, as the end of a sentence.</param>
    public static Setting[] Options(string further = "") =>
        [
            Names with
            {
                Help =
                    "The measures, of any command, or all. default stands for "
                    + $"{string.Join(", ", OfTwoGuilds)}{further}.",
            },
            Subsamples,
            StrengthSettings.Rho,
            StrengthSettings.Delta,
            StrengthSettings.Gamma0 with
            {
                Help = "γ₀, the mutualistic strength; by default half the least critical value.",
            },
            FeasibilityAnalysis.Tolerance with
            {
                Help = "The error of feasibility, in log₁₀ units; by default 0.002.",
            },
            FeasibilityAnalysis.Method,
            .. RemovalSettings.WithoutLists,
        ];

    /// <summary>The measures asked for that apply to all the webs, each with its options, which are recorded.</summary>
    /// <param name="request">The options, with any of the webs.</param>
    /// <param name="result">The record.</param>
    /// <param name="webs">Bipartite webs, or else food webs.</param>
    /// <param name="further">Measures that are added to the usual ones.</param>
    public static Measure[] Read(Request request, Result result, IReadOnlyList<Network> webs, params Measure[] further)
    {
        string[] usual = [.. webs[0] is FoodWeb ? OfFoodWebs : OfTwoGuilds, .. further.Select(measure => measure.Name)];
        return Bound(request, result, webs, Choose(request.Settings, result, webs, usual));
    }

    /// <summary>The same without their options, where "default" stands for those of these names that apply.</summary>
    public static Measure[] Choose(Settings settings, Result result, IReadOnlyList<Network> webs, string[] usualNames)
    {
        bool Applies(Measure measure) => webs.All(measure.AppliesTo);
        bool areFoodWebs = webs[0] is FoodWeb;
        Measure Named(string name) =>
            Measure.Trophic.FirstOrDefault(measure => areFoodWebs && measure.Name == name) ?? Measure.Named(name);

        bool areWeighted = webs.All(web => web.IsWeighted || web.Origin.IsAmongCounts);
        bool Suits(Measure measure) => Applies(measure) && (areWeighted || !measure.UsesWeights);
        string typed = settings.Text(Names) ?? MeasureNames.Default;
        Measure[] asked = MeasureNames.Read(typed, result, usualNames.Select(Named).Where(Suits), Named, Suits);
        if (Array.Find(asked, measure => !Applies(measure)) is { } unsuited)
        {
            throw new CoexistException(
                $"{unsuited.Name} cannot be had here: {unsuited.Scope.Otherwise}. "
                    + "Leave it out of --measures, or give --kind."
            );
        }

        if (asked.Any(measure => measure.SearchesModules))
            result.Note("For nestedness by module, each web, subsample or changed web gets its own best modules.");
        result.Setting(Names.FieldName, "The measures.", Setting.AsText(asked));
        result.Sources.AddRange(asked.Select(measure => measure.Source).OfType<Source>());
        return asked;
    }

    /// <summary>The number of subsamples, which is recorded.</summary>
    /// <param name="settings">The options.</param>
    /// <param name="result">The record.</param>
    /// <param name="links">The links of all the webs that are subsampled, once for each size.</param>
    public static int ReadSubsamples(Settings settings, Result result, double links)
    {
        const double LinksToSpend = 500_000;
        const int Fewest = 20;
        const int Usual = 100;
        return settings.Use(Subsamples, result, (int)Math.Clamp(LinksToSpend / links, Fewest, Usual));
    }

    // Each web and subsample has the margins of its own weights.
    private static Measure[] Bound(Request request, Result result, IReadOnlyList<Network> webs, Measure[] measures)
    {
        MeasureNeeds needs = MeasureSettings.NeedsOf(measures);
        MeasureOptions options = MeasureSettings.Read(
            request,
            result,
            needs & ~(MeasureNeeds.Strengths | MeasureNeeds.Margins)
        );
        if (needs.HasFlag(MeasureNeeds.Strengths))
        {
            options = options with
            {
                Mutualism = StrengthFields.AddShared(request, result, [.. webs.Cast<BipartiteNetwork>()]),
            };
        }
        return Array.ConvertAll(measures, measure => measure.With(options));
    }
}
