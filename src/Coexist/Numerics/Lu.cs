namespace Coexist.Numerics;

/// <summary>The factorisation PA = LU with partial pivoting, in blocks.</summary>
internal sealed unsafe class Lu
{
    private const double RoundingPerRow = 4e-16;

    private const int BlockSize = 32;
    private readonly Matrix factors;
    private readonly int[] order;

    private Lu(Matrix factors, int[] order)
    {
        this.factors = factors;
        this.order = order;
    }

    /// <summary>Null if the matrix is singular to rounding, judged by each row's own scale.</summary>
    public static Lu? Factor(Matrix matrix)
    {
        int n = matrix.Rows;
        Matrix factors = matrix.Copy();
        int[] order = [.. Enumerable.Range(0, n)];
        double[] scale = new double[n];
        for (int i = 0; i < n; i++)
        {
            foreach (double value in matrix.Row(i))
                scale[i] = Math.Max(scale[i], Math.Abs(value));
        }
        fixed (double* start = factors.Data)
        {
            var a = new Block(start, n);
            for (int k = 0; k < n; k += BlockSize)
            {
                int end = Math.Min(n, k + BlockSize);
                for (int j = k; j < end; j++)
                {
                    int best = j;
                    for (int i = j + 1; i < n; i++)
                    {
                        if (Math.Abs(*a.At(i, j)) * scale[order[best]] > Math.Abs(*a.At(best, j)) * scale[order[i]])
                            best = i;
                    }
                    if (!(Math.Abs(*a.At(best, j)) > RoundingPerRow * n * scale[order[best]]))
                        return null;
                    if (best != j)
                        factors.SwapRows(j, best);
                    (order[j], order[best]) = (order[best], order[j]);
                    for (int i = j + 1; i < n; i++)
                    {
                        double multiplier = *a.At(i, j) / *a.At(j, j);
                        *a.At(i, j) = multiplier;
                        Vectors.AddScaled(a.At(i, j + 1), -multiplier, a.At(j, j + 1), end - j - 1);
                    }
                }
                if (end == n)
                    break;
                for (int i = k + 1; i < end; i++)
                {
                    for (int j = k; j < i; j++)
                        Vectors.AddScaled(a.At(i, end), -*a.At(i, j), a.At(j, end), n - end);
                }
                MatrixProduct.Add(
                    n - end,
                    n - end,
                    end - k,
                    -1,
                    new(a.At(end, k), n),
                    new(a.At(k, end), n),
                    new(a.At(end, end), n)
                );
            }
        }
        return new(factors, order);
    }

    public double[] Solve(ReadOnlySpan<double> right)
    {
        double[] x = new double[order.Length];
        for (int i = 0; i < x.Length; i++)
            x[i] = right[order[i]] - Vectors.Dot(factors.Row(i)[..i], x);
        for (int i = x.Length - 1; i >= 0; i--)
            x[i] = (x[i] - Vectors.Dot(factors.Row(i)[(i + 1)..], x.AsSpan(i + 1))) / factors[i, i];
        return x;
    }

    public Matrix Inverse()
    {
        int n = order.Length;
        var inverse = new Matrix(n, n);
        for (int i = 0; i < n; i++)
            inverse[i, order[i]] = 1;
        fixed (
            double* start = factors.Data,
                result = inverse.Data
        )
        {
            Block a = new(start, n);
            Block x = new(result, n);
            for (int k = 0; k < n; k += BlockSize)
            {
                int end = Math.Min(n, k + BlockSize);
                for (int i = k + 1; i < end; i++)
                {
                    for (int j = k; j < i; j++)
                        Vectors.AddScaled(x.At(i, 0), -*a.At(i, j), x.At(j, 0), n);
                }
                if (end < n)
                {
                    MatrixProduct.Add(
                        n - end,
                        n,
                        end - k,
                        -1,
                        new(a.At(end, k), n),
                        new(x.At(k, 0), n),
                        new(x.At(end, 0), n)
                    );
                }
            }
            for (int end = n; end > 0; end -= BlockSize)
            {
                int k = Math.Max(0, end - BlockSize);
                for (int i = end - 1; i >= k; i--)
                {
                    for (int j = i + 1; j < end; j++)
                        Vectors.AddScaled(x.At(i, 0), -*a.At(i, j), x.At(j, 0), n);
                    Vectors.Scale(inverse.Row(i), 1 / *a.At(i, i));
                }
                if (k > 0)
                    MatrixProduct.Add(k, n, end - k, -1, new(a.At(0, k), n), new(x.At(k, 0), n), x);
            }
        }
        return inverse;
    }
}
