using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;

namespace Coexist.Analyses.Verdicts;

/// <summary>Decides which of the tests behind the findings are run.</summary>
internal static class VerdictTests
{
    public const string TooManyLinks =
        "modules and blocks are not tested above 5,000 links, unless --tests all is given";

    private const string All = "all";
    private const string Auto = "auto";
    private const string None = "none";
    private const int MostLinksForPartitions = 5000;
    private const int MostLinksForCostlyRechecks = 500;
    private const int MostSpeciesForRechecks = 3000;
    private const int MostSpeciesForArchitecture = 500;

    public static readonly Setting<string> Option = Setting.Choice(
        "tests",
        "Whether to test the findings against random webs and other strengths. In analyze, auto tests patterns up to "
            + "5,000 links and coexistence up to 500 species; elsewhere it draws no random webs unasked.",
        Auto,
        Auto,
        All,
        None
    );

    /// <summary>Whether patterns are tested at all. Any null model asks for that.</summary>
    /// <param name="request">The request.</param>
    /// <param name="result">The record.</param>
    /// <param name="arePossible">Whether the record has the measures that they need.</param>
    public static bool OfPatterns(Request request, Result result, bool arePossible)
    {
        if (!arePossible)
        {
            NoteUnused(
                request,
                result,
                "the tests of pattern need nodf, modularity and in_block_nestedness among --measures"
            );
            return false;
        }
        bool areAsked = AreAsked(
            request,
            result,
            request.Effort.TestsUnasked || request.Settings.Has(MeasureChoice.Null)
        );
        if (!areAsked && !AreRefused(request))
            result.Note("--tests all says which patterns are more than chance, as analyze does.");
        return areAsked;
    }

    public static bool OfPartitions(Request request) =>
        Allow(request, request.Network.Links.Count <= MostLinksForPartitions);

    /// <summary>Whether any claims are tried again on subsamples.</summary>
    public static bool OfSurvival(Request request, Result result)
    {
        bool areRun = Allow(request, request.Network.Species.Count <= MostSpeciesForRechecks);
        if (!areRun && request.Settings.Get(Option) == Auto)
        {
            result.Note(
                $"Above {Wording.Grouped(MostSpeciesForRechecks)} species, the findings are tried again on subsamples "
                    + "only under --tests all."
            );
        }
        return areRun;
    }

    /// <summary>Whether a certain claim is.</summary>
    public static bool OfClaim(Request request, bool isCostly) =>
        Allow(request, !isCostly || request.Network.Links.Count <= MostLinksForCostlyRechecks);

    /// <summary>Whether a scenario or a ranking is tried under the other rules of cascades.</summary>
    public static bool OfOtherRules(Request request) => Allow(request, ifAuto: true);

    public static bool OfOtherStrengths(Request request) =>
        Allow(request, request.Network.Species.Count <= request.Effort.MostSpeciesForOtherStrengths);

    /// <summary>Whether stability and feasibility are set against other webs with the same degrees.</summary>
    public static bool OfArchitecture(Request request, Result result)
    {
        if (request.Network is Community)
        {
            NoteUnused(request, result, "an interaction matrix has no null model, and its strengths are its own");
            return false;
        }
        bool areAsked = AreAsked(request, result, request.Effort.TestsUnasked);
        bool areRun = areAsked && Allow(request, request.Network.Species.Count <= MostSpeciesForArchitecture);
        if (areAsked && !areRun)
        {
            result.Note(
                $"Above {MostSpeciesForArchitecture} species, stability and feasibility are compared with other webs "
                    + "only under --tests all."
            );
        }
        else if (!areRun && !AreRefused(request))
        {
            result.Note("--tests all compares this web with others of the same degrees, over several strengths.");
        }
        return areRun;
    }

    private static bool AreAsked(Request request, Result result, bool byDefault)
    {
        request.Settings.Use(Option, result);
        return Allow(request, byDefault && !AreRefused(request));
    }

    private static bool AreRefused(Request request) =>
        request.Settings.Get(Option) == None || request.Settings.Text(MeasureChoice.Null) == MeasureChoice.NoModel;

    private static void NoteUnused(Request request, Result result, string reason)
    {
        if (request.Settings.Get(Option) == All)
            result.Note($"Under --tests all, some tests were still left out: {reason}.");
    }

    private static bool Allow(Request request, bool ifAuto) =>
        request.Settings.Get(Option) switch
        {
            All => true,
            Auto => ifAuto,
            _ => false,
        };
}
