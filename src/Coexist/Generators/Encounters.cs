using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Generators;

/// <summary>
/// Counts that fall in proportion to abundances which were measured apart from them. If one guild's are known, each
/// species of the other keeps its total and shares it out by those (Vaughan et al. 2018). If both are known, only the
/// grand total is kept, and a cell's chance is the product of its two shares.
/// </summary>
internal sealed class Encounters
{
    private readonly Incidence web;

    // In canonical order; null for a guild without abundances.
    private readonly double[]? rowShares;
    private readonly double[]? columnShares;
    private readonly int total;

    /// <summary>The abundances are in file order.</summary>
    public Encounters(BipartiteNetwork network, IReadOnlyList<double>? rows, IReadOnlyList<double>? columns)
    {
        web = network.Canonical;
        if (!web.IsWeighted || !web.HasCounts || network.TotalWeight > int.MaxValue)
        {
            throw new CoexistException(
                "The abundance model deals out counts of visits, and these weights are not such counts. "
                    + "Give the counts as they were recorded, or take another null model."
            );
        }
        double[]? Shares(IReadOnlyList<double>? abundances, Guild guild)
        {
            if (abundances is null)
                return null;
            Guard.PerSpecies(abundances, guild.Size);
            Guard.Positive(abundances.Min(), nameof(abundances));
            double[] ordered = Array.ConvertAll(network.Order[guild.Range], place => abundances[place - guild.Start]);
            Vectors.Divide(ordered, ordered.Sum());
            return ordered;
        }
        rowShares = Shares(rows, web.Guilds[0]);
        columnShares = Shares(columns, web.Guilds[1]);
        total = (int)network.TotalWeight;
    }

    /// <summary>The count of a cell, whose column is counted within its guild, is binomial with these.</summary>
    public (int Trials, double Chance) Of(int row, int column)
    {
        double chance = (rowShares?[row] ?? 1) * (columnShares?[column] ?? 1);
        if (rowShares is null)
            return ((int)web.Totals[row], chance);
        return (columnShares is null ? (int)web.Totals[web.Rows + column] : total, chance);
    }

    public Incidence Draw(RandomStream random)
    {
        if (columnShares is null)
            return ShareOut(Totals(web.Guilds[1]), rowShares ?? [], random).Transposed();
        int[] rowTotals = rowShares is null ? Totals(web.Guilds[0]) : Multinomial(total, rowShares, random);
        return ShareOut(rowTotals, columnShares, random);
    }

    private static Incidence ShareOut(int[] totals, double[] shares, RandomStream random)
    {
        List<Link> links = [];
        foreach (var (species, own) in totals.Index())
        {
            foreach (var (partner, count) in Multinomial(own, shares, random).Index())
            {
                if (count > 0)
                    links.Add(new(species, totals.Length + partner, count));
            }
        }
        return new(totals.Length, shares.Length, links);
    }

    private static int[] Multinomial(int trials, double[] shares, RandomStream random)
    {
        int[] counts = new int[shares.Length];
        double shareLeft = 1;
        for (int place = 0; place < shares.Length && trials > 0; place++)
        {
            bool isLast = place == shares.Length - 1 || shares[place] >= shareLeft;
            counts[place] = isLast ? trials : DiscreteDraws.Binomial(trials, shares[place] / shareLeft, random);
            trials -= counts[place];
            shareLeft -= shares[place];
        }
        return counts;
    }

    private int[] Totals(Guild guild) => Array.ConvertAll(web.Totals[guild.Range], own => (int)own);
}
