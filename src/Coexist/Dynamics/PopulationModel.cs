using Coexist.Communities;
using Coexist.Dynamics;
using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist;

/// <summary>A model dx/dt = x ∘ g(x) of a network's populations, complete but for the intrinsic growth rates.</summary>
public sealed class PopulationModel
{
    private const int MostAbundances = 20_000_000;
    private const double LargestValue = 1e30;

    // A trajectory may take this many explicit steps, divided by their cost.
    private const long MostWork = 20_000_000;

    private readonly Network network;
    private readonly GrowthLaw law;
    private readonly double[] constants;

    internal PopulationModel(Network network, GrowthLaw law, double[] constants)
    {
        this.network = network;
        this.law = law;
        this.constants = constants;
    }

    /// <summary>Generalised Lotka–Volterra: g = r − Bx.</summary>
    public static PopulationModel LotkaVolterra(Community community)
    {
        ArgumentNullException.ThrowIfNull(community);
        return new(community, new LotkaVolterraLaw(community.Matrix), []);
    }

    /// <summary>Mean-field competition with mutualism that saturates (Rohr et al. 2014, Eq. 2).</summary>
    public static PopulationModel SaturatingMutualism(
        BipartiteNetwork web,
        MutualismOptions? options = null,
        double handlingTime = 0.1,
        Execution? execution = null
    )
    {
        Guard.Between(handlingTime, 0, 1e6);
        options ??= new();
        MutualisticSystem system = Mutualism.DenseSystem(web, options);
        double gamma0 = Mutualism.Strength(system, options, execution);
        return new(web, GuildLaw.Saturating(system.Web, handlingTime), GuildLaw.Constants(system, gamma0));
    }

    /// <summary>
    /// Full, soft or weighted competition of strength β₀, with mutualism of strength γ₀ (Wang et al. 2023, Eqs. 1–3).
    /// </summary>
    public static PopulationModel GuildCompetition(
        BipartiteNetwork web,
        double beta0,
        double gamma0,
        CompetitionOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        options ??= new();
        options.Check();
        Guard.Between(beta0, 0, 1e6);
        Guard.Between(gamma0, 0, 1e6);
        Guard.Size(web.Species.Count, Community.MostSpecies, "A simulation");
        return new(
            web,
            new GuildLaw(new(web.Canonical, lumpTwins: false), options),
            GuildLaw.Parameters([], Vectors.Filled(web.Species.Count, gamma0), beta0)
        );
    }

    /// <summary>The intrinsic growth rates that make these abundances an equilibrium.</summary>
    public IReadOnlyList<double> GrowthRatesFor(IReadOnlyList<double> abundances) =>
        network.ToFileOrder(law.RatesHolding(constants, network.Accept(abundances)));

    /// <summary>The Jacobian ∂(dxᵢ/dt)/∂xⱼ at these abundances.</summary>
    public double[,] Jacobian(IReadOnlyList<double> growthRates, IReadOnlyList<double> abundances)
    {
        double[] parameters = [.. network.Accept(growthRates), .. constants];
        double[] x = network.Accept(abundances);
        double[] growth = law.Growth(parameters, x);
        Matrix sensitivity = law.Sensitivity(parameters, x, [.. Enumerable.Range(0, x.Length)]);
        return network.ToFileOrder((i, j) => (x[i] * sensitivity[i, j]) + (i == j ? growth[i] : 0));
    }

    /// <summary>Follows the abundances from a start, and then on to their outcome.</summary>
    public Simulation Simulate(
        IReadOnlyList<double> growthRates,
        IReadOnlyList<double> start,
        SimulationOptions? options = null,
        Execution? execution = null
    )
    {
        options ??= new();
        Guard.Between(options.Until, 1e-12, 1e12);
        Guard.Between(options.Points, 2, MostAbundances / law.Size);
        Guard.Between(options.Threshold, Course.LeastThreshold, 1e12);
        Guard.Between(options.Tolerance, 1e-13, 1e-2);
        double[] x = network.Accept(start);
        double[] rates = network.Accept(growthRates);
        if (x.Min() < 0 || x.Concat(rates).Max(Math.Abs) > LargestValue)
        {
            throw new CoexistException(
                "Starting abundances must not be negative, and neither they nor the growth rates may "
                    + "exceed 1e30 in size."
            );
        }

        Execution run = execution ?? Execution.Default;
        var course = new Course(law, [.. rates, .. constants], x, options.Threshold);
        var (times, abundances) = Follow(course, start, options, run);
        Settler.Settle(law, [course], checkStability: true, run.Cancellation);
        bool nudged = course.Nudges > 0;
        if (course.Equilibrium is not { } equilibrium)
            return new(times, abundances, course.Outcome, null, null, nudged);

        double? margin = law.Margin(course.Parameters, equilibrium, run.Cancellation);
        return new(times, abundances, course.Outcome, network.ToFileOrder(equilibrium), margin, nudged)
        {
            InvasionRates = network.ToFileOrder(law.InvasionRates(course.Parameters, equilibrium)),
        };
    }

    private (List<double> Times, List<IReadOnlyList<double>> Abundances) Follow(
        Course course,
        IReadOnlyList<double> start,
        SimulationOptions options,
        Execution run
    )
    {
        using var arena = new Arena();
        var stepper = new Stepper(law, course, options.Tolerance, arena, run.Cancellation);
        List<double> times = [];
        List<IReadOnlyList<double>> abundances = [];
        long effort = MostWork / Stepper.ImplicitCost(law);
        foreach (double time in Spacing.Even(0, options.Until, options.Points))
        {
            effort = stepper.Advance(time, effort);
            if (course.Time < time || course.Outcome == Outcome.Unbounded)
                break;
            times.Add(time);
            abundances.Add(time == 0 ? [.. start] : network.ToFileOrder(course.Abundances));
            run.Progress?.Report(new("Simulating", times.Count, options.Points));
        }
        return (times, abundances);
    }
}
