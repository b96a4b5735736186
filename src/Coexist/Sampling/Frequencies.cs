namespace Coexist.Sampling;

/// <summary>How many entries of a sample were seen once, twice and so on. The estimators need no more.</summary>
internal sealed class Frequencies
{
    public Frequencies(IEnumerable<double> counts)
    {
        Classes =
        [
            .. counts
                .Where(count => count != 0)
                .CountBy(count => count)
                .OrderBy(each => each.Key)
                .Select(each => (each.Key, each.Value)),
        ];
        if (Classes.Length == 0 || Array.Exists(Classes, each => each.Count < 0 || !double.IsInteger(each.Count)))
            throw new ArgumentException("Counts must be whole numbers from 0, and not all 0.", nameof(counts));
        Total = Sum(count => count);
        Entries = Classes.Sum(each => each.Entries);
    }

    /// <summary>Each count that occurs, in rising order, with the number of entries that have it.</summary>
    public (double Count, int Entries)[] Classes { get; }

    /// <summary>n, the visits.</summary>
    public double Total { get; }

    public int Entries { get; }

    /// <summary>f₀ = (n − 1)/n × f₁²/(2f₂), or (n − 1)/n × f₁(f₁ − 1)/2 without doubletons.</summary>
    public double Unseen
    {
        get
        {
            double once = Seen(1);
            double twice = Seen(2);
            double inLargeSample = twice > 0 ? once * once / (2 * twice) : once * (once - 1) / 2;
            return (Total - 1) / Total * inLargeSample;
        }
    }

    /// <summary>A = nf₀/(nf₀ + f₁), the chance that an unseen entry is missed by one more visit.</summary>
    public double StaysUnseen => Seen(1) == 0 ? 1 : Total * Unseen / ((Total * Unseen) + Seen(1));

    /// <summary>The entries seen exactly so many times.</summary>
    public int Seen(int times) => Array.Find(Classes, each => each.Count == times).Entries;

    /// <summary>The sum over all entries of a function of their count.</summary>
    public double Sum(Func<double, double> term) => Classes.Sum(each => each.Entries * term(each.Count));
}
