using Coexist.Networks;
using Coexist.Numerics;
using Coexist.Sampling;

namespace Coexist.Comparing;

/// <summary>
/// All species and links of several webs. Species match by their exact name within a guild, and are numbered in the
/// order of their names, rows first. Links are numbered in the order of their species.
/// </summary>
internal sealed class Metaweb
{
    private readonly IReadOnlyList<Network> networks;

    /// <param name="networks">Bipartite webs, or else food webs.</param>
    /// <param name="newNames">Names to replace before matching.</param>
    public Metaweb(IReadOnlyList<Network> networks, IReadOnlyDictionary<string, string>? newNames = null)
    {
        this.networks = networks;
        (bool IsColumn, string Name) Key(Network network, int species)
        {
            string name = network.Species[species];
            bool isColumn = network is BipartiteNetwork web && species >= web.RowCount;
            return (isColumn, newNames?.GetValueOrDefault(name) ?? name);
        }
        IEnumerable<(bool IsColumn, string Name)> Linked(Network network) =>
            network.Links.Ends().Distinct().Select(i => Key(network, i));
        var keys = networks
            .SelectMany(Linked)
            .Distinct()
            .OrderBy(key => key.IsColumn)
            .ThenBy(key => key.Name, StringComparer.Ordinal)
            .ToArray();
        Names = Array.ConvertAll(keys, key => key.Name);
        Rows = keys.Count(key => !key.IsColumn);

        var numberOfSpecies = keys.Index().ToDictionary(each => each.Item, each => each.Index);
        (int From, int To) Ends(Network network, Link link) =>
            (numberOfSpecies[Key(network, link.From)], numberOfSpecies[Key(network, link.To)]);
        Links = [.. networks.SelectMany(network => network.Links, Ends).Distinct().Order()];

        var numberOfLink = Links.Index().ToDictionary(each => each.Item, each => each.Index);
        LocalWeb Local(Network network) =>
            Summed(network.Links.Select(link => (numberOfLink[Ends(network, link)], link.Weight)));
        Webs = [.. networks.Select(Local)];
    }

    public string[] Names { get; }

    /// <summary>The number of row species; in food webs, of all species.</summary>
    public int Rows { get; }

    public (int From, int To)[] Links { get; }

    /// <summary>The webs, in the order given.</summary>
    public LocalWeb[] Webs { get; }

    /// <summary>Which species of a link a web lacks.</summary>
    public Lack LackOf(int link, LocalWeb web)
    {
        var (from, to) = Links[link];
        return (web.Has(from) ? Lack.None : Lack.RowSpecies) | (web.Has(to) ? Lack.None : Lack.ColumnSpecies);
    }

    /// <summary>Those links of a web whose species another web has too.</summary>
    public LocalWeb AmongSpeciesOf(LocalWeb web, LocalWeb other) =>
        Summed(web.Links.Zip(web.Weights).Where(link => LackOf(link.First, other) == Lack.None));

    /// <summary>Several webs as one, with their weights added up.</summary>
    public LocalWeb Pooled(IEnumerable<LocalWeb> webs) => Summed(webs.SelectMany(web => web.Links.Zip(web.Weights)));

    /// <summary>For each link, the number of webs that have it, and the number that have both its species.</summary>
    public (int WithLink, int WithSpecies)[] Occurrences()
    {
        var found = new (int WithLink, int WithSpecies)[Links.Length];
        foreach (LocalWeb web in Webs)
        {
            foreach (int link in web.Links)
                found[link].WithLink++;
            for (int link = 0; link < Links.Length; link++)
                found[link].WithSpecies += LackOf(link, web) == Lack.None ? 1 : 0;
        }
        return found;
    }

    /// <summary>Pools the visits of two webs of counts, and deals them out again with the same two totals.</summary>
    public (LocalWeb First, LocalWeb Second) Dealt(LocalWeb first, LocalWeb second, RandomStream random)
    {
        LocalWeb both = Pooled([first, second]);
        var urn = new Urn(Array.ConvertAll(both.Weights, weight => (int)weight));
        int[] smaller = urn.Draw((int)Math.Min(first.Total, second.Total), random);
        LocalWeb With(int[] counts) => Summed(both.Links.Zip(counts, (link, count) => (link, (double)count)));
        return (With(smaller), With(urn.Without(smaller)));
    }

    /// <summary>The visits of all webs together, which must be counts.</summary>
    public Visits AllVisits()
    {
        LocalWeb all = Pooled(Webs);
        IEnumerable<Link> links = Links.Zip(all.Weights, (link, weight) => new Link(link.From, link.To, weight));
        Network like = networks[0];
        if (like is BipartiteNetwork)
            return new(new BipartiteNetwork(like.Name, like.Kind, Names[..Rows], Names[Rows..], links));
        IEnumerable<string> nonLiving = networks
            .Cast<FoodWeb>()
            .SelectMany(web => web.NonLiving, (web, i) => web.Species[i]);
        return new(new FoodWeb(like.Name, Names, links, Origin.None).WithNonLiving(nonLiving.Intersect(Names)));
    }

    // Weights are added in order of size, so that the order of the webs has no effect.
    private LocalWeb Summed(IEnumerable<(int Link, double Weight)> weights)
    {
        var sums = weights
            .Where(each => each.Weight > 0)
            .Order()
            .GroupBy(each => each.Link, each => each.Weight)
            .ToArray();
        return new(this, Array.ConvertAll(sums, link => link.Key), Array.ConvertAll(sums, link => link.Sum()));
    }
}
