using Coexist.Generators;
using Coexist.Networks;
using Coexist.Numerics;

namespace Coexist.Benchmarks;

/// <summary>The webs and matrices that the benchmark runs on.</summary>
internal static class Inputs
{
    /// <summary>
    /// A real web; or, at a larger scale, a random one with its connectance, spread of degrees and weights.
    /// </summary>
    public static BipartiteNetwork Web(string name, double scale = 1, NetworkKind kind = NetworkKind.Mutualistic)
    {
        BipartiteNetwork web = NetworkFile.ReadBipartite(
            Path.Combine("..", "shared", "data", "web-of-life", $"{name}.csv"),
            new() { Kind = kind }
        );
        if (scale == 1)
            return web;
        Incidence real = web.Canonical;
        var random = new RandomStream(1, "larger");
        Incidence drawn = Incidence.Where(Side(real.Rows, scale), Side(real.Columns, scale), (i, j) =>
            random.NextDouble() * real.LinkCount
            < real.Degrees[i % real.Rows] * real.Degrees[real.Rows + (j % real.Columns)]
        );
        return BipartiteNetwork.From(WeightedDraws.Deal(real, drawn, random), name, kind);
    }

    /// <summary>A web whose columns have up to ten partners each. The first rows are the most popular.</summary>
    public static BipartiteNetwork LargeWeb(int rows, int columns)
    {
        var random = new RandomStream(1, "large web");
        HashSet<Link> links = [];
        for (int j = 0; j < columns; j++)
        {
            links.Add(new(j % rows, rows + j, 1));
            for (int further = 1 + random.Next(9); further > 0; further--)
                links.Add(new((int)(rows * Math.Pow(random.NextDouble(), 2)), rows + j, 1));
        }
        return BipartiteNetwork.From(new(rows, columns, links), "large web");
    }

    public static int Side(int size, double scale) => (int)Math.Round(size * Math.Sqrt(scale));

    public static Matrix Normal(int size)
    {
        var random = new RandomStream(1, "matrix");
        return Matrix.Of(size, size, (_, _) => random.NextNormal());
    }

    public static Matrix Dense(int rows, int columns, IEnumerable<Link> links)
    {
        var matrix = new Matrix(rows, columns);
        foreach (Link link in links)
            matrix[link.From, link.To - rows] = link.Weight;
        return matrix;
    }

    public static Matrix Dense(BipartiteNetwork web) => Dense(web.RowCount, web.ColumnCount, web.Canonical.Links);

    public static Matrix Stack(IReadOnlyList<IReadOnlyList<double>> rows) =>
        Matrix.Of(rows.Count, rows[0].Count, (i, j) => rows[i][j]);

    /// <summary>A file with a row per visit.</summary>
    public static string Visits(int rows)
    {
        var random = new RandomStream(1, "visits");
        return Temporary(
            Enumerable
                .Range(0, rows)
                .Select(_ => $"Plantago sp. {random.Next(200)},Bombus sp. {random.Next(800)},{1 + random.Next(9)}")
                .Prepend("plant,pollinator,visits")
        );
    }

    /// <summary>
    /// A sheet of sites in two treatments. Each has 150 to 350 of M_PL_017's visits, and so about 60 species.
    /// </summary>
    public static string Season(int sites)
    {
        BipartiteNetwork whole = Web("M_PL_017");
        IEnumerable<string> Rows(int site)
        {
            Network web = Subsampling.Draw(whole, 150 + (site * 37 % 200), 1, new() { Seed = site }).Single();
            return web.Links.Select(link =>
                $"s{site},t{site % 2},{web.Species[link.From]},{web.Species[link.To]},{link.Weight}"
            );
        }
        return Temporary(Enumerable.Range(0, sites).SelectMany(Rows).Prepend("site,treatment,plant,pollinator,visits"));
    }

    // The file is removed when the process ends.
    private static string Temporary(IEnumerable<string> lines)
    {
        string path = Path.GetTempFileName();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => File.Delete(path);
        File.WriteAllLines(path, lines);
        return path;
    }
}
