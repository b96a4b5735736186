using Coexist.Networks;
using Coexist.Structure;

namespace Coexist.Indices;

/// <summary>
/// How one species uses the other guild (Dormann 2011). For a partner, x is its share of the species' total, y the
/// species' share of the partner's total, and q the partner's share of all weight.
/// </summary>
internal sealed class PartnerUse
{
    private readonly Incidence web;
    private readonly int species;
    private readonly Supply supply;

    private PartnerUse(Incidence web, int species, Supply supply)
    {
        this.web = web;
        this.species = species;
        this.supply = supply;
    }

    public double Total => web.Totals[species];

    /// <summary>The mean of y − x.</summary>
    public double? PushPull => Sum(link => link.Y - link.X) / Degree;

    /// <summary>The share of the further partners that it does not use.</summary>
    public double? ResourceRange => HasChoice ? (supply.Partners - Degree) / (supply.Partners - 1.0) : null;

    /// <summary>The coefficient of variation of its weights, zeros included, over the greatest possible.</summary>
    public double? Specificity
    {
        get
        {
            double even = 1.0 / supply.Partners;
            double? squares = Sum(link => Math.Pow(link.X - even, 2)) + ((supply.Partners - Degree) * even * even);
            return HasChoice ? Math.Sqrt((squares ?? 0) / (1 - even)) : null;
        }
    }

    /// <summary>The pollination service index: Σ yx for a column, and Σ y for a row.</summary>
    public double? Psi => species < web.Rows ? Sum(link => link.Y) : PsiOfBoth;

    /// <summary>Σ yx in either guild.</summary>
    public double? PsiOfBoth => Sum(link => link.Y * link.X);

    public double? FisherAlpha => LinkDiversity.FisherAlpha(web.Weights[species]);

    public double? Diversity => Degree > 0 ? InteractionDiversity.Entropy(web.Weights[species]) : null;

    public double? EffectivePartners => Diversity is { } entropy ? Math.Exp(entropy) : null;

    public double? ProportionalGenerality => EffectivePartners / supply.EffectivePartners;

    /// <summary>Σ min(x, q).</summary>
    public double? ProportionalSimilarity => Sum(link => Math.Min(link.X, link.Q));

    /// <summary>d = Σ x ln(x/q).</summary>
    public double? Divergence => Sum(link => link.X * Math.Log(link.X / link.Q));

    /// <summary>
    /// Its place in its guild by falling degree and then total, from 0 to 1. Tied species share the mean of their
    /// places.
    /// </summary>
    public double? NestedRank
    {
        get
        {
            Guild guild = web.Guilds[species < web.Rows ? 0 : 1];
            int Comparison(int other) => (web.Degrees[other], web.Totals[other]).CompareTo((Degree, Total));
            int ahead = guild.Members.Count(other => Comparison(other) > 0);
            int tied = guild.Members.Count(other => Comparison(other) == 0) - 1;
            return guild.Size > 1 ? (ahead + (tied / 2.0)) / (guild.Size - 1) : null;
        }
    }

    private int Degree => web.Degrees[species];

    private bool HasChoice => supply.Partners > 1 && Degree > 0;

    /// <summary>Of every species, in file order.</summary>
    public static PartnerUse[] Of(BipartiteNetwork network)
    {
        Incidence web = network.Canonical;
        var ofRows = new Supply(web.Totals[web.Rows..]);
        var ofColumns = new Supply(web.Totals[..web.Rows]);
        PartnerUse UseOf(int species) => new(web, species, species < web.Rows ? ofRows : ofColumns);
        return network.ToFileOrder([.. Enumerable.Range(0, web.Size).Select(UseOf)]);
    }

    private double? Sum(Func<Shares, double> term)
    {
        Shares SharesOf(int partner, double weight) =>
            new(weight / Total, weight / web.Totals[partner], web.Totals[partner] / supply.Total);
        return Degree > 0 ? web.Partners[species].Zip(web.Weights[species], SharesOf).Sum(term) : null;
    }

    private readonly record struct Shares(double X, double Y, double Q);

    /// <summary>The other guild, from its species' totals.</summary>
    private sealed class Supply(double[] totals)
    {
        public int Partners { get; } = totals.Length;

        public double Total { get; } = totals.Sum();

        public double EffectivePartners { get; } = Math.Exp(InteractionDiversity.Entropy(totals));
    }
}
