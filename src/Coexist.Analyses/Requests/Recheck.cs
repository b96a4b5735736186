namespace Coexist.Analyses.Requests;

/// <summary>What a finding claims, with the way to put it to the test again on a subsample of the web.</summary>
/// <param name="Topic">The finding's topic.</param>
/// <param name="Claim">The claim, as it goes on after "that".</param>
/// <param name="HoldsIn">Whether a subsample bears it out.</param>
internal sealed record Recheck(string Topic, string Claim, Func<Network, Execution, bool> HoldsIn)
{
    /// <summary>Whether it searches for partitions of many random webs.</summary>
    public bool IsCostly { get; init; }

    /// <summary>That the species which stand out in the web do so in a subsample too.</summary>
    public static Recheck OfLeaders(
        string topic,
        string claim,
        Network network,
        int[] leaders,
        Func<Network, Execution, int[]> leadersIn
    )
    {
        bool Holds(Network part, Execution run)
        {
            IEnumerable<string> there = leadersIn(part, run).Select(i => part.Species[i]);
            return !leaders.Select(i => network.Species[i]).Except(there).Any();
        }
        return new(topic, claim, Holds);
    }
}
