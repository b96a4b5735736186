using Coexist.Statistics;

namespace Coexist.Studies.Plans;

/// <summary>The rules by which results become verdicts. They are the same for every paper.</summary>
internal static class Verdicts
{
    public const double SignificanceLevel = SignificanceTests.Level;

    /// <summary>Fewer networks than this settle no claim about networks in general.</summary>
    public const int FewestNetworks = 10;

    private const double NearlyAll = 0.9;
    private const double Half = 0.5;

    // How far a fit may fall short of the published one, and be as good or nearly so.
    private const double AsGood = 0.05;
    private const double NearlyAsGood = 0.15;

    /// <summary>For a claim that something is always so.</summary>
    public static Verdict OfAlways(int count, int total)
    {
        if (total == 0)
            return Verdict.Unsettled;
        return ((double)count / total) switch
        {
            1 => Verdict.Holds,
            >= NearlyAll => Verdict.Largely,
            >= Half => Verdict.Partly,
            _ => Verdict.Fails,
        };
    }

    /// <summary>The same, where some of the cases are unclear, and so evidence of neither side.</summary>
    public static Verdict OfAlways(int clearlySo, int clearlyNot, int total)
    {
        int clear = clearlySo + clearlyNot;
        if (clear <= Half * total)
            return Verdict.Unsettled;
        Verdict ofClear = OfAlways(clearlySo, clear);
        return ofClear == Verdict.Holds && clear < total ? Verdict.Largely : ofClear;
    }

    /// <summary>A verdict on networks in general, which too few of them cannot give.</summary>
    public static Verdict From(int networks, Verdict verdict) =>
        networks < FewestNetworks ? Verdict.Unsettled : verdict;

    /// <summary>For a claim that something is so in most networks, by one-sided binomial tests.</summary>
    public static Verdict OfMost(int count, int networks)
    {
        if (networks < FewestNetworks)
            return Verdict.Unsettled;
        if (SignificanceTests.BinomialAtLeast(count, networks) <= SignificanceLevel)
            return Verdict.Holds;
        bool isMinority = SignificanceTests.BinomialAtLeast(networks - count, networks) <= SignificanceLevel;
        return isMinority ? Verdict.Fails : Verdict.Unsettled;
    }

    /// <summary>For a claim that a difference or a slope has a certain sign.</summary>
    public static Verdict OfTest(bool hasClaimedSign, double? p, int networks)
    {
        if (networks < FewestNetworks || !(p <= SignificanceLevel))
            return Verdict.Unsettled;
        return hasClaimedSign ? Verdict.Holds : Verdict.Fails;
    }

    public static Verdict OfRise(LineFit? line) => OfTest(line?.Slope > 0, line?.P, line?.Count ?? 0);

    public static Verdict OfFall(LineFit? line) => OfTest(line?.Slope < 0, line?.P, line?.Count ?? 0);

    /// <summary>For a claim that a prediction fits as well as was published.</summary>
    public static Verdict OfFit(double? fit, double published, int networks)
    {
        if (fit is null || networks < FewestNetworks)
            return Verdict.Unsettled;
        if (fit >= published - AsGood)
            return Verdict.Holds;
        if (fit >= published - NearlyAsGood)
            return Verdict.Largely;
        return fit >= Half * published ? Verdict.Partly : Verdict.Fails;
    }

    /// <summary>A prediction gets no credit unless it has under half the errors of a plain guess.</summary>
    /// <param name="verdict">The verdict on its fit.</param>
    /// <param name="right">The share of cases in which it is right.</param>
    /// <param name="guessed">The share in which the guess is.</param>
    public static Verdict BesideGuess(Verdict verdict, double? right, double? guessed)
    {
        bool guessDoesAsWell = 1 - right >= Half * (1 - guessed);
        return guessDoesAsWell && verdict != Verdict.Fails ? Verdict.Unsettled : verdict;
    }

    /// <summary>For a claim of several parts.</summary>
    public static Verdict OfParts(params IEnumerable<Verdict> parts)
    {
        HashSet<Verdict> found = [.. parts];
        bool hasOpenPart = found.Remove(Verdict.Unsettled);
        if (found.Count == 0)
            return Verdict.Unsettled;
        if (found.SetEquals([Verdict.Fails]))
            return Verdict.Fails;
        if (found.Overlaps([Verdict.Fails, Verdict.Partly]))
            return Verdict.Partly;
        if (hasOpenPart || found.Contains(Verdict.WhereSettled))
            return Verdict.WhereSettled;
        return found.Contains(Verdict.Largely) ? Verdict.Largely : Verdict.Holds;
    }
}
