using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// NODF: the mean over pairs of one guild of the share of the more specialised species' partners that the other has
/// too.
/// </summary>
internal static class Nodf
{
    public static readonly Measure[] Measures =
    [
        new("nodf", web => Of(web.Links))
        {
            Label = "NODF",
            Scale = "0 to 100",
            Meaning = "nestedness: how far specialists use subsets of generalists' partners",
            Source = Source.AlmeidaNeto,
            Undefined = "there is no pair of species in one guild to compare",
        },
        new("nodf_rows", web => Percent(Sum(web.Links, rows: true), Pairs(web.Links.Rows)))
        {
            Label = "NODF of rows",
            Scale = "0 to 100",
            Meaning = "the same over pairs of rows",
            Source = Source.AlmeidaNeto,
            Undefined = "there is only one row",
        },
        new("nodf_columns", web => Percent(Sum(web.Links, rows: false), Pairs(web.Links.Columns)))
        {
            Label = "NODF of columns",
            Scale = "0 to 100",
            Meaning = "the same over pairs of columns",
            Source = Source.AlmeidaNeto,
            Undefined = "there is only one column",
        },
    ];

    public static Measure Measure => Measures[0];

    public static double? Of(Incidence web) =>
        Percent(Sum(web, rows: true) + Sum(web, rows: false), Pairs(web.Rows) + Pairs(web.Columns));

    public static double Pairs(int count) => count * (count - 1.0) / 2;

    public static double? Percent(double sum, double pairs) => pairs > 0 ? 100 * sum / pairs : null;

    /// <summary>
    /// Σ Oᵢⱼ/kⱼ over a guild's pairs with kᵢ > kⱼ. Going down the degrees and counting how often each partner
    /// has been used so far takes one pass over the links, and none over the pairs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(Incidence web, bool rows)
    {
        int[] order = web.ByDegree(rows);
        int[] degrees = web.Degrees;
        int[] before = new int[rows ? web.Columns : web.Rows];
        int[] used = new int[before.Length];
        double sum = 0;
        int at = 0;
        while (at < order.Length && degrees[order[at]] > 0)
        {
            long overlaps = 0;
            int degree = degrees[order[at]];
            for (; at < order.Length && degrees[order[at]] == degree; at++)
            {
                ReadOnlySpan<ulong> bits = web.Bits(order[at]);
                for (int w = 0; w < bits.Length; w++)
                {
                    for (ulong word = bits[w]; word != 0; word &= word - 1)
                    {
                        int partner = (w << 6) + BitOperations.TrailingZeroCount(word);
                        overlaps += before[partner];
                        used[partner]++;
                    }
                }
            }
            sum += (double)overlaps / degree;
            used.CopyTo(before, 0);
        }
        return sum;
    }
}
