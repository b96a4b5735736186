using Coexist.Networks;

namespace Coexist.Measures;

/// <summary>
/// A network as measures get it: the observed one, or one random draw. It makes only the form that a measure asks for,
/// so that a draw of bare links is never named and sorted just to have its NODF taken. It serves one thread.
/// </summary>
internal sealed class Specimen
{
    private readonly Incidence? drawn;
    private readonly Func<Network> makeNetwork;
    private Dictionary<(string Purpose, MeasureOptions Options), object?>? computed;

    public Specimen(Network network, Execution run)
        : this(network.Kind, null, () => network, run)
    {
        // Its links are the network's.
    }

    /// <summary>Other links among the species of a web, in its canonical order.</summary>
    public Specimen(BipartiteNetwork observed, Incidence drawn, Execution run)
        : this(observed.Kind, drawn, () => observed.WithLinks(drawn, observed.Name), run)
    {
        // The names are put on only if a measure asks for the network.
    }

    /// <summary>A network that is made on demand, with its bare links if they are at hand.</summary>
    public Specimen(NetworkKind kind, Incidence? drawn, Func<Network> makeNetwork, Execution run)
    {
        Kind = kind;
        this.drawn = drawn;
        this.makeNetwork = makeNetwork;
        Run = run;
    }

    public Execution Run { get; }

    public NetworkKind Kind { get; }

    public bool HasLinks => (drawn?.LinkCount ?? Network.Links.Count) > 0;

    /// <summary>The matrix of links; for a food web, that of resources by consumers.</summary>
    public Incidence Links => field ??= drawn ?? AsTwoGuilds(Network).Canonical;

    public Network Network => field ??= makeNetwork();

    /// <summary>The network, for a measure whose scope is two guilds.</summary>
    public BipartiteNetwork Web => (BipartiteNetwork)Network;

    public static BipartiteNetwork AsTwoGuilds(Network network) =>
        network as BipartiteNetwork ?? ((FoodWeb)network).ResourcesByConsumers();

    /// <summary>Does costly work once for all the measures that read its outcome.</summary>
    public T Once<T>(string purpose, MeasureOptions options, Func<T> compute)
    {
        computed ??= [];
        if (!computed.ContainsKey((purpose, options)))
            computed[(purpose, options)] = compute();
        return (T)computed[(purpose, options)]!;
    }

    /// <summary>The same for work that no option bears on.</summary>
    public T Once<T>(string purpose, Func<T> compute) => Once(purpose, MeasureOptions.Default, compute);
}
