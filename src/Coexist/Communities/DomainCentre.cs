namespace Coexist;

/// <summary>The structural vectors in canonical order, and the point that perturbations start from: the left vector, or the cone's incentre where that is not feasible.</summary>
internal sealed record DomainCentre(double[] Left, double[] Right, bool LeftIsFeasible, bool RightIsFeasible, (int Start, int End)[] Guilds, double[] Origin)
{
    /// <summary>Null at a singular strength.</summary>
    public static DomainCentre? Of(MutualisticSystem system, double gamma0)
    {
        if (system.Solver(gamma0) is not { } solve) return null;
        int n = system.Web.Size;
        var (left, right) = Singular(n, system.Web.Guilds, (x, transposed) => system.EffectiveCompetition(x, gamma0, transposed));

        // T⁻¹ = C(C + Γ)⁻¹.
        (left, right) = (system.Compete(solve(-gamma0, left)), system.Compete(solve(-gamma0, right)));
        bool feasible = IsPositive(solve(gamma0, left));
        Matrix? interactions = feasible ? null : system.Interactions(gamma0);
        double[]? origin = interactions is null ? left : Feasibility.Invert(interactions) is { } facets ? Incentre(interactions, facets, left) : null;
        return origin is null ? null : new(left, right, feasible, IsPositive(solve(gamma0, right)), system.Web.Guilds, origin);
    }

    public static DomainCentre Of(Matrix interactions, Matrix facets)
    {
        (int, int)[] whole = [(0, interactions.Rows)];
        var (left, right) = Singular(interactions.Rows, whole, (x, transposed) => transposed ? interactions.TransposeTimes(x) : interactions.Times(x));
        bool feasible = IsPositive(facets.Times(left));
        return new(left, right, feasible, IsPositive(facets.Times(right)), whole, feasible ? left : Incentre(interactions, facets, left));
    }

    /// <summary>η from the structural vectors, or from the incentre where that stands in for them.</summary>
    public double?[] Deviation(double[] rates) => LeftIsFeasible ? Deviation(rates, Left, Right) : Deviation(rates, Origin, Origin);

    public double?[] Deviation(double[] rates, double[] left, double[] right) => Array.ConvertAll(Guilds, guild =>
    {
        double Cosine(double[] vector) => Vectors.Dot(rates.AsSpan(guild.Start..guild.End), vector.AsSpan(guild.Start))
            / Vectors.Norm(rates.AsSpan(guild.Start..guild.End)) / Vectors.Norm(vector.AsSpan(guild.Start..guild.End));
        double toLeft = Cosine(left), toRight = Cosine(right);
        return toLeft > 0 && toRight > 0 ? (1 / (toLeft * toRight)) - 1 is > 1e-14 and var eta ? eta : 0 : (double?)null;
    });

    private static bool IsPositive(double[] abundances) => abundances.Min() > 1e-12 * Math.Abs(abundances.Max());

    // The direction equally far from every border, scaled to the given length.
    private static double[] Incentre(Matrix interactions, Matrix facets, double[] sameLength)
    {
        double[] rates = interactions.Times([.. Enumerable.Range(0, facets.Rows).Select(i => Vectors.Norm(facets.Row(i)))]);
        Vectors.Scale(rates, Vectors.Norm(sameLength) / Vectors.Norm(rates));
        return rates;
    }

    // Each diagonal block's leading singular vectors, of unit length and positive sum.
    private static (double[] Left, double[] Right) Singular(int n, (int Start, int End)[] blocks, Func<double[], bool, double[]> multiply)
    {
        double[] left = new double[n], right = new double[n];
        foreach (var (start, end) in blocks)
        {
            double[] Within(double[] x, bool transposed) => multiply([.. new double[start], .. x, .. new double[n - end]], transposed)[start..end];

            // An uneven start cannot be orthogonal to the leading vector by symmetry.
            double[] vector = [.. Enumerable.Range(0, end - start).Select(i => 1 + (0.01 * Math.Sin(i + 1)))];
            if (PowerIteration.Dominant((x, image) => Within(Within(x, false), true).CopyTo(image, 0), vector, 60) is null)
                vector = PowerIteration.BySquaring(Matrix.OfOperator(end - start, x => Within(Within(x, false), true)), vector);
            foreach (var (target, found) in new[] { (right, vector), (left, Within(vector, false)) })
            {
                Vectors.Scale(found, Math.CopySign(1 / Vectors.Norm(found), found.Sum()));
                found.CopyTo(target, start);
            }
        }
        return (left, right);
    }
}
