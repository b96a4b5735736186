using Coexist.Communities;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// The feasibility domain: the growth rates r for which all species have a positive equilibrium, B⁻¹r > 0.
/// </summary>
public static class Feasibility
{
    /// <summary>
    /// log₁₀ of the share Θ of all directions of r that lie in the domain (Lampo et al. 2021, Eq. 8), by minimax
    /// tilting (Botev 2017). Θ also exists where B is unstable, but then describes no community that persists.
    /// </summary>
    /// <exception cref="CoexistException">B is singular, so that Θ is 0.</exception>
    public static Estimate Log10Size(
        Community community,
        FeasibilityOptions? options = null,
        Execution? execution = null
    ) => Log10Size(Facets(community), options ?? new(), execution ?? Execution.Default);

    /// <summary>
    /// Each species' angle, in degrees, from the growth rates to the border beyond which it is excluded; negative if it
    /// already is.
    /// </summary>
    /// <param name="community">The community.</param>
    /// <param name="growthRates">
    /// The growth rates; if null, the domain's centroid, at which all species count alike in the directions of B's
    /// columns.
    /// </param>
    public static IReadOnlyList<double> ExclusionAngles(Community community, IReadOnlyList<double>? growthRates = null)
    {
        Matrix facets = Facets(community);
        double[] rates = growthRates is null ? Centroid(community.Matrix) : community.Accept(growthRates);
        if (Vectors.Normalise(rates) == 0)
            throw new CoexistException("The growth rates are all zero, and so have no direction.");

        static double Angle(double abundance, double normalLength) =>
            Math.Asin(Math.Clamp(abundance / normalLength, -1, 1)) * 180 / Math.PI;
        return community.ToFileOrder([.. facets.Times(rates).Zip(facets.RowLengths(), Angle)]);
    }

    /// <summary>
    /// For each species, log₁₀ Θ of the community without it minus log₁₀ Θ with it; null where the rest is singular.
    /// Other strengths stay as they are.
    /// </summary>
    public static IReadOnlyList<Estimate?> RemovalEffects(
        Community community,
        FeasibilityOptions? options = null,
        Execution? execution = null
    )
    {
        Execution run = execution ?? Execution.Default;
        options ??= new();
        Estimate whole = Log10Size(community, options with { Tolerance = options.Tolerance / 2 }, run);
        int[] all = [.. Enumerable.Range(0, community.Species.Count)];
        int[] twins = community.Twins ?? all;

        Estimate? EffectOfOneTwin(int label)
        {
            Matrix rest = community.Matrix.Submatrix([.. all.Except([Array.IndexOf(twins, label)])]);
            Estimate? size = rest.Rows == 0 ? new(0, 0) : TryLog10Size(rest, options, run.Inner("removal", label));
            if (size is not { } without)
                return null;
            return new(without.Value - whole.Value, double.Hypot(without.StandardError, whole.StandardError));
        }

        Estimate?[] effects = run.Map("Removing species", twins.Max() + 1, EffectOfOneTwin);
        return community.ToFileOrder([.. twins.Select(label => effects[label])]);
    }

    /// <summary>
    /// log₁₀ of the share of all directions of r that lie in both communities' domains. They must have the same
    /// species, which are matched by name. Null if the domains do not meet, or share too little for any sample to fall
    /// in both.
    /// </summary>
    public static Estimate? Log10Overlap(
        Community first,
        Community second,
        FeasibilityOptions? options = null,
        Execution? execution = null
    ) => DomainOverlap.Log10Size(first, second, options ?? new(), execution ?? Execution.Default);

    /// <summary>log₁₀ Θ, or null if B is singular.</summary>
    internal static Estimate? TryLog10Size(Community community, FeasibilityOptions options, Execution run) =>
        TryLog10Size(community.Matrix, options, run);

    /// <summary>Θ^(1/S).</summary>
    internal static double? PerSpecies(double? log10Size, int species) =>
        log10Size is { } log ? Math.Pow(10, log / species) : null;

    /// <summary>The share of a domain that a part of it takes, from the log₁₀ of their sizes.</summary>
    internal static double ShareOf(Estimate part, Estimate whole) =>
        Math.Min(1, Math.Pow(10, part.Value - whole.Value));

    internal static Estimate Log10Size(Matrix facets, FeasibilityOptions options, Execution run) =>
        new OrthantSampler(new TiltedOrthant(facets, run.Cancellation), null).Log10Probability(options, run)
        ?? throw new CoexistException("The feasibility domain is too thin to sample. The matrix is nearly singular.");

    /// <summary>B⁻¹, whose rows are the inward normals of the domain's borders.</summary>
    internal static Matrix Facets(Community community)
    {
        ArgumentNullException.ThrowIfNull(community);
        return Invert(community.Matrix) ?? throw Singular();
    }

    internal static CoexistException Singular() =>
        new(
            "The interaction matrix is singular, so the feasibility domain has no volume: "
                + "some species' effects are a combination of others'. "
                + "Merge or remove them, or move γ₀ off its critical value."
        );

    /// <summary>Null if the matrix is singular, or so nearly that its inverse has no reliable digits.</summary>
    internal static Matrix? Invert(Matrix matrix)
    {
        const double LargestCondition = 1e11;

        // The domain is the cone of B's columns, so their lengths do not matter.
        int n = matrix.Rows;
        double[] lengths = new double[n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
                lengths[j] = Math.Max(lengths[j], Math.Abs(matrix[i, j]));
        }
        if (lengths.Contains(0))
            return null;

        Matrix? inverse = Lu.Factor(Matrix.Of(n, n, (i, j) => matrix[i, j] / lengths[j]))?.Inverse();
        if (inverse is null || !(inverse.LargestMagnitude() < LargestCondition / n))
            return null;
        for (int i = 0; i < n; i++)
            Vectors.Scale(inverse.Row(i), 1 / lengths[i]);
        return inverse;
    }

    private static Estimate? TryLog10Size(Matrix interactions, FeasibilityOptions options, Execution run) =>
        Invert(interactions) is { } facets ? Log10Size(facets, options, run) : null;

    // The sum of B's columns, each of unit length.
    private static double[] Centroid(Matrix interactions) =>
        interactions.Times(Array.ConvertAll(interactions.Transposed().RowLengths(), length => 1 / length));
}
