using Coexist.Statistics;

namespace Coexist;

/// <summary>
/// A test against a null model at the 5% level, which stops drawing once the answer is clear. It stops when so many
/// draws have matched the observed value that the level is out of reach (Besag and Clifford 1991), or when p reaches
/// 0.02 without any match, and otherwise after 199 draws. The second rule raises the level by less than 0.1 points.
/// </summary>
public sealed class SequentialTest
{
    internal const int MostDraws = 199;
    private const double Level = SignificanceTests.Level;

    // In a test of one tail: the matches that put the level out of reach, and 1/p where none has matched.
    private const int EnoughMatches = 10;
    private const int ClearOdds = 50;

    private readonly List<double> draws = [];
    private readonly Measure measure;
    private readonly double? observed;
    private readonly int tails;
    private readonly Tail upper;
    private readonly Tail lower;

    internal SequentialTest(Measure measure, double? observed, bool isTwoSided)
        : this(measure, observed, tails: isTwoSided ? 2 : 1, EnoughMatches) { }

    private SequentialTest(Measure measure, double? observed, int tails, int enoughMatches)
    {
        this.measure = measure;
        this.observed = observed;
        this.tails = tails;
        upper = new(enoughMatches / tails);
        lower = new(enoughMatches / tails);
    }

    /// <summary>
    /// The observed value and the draws that were made. Its own p-values ignore the stopping; use <see cref="P"/>.
    /// </summary>
    public NullComparison Comparison => new(measure, observed, draws);

    /// <summary>
    /// The p-value of the upper tail, or in a two-sided test twice that of the nearer. Null without values.
    /// </summary>
    public double? P
    {
        get
        {
            if (observed is null || draws.Count == 0)
                return null;
            return tails == 1 ? upper.P : Math.Min(1, 2 * Math.Min(upper.P, lower.P));
        }
    }

    /// <summary>Whether the observed value is higher than by chance.</summary>
    public bool IsHigher => P <= Level && (tails == 1 || upper.P < lower.P);

    /// <summary>Whether it is lower; never in a one-sided test.</summary>
    public bool IsLower => P <= Level && !IsHigher;

    /// <summary>The draws that reached the observed value, in the tail that decides.</summary>
    internal int Matches => IsLower ? lower.Matches : upper.Matches;

    internal bool IsSettled
    {
        get
        {
            Tail[] tested = tails == 1 ? [upper] : [upper, lower];
            bool isClear = draws.Count >= (ClearOdds * tails) - 1 && tested.Any(tail => tail.Matches == 0);
            return observed is null || isClear || tested.All(tail => tail.IsOutOfReach);
        }
    }

    /// <summary>The one-sided test on draws that were all made already, which needs no stopping.</summary>
    internal static SequentialTest From(NullComparison finished)
    {
        var test = new SequentialTest(finished.Measure, finished.Observed, tails: 1, enoughMatches: int.MaxValue);
        foreach (double draw in finished.Draws)
            test.Add(draw);
        return test;
    }

    internal void Add(double draw)
    {
        draws.Add(draw);
        upper.Count(Comparison.Reaches(draw, side: 1));
        lower.Count(Comparison.Reaches(draw, side: -1));
    }

    private sealed class Tail(int enough)
    {
        private int draws;

        public int Matches { get; private set; }

        public bool IsOutOfReach => Matches >= enough;

        public double P => IsOutOfReach ? (double)Matches / draws : (Matches + 1.0) / (draws + 1);

        public void Count(bool matches)
        {
            if (IsOutOfReach)
                return;
            draws++;
            Matches += matches ? 1 : 0;
        }
    }
}
