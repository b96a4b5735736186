namespace Coexist.Structure;

/// <summary>
/// The shares of nestedness, modularity and in-block nestedness in their sum (Lampo et al. 2021, Fig. 5).
/// </summary>
internal readonly record struct PatternShares(double Nested, double Modular, double InBlock)
{
    private const double Rounding = 1e-12;

    /// <summary>In-block nestedness is never below nestedness, and equals it where one block is best.</summary>
    public WebPattern Dominant
    {
        get
        {
            if (Modular > InBlock)
                return WebPattern.Modular;
            return InBlock > Nested + Rounding ? WebPattern.InBlockNested : WebPattern.Nested;
        }
    }

    /// <summary>Negative nestedness counts as none. Null if the web shows none of the patterns.</summary>
    public static PatternShares? Of(double correctedNestedness, double modularity, double inBlockNestedness)
    {
        double nested = Math.Max(0, correctedNestedness);
        double total = nested + modularity + inBlockNestedness;
        return total > Rounding ? new(nested / total, modularity / total, inBlockNestedness / total) : null;
    }
}
