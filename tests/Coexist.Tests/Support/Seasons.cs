using System.Text;
using Coexist.Analyses;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Tests;

/// <summary>Field sheets drawn from known webs, and their comparison.</summary>
internal static class Seasons
{
    public const string Header = "site,treatment,plant,pollinator\n";

    /// <summary>
    /// The chances of 8 plants with 14 visitors. The narrower the match, the more specialised the web.
    /// </summary>
    public static double[,] Chances(double match = 10) =>
        Webs.Grid(8, 14, (i, j) =>
            Math.Exp(-Math.Pow(((i * 3 % 8 / 8.0) - (j * 5 % 14 / 14.0)) / match, 2)) / Math.Pow((1 + i) * (1 + j), 1.3)
        );

    /// <summary>A row for each of so many independent visits, which starts with the cells given.</summary>
    public static string Rows(string cells, int visits, Random random, double[,] chances = null, string family = "")
    {
        chances ??= Chances();
        double total = 0;
        double[] below = [.. chances.Cast<double>().Select(chance => total += chance)];
        var rows = new StringBuilder();
        for (int visit = 0; visit < visits; visit++)
        {
            var (plant, visitor) = Math.DivRem(
                ~Array.BinarySearch(below, random.NextDouble() * total),
                chances.GetLength(1)
            );
            rows.Append($"{cells},{family}Plant {plant},{family}Visitor {visitor}\n");
        }
        return rows.ToString();
    }

    /// <summary>So many sites of a treatment, named after it.</summary>
    public static string Group(string treatment, int sites, int visits, Random random, double[,] chances = null) =>
        string.Concat(
            Enumerable.Range(1, sites).Select(site => Rows($"{treatment}{site},{treatment}", visits, random, chances))
        );

    public static Network[] Read(string sheet, string group = null) =>
        [
            .. FileParts
                .Of(Encoding.UTF8.GetBytes(sheet), "season.csv", new() { Group = group })
                .Select(part => part.Get()),
        ];

    /// <summary>Compares webs with options such as "by=treatment effort=none".</summary>
    public static Result Compare(IEnumerable<Network> webs, string options = "", Execution run = null)
    {
        var comparison = new NetworkComparison();
        foreach (
            string[] option in options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Split('='))
        )
        {
            comparison = comparison.With(option[0], option[1]);
        }
        return comparison.Run(webs, run).Output.Results.Single();
    }

    public static double?[] Numbers(this Result record, string table, string column) =>
        [.. record.Column(table, column).Select(cell => cell as double?)];
}
