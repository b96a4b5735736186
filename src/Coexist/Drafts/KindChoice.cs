using Coexist.Networks;

namespace Coexist.Drafts;

/// <summary>A network's kind, and the evidence for it.</summary>
/// <param name="Kind">The kind.</param>
/// <param name="Reason">The evidence, as a clause; null if there is none.</param>
internal sealed record KindChoice(NetworkKind Kind, string? Reason = null)
{
    /// <summary>A warning, where the evidence leaves room for another kind.</summary>
    public string? Doubt { get; init; }

    /// <summary>The two guilds, where the file has them mixed in one list.</summary>
    public GuildSplit? Split { get; init; }

    public bool HasTwoGuilds => Kind is NetworkKind.Mutualistic or NetworkKind.Antagonistic;

    public string Note(bool isMatrix)
    {
        string since = Reason is null ? "" : $", since {Reason}";
        string direction = isMatrix ? "the column eats the row" : "links run from resource to consumer";
        string how = Kind switch
        {
            NetworkKind.Mutualistic => ", with plants in the rows;",
            NetworkKind.Antagonistic => ", with hosts or resources in the rows;",
            NetworkKind.FoodWeb => $": {direction}. --transpose reverses that;",
            _ => ";",
        };
        return $"Read as {KindChange.Described(Kind)}{since}{how} --kind gives another kind.";
    }
}
