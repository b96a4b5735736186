using Coexist.Generators;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>A way to draw random webs that resemble an observed one.</summary>
public sealed class NullModel
{
    /// <summary>Draws are made in batches with a stream each, so that they do not depend on the threads.</summary>
    internal const int Batch = 20;

    private readonly Func<Incidence, RandomStream, Func<Incidence>> start;

    private NullModel(
        string name,
        Preserved preserves,
        Source source,
        Func<Incidence, RandomStream, Func<Incidence>> start
    )
    {
        Name = name;
        Preserves = preserves;
        Source = source;
        this.start = start;
    }

    /// <summary>Uniform over the binary webs with the observed degrees (Strona et al. 2014).</summary>
    public static NullModel Curveball { get; } =
        new(
            "curveball",
            Preserved.Links | Preserved.RowDegrees | Preserved.ColumnDegrees | Preserved.LinkedSpecies,
            Source.Strona,
            (web, random) => new CurveballChain(web, random).Next
        );

    /// <summary>Uniform over the binary webs with the observed number of links.</summary>
    public static NullModel Equiprobable { get; } =
        new("equiprobable", Preserved.Links, Source.Dormann, (web, random) =>
            () => BinaryDraws.Equiprobable(web, random)
        );

    /// <summary>Each row keeps its degree and picks its partners at random.</summary>
    public static NullModel FixedRows { get; } =
        new("fixed-rows", Preserved.Links | Preserved.RowDegrees, Source.Dormann, (web, random) =>
            () => BinaryDraws.FixedRows(web, random)
        );

    /// <summary>Each column keeps its degree and picks its partners at random.</summary>
    public static NullModel FixedColumns { get; } =
        new("fixed-columns", Preserved.Links | Preserved.ColumnDegrees, Source.Dormann, (web, random) =>
            () => BinaryDraws.FixedRows(web.Transposed(), random).Transposed()
        );

    /// <summary>Each cell is linked with the mean of its row's and its column's fill (Bascompte et al. 2003).</summary>
    public static NullModel Bascompte { get; } =
        new("bascompte", Preserved.None, Source.Bascompte2003, (web, random) =>
            () =>
                Incidence.Where(web.Rows, web.Columns, (i, j) => random.NextDouble() < BinaryDraws.MeanFill(web, i, j))
        );

    /// <summary>Counts paired at random, with the observed totals (Patefield 1981).</summary>
    public static NullModel Patefield { get; } =
        new(
            "patefield",
            Preserved.TotalWeight | Preserved.SpeciesTotals | Preserved.LinkedSpecies,
            Source.Patefield,
            (web, random) => new RandomTable(WeightedDraws.Counts(web), random).Next
        );

    /// <summary>
    /// The observed numbers of links and of counts, placed in proportion to the species' totals (Vázquez et al. 2007).
    /// </summary>
    public static NullModel Vazquez { get; } =
        new(
            "vazquez",
            Preserved.Links | Preserved.TotalWeight | Preserved.LinkedSpecies,
            Source.Vazquez,
            (web, random) => () => WeightedDraws.Vazquez(WeightedDraws.Counts(web), random)
        );

    /// <summary>The observed weights, whole or not, moved to random cells.</summary>
    public static NullModel Shuffle { get; } =
        new(
            "shuffle",
            Preserved.Links | Preserved.TotalWeight | Preserved.Weights | Preserved.LinkedSpecies,
            Source.Dormann,
            (web, random) => () => WeightedDraws.Shuffle(web, random)
        );

    /// <summary>Every null model.</summary>
    public static IReadOnlyList<NullModel> All { get; } =
    [Curveball, Equiprobable, FixedRows, FixedColumns, Bascompte, Patefield, Vazquez, Shuffle];

    /// <summary>The name on the command line.</summary>
    public string Name { get; }

    /// <summary>What every draw shares with the observed web.</summary>
    public Preserved Preserves { get; }

    internal Source Source { get; }

    internal bool DrawsWeights => Preserves.HasFlag(Preserved.TotalWeight);

    /// <summary>Random webs with the species and names of the observed one, made as they are asked for.</summary>
    public IEnumerable<BipartiteNetwork> Draw(BipartiteNetwork web, int count, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Positive(count);
        return Enumerable
            .Range(0, (count + Batch - 1) / Batch)
            .SelectMany(batch => DrawBatch(web.Canonical, batch, count, execution ?? Execution.Default))
            .Select((draw, i) => web.WithLinks(draw, $"{web.Name}_{Name}_{i + 1}"));
    }

    /// <summary>
    /// Compares measures of a web with their values on random draws. A search gets the same effort on each draw as on
    /// the web.
    /// </summary>
    public IReadOnlyList<NullComparison> Compare(
        BipartiteNetwork web,
        IReadOnlyList<Measure> measures,
        int draws = 1000,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(web);
        ArgumentNullException.ThrowIfNull(measures);
        Guard.Between(draws, 1, 10_000_000);
        Execution run = execution ?? Execution.Default;
        Incidence observed = web.Canonical;
        bool reweigh = !DrawsWeights && observed.IsWeighted && measures.Any(measure => measure.UsesWeights);
        double?[][] values =
        [
            .. run.Map($"Drawing from {Name}", (draws + Batch - 1) / Batch, batch =>
                    DrawBatch(observed, batch, draws, run)
                        .Select(
                            (draw, i) =>
                            {
                                Execution inner = run.Inner("null draw", (batch * Batch) + i);
                                Incidence scored = reweigh
                                    ? WeightedDraws.Deal(observed, draw, inner.Stream("weights"))
                                    : draw;
                                return measures.Select(measure => measure.Of(scored, inner)).ToArray();
                            }
                        )
                        .ToArray()
                )
                .SelectMany(batch => batch),
        ];
        return
        [
            .. measures.Select(
                (measure, m) =>
                    new NullComparison(
                        measure,
                        measure.Of(observed, run),
                        [.. values.Select(draw => draw[m]).OfType<double>()]
                    )
            ),
        ];
    }

    internal IEnumerable<Incidence> DrawBatch(Incidence web, int batch, int count, Execution run)
    {
        Guard.Size((long)web.Rows * web.Columns, 30_000_000, "A null model", "cells");
        Func<Incidence> next = start(web, run.Stream(Name, batch));
        for (int i = batch * Batch; i < Math.Min(count, (batch + 1) * Batch); i++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            yield return next();
        }
    }
}
