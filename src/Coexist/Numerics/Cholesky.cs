namespace Coexist.Numerics;

/// <summary>The factorisation A = LLᵀ of a symmetric positive definite matrix, in blocks.</summary>
internal sealed unsafe class Cholesky
{
    private const int BlockSize = 64;
    private readonly Matrix lower;

    private Cholesky(Matrix lower) => this.lower = lower;

    /// <summary>
    /// Factors the matrix, which is overwritten and of which only the lower triangle is read.
    /// Null if it is not positive definite: if a pivot falls to <paramref name="leastPivot"/> times its diagonal entry.
    /// </summary>
    public static Cholesky? Factor(Matrix matrix, double leastPivot = 0)
    {
        int n = matrix.Rows;
        double[] floor = [.. Enumerable.Range(0, n).Select(i => leastPivot * Math.Abs(matrix[i, i]))];
        fixed (double* start = matrix.Data)
        {
            var a = new Block(start, n);
            for (int k = 0; k < n; k += BlockSize)
            {
                int end = Math.Min(n, k + BlockSize);
                if (k > 0)
                {
                    MatrixProduct.Add(
                        n - k,
                        end - k,
                        k,
                        -1,
                        new(a.At(k, 0), n),
                        new(a.At(k, 0), 1, n),
                        new(a.At(k, k), n)
                    );
                }
                for (int j = k; j < end; j++)
                {
                    double pivot = *a.At(j, j) - Vectors.Dot(a.At(j, k), a.At(j, k), j - k);
                    if (!(pivot > floor[j]))
                        return null;
                    double root = Math.Sqrt(pivot);
                    double inverse = 1 / root;
                    *a.At(j, j) = root;
                    for (int i = j + 1; i < n; i++)
                        *a.At(i, j) = (*a.At(i, j) - Vectors.Dot(a.At(i, k), a.At(j, k), j - k)) * inverse;
                }
            }
        }
        return new(matrix);
    }

    public double[] Solve(ReadOnlySpan<double> right)
    {
        double[] x = right.ToArray();
        for (int i = 0; i < x.Length; i++)
            x[i] = (x[i] - Vectors.Dot(lower.Row(i)[..i], x)) / lower[i, i];
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= lower[i, i];
            Vectors.AddScaled(x.AsSpan(0, i), -x[i], lower.Row(i));
        }
        return x;
    }
}
