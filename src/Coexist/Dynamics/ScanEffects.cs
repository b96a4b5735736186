using Coexist.Statistics;

namespace Coexist.Dynamics;

/// <summary>
/// What a scan's fit says of nestedness, trade-off and strength one at a time, around a web's own architecture. The
/// first two add up in the fit, so that neither's effect depends on the other. Every value is null without a fit.
/// </summary>
internal sealed class ScanEffects
{
    // The weak and the strong mean strength are these quantiles of those scanned.
    private const double Weak = 0.05;
    public const double Strong = 0.95;

    private readonly ArchitectureScan scan;
    private readonly Jackknife<ArchitectureScan> jackknife;
    private readonly double nestedness;
    private readonly double delta;

    public ScanEffects(ArchitectureScan scan, double nestedness, double delta, Execution run)
    {
        this.scan = scan;
        this.nestedness = nestedness;
        this.delta = Math.Clamp(delta, 0, ArchitectureScan.MostDelta);
        jackknife = scan.Jackknife(run);
    }

    /// <summary>The net effect share.</summary>
    public (double? Value, double? Error) Share => WithError(fit => fit.NetEffectShare(nestedness, delta));

    /// <summary>That share among architectures that differ in nestedness alone.</summary>
    public double? NestednessShare =>
        HasFit ? ShareAmong(scan.ExtremeNestedness(nestedness).Select(other => At(other, delta))) : null;

    /// <summary>That share among architectures that differ in δ alone.</summary>
    public double? DeltaShare =>
        HasFit ? ShareAmong(scan.ExtremeDeltas().Select(other => At(nestedness, other))) : null;

    /// <summary>The δ with the greatest effect, from 0 to 1.5.</summary>
    public double? BestDelta => HasFit ? scan.ExtremeDeltas().MaxBy(other => At(nestedness, other)) : null;

    /// <summary>What the most nested architecture adds to the logit of survival over the least, at the median γ̄.</summary>
    public (double? Value, double? Error) OfNestedness
    {
        get
        {
            var (least, most) = scan.NestednessRange(nestedness);
            double median = scan.StrengthAt(0.5);
            return WithError(fit => fit.PartialFitted(median, most, delta) - fit.PartialFitted(median, least, delta));
        }
    }

    /// <summary>What strong mutualism adds to the logit of survival over weak, in the web's own architecture.</summary>
    public (double? Value, double? Error) OfStrength
    {
        get
        {
            double weak = scan.StrengthAt(Weak);
            double strong = scan.StrengthAt(Strong);
            return WithError(fit =>
                fit.PartialFitted(strong, nestedness, delta) - fit.PartialFitted(weak, nestedness, delta)
            );
        }
    }

    private bool HasFit => scan.Fit.Problem is null;

    /// <summary>The jackknife's standard error of the coefficient at this place.</summary>
    public double? CoefficientError(int place) =>
        jackknife.ErrorOf(other => other.Fit.Problem is null ? other.Fit.Coefficients[place].Value : null);

    private double? At(double otherNestedness, double otherDelta) => scan.PartialFitted(1, otherNestedness, otherDelta);

    private double? ShareAmong(IEnumerable<double?> extremes)
    {
        double? least = extremes.Min();
        double? most = extremes.Max();
        return most > least ? (At(nestedness, delta) - least) / (most - least) : null;
    }

    private (double? Value, double? Error) WithError(Func<ArchitectureScan, double?> statistic) =>
        (statistic(scan), jackknife.ErrorOf(statistic));
}
