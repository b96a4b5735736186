using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>Writes a network as comma-separated text.</summary>
internal static class TableWriter
{
    public static void WriteMatrix(Network network, TextWriter writer)
    {
        int size = network.Species.Count;
        int rows = network is BipartiteNetwork web ? web.RowCount : size;
        int first = rows == size ? 0 : rows;
        int next = 0;
        writer.Write($"\"\",{string.Join(',', network.Species.Skip(first).Select(Name))}\n");
        for (int i = 0; i < rows; i++)
        {
            writer.Write(Name(network.Species[i]));
            for (int j = first; j < size; j++)
            {
                bool linked =
                    next < network.Links.Count && network.Links[next].From == i && network.Links[next].To == j;
                writer.Write(linked ? "," + CsvText.Number(network.Links[next++].Weight) : ",0");
            }
            writer.Write('\n');
        }
    }

    public static void WriteLong(Network network, TextWriter writer)
    {
        // A long table knows species by name alone, so a repeated name is numbered to keep the species apart.
        int rows = network is BipartiteNetwork web ? web.RowCount : 0;
        var taken = new HashSet<(bool, string)>();
        string[] names =
        [
            .. network.Species.Select(
                (name, i) =>
                    Name(
                        Enumerable
                            .Range(1, int.MaxValue)
                            .Select(copy => copy == 1 ? name : $"{name} ({copy})")
                            .First(unique => taken.Add((i < rows, unique)))
                    )
            ),
        ];
        writer.Write(network is FoodWeb ? "resource,consumer,weight\n" : "row,column,weight\n");
        foreach (Link link in network.Links)
            writer.Write($"{names[link.From]},{names[link.To]},{CsvText.Number(link.Weight)}\n");
    }

    private static string Name(string name) => CsvText.Text(name, alwaysQuote: true);
}
