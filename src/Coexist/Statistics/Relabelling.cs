using Coexist.Numerics;

namespace Coexist.Statistics;

/// <summary>The outcome of a permutation test.</summary>
/// <param name="OfPermutations">The share of labellings whose statistic is at least the observed one.</param>
/// <param name="LeastP">What that would be if the observed labelling were the most extreme.</param>
internal sealed record PermutationResult(double OfPermutations, double LeastP)
{
    public const double Level = SignificanceTests.Level;

    /// <summary>The p-value of the same statistic for normal values; 0 if there is none.</summary>
    public double OfTheory { get; init; }

    /// <summary>
    /// The larger of the two. Permutations alone claim too much where a small group varies most, as the less sampled
    /// one does, and theory alone where the values are far from normal.
    /// </summary>
    public double P => Math.Max(OfPermutations, OfTheory);
}

/// <summary>
/// A permutation test that exchanges labels within blocks. It tries every distinct labelling if they are few enough,
/// and otherwise random ones, with p = (count + 1)/(draws + 1).
/// </summary>
/// <param name="labels">The observed labels, block after block.</param>
/// <param name="blocks">Where each block is.</param>
internal sealed class Relabelling(double[] labels, Range[] blocks)
{
    private const double Rounding = 1e-9;

    /// <param name="statistic">A number from 0 up, which is large where the labels matter.</param>
    /// <param name="draws">The most labellings to try, besides the observed one.</param>
    /// <param name="random">Draws them.</param>
    public PermutationResult Test(Func<double[], double> statistic, int draws, RandomStream random)
    {
        bool isExact = CountDistinct() <= draws + 1;
        double[] values = [.. (isExact ? Every() : Drawn(draws, random)).Select(statistic)];
        double ShareReaching(double level) =>
            values.Count(value => value >= level - (Rounding * (1 + level))) / (double)values.Length;
        double p = ShareReaching(statistic(labels));
        return new(p, isExact ? ShareReaching(values.Max()) : 1.0 / values.Length);
    }

    // The next order of some labels, as in a dictionary. After the last comes the first again, and the answer is false.
    private static bool Advance(Span<double> order)
    {
        int pivot = order.Length - 2;
        while (pivot >= 0 && order[pivot] >= order[pivot + 1])
            pivot--;
        if (pivot >= 0)
        {
            int larger = order.Length - 1;
            while (order[larger] <= order[pivot])
                larger--;
            (order[pivot], order[larger]) = (order[larger], order[pivot]);
        }
        order[(pivot + 1)..].Reverse();
        return pivot >= 0;
    }

    // A multinomial coefficient for each block.
    private double CountDistinct()
    {
        double count = 1;
        foreach (Range block in blocks)
        {
            int placed = 0;
            foreach (var (_, alike) in labels[block].CountBy(label => label))
            {
                for (int k = 1; k <= alike; k++)
                    count = count * ++placed / k;
            }
        }
        return count;
    }

    // The blocks turn like the wheels of a counter. Here and below, one array serves for all labellings.
    private IEnumerable<double[]> Every()
    {
        double[] current = [.. labels];
        foreach (Range block in blocks)
            current.AsSpan(block).Sort();
        do
        {
            yield return current;
        } while (Turn(current));
    }

    // A block that comes round again carries over to the next. False once all have.
    private bool Turn(double[] current)
    {
        foreach (Range block in blocks)
        {
            if (Advance(current.AsSpan(block)))
                return true;
        }
        return false;
    }

    private IEnumerable<double[]> Drawn(int draws, RandomStream random)
    {
        double[] current = [.. labels];
        yield return current;
        for (int draw = 0; draw < draws; draw++)
        {
            foreach (Range block in blocks)
                random.Shuffle(current.AsSpan(block));
            yield return current;
        }
    }
}
