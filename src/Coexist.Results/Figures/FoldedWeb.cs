using Coexist.Structure;

namespace Coexist.Results.Figures;

/// <summary>One species of a diagram, or several of one kind that are drawn as one.</summary>
/// <param name="members">Their places in the file.</param>
/// <param name="weight">Their total weight.</param>
internal sealed class Bar(int[] members, double weight)
{
    public int[] Members => members;

    public double Weight => weight;

    public bool IsFolded => members.Length > 1;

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

    private readonly WebLayout layout;
    private readonly double[] totals;
    private readonly double[] ranks;

    /// <param name="web">The web.</param>
    /// <param name="kindOf">Only species of one kind share a bar.</param>
    /// <param name="marking">What is picked out, which is the last to be folded.</param>
    public FoldedWeb(BipartiteNetwork web, Func<int, int> kindOf, WebMarking? marking)
    {
        layout = new(web);
        totals = web.Totals;
        ranks = web.ToFileOrder(layout.UntangledRanks());
        Func<int, int> precedence = marking is null ? _ => 0 : kindOf;
        Rows = BarsOf(web.Order[..web.RowCount], kindOf, precedence);
        Columns = BarsOf(web.Order[web.RowCount..], kindOf, precedence);
        Ribbons = RibbonsOf(marking);
    }

    /// <summary>From the top down, in an order in which few ribbons cross. Folded bars come last.</summary>
    public Bar[] Rows { get; }

    public Bar[] Columns { get; }

    public Ribbon[] Ribbons { get; }

    private Bar[] BarsOf(int[] guild, Func<int, int> kindOf, Func<int, int> precedence)
    {
        Bar Of(int[] members) => new(members, members.Sum(species => totals[species]));
        int kept = guild.Length > MostBars ? KeptBars : guild.Length;
        int[] ranked = [.. guild.OrderBy(precedence).ThenByDescending(species => totals[species])];
        return
        [
            .. ranked[..kept].OrderBy(species => ranks[species]).Select(species => Of([species])),
            .. ranked[kept..].GroupBy(kindOf).OrderBy(kind => kind.Key).Select(kind => Of([.. kind])),
        ];
    }

    private Ribbon[] RibbonsOf(WebMarking? marking)
    {
        var barOf = Rows.Concat(Columns)
            .SelectMany(bar => bar.Members, (bar, species) => (species, bar))
            .ToDictionary();
        return
        [
            .. layout
                .Links.Select(link => new Link(layout.Place(link.From), layout.Place(link.To), link.Weight))
                .GroupBy(
                    link => new Ribbon(barOf[link.From], barOf[link.To], marking?.LinkKind(link.From, link.To), 0, 0),
                    link => link.Weight
                )
                .Select(weights => weights.Key with { Weight = weights.Sum(), Links = weights.Count() }),
        ];
    }
}
