using System.Text.RegularExpressions;

namespace Coexist.Analyses.Comparison;

/// <summary>One of the webs that are compared.</summary>
/// <param name="Network">The web.</param>
/// <param name="Name">Its name, which no other has.</param>
/// <param name="Label">The same without its file's name, where that is not needed.</param>
internal sealed partial record Site(Network Network, string Name, string Label)
{
    /// <summary>Its value of --by: text or a number. Null if it has none.</summary>
    public object? Group { get; init; }

    /// <summary>Its value of --block.</summary>
    public object? Block { get; init; }

    /// <summary>
    /// The webs in the order given, but those of one table by name, so that the order of its rows has no effect.
    /// </summary>
    public static Site[] Of(IReadOnlyList<Network> networks)
    {
        Network[] ordered =
        [
            .. networks
                .GroupBy(network => network.Attributes.Count > 0 ? network.Origin.File : (object?)network)
                .SelectMany(table => table.OrderBy(network => SortKey(network.Name), StringComparer.Ordinal)),
        ];
        string?[] parts = Array.ConvertAll(ordered, network => network.Origin.Part);
        bool partsSuffice = parts.OfType<string>().Distinct().Count() == parts.Length;

        var taken = new HashSet<string>();
        Site Named(Network network, int index)
        {
            string name = taken.Add(network.Name) ? network.Name : $"{network.Name}_{index + 1}";
            return new(network, name, partsSuffice ? parts[index] ?? name : name);
        }
        return [.. ordered.Select(Named)];
    }

    /// <summary>A text by which "site 2" comes before "site 10".</summary>
    public static string SortKey(string name)
    {
        const int MostDigits = 20;
        return Digits().Replace(name, number => number.Value.PadLeft(MostDigits, '0')) + '\0' + name;
    }

    /// <summary>Some sites' labels, for a message.</summary>
    public static string List(IEnumerable<Site> sites) => Wording.List(sites.Select(site => site.Label));

    /// <summary>The heading that a name means, if need be without regard to case; null if there is none.</summary>
    public static string? Heading(IEnumerable<string> headings, string name) =>
        headings.FirstOrDefault(heading => heading == name)
        ?? headings.FirstOrDefault(heading => heading.Equals(name, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
