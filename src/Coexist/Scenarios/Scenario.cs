using Coexist.Extinctions;
using Coexist.Scenarios;

namespace Coexist;

/// <summary>A change to a web: species or links that are removed, and links or species that are added.</summary>
/// <example><c>new Scenario(web, removed: [3]).Run().SpeciesLost</c></example>
public sealed class Scenario
{
    /// <summary>Makes a scenario. Species are given by their places in the network's list.</summary>
    /// <param name="network">A bipartite web or a food web.</param>
    /// <param name="removed">The species that are removed.</param>
    /// <param name="removedLinks">The links that are removed, each from its row to its column.</param>
    /// <param name="added">The links that are added.</param>
    public Scenario(
        Network network,
        IEnumerable<int>? removed = null,
        IEnumerable<(int From, int To)>? removedLinks = null,
        IEnumerable<NewLink>? added = null
    )
    {
        ArgumentNullException.ThrowIfNull(network);
        if (network is Community)
            throw new CoexistException("A scenario needs a web of links, not an interaction matrix.");
        var joined = JoinedWeb.Of(network, added ?? []);
        Original = network;
        Web = joined.Web;
        OriginalPlaces = joined.OriginalPlaces;

        int InWeb(int species) => Web.Places[OriginalPlaces[species]];
        Link Moved(Link link) => new(InWeb(link.From), InWeb(link.To), link.Weight);
        Dictionary<(int, int), Link> links = network.Links.ToDictionary(WebChange.Ends);
        Link Existing((int From, int To) ends)
        {
            if (!links.TryGetValue(ends, out Link link))
                throw new ArgumentException($"There is no link from {ends.From} to {ends.To}.", nameof(removedLinks));
            return link;
        }

        int[] species = Cascade.Places(network, [.. (removed ?? []).Distinct()]);
        LinksBefore = Sorted(network.Links.Select(Moved));
        Change = new()
        {
            Removed = [.. species.Select(place => InWeb(network.Order[place])).Order()],
            Cut = Sorted((removedLinks ?? []).Distinct().Select(Existing).Select(Moved)),
            Added = Sorted(
                joined.Added.Select(link => new Link(Web.Places[link.From], Web.Places[link.To], link.Weight))
            ),
        };
        IsNew = [.. Enumerable.Repeat(true, Web.Species.Count)];
        for (int resident = 0; resident < network.Species.Count; resident++)
            IsNew[InWeb(resident)] = false;
    }

    /// <summary>
    /// The network with what is added, and still with what is removed. New species follow the rest of their guild. The
    /// outcome lists these species.
    /// </summary>
    public Network Web { get; }

    internal Network Original { get; }

    /// <summary>The place in <see cref="Web"/> of each species of the original network.</summary>
    internal int[] OriginalPlaces { get; }

    /// <summary>This and the next two are in the canonical order of <see cref="Web"/>.</summary>
    internal Link[] LinksBefore { get; }

    internal WebChange Change { get; }

    internal bool[] IsNew { get; }

    internal int[] RemovedSpecies => Array.ConvertAll(Change.Removed, species => Web.Order[species]);

    internal int[] NewSpecies => [.. Web.Order.Where((_, species) => IsNew[species])];

    internal Link[] RemovedLinks => InFileNumbers(Change.Cut);

    internal Link[] AddedLinks => InFileNumbers(Change.Added);

    /// <summary>Makes the change, and follows what comes of it.</summary>
    /// <exception cref="CoexistException">
    /// The dynamic rule does not suit the web, or reaches no equilibrium.
    /// </exception>
    public ScenarioOutcome Run(ScenarioOptions? options = null, Execution? execution = null)
    {
        Execution run = execution ?? Execution.Default;
        return IScenarioRule.For(this, options ?? new(), run).Outcome(run);
    }

    private static Link[] Sorted(IEnumerable<Link> links) => [.. links.OrderBy(WebChange.Ends)];

    private Link[] InFileNumbers(Link[] links) =>
        Array.ConvertAll(links, link => new Link(Web.Order[link.From], Web.Order[link.To], link.Weight));
}
