using Coexist.Structure;

namespace Coexist.Results.Figures;

/// <summary>One species of a diagram, or several of one kind that are drawn as one.</summary>
/// <param name="members">Their places in the file.</param>
/// <param name="weight">The total weight of their ribbons.</param>
/// <param name="isFolded">Whether it stands for rare species, even if only one is of its kind.</param>
internal sealed class Bar(int[] members, double weight, bool isFolded)
{
    public int[] Members => members;

    public double Weight => weight;

    public bool IsFolded => isFolded;

    public int First => members[0];
}

/// <summary>All the links between two bars that have one look.</summary>
internal sealed record Ribbon(Bar Row, Bar Column, (string Label, string Colour)? Kind, double Weight, int Links);

/// <summary>A web as bars and ribbons, in which the rarest species of a large guild share a bar.</summary>
internal sealed class FoldedWeb
{
    /// <summary>A guild of more species than this is folded.</summary>
    public const int MostBars = 50;

    /// <summary>The species of such a guild that keep a bar of their own.</summary>
    public const int KeptBars = 36;

    // Above this share of all weight, the links among folded species would dwarf the rest.
    private const double MostShareAmongFolded = 0.25;

    private readonly BipartiteNetwork web;
    private readonly SpeciesColours? colours;
    private readonly WebMarking? marking;

    /// <param name="web">The web.</param>
    /// <param name="colours">Its kinds of species, if any. Only species of one kind share a bar.</param>
    /// <param name="marking">What is picked out, which is the last to be folded.</param>
    public FoldedWeb(BipartiteNetwork web, SpeciesColours? colours, WebMarking? marking)
    {
        this.web = web;
        this.colours = colours;
        this.marking = marking;
        var layout = new WebLayout(web);
        int[] rows = web.Order[..web.RowCount];
        int[] columns = web.Order[web.RowCount..];
        HashSet<int> folded = [.. Rarest(rows), .. Rarest(columns)];

        Link[] links =
        [
            .. layout.Links.Select(link => new Link(layout.Place(link.From), layout.Place(link.To), link.Weight)),
        ];
        bool IsAmongFolded(Link link) => folded.Contains(link.From) && folded.Contains(link.To);
        double share = links.Where(IsAmongFolded).Sum(link => link.Weight) / web.TotalWeight;
        if (marking is null && share > MostShareAmongFolded)
        {
            ShareLeftOut = share;
            links = [.. links.Where(link => !IsAmongFolded(link))];
        }

        double[] ranks = web.ToFileOrder(layout.UntangledRanks());
        Rows = BarsOf(rows, folded, ranks, links.ToLookup(link => link.From, link => link.Weight));
        Columns = BarsOf(columns, folded, ranks, links.ToLookup(link => link.To, link => link.Weight));
        Ribbons = RibbonsOf(links);
    }

    /// <summary>
    /// From the top down, in an order in which few ribbons cross. Folded bars follow those of their kind.
    /// </summary>
    public Bar[] Rows { get; }

    public Bar[] Columns { get; }

    public Ribbon[] Ribbons { get; }

    /// <summary>
    /// The share of all weight that lies among folded species, if those links are in no bar or ribbon.
    /// </summary>
    public double? ShareLeftOut { get; }

    private int KindOf(int species) => colours?.KindOf(species) ?? 0;

    private IEnumerable<int> Rarest(int[] guild)
    {
        double[] totals = web.Totals;
        return guild
            .OrderBy(species => marking is null ? 0 : KindOf(species))
            .ThenByDescending(species => totals[species])
            .Skip(guild.Length > MostBars ? KeptBars : guild.Length);
    }

    // A marked web keeps the order of the plain one.
    private Bar[] BarsOf(int[] guild, HashSet<int> folded, double[] ranks, ILookup<int, double> weights)
    {
        Bar Of(int[] members) =>
            new(members, members.Sum(species => weights[species].Sum()), folded.Contains(members[0]));
        Bar[] bars =
        [
            .. guild.Except(folded).OrderBy(species => ranks[species]).Select(species => Of([species])),
            .. guild.Where(folded.Contains).GroupBy(KindOf).OrderBy(kind => kind.Key).Select(kind => Of([.. kind])),
        ];
        return marking is null ? [.. bars.OrderBy(bar => KindOf(bar.First))] : bars;
    }

    private Ribbon[] RibbonsOf(Link[] links)
    {
        var barOf = Rows.Concat(Columns)
            .SelectMany(bar => bar.Members, (bar, species) => (species, bar))
            .ToDictionary();
        Ribbon Empty(Link link) => new(barOf[link.From], barOf[link.To], marking?.LinkKind(link.From, link.To), 0, 0);
        return
        [
            .. links
                .GroupBy(Empty, link => link.Weight)
                .Select(weights => weights.Key with { Weight = weights.Sum(), Links = weights.Count() }),
        ];
    }
}
