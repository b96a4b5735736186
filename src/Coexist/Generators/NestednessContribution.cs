using Coexist.Generators;
using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Structure;

namespace Coexist;

/// <summary>How much each species' own links add to nestedness (Saavedra et al. 2011).</summary>
public static class NestednessContribution
{
    /// <summary>
    /// For each species, the z-score of NODF against webs in which only its links are drawn anew by Bascompte's model;
    /// null where NODF does not vary.
    /// </summary>
    public static IReadOnlyList<double?> Of(BipartiteNetwork web, int draws = 1000, Execution? execution = null)
    {
        ArgumentNullException.ThrowIfNull(web);
        Guard.Between(draws, 2, NullModel.MostDraws);
        Execution run = execution ?? Execution.Default;
        Incidence links = web.Canonical;
        Incidence flipped = links.Transposed();
        int[] twins = links.Twins();
        double? observed = Nodf.Of(links);

        double? ScoreOfTwins(int label)
        {
            int species = Array.IndexOf(twins, label);
            RandomStream random = run.Stream("contribution", label);
            double[] values =
                species < links.Rows
                    ? Redraw(links, species, draws, random, run.Cancellation)
                    : Redraw(flipped, species - links.Rows, draws, random, run.Cancellation);
            return new NullComparison(Nodf.Measure, observed, values).Z;
        }

        double?[] scores = run.Map("Redrawing species' links", twins.Max() + 1, ScoreOfTwins);
        return web.ToFileOrder(Array.ConvertAll(twins, label => scores[label]));
    }

    // NODF with one row drawn anew, again and again.
    private static double[] Redraw(
        Incidence web,
        int row,
        int draws,
        RandomStream random,
        CancellationToken cancellation
    )
    {
        ulong[] bits = web.GuildBits(rows: true).ToArray();
        Span<ulong> rowBits = bits.AsSpan(row * Incidence.Words(web.Columns));
        bool IsLinked(int _, int column) => random.NextDouble() < BinaryDraws.MeanFill(web, row, column);

        double[] values = new double[draws];
        for (int draw = 0; draw < draws; draw++)
        {
            cancellation.ThrowIfCancellationRequested();
            Incidence.Where(1, web.Columns, IsLinked).Bits(0).CopyTo(rowBits);
            values[draw] = Nodf.Of(new Incidence(web.Rows, web.Columns, bits)) ?? 0;
        }
        return values;
    }
}
