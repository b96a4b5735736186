using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>The spectral radius of the weights, and of what is left of them once abundances are divided out.</summary>
internal static class WeightedSpectra
{
    private const int MostSpecies = 3000;

    public static readonly Measure[] Measures =
    [
        new("weighted_spectral_radius", web => SpectralRadius.OfWeights(web.Links, web.Run))
        {
            Label = "Weighted spectral radius",
            Scale = "in the weights' unit",
            Meaning = "largest singular value of the weights; higher when nested",
            Source = Source.Staniczenko,
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
        new("mass_action_spectral_radius", web => OfPreferences(web.Links.Wide(), web.Run))
        {
            Label = "Mass-action spectral radius",
            Scale = "1 or more",
            Meaning = "the same after dividing each weight by its two species' effective abundances",
            Source = Source.Staniczenko,
            Undefined = $"both guilds have more than {Wording.Grouped(MostSpecies)} species",
            Scope = MeasureScope.TwoGuilds,
            UsesWeights = true,
        },
    ];

    // A preference is w over its least-squares fit, ln wᵢⱼ = xᵢ + yⱼ.
    private static double? OfPreferences(Incidence web, Execution run)
    {
        if (web.Rows > MostSpecies || FitRows(web) is not { } ofRows)
            return null;
        double FitColumn(int column) =>
            web.Partners[column].Zip(web.Weights[column], (row, weight) => Math.Log(weight) - ofRows[row]).Sum()
            / web.Degrees[column];
        double[] ofColumns = Array.ConvertAll(web.Guild(rows: false), FitColumn);
        double Preference(Link link) => link.Weight / Math.Exp(ofRows[link.From] + ofColumns[link.To - web.Rows]);
        return SpectralRadius.OfWeights(web.WithWeights([.. web.Links.Select(Preference)]), run);
    }

    // Each y is the mean of ln w − x over its column, which leaves normal equations in x alone.
    private static double[]? FitRows(Incidence web)
    {
        var system = new Matrix(web.Rows, web.Rows);
        double[] right = new double[web.Rows];
        foreach (int column in web.Linked(rows: false))
        {
            int[] rows = web.Partners[column];
            double[] logarithms = Array.ConvertAll(web.Weights[column], Math.Log);
            double mean = logarithms.Average();
            foreach (var (row, logarithm) in rows.Zip(logarithms))
            {
                right[row] += logarithm - mean;
                system[row, row] += 1;
                foreach (int other in rows)
                    system[row, other] -= 1.0 / rows.Length;
            }
        }

        // Within a compartment a constant can move between x and y, so one row of each is held at 0.
        int[] compartments = web.Components();
        foreach (int row in web.Guild(rows: true).DistinctBy(row => compartments[row]))
            system[row, row] += 1;
        return Lu.FactorInPlace(system)?.Solve(right);
    }
}
