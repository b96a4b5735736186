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
        Guard.Between(draws, 2, 1e7);
        Execution run = execution ?? Execution.Default;
        Incidence links = web.Canonical;
        Incidence flipped = links.Transposed();
        int[] twins = links.Twins();
        double? observed = Nodf.Of(links);
        double?[] scores = run.Map("Redrawing species' links", twins.Max() + 1, label =>
        {
            int species = Array.IndexOf(twins, label);
            int row = species < links.Rows ? species : species - links.Rows;
            Incidence side = species < links.Rows ? links : flipped;
            RandomStream random = run.Stream("contribution", label);
            ulong[] bits = side.GuildBits(true).ToArray();
            return new NullComparison(
                Nodf.Measures[0],
                observed,
                [
                    .. Enumerable
                        .Range(0, draws)
                        .Select(_ =>
                        {
                            run.Cancellation.ThrowIfCancellationRequested();
                            Incidence
                                .Where(1, side.Columns, (_, j) =>
                                    random.NextDouble() < BinaryDraws.MeanFill(side, row, j)
                                )
                                .Bits(0)
                                .CopyTo(bits.AsSpan(row * Incidence.Words(side.Columns)));
                            return Nodf.Of(new(side.Rows, side.Columns, bits)) ?? 0;
                        }),
                ]
            ).Z;
        });
        return web.ToFileOrder(Array.ConvertAll(twins, label => scores[label]));
    }
}
