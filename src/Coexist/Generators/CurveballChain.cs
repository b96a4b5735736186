using System.Numerics;
using System.Runtime.CompilerServices;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Curveball trades between species of the smaller guild: two of them pool the partners that only one has, and share
/// them out anew. A trade that changes nothing counts too, which keeps the chain uniform and ends it on webs that allow
/// no swap.
/// </summary>
internal sealed class CurveballChain
{
    public const int TradesPerSpecies = 20;

    /// <summary>The draws' worth of trades made before the first draw's own.</summary>
    public const int BurnInDraws = 3;

    private readonly Incidence wide;
    private readonly RandomStream random;
    private readonly ulong[] bits;
    private readonly int[] pool;
    private readonly bool transposed;

    public CurveballChain(Incidence web, RandomStream random)
    {
        wide = web.Wide();
        this.random = random;
        transposed = web.Rows > web.Columns;
        bits = wide.GuildBits(rows: true).ToArray();
        pool = new int[wide.Columns];
        Trade(BurnInDraws * TradesPerDraw(web));
    }

    /// <summary>Enough for each species to trade forty times, and each link to be on offer several times.</summary>
    public static int TradesPerDraw(Incidence web) =>
        Math.Max(TradesPerSpecies * Math.Min(web.Rows, web.Columns), web.LinkCount);

    public Incidence Next()
    {
        Trade(TradesPerDraw(wide));
        var draw = new Incidence(wide.Rows, wide.Columns, bits);
        return transposed ? draw.Transposed() : draw;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trade(int trades)
    {
        int words = Incidence.Words(wide.Columns);
        int rows = wide.Rows;
        int[] offered = pool;
        int[] degrees = wide.Degrees;
        for (int trade = 0; trade < trades && rows > 1; trade++)
        {
            int first = random.Next(rows);
            int second = random.Next(rows - 1);
            int count = 0;
            int picks = 0;
            second += second >= first ? 1 : 0;
            if (degrees[first] > degrees[second])
                (first, second) = (second, first);
            Span<ulong> few = bits.AsSpan(first * words, words);
            Span<ulong> many = bits.AsSpan(second * words, words);
            // The partners that only one has go to the one with more, and the other then picks its number back.
            for (int w = 0; w < words; w++)
            {
                ulong exclusive = few[w] ^ many[w];
                picks += BitOperations.PopCount(few[w] & exclusive);
                few[w] &= ~exclusive;
                many[w] |= exclusive;
                for (; exclusive != 0; exclusive &= exclusive - 1)
                    offered[count++] = (w << 6) + BitOperations.TrailingZeroCount(exclusive);
            }
            for (; picks > 0; picks--)
            {
                int at = random.Next(count);
                int partner = offered[at];
                offered[at] = offered[--count];
                few[partner >> 6] ^= 1UL << partner;
                many[partner >> 6] ^= 1UL << partner;
            }
        }
    }
}
