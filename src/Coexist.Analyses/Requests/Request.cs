using Coexist.Analyses.Options;

namespace Coexist.Analyses.Requests;

/// <summary>What an analysis is asked: of which network, with which options, at what effort.</summary>
internal sealed record Request(Network Network, Settings Settings, Effort Effort, Execution Run)
{
    /// <summary>The claims that its findings have made so far.</summary>
    public List<Recheck> Rechecks { get; } = [];

    public Network WebOfLinks(string analysis)
    {
        if (Network is Community)
            throw Unsuited(analysis, "a web of links");
        return Network;
    }

    public BipartiteNetwork TwoGuilds(string analysis) =>
        Network as BipartiteNetwork
        ?? throw Unsuited(analysis, "two guilds, such as plants and pollinators or hosts and parasites");

    public BipartiteNetwork MutualisticWeb(string analysis, string needed = "a mutualistic web")
    {
        if (Network is not BipartiteNetwork { Kind: NetworkKind.Mutualistic } web)
            throw Unsuited(analysis, needed);
        return web;
    }

    public CoexistException Unsuited(string analysis, string needed) =>
        new(
            $"{analysis} needs {needed}, and this was read as {Wording.Hyphenated(Network.Kind)}. "
                + "If that is wrong, give --kind."
        );
}
