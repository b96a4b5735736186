using System.Globalization;
using System.Net;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Writes a Pajek network.</summary>
internal static class PajekWriter
{
    // Heights on Pajek's page, which run from 0 at the top to 1.
    private const double RowHeight = 0.9;
    private const double ColumnHeight = 0.1;
    private const int PlaceDigits = 5;

    /// <summary>As one set of vertices, the only form that NetworkX reads. The rows are ellipses, the columns boxes.</summary>
    public static void Write(Network network, TextWriter writer) => Write(network, writer, hasTwoModes: false);

    /// <summary>With the guilds as two modes, from which Pajek and igraph know them.</summary>
    public static void WriteTwoModes(Network network, TextWriter writer) => Write(network, writer, hasTwoModes: true);

    private static void Write(Network network, TextWriter writer, bool hasTwoModes)
    {
        var web = network as BipartiteNetwork;
        writer.Write($"{Pajek.KindComment}{Wording.Hyphenated(network.Kind)}\n");
        if (web is not null && !hasTwoModes)
            writer.Write($"{Pajek.RowsComment}{web.RowCount}\n");
        if (network is FoodWeb { NonLiving: { Count: > 0 } nonLiving })
            writer.Write($"{Pajek.NonLivingComment}{string.Join(' ', nonLiving.Order().Select(i => i + 1))}\n");

        string firstMode = web is not null && hasTwoModes ? $" {web.RowCount}" : "";
        writer.Write($"*Vertices {network.Species.Count}{firstMode}\n");
        foreach (var (i, label) in Labels(network.Species).Index())
            writer.Write($"{i + 1} \"{label}\"{(web is null || hasTwoModes ? "" : Drawing(web, i))}\n");

        writer.Write(web is null ? "*Arcs\n" : "*Edges\n");
        foreach (Link link in network.Links)
            writer.Write($"{link.From + 1} {link.To + 1} {CsvText.Number(link.Weight)}\n");
    }

    private static string Drawing(BipartiteNetwork web, int species)
    {
        bool isRow = species < web.RowCount;
        double across = isRow ? (species + 0.5) / web.RowCount : (species - web.RowCount + 0.5) / web.ColumnCount;
        string x = across.ToString($"F{PlaceDigits}", CultureInfo.InvariantCulture);
        return $" {x} {CsvText.Number(isRow ? RowHeight : ColumnHeight)} {(isRow ? "ellipse" : "box")}";
    }

    // NetworkX takes vertices of one label for one. So a repeated name ends in spaces, which reading trims.
    private static IEnumerable<string> Labels(IEnumerable<string> names)
    {
        Dictionary<string, int> seen = [];
        foreach (string name in names)
        {
            int before = seen.GetValueOrDefault(name);
            seen[name] = before + 1;
            yield return Escaped(name) + new string(' ', before);
        }
    }

    // Other programs show an entity as it is written, so only what would be misread becomes one.
    private static string Escaped(string name)
    {
        bool holdsEntity = WebUtility.HtmlDecode(name) != name;
        bool IsMisread(char letter, int place) =>
            letter switch
            {
                '&' => holdsEntity,
                '\\' => place == name.Length - 1 || name[place + 1] == '\\',
                _ => letter == '"' || char.IsControl(letter),
            };
        return string.Concat(name.Select((letter, i) => IsMisread(letter, i) ? $"&#{(int)letter};" : $"{letter}"));
    }
}
