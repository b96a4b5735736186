using Coexist.Communities;
using Coexist.Numerics;
using MathNet.Numerics;

namespace Coexist;

/// <summary>
/// The growth rates r for which all species have a positive equilibrium, B⁻¹r > 0: the cone of B's columns. Its size
/// and its angles are the structural approach of Saavedra et al. (2017). None of them says that an equilibrium is
/// stable.
/// </summary>
public sealed class FeasibilityDomain
{
    private readonly Community community;
    private readonly Lazy<double[]> centroid;

    private FeasibilityDomain(Community community, Cone cone)
    {
        this.community = community;
        Cone = cone;
        centroid = new(cone.Centroid);
    }

    /// <summary>The mean of B's columns, each scaled to length 1.</summary>
    public IReadOnlyList<double> Centroid => community.ToFileOrder(centroid.Value);

    /// <summary>The growth rates, of length 1, that are equally far from every species' exclusion.</summary>
    public IReadOnlyList<double> Incentre
    {
        get
        {
            double[] rates = Cone.Equidistant();
            Vectors.Normalise(rates);
            return community.ToFileOrder(rates);
        }
    }

    /// <summary>The degrees from the incentre to every border: no growth rates can turn further in safety.</summary>
    public double Inradius => Angles.OfSine(1 / Vectors.Norm(Cone.Equidistant()));

    /// <summary>The share of all directions within the inradius of the incentre: ½ I(sin²; (S − 1)/2, ½).</summary>
    internal double InscribedShare
    {
        get
        {
            double sine = Math.Sin(double.DegreesToRadians(Inradius));
            return Cone.Size == 1 ? 0.5 : SpecialFunctions.BetaRegularized((Cone.Size - 1) / 2.0, 0.5, sine * sine) / 2;
        }
    }

    /// <summary>The largest exclusion angle that counts as on the border, as it does for <see cref="Holds"/>.</summary>
    internal static double BorderAngle => Angles.OfSine(Cone.BorderWidth);

    internal Cone Cone { get; }

    /// <summary>A community's domain; null if B is singular, so that it has no volume.</summary>
    public static FeasibilityDomain? Of(Community community)
    {
        ArgumentNullException.ThrowIfNull(community);
        return Cone.Of(community) is { } cone ? new(community, cone) : null;
    }

    /// <summary>Its size (Lampo et al. 2021, Eq. 8); null where no method that is allowed can be trusted.</summary>
    public DomainSize? Size(FeasibilityOptions? options = null, Execution? execution = null) =>
        DomainSize.Of(Cone, options ?? new(), execution ?? Execution.Default);

    /// <summary>B⁻¹r. The growth rates are feasible if all of it is positive.</summary>
    public IReadOnlyList<double> Equilibrium(IReadOnlyList<double> growthRates) =>
        community.ToFileOrder(Cone.Solve(community.Accept(growthRates)));

    /// <summary>The structural fitness difference: the degrees between the growth rates and the centroid.</summary>
    public double FitnessDifference(IReadOnlyList<double> growthRates) =>
        Angles.Between(Direction(growthRates), centroid.Value);

    /// <summary>
    /// The degrees to each species' exclusion from the growth rates Bx, at which these abundances are the equilibrium.
    /// </summary>
    public IReadOnlyList<double> ExclusionAnglesAt(IReadOnlyList<double> abundances)
    {
        double[] x = community.Accept(abundances);
        Guard.Positive(x.Min(), nameof(abundances));
        Vectors.Divide(x, x.Max());
        return AnglesOf(x, Vectors.Norm(Cone.Times(x)));
    }

    /// <summary>Whether every species' equilibrium is positive by more than rounding.</summary>
    internal bool Holds(IReadOnlyList<double> growthRates) => Cone.Holds(Direction(growthRates));

    /// <summary>See <see cref="Feasibility.ExclusionAngles"/>.</summary>
    internal IReadOnlyList<double> ExclusionAngles(IReadOnlyList<double>? growthRates)
    {
        double[] abundances = Cone.Solve(Direction(growthRates ?? Centroid));
        return AnglesOf(abundances, lengthOfRates: 1);
    }

    /// <summary>See <see cref="Feasibility.RemovalEffects"/>.</summary>
    internal IReadOnlyList<Estimate?> RemovalEffects(FeasibilityOptions options, Execution run)
    {
        int[] twins = community.Guilds?.Twins ?? [.. Enumerable.Range(0, Cone.Size)];
        if (Size(options with { Tolerance = options.Tolerance / 2 }, run) is not { } whole)
            return new Estimate?[Cone.Size];

        Estimate? SizeWithout(int species, Execution inner)
        {
            if (Cone.Size == 1)
                return new(0, 0);
            return Cone.Without(species) is { } rest
                ? DomainSize.Of(rest, options, inner, whole.Sites?.Without(species))?.Log10
                : null;
        }
        Estimate? EffectOfOneTwin(int label) =>
            SizeWithout(Array.IndexOf(twins, label), run.Inner("removal", label))?.Minus(whole.Log10);

        Estimate?[] effects = run.Map("Trying each species' absence", twins.Max() + 1, EffectOfOneTwin);
        return community.ToFileOrder([.. twins.Select(label => effects[label])]);
    }

    private double[] AnglesOf(double[] abundances, double lengthOfRates) =>
        community.ToFileOrder([
            .. abundances.Select((x, i) => Angles.OfSine(x / lengthOfRates / Cone.NormalLengths[i])),
        ]);

    private double[] Direction(IReadOnlyList<double> growthRates) =>
        Angles.Direction(community.Accept(growthRates))
        ?? throw new CoexistException("The growth rates are all zero, and so have no direction.");
}
