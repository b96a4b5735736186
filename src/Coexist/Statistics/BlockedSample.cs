namespace Coexist.Statistics;

/// <summary>One replicate of a comparison.</summary>
/// <param name="Block">The number of its block; the same for all where there are no blocks.</param>
/// <param name="Label">The number of its group, or its place on a gradient.</param>
/// <param name="Value">What was measured.</param>
internal readonly record struct Replicate(int Block, double Label, double Value);

/// <summary>
/// Replicates in an order of their own, so that the order given changes no digit. A block whose labels are all alike
/// says nothing about them, and is left out.
/// </summary>
internal sealed class BlockedSample
{
    public BlockedSample(IEnumerable<Replicate> replicates)
    {
        Replicate[][] telling =
        [
            .. replicates
                .OrderBy(replicate => (replicate.Block, replicate.Label, replicate.Value))
                .GroupBy(replicate => replicate.Block, (_, members) => members.ToArray())
                .Where(members => members[0].Label != members[^1].Label),
        ];
        Replicates = [.. telling.SelectMany(members => members)];
        Blocks = new Range[telling.Length];
        int start = 0;
        foreach (var (index, members) in telling.Index())
        {
            Blocks[index] = start..(start + members.Length);
            start += members.Length;
        }
        Labels = Array.ConvertAll(Replicates, replicate => replicate.Label);
        Values = Array.ConvertAll(Replicates, replicate => replicate.Value);
    }

    public Replicate[] Replicates { get; }

    public Range[] Blocks { get; }

    public double[] Labels { get; }

    public double[] Values { get; }

    /// <summary>The values less their block's mean. Values that differ only by rounding are all 0.</summary>
    public double[] Deviations
    {
        get
        {
            bool varies = Array.Exists(Blocks, block => Sample.Varies(Values[block]));
            return varies ? Centred(Values) : new double[Values.Length];
        }
    }

    /// <summary>A number for each replicate, less its block's mean.</summary>
    public double[] Centred(double[] numbers)
    {
        double[] centred = [.. numbers];
        foreach (Range block in Blocks)
        {
            double mean = numbers[block].Average();
            foreach (ref double number in centred.AsSpan(block))
                number -= mean;
        }
        return centred;
    }
}
