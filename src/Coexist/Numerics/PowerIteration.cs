namespace Coexist.Numerics;

/// <summary>The dominant eigenvalue of an operator that is known only by its products.</summary>
internal static class PowerIteration
{
    private const double Accuracy = 1e-12;

    /// <summary>
    /// Replaces the starting vector by the unit eigenvector. Null if it has not converged within the steps.
    /// </summary>
    public static double? Dominant(Action<double[], double[]> multiply, double[] vector, int steps)
    {
        double[] image = new double[vector.Length];
        Vectors.Normalise(vector);
        for (int step = 0; step < steps; step++)
        {
            multiply(vector, image);
            double value = Vectors.Normalise(image);
            double change = 0;
            if (value == 0)
                return 0;
            for (int i = 0; i < vector.Length; i++)
            {
                change += Math.Abs(image[i] - vector[i]);
                vector[i] = image[i];
            }
            if (change < Accuracy)
                return value;
        }
        return null;
    }

    /// <summary>
    /// The dominant eigenvector of a positive semidefinite matrix whose next eigenvalue is close, as the start times
    /// the matrix to the power 2³⁴. Where the largest eigenvalue is repeated, it is the eigenvector nearest the start.
    /// </summary>
    public static double[] BySquaring(Matrix matrix, double[] start)
    {
        const int MostSquarings = 34;
        const double Rounding = 1e-14;
        Vectors.Normalise(matrix.Data);
        for (int squaring = 0; squaring < MostSquarings; squaring++)
        {
            // Only a matrix of rank one keeps its unit norm when squared.
            matrix = matrix.Times(matrix);
            if (Vectors.Normalise(matrix.Data) > 1 - Rounding)
                break;
        }
        return matrix.Times(start);
    }
}
