using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Studies.Carpentier2021;

/// <summary>
/// The paper's tests of mutualistic against trophic networks, on 100 subsamples of equal size from each.
/// </summary>
internal sealed class SubsampleTask(Network[] mutualistic, Network[] trophic, int size)
{
    private const int Repeats = 100;

    public Table[] Run(Execution run)
    {
        var subsampler = new Subsampler(run);
        var pairs = new Pair[Repeats];
        for (int repeat = 0; repeat < Repeats; repeat++)
            pairs[repeat] = new(subsampler.Draw(mutualistic, size), subsampler.Draw(trophic, size));

        SubsampleRow[] rows =
        [
            .. CompareValues(pairs, SubsampleRow.OfExponent, Exponent),
            .. CompareValues(pairs, SubsampleRow.OfSpecies, network => network.Species.Count),
            CompareSlopes(pairs, "exponent_slope", network => (network.Species.Count, Exponent(network))),
            CompareSlopes(pairs, "across_slope", network =>
                (Math.Log(network.Species.Count), Math.Log(network.Links.Count))
            ),
        ];
        return [SubsampleRow.Table.Of(rows)];
    }

    private static double Exponent(Network network) => LinkScaling.Exponent(network) ?? 0;

    private SubsampleRow[] CompareValues(Pair[] pairs, string quantity, Func<Network, double> value)
    {
        double[][] first = Array.ConvertAll(pairs, pair => pair.Mutualistic.Select(value).ToArray());
        double[][] second = Array.ConvertAll(pairs, pair => pair.Trophic.Select(value).ToArray());
        static double? NormalMeans(double[][] samples) =>
            SignificanceTests.ShapiroWilk(Array.ConvertAll(samples, sample => sample.Average()));
        return
        [
            Row(quantity, "kolmogorov-smirnov", [.. first.Zip(second, SignificanceTests.KolmogorovSmirnov)]),
            Row(quantity, "levene", [.. first.Zip(second, SignificanceTests.Levene)]),
            Row(quantity, "welch", [.. first.Zip(second, SignificanceTests.Welch)]),
            Row($"mean_{quantity}", "shapiro-wilk", [NormalMeans(first), NormalMeans(second)]),
        ];
    }

    private SubsampleRow CompareSlopes(Pair[] pairs, string quantity, Func<Network, (double?, double?)> point)
    {
        double[] Slopes(Func<Pair, Network[]> side) =>
            [.. pairs.Select(pair => Sample.Line(side(pair).Select(point))?.Slope).OfType<double>()];
        double? p = SignificanceTests.Welch(Slopes(pair => pair.Mutualistic), Slopes(pair => pair.Trophic));
        return Row(quantity, "welch", [p]);
    }

    private SubsampleRow Row(string quantity, string test, double?[] pValues) =>
        new()
        {
            SampleSize = size,
            Quantity = quantity,
            Test = test,
            MeanP = pValues.Average(),
            SignificantShare = Sample.Share(pValues, p => p <= SubsampleRow.SignificanceLevel),
        };

    private sealed record Pair(Network[] Mutualistic, Network[] Trophic);
}
