using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Strengths;
using Coexist.Dynamics;
using Coexist.Results.Model;
using Coexist.Structure;

namespace Coexist.Analyses.Persistence;

/// <summary>Where a web's own architecture lies among the others that were scanned.</summary>
/// <param name="Scan">The scan.</param>
/// <param name="Nestedness">The web's NODF, from 0 to 1.</param>
/// <param name="Delta">The trade-off at which it is judged.</param>
/// <param name="Share">Its share of the largest effect.</param>
/// <param name="ShareError">That share's standard error.</param>
internal sealed record ArchitectureEffect(
    ArchitectureScan Scan,
    double Nestedness,
    double Delta,
    double? Share,
    double? ShareError
)
{
    public static readonly Setting<int> Architectures = Setting.Count(
        "architectures",
        "The number of resampled webs to scan, each at 589 settings; 250 is the paper's, and 0 skips the scan. "
            + "By default the scan is sized to take seconds.",
        null,
        0,
        2000
    );
    public static readonly Setting<double> ShownStrength = Setting.Number(
        "mean-strength",
        "γ̄, the mean benefit at which the effect of architecture is drawn and given as a table; by default it is "
            + "drawn at the median of those scanned.",
        null,
        1e-9,
        1e6
    );

    /// <summary>The mean strength that was asked for.</summary>
    public double? ChosenStrength { get; init; }

    public double MeanStrength => ChosenStrength ?? Scan.StrengthAt(0.5);

    /// <summary>The mean strength at which figures end.</summary>
    public double StrongStrength => Scan.StrengthAt(ScanEffects.Strong);

    /// <summary>δ, or the nearer end of the range scanned.</summary>
    public double ScannedDelta => Math.Clamp(Delta, 0, ArchitectureScan.MostDelta);

    /// <summary>Null if the scan is skipped.</summary>
    public static ArchitectureEffect? Find(
        Request request,
        Result result,
        BipartiteNetwork web,
        PersistenceOptions options
    )
    {
        ScanOptions size = ReadSize(request.Settings, result, web.Species.Count);
        bool choosesStrength = request.Settings.Has(ShownStrength);
        if (size.Architectures == 0 && choosesStrength)
            result.Warnings.Add("--mean-strength has no effect where --architectures is 0.");
        if (size.Architectures == 0)
            return null;
        result.Setting("thinning", "The scan takes every this-many-th δ and strength.", size.Thinning);
        double delta = request.Settings.Has(StrengthSettings.Delta) ? options.Mutualism.Delta : OwnDelta(web, result);

        var scan = ArchitectureScan.Of(
            web,
            size with
            {
                Rho = options.Mutualism.Rho,
                HandlingTime = options.HandlingTime,
            },
            request.Run
        );
        double nestedness = (Nodf.Measure.Of(web) ?? 0) / 100;
        double? share = scan.NetEffectShare(nestedness, delta);
        double? error = share is null ? null : scan.NetEffectShareError(nestedness, delta, request.Run);
        return new(scan, nestedness, delta, share, error)
        {
            ChosenStrength = choosesStrength ? request.Settings.Use(ShownStrength, result) : null,
        };
    }

    private static ScanOptions ReadSize(Settings settings, Result result, int species)
    {
        ScanOptions quick = species switch
        {
            <= 250 => new() { Architectures = 20, Thinning = 1 },
            <= 700 => new() { Architectures = 12, Thinning = 3 },
            _ => new() { Architectures = 6, Thinning = 6 },
        };
        int architectures = settings.Use(Architectures, result, quick.Architectures);
        return settings.Has(Architectures) ? new() { Architectures = architectures } : quick;
    }

    private static double OwnDelta(BipartiteNetwork web, Result result)
    {
        double? observed = Mutualism.ObservedTradeOff(web);
        if (observed is null)
        {
            result.Note(
                "Where no δ can be estimated from weights, the net effect is judged at δ = 0.5; --delta sets another."
            );
        }
        return observed ?? StrengthSettings.UsualDelta;
    }
}
