using static MathNet.Numerics.SpecialFunctions;

namespace Coexist.Numerics;

/// <summary>
/// Counts drawn by inversion, searching outwards from the mode (Kemp 1986), in time proportional to their standard
/// deviation.
/// </summary>
internal static class DiscreteDraws
{
    public static int Binomial(int trials, double chance, RandomStream random)
    {
        if (chance >= 1 || chance <= 0)
            return chance >= 1 ? trials : 0;
        int mode = (int)Math.Min(trials, (trials + 1.0) * chance);
        double log = BinomialLn(trials, mode) + (mode * Math.Log(chance)) + ((trials - mode) * Math.Log(1 - chance));
        return FromMode(mode, log, 0, trials, k => (trials - k) * chance / ((k + 1) * (1 - chance)), random);
    }

    /// <summary>The marked items among those drawn without replacement.</summary>
    public static int Hypergeometric(int population, int marked, int drawn, RandomStream random)
    {
        int least = Math.Max(0, drawn - (population - marked));
        int most = Math.Min(marked, drawn);
        if (least == most)
            return least;
        int mode = Math.Clamp((int)((drawn + 1.0) * (marked + 1.0) / (population + 2.0)), least, most);
        double log =
            BinomialLn(marked, mode) + BinomialLn(population - marked, drawn - mode) - BinomialLn(population, drawn);
        return FromMode(
            mode,
            log,
            least,
            most,
            k => (marked - k) * (drawn - k) / ((k + 1) * (population - marked - drawn + k + 1)),
            random
        );
    }

    // ratio(k) is P(k + 1)/P(k). What rounding leaves over of the total probability goes to the mode.
    private static int FromMode(
        int mode,
        double logChance,
        int least,
        int most,
        Func<double, double> ratio,
        RandomStream random
    )
    {
        const double Negligible = 1e-20;
        double up = Math.Exp(logChance);
        double down = up;
        double left = random.NextDouble() - up;
        int high = mode;
        int low = mode;
        while (left > 0 && up + down > Negligible)
        {
            up = high < most ? up * ratio(high++) : 0;
            left -= up;
            if (left <= 0)
                return high;

            down = low > least ? down / ratio(--low) : 0;
            left -= down;
            if (left <= 0)
                return low;
        }
        return mode;
    }
}
