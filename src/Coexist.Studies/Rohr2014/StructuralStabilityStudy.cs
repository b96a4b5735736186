using Coexist.Analyses.Options;
using Coexist.Analyses.Strengths;
using Coexist.Dynamics;
using Coexist.Results.Model;
using Coexist.Studies.Plans;

namespace Coexist.Studies.Rohr2014;

/// <summary>Rohr et al. (2014): how near real architectures come to the most persistent one.</summary>
internal static class StructuralStabilityStudy
{
    // From about this many species, the cubic part of a trial's cost outweighs the linear.
    private const double CubicFrom = 300;

    // The tests of the conjectures cost about this share of a scan at the paper's scale.
    private const double ConjectureCost = 0.1;

    private static readonly Setting<int> Architectures = Setting.Count(
        "architectures",
        "The number of resampled webs for each network; by default 12 on a thinned grid, or 250 at the paper's scale.",
        null,
        3,
        2000
    );
    private static readonly Setting<double[]> Rhos = Setting.List(
        StrengthSettings.Rho with
        {
            Default = "0.2,0.4,0.6",
        },
        "A,B"
    );

    private static readonly NetworksWanted<BipartiteNetwork> Wanted = new(
        "mutualistic webs with three or more species in each guild"
    )
    {
        Suits = web => web is { Kind: NetworkKind.Mutualistic, RowCount: >= 3, ColumnCount: >= 3 },
        QuickCount = 16,
        QuickSpecies = 100,
    };

    public static readonly Study Definition = new("structural-stability")
    {
        Question = "Are real architectures near the most persistent one (Rohr et al. 2014)?",
        OwnOptions = [Architectures, Rhos],
        Plan = Plan,
        Summarise = StructuralStabilitySummary.Fill,
        OwnTables =
        [
            "binomial_tests",
            "coefficients",
            "conjectures",
            "net_effects",
            "two_species_domains",
            "two_species_equilibria",
        ],
    };

    private static void Plan(StudyPlan plan)
    {
        var options = new ScanOptions
        {
            Architectures = plan.Use(Architectures, quick: 12, paper: 250),
            Thinning = plan.IsPaper ? 1 : 2,
            SolvesForEnds = true,
        };
        ScanOptions[] models = [.. plan.Use(Rhos).Distinct().Select(rho => options with { Rho = rho })];
        BipartiteNetwork[] webs = plan.Networks(Wanted);
        foreach (BipartiteNetwork web in webs)
        {
            foreach (ScanOptions model in models)
                plan.Add($"{web.Name}, ρ = {model.Rho}", Cost(web), run => Scan(web, model, run));
        }
        if (plan.IsFirstFormat)
            return;

        int draws = plan.IsPaper ? 8 : 2;
        foreach (BipartiteNetwork web in webs)
        {
            plan.Add($"{web.Name}, conjectures", ConjectureCost * Cost(web), run =>
                [ConjectureRow.Table.Of(models.SelectMany(model => ConjectureRow.Of(web, model, draws, run)))]
            );
        }
    }

    private static double Cost(BipartiteNetwork web) =>
        web.Species.Count * (1 + Math.Pow(web.Species.Count / CubicFrom, 2));

    private static Table[] Scan(BipartiteNetwork web, ScanOptions options, Execution run)
    {
        double? observedDelta = Mutualism.ObservedTradeOff(web);
        double delta = observedDelta ?? StrengthSettings.UsualDelta;
        double nestedness = Nestedness.Nodf(web) / 100;
        var scan = ArchitectureScan.Of(web, options, run);
        var effects = new ScanEffects(scan, nestedness, delta, run);
        var (share, shareError) = effects.Share;
        var (ofNestedness, ofNestednessError) = effects.OfNestedness;
        var (ofStrength, ofStrengthError) = effects.OfStrength;
        var row = new NetEffectRow
        {
            Network = web.Name,
            Rho = options.Rho,
            Nestedness = nestedness,
            Delta = delta,
            IsDeltaObserved = observedDelta is not null,
            Share = share,
            ShareError = shareError,
            RSquared = scan.Fit.RSquared,
            LikelihoodRatio = scan.LikelihoodRatio,
            TrialsFitted = scan.Trials.Count(trial => trial.Perturbation.IsUsable),
            Log10P = scan.Log10P,
            LeftVectorShare = scan.LeftVectorShare(nestedness, delta),
            NestednessShare = effects.NestednessShare,
            DeltaShare = effects.DeltaShare,
            BestDelta = effects.BestDelta,
            NestednessEffect = ofNestedness,
            NestednessEffectError = ofNestednessError,
            StrengthEffect = ofStrength,
            StrengthEffectError = ofStrengthError,
        };
        return [NetEffectRow.Table.Of(row), CoefficientRow.Table.Of(Coefficients(row, scan.Fit, effects))];
    }

    private static IEnumerable<CoefficientRow> Coefficients(NetEffectRow row, LogisticFit fit, ScanEffects effects) =>
        fit.Coefficients.Select(
            (coefficient, place) =>
                new CoefficientRow
                {
                    Network = row.Network,
                    Rho = row.Rho,
                    Term = fit.Terms[place],
                    Estimate = coefficient.Value,
                    StandardError = coefficient.StandardError,
                    JackknifeError = effects.CoefficientError(place),
                }
        );
}
