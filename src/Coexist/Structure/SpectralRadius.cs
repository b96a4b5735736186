using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>
/// The largest singular value of the matrix K of links or of weights: the root of the leading eigenvalue of KKᵀ.
/// </summary>
internal static class SpectralRadius
{
    private const int MostPowerSteps = 3000;

    public static readonly Measure Measure = new("spectral_radius", web =>
        Of(web.Links.Wide(), usesWeights: false, web.Run)
    )
    {
        Label = "Spectral radius",
        Scale = "1 to √links",
        Meaning = "largest singular value; higher when nested",
        Source = Source.Staniczenko,
    };

    /// <summary>The same for the weights, which are scaled so that their squares stay in range.</summary>
    public static double OfWeights(Incidence web, Execution run)
    {
        double largest = web.LinkWeights.Max();
        Incidence scaled = web.WithWeights(Array.ConvertAll(web.LinkWeights, weight => weight / largest));
        return largest * Of(scaled.Wide(), usesWeights: true, run);
    }

    private static double Of(Incidence web, bool usesWeights, Execution run)
    {
        int[][] partners = web.Partners;
        double[][]? weights = usesWeights ? web.Weights : null;
        void Multiply(double[] vector, double[] image)
        {
            Array.Clear(image);
            for (int j = web.Rows; j < web.Size; j++)
            {
                int[] rows = partners[j];
                double[]? own = weights?[j];
                double sum = 0;
                for (int k = 0; k < rows.Length; k++)
                    sum += vector[rows[k]] * (own?[k] ?? 1);
                for (int k = 0; k < rows.Length; k++)
                    image[rows[k]] += sum * (own?[k] ?? 1);
            }
        }
        double[] Image(double[] vector)
        {
            double[] image = new double[web.Rows];
            Multiply(vector, image);
            return image;
        }
        return Math.Sqrt(
            PowerIteration.Dominant(Multiply, Vectors.Filled(web.Rows, 1), MostPowerSteps)
                ?? Eigenvalues.Of(Matrix.OfOperator(web.Rows, Image), run.Cancellation).Max(value => value.Real)
        );
    }
}
