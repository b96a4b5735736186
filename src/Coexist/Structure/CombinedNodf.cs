using System.Collections.Concurrent;
using Coexist.Networks;

namespace Coexist.Structure;

/// <summary>
/// NODFc = NODF / (greatest NODF × connectance × log₁₀ √(RC)), which can be compared between webs of different sizes.
/// </summary>
internal static class CombinedNodf
{
    public static readonly Measure Measure = new(
        "nodf_c",
        "NODFc",
        "0 or more",
        "NODF corrected for size and connectance",
        Source.Song,
        Of
    )
    {
        Undefined = "no web of this size and link count, with every species linked, is nested at all",
    };

    // Null draws repeat a few numbers of links, and share their maxima.
    private static readonly ConcurrentDictionary<(int Few, int Many, int Links), double> Maxima = new();

    private static double? Of(Incidence web, Execution run)
    {
        if (Nodf.Of(web) is not { } nodf || web.LinkCount < Math.Max(web.Rows, web.Columns))
            return null;
        double found = Maxima.GetOrAdd(
            (Math.Min(web.Rows, web.Columns), Math.Max(web.Rows, web.Columns), web.LinkCount),
            shape => Nodf.Of(MostNestedWeb.Find(shape.Few, shape.Many, shape.Links, run.Cancellation)) ?? 0
        );
        double most = Math.Max(found, nodf);
        double cells = (double)web.Rows * web.Columns;
        return most > 0 ? nodf / most / (web.LinkCount / cells) / Math.Log10(Math.Sqrt(cells)) : null;
    }
}
