using System.Runtime.CompilerServices;
using Coexist.Dynamics;
using Coexist.Numerics;

namespace Coexist;

/// <summary>
/// What the random-matrix criteria need of a Jacobian J (Wang et al. 2023, Eqs. 25–27). Positive criteria predict
/// stability.
/// </summary>
/// <param name="Species">N, the number of species.</param>
/// <param name="SelfRegulation">d = −⟨Jᵢᵢ⟩.</param>
/// <param name="Connectance">C, the share of entries off the diagonal that are not zero.</param>
/// <param name="Mean">The mean of those entries.</param>
/// <param name="MeanMagnitude">The mean of their absolute values.</param>
/// <param name="Spread">σ, their standard deviation.</param>
public sealed record JacobianStatistics(
    double Species,
    double SelfRegulation,
    double Connectance,
    double Mean,
    double MeanMagnitude,
    double Spread
)
{
    private const double LeastRelativeSpread = 1e-6;

    /// <summary>d − σ√(NC).</summary>
    public double May => SelfRegulation - (Spread * Math.Sqrt(Species * Connectance));

    /// <summary>d − σ√(NC)(1 − E²|J|/σ²); null where σ is 0.</summary>
    public double? AllesinaTangPredation => May + Correction;

    /// <summary>d − σ√(NC)(1 + E²|J|/σ²); null where σ is 0.</summary>
    public double? AllesinaTangMutualism => May - Correction;

    private double? Correction =>
        Spread > LeastRelativeSpread * MeanMagnitude
            ? Math.Sqrt(Species * Connectance) * MeanMagnitude * MeanMagnitude / Spread
            : null;

    /// <summary>The statistics averaged over cells, as the paper's criteria use them; null for no cells.</summary>
    public static JacobianStatistics? Average(IEnumerable<AreaCell> cells)
    {
        JacobianStatistics[] all = [.. cells.Select(cell => cell.Jacobian).OfType<JacobianStatistics>()];
        if (all.Length == 0)
            return null;
        return new(
            Species: all.Average(j => j.Species),
            SelfRegulation: all.Average(j => j.SelfRegulation),
            Connectance: all.Average(j => j.Connectance),
            Mean: all.Average(j => j.Mean),
            MeanMagnitude: Math.Sqrt(all.Average(j => j.MeanMagnitude * j.MeanMagnitude)),
            Spread: all.Average(j => j.Spread)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static JacobianStatistics? Of(GuildLaw law, Course course, Matrix work)
    {
        if (course.Equilibrium is not { } x)
            return null;
        Matrix sensitivity = law.Sensitivity(course.Parameters, x, work);
        double[] counts = law.Counts;
        double species = 0;
        double diagonal = 0;
        double entries = 0;
        double sum = 0;
        double magnitude = 0;
        double squares = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (x[i] == 0)
                continue;
            species += counts[i];
            diagonal += counts[i] * x[i] * law.SelfLimitation[i];

            // An entry sums the effects of all twins behind it; the diagonal also holds the self-limitation.
            Span<double> row = sensitivity.Row(i);
            row[i] = counts[i] > 1 ? (row[i] + law.SelfLimitation[i]) * counts[i] / (counts[i] - 1) : 0;
            for (int j = 0; j < row.Length; j++)
            {
                if (row[j] == 0 || x[j] == 0)
                    continue;
                double value = x[i] * row[j] / counts[j];
                double pairs = counts[i] * (i == j ? counts[j] - 1 : counts[j]);
                entries += pairs;
                sum += pairs * value;
                magnitude += pairs * Math.Abs(value);
                squares += pairs * value * value;
            }
        }
        if (entries == 0)
            return null;

        double connectance = entries / species / (species - 1);
        double spread = Math.Sqrt(Math.Max(0, (squares / entries) - (sum * sum / entries / entries)));
        return new(species, diagonal / species, connectance, sum / entries, magnitude / entries, spread);
    }
}
