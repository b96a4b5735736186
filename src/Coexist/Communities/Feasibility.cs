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
        Matrix columns = community.Matrix.Transposed();
        double[] rates = growthRates is not null
            ? community.Accept(growthRates)
            : community.Matrix.Times([
                .. Enumerable.Range(0, columns.Rows).Select(j => 1 / Vectors.Norm(columns.Row(j))),
            ]);
        if (Vectors.Normalise(rates) == 0)
            throw new CoexistException("The growth rates are all zero, and so have no direction.");
        return community.ToFileOrder([
            .. facets
                .Times(rates)
                .Select(
                    (abundance, i) =>
                        Math.Asin(Math.Clamp(abundance / Vectors.Norm(facets.Row(i)), -1, 1)) * 180 / Math.PI
                ),
        ]);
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
        int size = community.Species.Count;
        int[] twins = community.Twins ?? [.. Enumerable.Range(0, size)];
        Estimate?[] effects = run.Map<Estimate?>("Removing species", twins.Max() + 1, label =>
        {
            Matrix rest = community.Matrix.Submatrix([
                .. Enumerable.Range(0, size).Except([Array.IndexOf(twins, label)]),
            ]);
            Estimate? without =
                size == 1 ? new(0, 0)
                : Invert(rest) is { } facets ? Log10Size(facets, options, run.Inner("removal", label))
                : null;
            return without is { } estimate
                ? new(estimate.Value - whole.Value, double.Hypot(estimate.StandardError, whole.StandardError))
                : null;
        });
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
        // The domain is the cone of B's columns, so their lengths do not matter.
        int n = matrix.Rows;
        double[] lengths = new double[n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
                lengths[j] = Math.Max(lengths[j], Math.Abs(matrix[i, j]));
        }
        if (
            lengths.Contains(0)
            || Lu.Factor(Matrix.Of(n, n, (i, j) => matrix[i, j] / lengths[j]))?.Inverse() is not { } inverse
            || !(inverse.LargestMagnitude() < 1e11 / n)
        )
        {
            return null;
        }
        for (int i = 0; i < n; i++)
            Vectors.Scale(inverse.Row(i), 1 / lengths[i]);
        return inverse;
    }
}
