using System.Numerics;
using Coexist.Networks;
using MathNet.Numerics;

namespace Coexist.Motifs;

/// <summary>Goes through the connected sets of one, two and three species of a guild, and sums their motifs.</summary>
internal sealed class MotifCounter
{
    /// <summary>The largest smaller guild whose sets of three can be gone through.</summary>
    public const int MostForSixSpecies = 2000;

    private const double SetsPerPart = 20_000;
    private const int MostParts = 200;

    // Half of what a long holds, which leaves room for the rounding of the bound.
    private const double MostForLong = 4e18;

    private readonly Incidence web;
    private readonly bool findsPositions;
    private readonly Execution run;
    private readonly Lock summing = new();

    public MotifCounter(Incidence web, IEnumerable<AnchorPlan> plans, bool findsPositions, Execution run)
    {
        this.web = web;
        this.findsPositions = findsPositions;
        this.run = run;
        Positions = findsPositions ? Array.ConvertAll(web.Degrees, _ => new Int128[MotifShape.PositionCount]) : [];
        foreach (AnchorPlan plan in plans)
        {
            if (FitsLong(plan))
                Count<long>(plan);
            else
                Count<Int128>(plan);
        }
    }

    /// <summary>The occurrences of each motif.</summary>
    public Int128[] Counts { get; } = new Int128[MotifShape.All.Count];

    /// <summary>For each species, the occurrences in which it holds each position.</summary>
    public Int128[][] Positions { get; }

    public static bool CanCount(Incidence web, int largestMotif) =>
        largestMotif < MotifShape.MostSpecies || Math.Min(web.Rows, web.Columns) <= MostForSixSpecies;

    private double Sets(AnchorPlan plan) =>
        Combinatorics.Combinations(plan.AreRows ? web.Rows : web.Columns, plan.Anchors);

    // No sum passes the number of ways to choose the anchors and their partners.
    private bool FitsLong(AnchorPlan plan)
    {
        int partners = plan.AreRows ? web.Columns : web.Rows;
        double choices = Enumerable
            .Range(1, plan.MostPartners)
            .Max(taken => Combinatorics.Combinations(partners, taken));
        return Math.Max(1, Sets(plan)) * choices < MostForLong;
    }

    // Whole numbers add up alike in any order, so the parts are summed as they end.
    private void Count<T>(AnchorPlan plan)
        where T : struct, IBinaryInteger<T>
    {
        int[] guild = Array.FindAll(web.ByDegree(plan.AreRows), species => web.Degrees[species] > 0);
        bool[][] share = plan.Anchors == Completion.MostAnchors ? SharingPairs(guild) : [];
        int parts = (int)Math.Clamp(Sets(plan) / SetsPerPart, 1, MostParts);
        void CountPart(int part)
        {
            var tally = new AnchorTally<T>(web, plan, findsPositions);
            for (int first = part; first < guild.Length; first += parts)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (plan.Anchors == 1)
                    tally.Add([guild[first]]);
                else if (plan.Anchors == 2)
                    AddPairs(tally, guild, first);
                else
                    AddTriples(tally, guild, first, share);
            }
            lock (summing)
                tally.AddTo(Counts, Positions);
        }
        run.For(
            $"Counting motifs with {Wording.Count(plan.Anchors, plan.AreRows ? "row" : "column")}",
            parts,
            CountPart
        );
    }

    private bool[][] SharingPairs(int[] guild) =>
        Array.ConvertAll(guild, first => Array.ConvertAll(guild, second => web.Overlap(first, second) > 0));

    private void AddPairs<T>(AnchorTally<T> tally, int[] guild, int first)
        where T : struct, IBinaryInteger<T>
    {
        for (int second = first + 1; second < guild.Length; second++)
        {
            if (web.Overlap(guild[first], guild[second]) > 0)
                tally.Add([guild[first], guild[second]]);
        }
        tally.EndSeries();
    }

    // Three species can be in one motif if at least two of their pairs share a partner.
    private static void AddTriples<T>(AnchorTally<T> tally, int[] guild, int first, bool[][] share)
        where T : struct, IBinaryInteger<T>
    {
        bool[] withFirst = share[first];
        for (int second = first + 1; second < guild.Length; second++)
        {
            bool[] withSecond = share[second];
            for (int third = second + 1; third < guild.Length; third++)
            {
                bool areConnected = withFirst[second]
                    ? withFirst[third] || withSecond[third]
                    : withFirst[third] && withSecond[third];
                if (areConnected)
                    tally.Add([guild[first], guild[second], guild[third]]);
            }
            tally.EndSeries();
        }
    }
}
