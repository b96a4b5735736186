namespace Coexist.Comparing;

/// <summary>One web, or several pooled, in the numbers of a <see cref="Metaweb"/>.</summary>
internal sealed class LocalWeb
{
    private readonly bool[] hasSpecies;

    public LocalWeb(Metaweb all, int[] links, double[] weights)
    {
        Links = links;
        Weights = weights;
        Total = weights.Sum();

        double[] totals = new double[all.Names.Length];
        foreach (var (link, weight) in links.Zip(weights))
        {
            totals[all.Links[link].From] += weight;
            totals[all.Links[link].To] += weight;
        }
        hasSpecies = Array.ConvertAll(totals, total => total > 0);
        Species = [.. Enumerable.Range(0, totals.Length).Where(Has)];
        Totals = Array.ConvertAll(Species, species => totals[species]);
    }

    /// <summary>Its links, in rising order.</summary>
    public int[] Links { get; }

    /// <summary>Their weights.</summary>
    public double[] Weights { get; }

    /// <summary>Its species, in rising order.</summary>
    public int[] Species { get; }

    /// <summary>Their total weights.</summary>
    public double[] Totals { get; }

    public double Total { get; }

    public bool Has(int species) => hasSpecies[species];
}
