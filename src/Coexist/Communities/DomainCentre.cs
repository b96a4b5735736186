using Coexist.Numerics;

namespace Coexist.Communities;

/// <summary>
/// The structural vectors in canonical order, and the point that perturbations start from: the left vector, or the
/// cone's incentre where that is not feasible.
/// </summary>
internal sealed record DomainCentre(
    double[] Left,
    double[] Right,
    bool LeftIsFeasible,
    bool RightIsFeasible,
    (int Start, int End)[] Guilds,
    double[] Origin
)
{
    /// <summary>Null at a singular strength.</summary>
    public static DomainCentre? Of(MutualisticSystem system, double gamma0)
    {
        if (system.Solver(gamma0) is not { } solve)
            return null;
        var guilds = Array.ConvertAll(system.EffectiveCompetition(gamma0), Singular);

        // T⁻¹ = C(C + Γ)⁻¹.
        double[] left = system.Compete(solve(-gamma0, [.. guilds[0].Left, .. guilds[1].Left]));
        double[] right = system.Compete(solve(-gamma0, [.. guilds[0].Right, .. guilds[1].Right]));
        bool feasible = IsPositive(solve(gamma0, left));
        Matrix? interactions = feasible ? null : system.Interactions(gamma0);
        double[]? origin =
            interactions is null ? left
            : Feasibility.Invert(interactions) is { } facets ? Incentre(interactions, facets, left)
            : null;
        return origin is null
            ? null
            : new(left, right, feasible, IsPositive(solve(gamma0, right)), system.Web.Guilds, origin);
    }

    public static DomainCentre Of(Matrix interactions, Matrix facets)
    {
        var (left, right) = Singular(interactions);
        bool feasible = IsPositive(facets.Times(left));
        return new(
            left,
            right,
            feasible,
            IsPositive(facets.Times(right)),
            [(0, interactions.Rows)],
            feasible ? left : Incentre(interactions, facets, left)
        );
    }

    /// <summary>η from the structural vectors, or from the incentre where that stands in for them.</summary>
    public double?[] Deviation(double[] rates) =>
        LeftIsFeasible ? Deviation(rates, Left, Right) : Deviation(rates, Origin, Origin);

    public double?[] Deviation(double[] rates, double[] left, double[] right) => Array.ConvertAll(Guilds, guild =>
        {
            double Cosine(double[] vector) =>
                Vectors.Dot(rates.AsSpan(guild.Start..guild.End), vector.AsSpan(guild.Start))
                / Vectors.Norm(rates.AsSpan(guild.Start..guild.End))
                / Vectors.Norm(vector.AsSpan(guild.Start..guild.End));
            double toLeft = Cosine(left);
            double toRight = Cosine(right);
            return toLeft > 0 && toRight > 0
                ? (1 / (toLeft * toRight)) - 1 is > 1e-14 and var eta
                    ? eta
                    : 0
                : (double?)null;
        });

    private static bool IsPositive(double[] abundances) => abundances.Min() > 1e-12 * Math.Abs(abundances.Max());

    // The direction equally far from every border, scaled to the given length.
    private static double[] Incentre(Matrix interactions, Matrix facets, double[] sameLength)
    {
        double[] rates = interactions.Times([
            .. Enumerable.Range(0, facets.Rows).Select(i => Vectors.Norm(facets.Row(i))),
        ]);
        Vectors.Scale(rates, Vectors.Norm(sameLength) / Vectors.Norm(rates));
        return rates;
    }

    // The leading singular vectors, of unit length and positive sum.
    private static (double[] Left, double[] Right) Singular(Matrix matrix)
    {
        // An uneven start cannot be orthogonal to the leading vector by symmetry.
        double[] right = new double[matrix.Rows];
        for (int i = 0; i < right.Length; i++)
            right[i] = 1 + (0.01 / (i + 1));
        void Multiply(double[] x, double[] image)
        {
            Array.Clear(image);
            for (int i = 0; i < x.Length; i++)
                Vectors.AddScaled(image, Vectors.Dot(matrix.Row(i), x), matrix.Row(i));
        }
        if (PowerIteration.Dominant(Multiply, right, 60) is null)
            right = PowerIteration.BySquaring(matrix.Transposed().Times(matrix), right);
        double[] left = matrix.Times(right);
        foreach (double[] vector in new[] { left, right })
            Vectors.Scale(vector, Math.CopySign(1 / Vectors.Norm(vector), vector.Sum()));
        return (left, right);
    }
}
