namespace Coexist.Terms;

internal enum Side
{
    /// <summary>Plants, hosts and resources, which go in the rows.</summary>
    Lower,

    /// <summary>Their visitors, parasites and consumers.</summary>
    Upper,
}

/// <summary>How firmly a word ties a column to its side, from least to most.</summary>
internal enum Nature
{
    End,
    Partner,
    Organism,
    Role,
}

/// <summary>A line of guilds.txt.</summary>
internal sealed record GuildTerm(Side Side, Nature Nature, NetworkKind? Kind, string? Name);

/// <summary>A line of interactions.txt or databases.txt.</summary>
/// <param name="Kind">The kind of network that such links make.</param>
/// <param name="First">The side of a link's first species, if the term tells.</param>
/// <param name="LowerGuild">What the lower guild is called.</param>
/// <param name="UpperGuild">What the upper guild is called.</param>
internal sealed record LinkTerm(NetworkKind Kind, Side? First, string? LowerGuild, string? UpperGuild);
