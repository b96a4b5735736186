using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Structure;

/// <summary>The largest singular value of the binary matrix K: the root of the leading eigenvalue of KKᵀ.</summary>
internal static class SpectralRadius
{
    private const int MostPowerSteps = 3000;

    public static readonly Measure Measure = new("spectral_radius", web => Of(web.Links.Wide(), web.Run))
    {
        Label = "Spectral radius",
        Scale = "1 to √links",
        Meaning = "largest singular value; higher when nested",
        Source = Source.Staniczenko,
    };

    private static double Of(Incidence web, Execution run)
    {
        int[][] partners = web.Partners;
        void Multiply(double[] vector, double[] image)
        {
            Array.Clear(image);
            for (int j = web.Rows; j < web.Size; j++)
            {
                double sum = 0;
                foreach (int i in partners[j])
                    sum += vector[i];
                foreach (int i in partners[j])
                    image[i] += sum;
            }
        }
        return Math.Sqrt(
            PowerIteration.Dominant(Multiply, Vectors.Filled(web.Rows, 1), MostPowerSteps)
                ?? Eigenvalues
                    .Of(Matrix.Of(web.Rows, web.Rows, (i, j) => web.Overlap(i, j)), run.Cancellation)
                    .Max(value => value.Real)
        );
    }
}
