using System.Globalization;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>A column of a user's species table, as an order of the species of a network.</summary>
/// <param name="Priorities">A number for each species, highest for the first; null where it has no value.</param>
/// <param name="InWords">The order, as the end of "species are removed".</param>
internal sealed record SpeciesTraits(double?[] Priorities, string InWords)
{
    public const string Highest = "highest";
    public const string Lowest = "lowest";

    // The IUCN's categories from the least threatened up, and those that say nothing of threat.
    private static readonly string[][] ThreatCategories =
    [
        ["lc", "leastconcern"],
        ["nt", "nearthreatened"],
        ["vu", "vulnerable"],
        ["en", "endangered"],
        ["cr", "criticallyendangered"],
        ["re", "regionallyextinct", "ew", "extinctinthewild"],
        ["ex", "extinct"],
    ];
    private static readonly string[] Unassessed = ["dd", "datadeficient", "ne", "notevaluated", "notapplicable"];

    /// <param name="path">The table.</param>
    /// <param name="column">The column's heading.</param>
    /// <param name="first">Highest, lowest, or the column's values in order, with commas between them.</param>
    /// <param name="network">The species.</param>
    public static SpeciesTraits Read(string path, string column, string first, Network network)
    {
        var found = SpeciesColumn.Headed(path, column, network);
        return InputBytes.About(path, () => Of(found.Values, Wording.Quote(found.Heading), first));
    }

    private static SpeciesTraits Of(string?[] values, string heading, string first)
    {
        string direction = first.ToLowerInvariant();
        return direction is Highest or Lowest
            ? ByAmount(values, heading, direction == Highest)
            : AsListed(values, heading, first.Split(',', StringSplitOptions.TrimEntries));
    }

    private static double? Number(string value)
    {
        bool parses = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return parses && double.IsFinite(number) ? number : null;
    }

    private static double? Threat(string value)
    {
        int level = Array.FindIndex(ThreatCategories, names => names.Contains(Spelling.Key(value)));
        return level < 0 ? null : level;
    }

    private static SpeciesTraits ByAmount(string?[] values, string heading, bool isHighestFirst)
    {
        static bool IsNumber(string value) => Number(value) is not null;
        static bool IsCategory(string value) => Threat(value) is not null || Unassessed.Contains(Spelling.Key(value));
        double sign = isHighestFirst ? 1 : -1;
        double?[] Scored(Func<string, double?> amount) =>
            Array.ConvertAll(values, value => value is null ? null : sign * amount(value));

        string[] given = [.. values.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        if (Array.TrueForAll(given, IsNumber))
        {
            return new(
                Scored(Number),
                isHighestFirst ? $"from the highest {heading} down" : $"from the lowest {heading} up"
            );
        }
        if (Array.TrueForAll(given, IsCategory))
        {
            return new(
                Scored(Threat),
                isHighestFirst ? "from the most threatened down" : "from the least threatened up"
            );
        }

        IEnumerable<string> odd = given
            .Where(value => !IsNumber(value) && !IsCategory(value))
            .DefaultIfEmpty(given[^1]);
        throw new CoexistException(
            $"{heading} is neither all numbers nor all IUCN categories: it has {Wording.List(odd)}. "
                + "Write numbers with one decimal mark and no mark for thousands, or list the values in their order "
                + "of removal with --first A,B,C."
        );
    }

    // Values that are not listed go after those that are, together.
    private static SpeciesTraits AsListed(string?[] values, string heading, string[] listed)
    {
        static bool AreSame(string? value, string name) => name.Equals(value, StringComparison.OrdinalIgnoreCase);

        // A web need not have a species of every IUCN category; any other value that it lacks may be a slip.
        bool IsAbsent(string name) => !values.Any(value => AreSame(value, name));
        string? slip = listed.All(IsAbsent)
            ? listed[0]
            : Array.Find(listed, name => IsAbsent(name) && Threat(name) is null);
        if (slip is { } absent)
        {
            IEnumerable<string> given = values.OfType<string>().Distinct().Order(StringComparer.Ordinal);
            throw new CoexistException(
                $"no species of the network has {Wording.Quote(absent)} under {heading}. "
                    + $"Give --first {Highest}, {Lowest}, or some of {Wording.List(given, most: 10)}."
            );
        }
        double? Priority(string? value)
        {
            if (value is null)
                return null;
            int turn = Array.FindIndex(listed, name => AreSame(value, name));
            return -(turn < 0 ? listed.Length : turn);
        }
        return new(Array.ConvertAll(values, Priority), $"by {heading}, in the order {Wording.List(listed)}");
    }
}
