using Coexist.Statistics;
using static MathNet.Numerics.SpecialFunctions;

namespace Coexist.Generators;

/// <summary>A pair's count beside what abundances predict. The binomial distribution gives all of it exactly.</summary>
/// <param name="Link">The pair, with its count, which may be 0.</param>
/// <param name="Expected">The mean count.</param>
/// <param name="Z">The excess in standard deviations; null where the count cannot vary.</param>
/// <param name="PGreater">The chance of a count at least as large.</param>
/// <param name="PLess">The chance of a count at most as large.</param>
internal sealed record LinkExcess(Link Link, double Expected, double? Z, double PGreater, double PLess)
{
    public const int MostPairs = 1_000_000;

    public double Excess => Link.Weight - Expected;

    /// <summary>The two-sided p, adjusted by Holm's method for all pairs of the web.</summary>
    public double? AdjustedP { get; private init; }

    /// <summary>Of every pair of a row and a column, linked or not, in file order.</summary>
    public static LinkExcess[] Of(BipartiteNetwork web, IReadOnlyList<double>? rows, IReadOnlyList<double>? columns)
    {
        var model = new Encounters(web, rows, columns);
        Dictionary<(int, int), double> counts = web.Links.ToDictionary(
            link => (link.From, link.To),
            link => link.Weight
        );
        List<LinkExcess> pairs = [];
        for (int row = 0; row < web.RowCount; row++)
        {
            for (int column = web.RowCount; column < web.Species.Count; column++)
            {
                var (trials, chance) = model.Of(web.Places[row], web.Places[column] - web.RowCount);
                pairs.Add(Of(new(row, column, counts.GetValueOrDefault((row, column))), trials, chance));
            }
        }

        double?[] adjusted = Holm.Adjust([.. pairs.Select(pair => (double?)(2 * Math.Min(pair.PGreater, pair.PLess)))]);
        return [.. pairs.Zip(adjusted, (pair, p) => pair with { AdjustedP = p })];
    }

    private static LinkExcess Of(Link link, int trials, double chance)
    {
        double count = link.Weight;
        double expected = trials * chance;
        double spread = Math.Sqrt(expected * (1 - chance));
        double atLeast = count > 0 ? BetaRegularized(count, trials - count + 1, chance) : 1;
        double atMost = count < trials ? BetaRegularized(trials - count, count + 1, 1 - chance) : 1;
        return new(link, expected, spread > 0 ? (count - expected) / spread : null, atLeast, atMost);
    }
}
