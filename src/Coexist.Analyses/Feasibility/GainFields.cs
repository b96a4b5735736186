using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Analyses.Verdicts;
using Coexist.Communities;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Feasibility;

/// <summary>What mutualism adds to feasibility, and what interactions do to that of a matrix.</summary>
internal static class GainFields
{
    private const string Topic = "mutualism";
    private const string Range = TestWords.RangeOfCoexistence;
    private const double ErrorsOfAClearChange = 4;

    // A change in log₁₀ Θ below this is rounding.
    private const double Rounding = 1e-9;

    private static readonly Field Verdict = new("mutualism_verdict")
    {
        Label = "With mutualism",
        Scale = GridVerdict.Scale,
        Meaning = "feasibility beside that with competition alone",
    };

    public static void Add(Result result, AssumedCommunity community, Estimate? gain, DomainSize? size, string whyNull)
    {
        Section section = FeasibilityFields.SectionOf(result);
        Detail error = FeasibilityFields.Error("mutualism_gain_se", size) with
        {
            Meaning = "the errors of its parts, combined",
        };
        section.Add(CommunityMeasures.Gain, gain?.Value, whyNull).Add(error, gain?.StandardError);
        if (gain is not { } own)
        {
            section.Add(Verdict, null, whyNull);
            return;
        }

        Estimate?[] gains = [own, .. community.Others.Select(other => other.Gain)];
        var verdict = new GridVerdict(
            Array.ConvertAll(gains, each => each is { } known ? TendencyOf(known) : (Tendency?)null)
        );
        section.Add(Verdict, verdict.Word);
        TableBuilder<int> table = StrengthFields
            .TableOf("mutualism_gains", "What mutualism adds, at each set of strengths", community.Tried)
            .With("mutualism_gain", CommunityMeasures.Gain.Meaning, i => gains[i]?.Value)
            .With("mutualism_gain_se", error.Meaning, i => gains[i]?.StandardError);
        result.Add(table, ("mutualism_gain", "propagation does not settle there"));
        double?[] ratios = Array.ConvertAll(gains, each => each?.Value);
        result.Add(
            new VerdictFigure("mutualism_gains", "feasibility", "competition alone").Of(
                community.Tried,
                ratios,
                verdict
            )
        );
        StrengthFields.DescribeOthers(result, community);
        result.Add(InWords(verdict, [.. gains.OfType<Estimate>()]).Assuming(StrengthFields.Instability(community)));
    }

    /// <summary>The claim at the strengths assumed; null if there is none.</summary>
    public static Recheck? RecheckOf(Estimate? gain, AssumedCommunity community)
    {
        if (gain is not { } own || TendencyOf(own) == Tendency.Unclear)
            return null;
        bool Holds(Network part, Execution run) =>
            StrengthCase.Of((BipartiteNetwork)part, community.Tried[0], run).Gain is { } there
            && TendencyOf(there) == TendencyOf(own);
        string verb = TendencyOf(own) == Tendency.Higher ? "widens" : "narrows";
        return new(Topic, $"mutualism {verb} the range of coexistence at the strengths assumed", Holds);
    }

    /// <summary>The finding for an interaction matrix, whose strengths are its own.</summary>
    public static Finding OfInteractions(DomainSize size, AssumedCommunity community)
    {
        Estimate change = size.Log10 with { Value = size.Log10NicheDifference };
        var plain = new Finding("feasibility", Wording.Capitalised(Claim("interaction", TendencyOf(change))))
        {
            Assumptions =
                "That factor grows with the number of species, so it does not rank communities of different sizes",
        };
        return WithWidth(plain, change, "species that do not interact").Assuming(StrengthFields.Instability(community));
    }

    private static Finding InWords(GridVerdict verdict, Estimate[] gains)
    {
        Finding plain = WithWidth(new(Topic, Claim("mutualism", verdict.Assumed)), gains[0], "competition alone");
        Finding finding = verdict.Qualify(plain, $"whether mutualism widens or narrows {Range}", "wider", "narrower");
        if (verdict.Tried.Contains(Tendency.Lower))
            return finding.Assuming("Narrowing is usual in large webs under strong competition, whatever their links");

        string least = Prose.Wider(gains.Min(gain => gain.Value));
        string most = Prose.Wider(gains.Max(gain => gain.Value));
        if (least == most || verdict is not { Assumed: Tendency.Higher, HoldsThroughout: true })
            return finding;
        return finding.Assuming($"The amount depends on the strengths, from {least} to {most}");
    }

    private static Finding WithWidth(Finding finding, Estimate change, string baseline) =>
        finding with
        {
            Evidence =
                TendencyOf(change) == Tendency.Unclear
                    ? "it is as wide, within the error"
                    : $"it is {Prose.Wider(change.Value)}",
            Baseline = baseline,
        };

    private static string Claim(string cause, Tendency tendency) =>
        tendency switch
        {
            Tendency.Higher => $"{cause} widens {Range}",
            Tendency.Lower => $"{cause} narrows {Range}",
            _ => $"{cause} does not clearly change {Range}",
        };

    private static Tendency TendencyOf(Estimate change)
    {
        if (!(Math.Abs(change.Value) > Rounding + (ErrorsOfAClearChange * change.StandardError)))
            return Tendency.Unclear;
        return change.Value > 0 ? Tendency.Higher : Tendency.Lower;
    }
}
