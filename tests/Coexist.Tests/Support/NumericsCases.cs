using Coexist.Numerics;
using Dense = MathNet.Numerics.LinearAlgebra.Double.DenseMatrix;

namespace Coexist.Tests;

internal static class NumericsCases
{
    public static Matrix Normal(int n, int seed)
    {
        var random = new RandomStream(seed, "test");
        return Matrix.Of(n, n, (_, _) => random.NextNormal());
    }

    public static Dense Theirs(Matrix matrix) => Dense.Create(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j]);
}
