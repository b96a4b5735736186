using static MathNet.Numerics.SpecialFunctions;

namespace Coexist.Statistics;

/// <summary>How many marked items are among those drawn without replacement. All arguments are whole numbers.</summary>
internal static class Hypergeometric
{
    // Up to here a product is quick, and it keeps the digits that logarithms of large factorials lose.
    private const int MostFactors = 100;
    private const double Negligible = 1e-20;

    /// <summary>The chance of none: C(population − marked, drawn) / C(population, drawn).</summary>
    public static double ChanceToMiss(double population, double marked, double drawn)
    {
        double neither = population - marked - drawn;
        if (neither < 0)
            return 0;
        double fewer = Math.Min(marked, drawn);
        if (fewer > MostFactors)
        {
            double above = GammaLn(population - marked + 1) + GammaLn(population - drawn + 1);
            return Math.Exp(above - GammaLn(neither + 1) - GammaLn(population + 1));
        }

        double chance = 1;
        for (int j = 0; j < fewer; j++)
            chance *= (neither + fewer - j) / (population - j);
        return chance;
    }

    /// <summary>The mean of a function of that number, summed outwards from the mode.</summary>
    public static double Mean(double population, double marked, double drawn, Func<double, double> function)
    {
        double least = Math.Max(0, drawn + marked - population);
        double most = Math.Min(marked, drawn);
        double mode = Math.Clamp(Math.Floor((drawn + 1) * (marked + 1) / (population + 2)), least, most);
        double OddsOfOneMore(double k) =>
            (marked - k) * (drawn - k) / ((k + 1) * (population - marked - drawn + k + 1));

        double total = 1;
        double sum = function(mode);
        double weight = 1;
        for (double k = mode + 1; k <= most && weight > Negligible; k++)
        {
            weight *= OddsOfOneMore(k - 1);
            total += weight;
            sum += weight * function(k);
        }
        weight = 1;
        for (double k = mode - 1; k >= least && weight > Negligible; k--)
        {
            weight /= OddsOfOneMore(k);
            total += weight;
            sum += weight * function(k);
        }
        return sum / total;
    }
}
