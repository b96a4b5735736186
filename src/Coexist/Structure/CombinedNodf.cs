using System.Collections.Concurrent;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// NODFc = NODF / (greatest NODF × connectance × log₁₀ √(RC)), which can be compared between webs of different sizes.
/// </summary>
internal static class CombinedNodf
{
    public static readonly Measure Measure = new("nodf_c", web => Of(web.Links, web.Run.Cancellation))
    {
        Label = "NODFc",
        Scale = "0 or more",
        Meaning = "NODF corrected for size and connectance",
        Source = Source.Song,
        Undefined = "no web of this size and link count, with every species linked, is nested at all",
    };

    // Null draws repeat a few numbers of links, and share their maxima.
    private static readonly ConcurrentDictionary<(int Few, int Many, int Links), double> Maxima = new();

    private static double? Of(Incidence web, CancellationToken cancellation)
    {
        int few = Math.Min(web.Rows, web.Columns);
        int many = Math.Max(web.Rows, web.Columns);
        if (Nodf.Of(web) is not { } nodf || web.LinkCount < many)
            return null;

        double Search() => Nodf.Of(MostNestedWeb.Find(few, many, web.LinkCount, cancellation)) ?? 0;
        double greatest = Math.Max(Maxima.GetOrAdd((few, many, web.LinkCount), _ => Search()), nodf);
        double cells = (double)web.Rows * web.Columns;
        double connectance = web.LinkCount / cells;
        return greatest > 0 ? nodf / greatest / connectance / Math.Log10(Math.Sqrt(cells)) : null;
    }
}
