namespace Coexist;

/// <summary>The model and effort of a perturbation experiment.</summary>
public sealed record PersistenceOptions
{
    /// <summary>ρ, δ and γ₀.</summary>
    public MutualismOptions Mutualism { get; init; } = new();

    /// <summary>h, at which the benefit of mutualism saturates.</summary>
    public double HandlingTime { get; init; } = 0.1;

    /// <summary>The number of perturbed growth-rate vectors.</summary>
    public int Trials { get; init; } = 1000;
}

/// <summary>One vector of perturbed growth rates, and what it led to.</summary>
/// <param name="Sigma">The spread σ of the factors exp(σz).</param>
/// <param name="Deviation">η for each guild; null where the rates point away from the structural vectors.</param>
/// <param name="Survivors">The species left; null if growth was unbounded or the outcome undecided.</param>
/// <param name="Species">The species at the start.</param>
public sealed record Perturbation(double Sigma, IReadOnlyList<double?> Deviation, int? Survivors, int Species)
{
    /// <summary>Whether a regression on ln η can use it.</summary>
    public bool IsUsable => Survivors is not null && Deviation.All(eta => eta > 0);

    /// <summary>The regression of survival on ln η of each guild and then on further predictors, over the usable trials.</summary>
    internal static LogisticFit Regress(IEnumerable<(Perturbation Trial, double[] Further)> trials, string[] terms)
    {
        var usable = trials.Where(row => row.Trial.IsUsable).ToArray();
        return LogisticFit.Of(
            terms,
            Array.ConvertAll(usable, row => (double[])[.. row.Trial.Deviation.Select(eta => Math.Log(eta ?? 1)), .. row.Further]),
            Array.ConvertAll(usable, row => (double)(row.Trial.Survivors ?? 0)),
            usable.Length > 0 ? usable[0].Trial.Species : 0
        );
    }
}

/// <summary>How persistence falls as growth rates leave the centre of the feasibility domain (Rohr et al. 2014, Fig. 4).</summary>
/// <param name="Vectors">The structural vectors.</param>
/// <param name="Trials">The perturbations, with σ uniform on (0, 0.9).</param>
/// <param name="Fit">The regression of the share of survivors on ln η of each guild.</param>
/// <param name="FirstExtinctionDeviation">The η, summed over the guilds, at which losing a species becomes as likely as not; null if the trials do not straddle it.</param>
public sealed record Persistence(StructuralVectors Vectors, IReadOnlyList<Perturbation> Trials, LogisticFit Fit, double? FirstExtinctionDeviation)
{
    /// <summary>The experiment on a mutualistic web, with saturating benefits. All species start at 1.</summary>
    public static Persistence Of(BipartiteNetwork web, PersistenceOptions? options = null, Execution? execution = null)
    {
        MutualisticSystem system = Mutualism.System(web, (options ??= new()).Mutualism);
        Guard.Between(options.HandlingTime, 0, 1e6);
        double critical = system.VerifiedCriticalStrength(execution?.Cancellation ?? default),
            gamma0 = options.Mutualism.Gamma0 ?? (critical / 2);
        StructuralVectors vectors = StructuralVectors.Of(web, options.Mutualism with { Gamma0 = gamma0 });
        var trials = new PerturbationTrials(GuildLaw.Saturating(system.Web, options.HandlingTime), gamma0 >= critical);
        return Run(trials, GuildLaw.Parameters([], system.Strengths(gamma0), system.Rho), vectors, options.Trials, execution ?? Execution.Default);
    }

    /// <summary>The experiment on a Lotka–Volterra community, such as one of competitors.</summary>
    public static Persistence Of(Community community, int trials = 1000, Execution? execution = null)
    {
        StructuralVectors vectors = StructuralVectors.Of(community);
        bool assured = DiagonalCertificate.Holds(community.Matrix, Coexist.Vectors.Filled(community.Species.Count, 1));
        return Run(new(new LotkaVolterraLaw(community.Matrix), !assured), [], vectors, trials, execution ?? Execution.Default);
    }

    private static Persistence Run(PerturbationTrials runner, double[] constants, StructuralVectors vectors, int trials, Execution run)
    {
        Guard.Between(trials, 1, 1e7);
        const int Batch = 64;
        Perturbation[] Series(string purpose, int count, Func<double, double> sigma) =>
            [
                .. run.Map("Perturbing growth rates", (count + Batch - 1) / Batch, batch =>
                        runner.Run(
                            [.. Enumerable.Repeat((vectors.Centre, constants), Math.Min(Batch, count - (batch * Batch)))],
                            sigma,
                            run.Stream(purpose, batch),
                            run.Cancellation
                        )
                    )
                    .SelectMany(part => part),
            ];
        Perturbation[] all = Series("perturbation", trials, PerturbationTrials.Uniform);
        LogisticFit fit = Perturbation.Regress(
            all.Select(trial => (trial, (double[])[])),
            vectors.Centre.Guilds.Length == 2 ? ["log_eta_rows", "log_eta_columns"] : ["log_eta"]
        );

        // The first loss comes at small deviations, so a second series spreads σ evenly on a logarithmic scale.
        return new(vectors, all, fit, Threshold(Series("first extinction", Math.Max(Batch, trials / 2), u => 3 * Math.Pow(1e-5, u))));
    }

    private static double? Threshold(Perturbation[] trials)
    {
        (double Log, bool Lost)[] points =
        [
            .. trials
                .Where(trial => trial.Survivors is not null && trial.Deviation.All(eta => eta is not null) && trial.Deviation.Sum() > 0)
                .Select(trial => (Math.Log(trial.Deviation.Sum() ?? 1), trial.Survivors < trial.Species))
                .Order(),
        ];

        // The cut that misclassifies the fewest trials needs no model, and exists where a logistic fit would separate.
        int errors = 0,
            least = 0,
            first = 0,
            last = 0;
        for (int cut = 1; cut <= points.Length; cut++)
        {
            errors += points[cut - 1].Lost ? 1 : -1;
            if (errors < least)
                (least, first) = (errors, cut);
            if (errors == least)
                last = cut;
        }
        return first == 0 || last == points.Length ? null : Math.Exp((points[first - 1].Log + points[last].Log) / 2);
    }
}
