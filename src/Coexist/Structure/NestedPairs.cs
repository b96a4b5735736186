using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>What lets a partner of the lesser species of a pair count as nested in the other's.</summary>
internal enum Nesting
{
    /// <summary>The other has more partners, and this one among them: NODF.</summary>
    Links,

    /// <summary>The other has more partners, and a stronger link to this one: weighted NODF.</summary>
    WeightsByDegree,

    /// <summary>The other has a larger total, and a stronger link to this one: WNODA.</summary>
    WeightsByTotal,
}

/// <summary>
/// Pairs of species of one guild, and the sum of the shares of their lesser species' partners that are nested.
/// </summary>
internal readonly record struct NestedPairs(double Sum, double Pairs)
{
    // Totals closer than this share are equal but for the order of their additions.
    private const double Rounding = 1e-12;

    /// <summary>The mean score from 0 to 100; null without pairs.</summary>
    public double? Percent => Nodf.Percent(Sum, Pairs);

    public static NestedPairs operator +(NestedPairs left, NestedPairs right) =>
        new(left.Sum + right.Sum, left.Pairs + right.Pairs);

    /// <summary>All pairs of a guild.</summary>
    public static NestedPairs Of(Incidence web, bool rows, Nesting nesting) =>
        ByModule(web, rows, nesting, new int[web.Size]).Within;

    /// <summary>A guild's pairs in one module, and its other pairs. Each is scored with all its partners.</summary>
    public static (NestedPairs Within, NestedPairs Between) ByModule(
        Incidence web,
        bool rows,
        Nesting nesting,
        int[] modules
    )
    {
        double[] ranks =
            nesting == Nesting.WeightsByTotal ? web.Totals : [.. web.Degrees.Select(degree => (double)degree)];
        double within = 0;
        double between = 0;
        foreach (int shared in web.Guild(!rows))
        {
            int[] guild = web.Partners[shared];
            double[] weights = web.Weights[shared];
            for (int j = 0; j < guild.Length; j++)
            {
                double toPass = ranks[guild[j]] * (1 + Rounding);
                int above = 0;
                int aboveInModule = 0;
                for (int i = 0; i < guild.Length; i++)
                {
                    bool nests = ranks[guild[i]] > toPass && (nesting == Nesting.Links || weights[i] > weights[j]);
                    above += nests ? 1 : 0;
                    aboveInModule += nests && modules[guild[i]] == modules[guild[j]] ? 1 : 0;
                }
                within += (double)aboveInModule / web.Degrees[guild[j]];
                between += (double)(above - aboveInModule) / web.Degrees[guild[j]];
            }
        }

        int[] members = web.Guild(rows);
        double pairsWithin = members.CountBy(species => modules[species]).Sum(module => Nodf.Pairs(module.Value));
        return (new(within, pairsWithin), new(between, Nodf.Pairs(members.Length) - pairsWithin));
    }
}
