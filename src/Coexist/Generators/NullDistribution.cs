using Coexist.Measures;
using Coexist.Networks;
using Coexist.Statistics;

namespace Coexist.Generators;

/// <summary>The values of any measures on the draws of a null model. It knows no measure by name.</summary>
internal sealed class NullDistribution(NullModel model, Network observed, int draws, Execution run)
{
    // Enough to know a variance to about a quarter.
    private const int MostSeeds = 30;

    private delegate IEnumerable<Specimen> BatchOfDraws(int batch, bool dealsWeights);

    private string Stage => $"Drawing from {model.Name}";

    /// <summary>For each measure, its values on those draws for which it is defined.</summary>
    public double[][] Of(IReadOnlyList<Measure> measures)
    {
        Check(measures);
        var specimen = new Specimen(observed, run);
        double[][] values = new double[measures.Count][];
        foreach (var group in Enumerable.Range(0, measures.Count).GroupBy(m => NeedsFoodWeb(measures[m])))
        {
            Measure[] anchored = [.. group.Select(m => measures[m].AnchoredAt(specimen))];
            double?[][] byDraw = Evaluate(anchored, group.Key ? FoodWebs() : Matrices());
            foreach (var (column, m) in group.Index())
                values[m] = [.. byDraw.Select(draw => draw[column]).OfType<double>()];
        }
        return values;
    }

    /// <summary>Feeds each test the same series of draws, until it is settled or the draws run out.</summary>
    public void Settle(IReadOnlyList<SequentialTest> tests)
    {
        Check([.. tests.Select(test => test.Comparison.Measure)]);
        foreach (var group in tests.GroupBy(test => NeedsFoodWeb(test.Comparison.Measure)))
            Settle([.. group], group.Key ? FoodWebs() : Matrices());
    }

    /// <summary>The values of <see cref="Of"/>, each with what may qualify a comparison.</summary>
    public DrawnValues[] WithCaveats(Measure[] measures)
    {
        var specimen = new Specimen(observed, run);
        Measure? IndicatorOf(Measure measure) =>
            measure.CaveatIndicator() is { } indicator && indicator.Of(specimen) == 0 ? indicator : null;
        Measure?[] indicators = Array.ConvertAll(measures, IndicatorOf);
        Measure[] all = [.. measures, .. indicators.OfType<Measure>()];
        double[][] values = Of(all);
        double[] spreads = SeedSpreads(measures, specimen);

        DrawnValues Gather(Measure measure, int m)
        {
            if (indicators[m] is not { } indicator)
                return new(values[m], null, 0, spreads[m]);
            int count = (int)values[Array.IndexOf(all, indicator)].Sum();
            return new(values[m], measure.Caveat?.Phrase, count, spreads[m]);
        }
        return [.. measures.Select(Gather)];
    }

    private void Check(IReadOnlyList<Measure> measures)
    {
        Guard.Between(draws, 1, NullModel.MostDraws);
        foreach (Measure measure in measures)
        {
            if (model.Obstacle(measure, observed) is { } obstacle)
                throw new CoexistException($"{measure.Name} cannot be compared with random webs: {obstacle}.");
        }
    }

    private bool NeedsFoodWeb(Measure measure) => observed is FoodWeb && !measure.Scope.UnfoldsFoodWeb;

    // The threads work a few draws ahead. A test takes them in order and ignores those after its last, so that their
    // number changes no digit.
    private void Settle(SequentialTest[] tests, BatchOfDraws draw)
    {
        const int DrawsPerThread = 2;
        var specimen = new Specimen(observed, run);
        Measure[] measures = Array.ConvertAll(tests, test => test.Comparison.Measure.AnchoredAt(specimen));
        bool dealsWeights = model.DealsWeights(observed, measures);
        IEnumerable<Specimen> series = Enumerable
            .Range(0, NullModel.Batches(draws))
            .SelectMany(batch => draw(batch, dealsWeights));
        Execution silent = run with { Progress = null };
        string stage = $"Testing against {model.Name}";
        int done = 0;
        foreach (Specimen[] round in series.Chunk(DrawsPerThread * run.Threads))
        {
            int[] open = [.. Enumerable.Range(0, tests.Length).Where(t => !tests[t].IsSettled)];
            if (open.Length == 0)
                break;
            double?[] ValuesOf(int index) => Array.ConvertAll(open, t => measures[t].Of(round[index]));
            foreach (double?[] values in silent.Map(stage, round.Length, ValuesOf))
            {
                foreach (var (t, value) in open.Zip(values))
                {
                    if (value is { } defined && !tests[t].IsSettled)
                        tests[t].Add(defined);
                }
            }
            done += round.Length;
            run.Progress?.Report(new(stage, done, draws));
        }
        run.Progress?.Report(new(stage, draws, draws));
    }

    private double[] SeedSpreads(Measure[] measures, Specimen specimen)
    {
        Measure?[] varying = Array.ConvertAll(measures, each =>
            each.CanVaryWithSeed ? each.AnchoredAt(specimen) : null
        );
        if (Array.TrueForAll(varying, measure => measure is null))
            return new double[measures.Length];

        double?[] UnderSeed(int index)
        {
            var again = new Specimen(observed, run.Inner("other seed", index));
            return Array.ConvertAll(varying, measure => measure?.Of(again));
        }
        double?[][] bySeed = run.Map("Trying other seeds", Math.Min(MostSeeds, draws), UnderSeed);
        double Spread(int m) =>
            Moments.Of(bySeed.Select(values => values[m]).OfType<double>()).Summary.StandardDeviation ?? 0;
        return [.. Enumerable.Range(0, measures.Length).Select(Spread)];
    }

    private double?[][] Evaluate(Measure[] measures, BatchOfDraws draw)
    {
        bool dealsWeights = model.DealsWeights(observed, measures);
        double?[] ValuesOf(Specimen specimen) => Array.ConvertAll(measures, measure => measure.Of(specimen));
        double?[][] OfBatch(int batch) => [.. draw(batch, dealsWeights).Select(ValuesOf)];
        return run.MapMany(Stage, NullModel.Batches(draws), OfBatch);
    }

    private BatchOfDraws Matrices()
    {
        BipartiteNetwork web = Specimen.AsTwoGuilds(observed);
        Incidence links = web.Canonical;
        IEnumerable<Specimen> Draw(int batch, bool dealsWeights)
        {
            foreach (var (i, drawn) in model.DrawBatch(web, batch, draws, run).Index())
            {
                Execution own = RunOf(batch, i);
                yield return new(
                    web,
                    dealsWeights ? WeightedDraws.Deal(links, drawn, own.Stream("weights")) : drawn,
                    own
                );
            }
        }
        return Draw;
    }

    private BatchOfDraws FoodWebs()
    {
        var webs = new FoodWebDraws((FoodWeb)observed);
        IEnumerable<Specimen> Draw(int batch, bool dealsWeights)
        {
            foreach (var (i, links) in webs.Batch(batch, draws, run).Index())
            {
                Execution own = RunOf(batch, i);
                yield return new(webs.Web(dealsWeights ? webs.Weighted(links, own) : links), own);
            }
        }
        return Draw;
    }

    private Execution RunOf(int batch, int place) => run.Inner("null draw", (batch * NullModel.Batch) + place);
}
