using Coexist.Dynamics;
using Coexist.Numerics;

namespace Coexist;

/// <summary>The strengths of competition and mutualism at which every species persists (Wang et al. 2023).</summary>
public static class FeasibleArea
{
    private const int MostEntries = 1500;
    private const int Batch = 128;

    /// <summary>Every cell of the grid, with β₀ running fastest. Each is decided by its own dynamics.</summary>
    public static IReadOnlyList<AreaCell> Map(
        BipartiteNetwork web,
        FeasibleAreaOptions? options = null,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        Execution run = execution ?? Execution.Default;
        var (lumped, beta0, gamma0) = Prepare(web, options ??= new());
        var prediction = new LinearPrediction(lumped, options.Model, options.Alpha);
        (bool Saturated, bool[] ByGamma0)[] predicted = run.Map("Predicting", beta0.Length, b =>
            prediction.Column(beta0[b], gamma0)
        );
        var law = new GuildLaw(lumped, options.Model);
        int cells = beta0.Length * gamma0.Length;
        int batch = options.Method == AreaMethod.Heun ? 8 : Batch;
        return
        [
            .. run.Map(
                    $"Mapping {Wording.Hyphenated(options.Model.Competition)} competition",
                    (cells + batch - 1) / batch,
                    index =>
                    {
                        (int Gamma0, int Beta0)[] places =
                        [
                            .. Enumerable
                                .Range(index * batch, Math.Min(batch, cells - (index * batch)))
                                .Select(cell => Math.DivRem(cell, beta0.Length)),
                        ];
                        Course[]? courses =
                            options.Method == AreaMethod.PredictOnly
                                ? null
                                : Decide(
                                    law,
                                    options,
                                    [.. places.Select(place => (beta0[place.Beta0], gamma0[place.Gamma0]))],
                                    run.Cancellation
                                );
                        var work = new Matrix(law.Size, courses is null ? 0 : law.Size);
                        return places
                            .Select(
                                (place, k) =>
                                    new AreaCell(
                                        beta0[place.Beta0],
                                        gamma0[place.Gamma0],
                                        courses?[k].Outcome,
                                        predicted[place.Beta0].ByGamma0[place.Gamma0],
                                        predicted[place.Beta0].Saturated,
                                        courses is null ? null : JacobianStatistics.Of(law, courses[k], work)
                                    )
                            )
                            .ToArray();
                    }
                )
                .SelectMany(cellsOfBatch => cellsOfBatch),
        ];
    }

    internal static Course[] Decide(
        GuildLaw law,
        FeasibleAreaOptions options,
        (double Beta0, double Gamma0)[] cells,
        CancellationToken cancellation
    )
    {
        double[] rates = Vectors.Filled(law.Size, options.Alpha);
        double[] start = Vectors.Filled(law.Size, options.Alpha / options.Model.Beta);
        Course[] courses = Array.ConvertAll(cells, cell => new Course(
            law,
            GuildLaw.Parameters(rates, Vectors.Filled(law.Size, cell.Gamma0), cell.Beta0),
            start,
            Course.LeastThreshold
        ));
        if (options.Method == AreaMethod.Heun)
            Lanes.RunWidest(new HeunMethod(law, courses, cancellation));
        else
            Settler.Settle(law, courses, true, cancellation);
        return courses;
    }

    private static (LumpedWeb Web, double[] Beta0, double[] Gamma0) Prepare(
        BipartiteNetwork web,
        FeasibleAreaOptions options
    )
    {
        options.Model.Check();
        Guard.Between(options.Alpha, 1e-6, 1e6);
        Guard.Between(options.Grid, 2, 1000);
        double[] Axis((double From, double To) range, string name) =>
            range.From >= 0 && range.To > range.From && range.To <= 1e6
                ? Vectors.Spaced(range.From, range.To, options.Grid)
                : throw new CoexistException(
                    $"The range of {name} must start at 0 or above, and end higher than it starts."
                );

        // Differences between twins decay only while β₀ < β.
        var lumped = new LumpedWeb(web.Canonical, options.Beta0.To < options.Model.Beta);
        Guard.Size(lumped.Size, MostEntries, "The feasible area", "species with different partners");
        return (lumped, Axis(options.Beta0, "β₀"), Axis(options.Gamma0, "γ₀"));
    }
}
