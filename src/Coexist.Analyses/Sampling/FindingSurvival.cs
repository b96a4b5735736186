using Coexist.Analyses.Requests;
using Coexist.Analyses.Verdicts;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Sampling;

/// <summary>
/// The part of `analyze` that gives the coverage, and says which findings survive losing some of the visits.
/// </summary>
internal sealed class FindingSurvival(Request request, Result result)
{
    private const string Topic = "survival";
    private const string PartLost = "a quarter";
    private const double ShareKept = 0.75;
    private const int Trials = 10;
    private const int TrialsToSurvive = 8;

    private readonly Network network = request.Network;

    public void Add()
    {
        string? whyNot = Counting.WhyNot(network);
        SampleCompleteness? links = whyNot is null ? SampleCompleteness.OfLinks(network) : null;
        string whyNull = $"it needs counts, and {whyNot}";
        result
            .Section(CompletenessFields.Question)
            .Add(SamplingMeasures.Coverage, links?.Coverage, whyNull)
            .Add(SamplingMeasures.Completeness, links?.Completeness, whyNull);
        if (links is null)
            return;
        result.Add(CompletenessFindings.OfLinks(network, links));
        result.Add(new RarefactionFields(result, SampledWeb.Of(network)).Figure);

        int kept = (int)(ShareKept * links.Visits);
        Recheck[] claims = [.. request.Rechecks.Where(claim => VerdictTests.OfClaim(request, claim.IsCostly))];
        if (claims.Length > 0 && kept > 0 && VerdictTests.OfSurvival(request, result))
            Report(claims, Try(claims, kept));
    }

    private static string Listed(IEnumerable<(Recheck Claim, int Held)> outcomes) =>
        Prose.And(outcomes.Select(outcome => $"that {outcome.Claim.Claim} ({outcome.Held})"));

    // The number of subsamples that bear each claim out.
    private int[] Try(Recheck[] claims, int kept)
    {
        Network[] parts = [.. Subsampling.Draw(network, kept, Trials, request.Run)];
        bool[] TryAll(int trial) =>
            Array.ConvertAll(claims, claim => claim.HoldsIn(parts[trial], request.Run.Inner("survival", trial)));
        bool[][] holds = request.Run.Map("Losing some visits", Trials, TryAll);
        return [.. claims.Select((_, k) => holds.Count(trial => trial[k]))];
    }

    private void Report(Recheck[] claims, int[] held)
    {
        (Recheck Claim, int Held)[] outcomes = [.. claims.Zip(held)];
        var surviving = Array.FindAll(outcomes, outcome => outcome.Held >= TrialsToSurvive);
        var fragile = outcomes.Except(surviving).ToArray();
        string loss = $"{PartLost} of the {VisitWords.Many(network)}";
        result.Add(
            Table
                .Of("finding_survival", $"Which findings survive losing {loss}?", outcomes)
                .With("topic", "the finding's topic", outcome => outcome.Claim.Topic)
                .With("claim", "what was tried again", outcome => outcome.Claim.Claim)
                .With("held", $"the subsamples that bear it out, of {Trials}", outcome => outcome.Held)
                .With("survives", $"whether at least {TrialsToSurvive} do", outcome => surviving.Contains(outcome))
        );
        result.Methods.Add(
            $"Each claim was tried again on {Trials} subsamples without {loss}, at the same strengths, and was "
                + $"taken to survive if it held in {TrialsToSurvive}."
        );

        string tried = Wording.Count(claims.Length, "finding");
        string evidence = $"counting the trials out of {Trials} in which each held, ";
        if (surviving.Length > 0)
        {
            string subject = Wording.Count(surviving.Length, "survives", "survive");
            result.Add(
                new Finding(Topic, $"Of {tried} tried again, {subject} losing {loss} at random")
                {
                    Evidence = evidence + Listed(surviving),
                }.Assuming(Untried(claims))
            );
        }
        if (fragile.Length > 0)
        {
            string subject = Wording.Count(fragile.Length, "does", "do");
            result.Add(
                new Finding(
                    "fragility",
                    $"Of {tried} tried again, {subject} not reliably survive losing {loss} at random"
                )
                {
                    Evidence = evidence + Listed(fragile),
                    Assumptions = "A smaller sample also weakens a test, so they are fragile and need not be wrong",
                }.Assuming(surviving.Length == 0 ? Untried(claims) : null)
            );
        }
    }

    private string? Untried(Recheck[] tried) =>
        request.Rechecks.Count > tried.Length ? "Modules and blocks were not tried again in a web of this size" : null;
}
