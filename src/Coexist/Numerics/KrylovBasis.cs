using System.Numerics;

namespace Coexist.Numerics;

/// <summary>
/// The orthogonal basis of Arnoldi's method, with the Hessenberg matrix H whose eigenvalues estimate those of an
/// operator (Golub and Van Loan 2013, §10.5). The caller applies the operator.
/// </summary>
internal sealed class KrylovBasis
{
    // A product that leaves less than this share of the longest outside the basis lies within it.
    private const double Rounding = 1e-13;

    private readonly List<double[]> basis;

    // Column j of H has j + 2 entries.
    private readonly List<double[]> columns = [];

    public KrylovBasis(double[] start)
    {
        Vectors.Normalise(start);
        basis = [start];
    }

    /// <summary>The vector whose product comes next.</summary>
    public double[] Last => basis[^1];

    public int Steps => columns.Count;

    /// <summary>The length of the longest product.</summary>
    public double Scale { get; private set; }

    /// <summary>Whether the basis holds its own products, so that every estimate is exact.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>A fixed random start, which has a part along every eigenvector whatever the matrix's symmetry.</summary>
    public static double[] RandomStart(int size)
    {
        var random = new RandomStream(0, "arnoldi");
        return [.. Enumerable.Range(0, size).Select(_ => random.NextNormal())];
    }

    /// <summary>Takes the product of <see cref="Last"/>. Orthogonalising twice keeps the basis true to rounding.</summary>
    public void Extend(double[] product)
    {
        double[] column = new double[basis.Count + 1];
        Scale = Math.Max(Scale, Vectors.Norm(product));
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 0; i < basis.Count; i++)
            {
                double share = Vectors.Dot(basis[i], product);
                Vectors.AddScaled(product, -share, basis[i]);
                column[i] += share;
            }
        }
        column[^1] = Vectors.Normalise(product);
        columns.Add(column);
        basis.Add(product);
        IsExhausted = !(column[^1] > Rounding * Scale) || Steps == product.Length;
    }

    public Complex[] Estimates(CancellationToken cancellation) =>
        Eigenvalues.Of(Matrix.Of(Steps, Steps, (i, j) => i <= j + 1 ? columns[j][i] : 0), cancellation);

    /// <summary>A bound on an estimate's residual, which is not lowered further once it is small enough.</summary>
    public double Residual(Complex estimate, double smallEnough)
    {
        if (IsExhausted)
            return 0;

        // It is at most H's last subdiagonal entry over the largest entry of the eigenvector y whose last entry is 1.
        // The rows of (H − θ)y = 0 give the other entries, from the last upwards.
        double bound = columns[^1][^1];
        var y = new Complex[Steps];
        y[^1] = 1;
        for (int row = Steps - 1; row > 0 && bound > smallEnough; row--)
        {
            Complex sum = -estimate * y[row];
            for (int j = row; j < Steps; j++)
                sum += columns[j][row] * y[j];
            y[row - 1] = -sum / columns[row - 1][row];
            bound = Math.Min(bound, columns[^1][^1] / y[row - 1].Magnitude);
        }
        return bound;
    }
}
