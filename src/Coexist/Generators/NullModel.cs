using Coexist.Generators;
using Coexist.Measures;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist;

/// <summary>A way to draw random webs that resemble an observed one.</summary>
public sealed partial class NullModel
{
    /// <summary>Draws are made in batches with a stream each, so that they do not depend on the threads.</summary>
    internal const int Batch = 20;
    internal const int MostDraws = 10_000_000;
    private const int MostCells = 30_000_000;

    private readonly string likeness;

    private readonly Start start;

    private NullModel(string name, string likeness, Preserved preserves, Source source, Start start)
    {
        Name = name;
        this.likeness = likeness;
        Preserves = preserves;
        Source = source;
        this.start = start;
    }

    // Starts a series of draws of a web, in its canonical order.
    private delegate Func<Incidence> Start(BipartiteNetwork web, RandomStream random, CancellationToken cancellation);

    /// <summary>The name on the command line.</summary>
    public string Name { get; }

    /// <summary>What every draw shares with the observed web.</summary>
    public Preserved Preserves { get; }

    internal Source Source { get; }

    /// <summary>Each species' module, if the model keeps those.</summary>
    internal IReadOnlyList<int>? KeptModules { get; private init; }

    /// <summary>Each pair's count beside its expectation, if the model is of abundances.</summary>
    internal Func<BipartiteNetwork, LinkExcess[]>? Excesses { get; private init; }

    private string NoFoodWebs => $"the {Name} model cannot draw whole food webs, and only curveball can";

    /// <summary>Random webs with the species and names of the observed one, made as they are asked for.</summary>
    public IEnumerable<BipartiteNetwork> Draw(BipartiteNetwork web, int count, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Positive(count);
        return Enumerable
            .Range(0, Batches(count))
            .SelectMany(batch => DrawBatch(web, batch, count, execution ?? Execution.Default))
            .Select((draw, i) => web.WithLinks(draw, $"{web.Name}_{Name}_{i + 1}"));
    }

    /// <summary>
    /// Random food webs with the observed numbers of prey and predators, and without weights, made as they are asked
    /// for.
    /// </summary>
    /// <exception cref="CoexistException">This is not <see cref="Curveball"/>, which alone draws them.</exception>
    public IEnumerable<FoodWeb> DrawFoodWebs(FoodWeb web, int count, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Positive(count);
        if (this != Curveball)
            throw new CoexistException($"{Wording.Capitalised(NoFoodWebs)}.");
        var draws = new FoodWebDraws(web);
        return Enumerable
            .Range(0, Batches(count))
            .SelectMany(batch => draws.Batch(batch, count, execution ?? Execution.Default))
            .Select((links, i) => draws.Binary(links, $"{web.Name}_{Name}_{i + 1}"));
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
        return Compare((Network)web, measures, draws, execution);
    }

    /// <summary>
    /// The same for any web. In a food web, measures of the matrix of resources by consumers get draws of that matrix.
    /// The others need whole food webs, which only <see cref="Curveball"/> draws.
    /// </summary>
    /// <exception cref="CoexistException">The model cannot draw what a measure needs.</exception>
    public IReadOnlyList<NullComparison> Compare(
        Network network,
        IReadOnlyList<Measure> measures,
        int draws = 1000,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(measures);
        Execution run = execution ?? Execution.Default;
        measures = [.. measures.Select(Fitted)];
        double[][] values = new NullDistribution(this, network, draws, run).Of(measures);
        var observed = new Specimen(network, run);
        return [.. measures.Zip(values, (measure, drawn) => new NullComparison(measure, measure.Of(observed), drawn))];
    }

    /// <summary>Tests measures of any web at the 5% level, each on only as many draws as its answer needs.</summary>
    /// <param name="network">The web.</param>
    /// <param name="measures">The measures.</param>
    /// <param name="twoSided">False to ask only whether each is higher than by chance.</param>
    /// <param name="execution">The seed and threads.</param>
    /// <exception cref="CoexistException">The model cannot draw what a measure needs.</exception>
    public IReadOnlyList<SequentialTest> Test(
        Network network,
        IReadOnlyList<Measure> measures,
        bool twoSided = false,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        ArgumentNullException.ThrowIfNull(measures);
        Execution run = execution ?? Execution.Default;
        var observed = new Specimen(network, run);
        SequentialTest[] tests =
        [
            .. measures.Select(Fitted).Select(measure => new SequentialTest(measure, measure.Of(observed), twoSided)),
        ];
        new NullDistribution(this, network, SequentialTest.MostDraws, run).Settle(tests);
        return tests;
    }

    internal static int Batches(int draws) => (draws + Batch - 1) / Batch;

    internal static int DrawsInBatch(int batch, int draws) => Math.Min(Batch, draws - (batch * Batch));

    /// <summary>The measure with the modules that the model keeps, if it needs some and has none.</summary>
    internal Measure Fitted(Measure measure) =>
        KeptModules is not null && measure.SearchesModules
            ? measure.With(measure.Options with { Modules = KeptModules })
            : measure;

    /// <summary>What follows "random webs with".</summary>
    internal string LikenessTo(Network network) =>
        network is FoodWeb && this == Curveball ? "the same numbers of prey and predators" : likeness;

    /// <summary>Why the model cannot test a measure on a network; null if it can.</summary>
    internal string? Obstacle(Measure measure, Network network)
    {
        if (network is Community)
            return "a null model redraws the links of a web, and this is an interaction matrix";
        if (network is FoodWeb && !measure.Scope.UnfoldsFoodWeb && this != Curveball)
            return NoFoodWebs;
        if (KeptModules is not null && (measure.Name == Modules.Binary.Name || measure.Name == Modules.Weighted.Name))
            return $"the {Name} model keeps the modules, and so cannot say whether there are any";
        return null;
    }

    /// <summary>Whether the observed weights must be dealt to the links of each draw.</summary>
    internal bool DealsWeights(Network network, IEnumerable<Measure> measures) =>
        !Preserves.HasFlag(Preserved.TotalWeight)
        && network.IsWeighted
        && measures.Any(measure => measure.DependsOnWeights);

    internal IEnumerable<Incidence> DrawBatch(BipartiteNetwork web, int batch, int count, Execution run)
    {
        Guard.Size((long)web.RowCount * web.ColumnCount, MostCells, "A null model", "cells");
        Func<Incidence> next = start(web, run.Stream(Name, batch), run.Cancellation);
        for (int i = 0; i < DrawsInBatch(batch, count); i++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            yield return next();
        }
    }
}
