namespace Coexist;

/// <summary>NODFc = NODF / (greatest NODF × connectance × log₁₀ √(RC)), which can be compared between webs of different sizes.</summary>
internal static class CombinedNodf
{
    public static readonly Measure Measure = new("nodf_c", "NODFc", "0 or more", "NODF corrected for size and connectance", Source.Song, Of)
    {
        Undefined = "no web of this size and link count, with every species linked, is nested at all",
    };

    // Null draws that keep the number of links share their maximum.
    [ThreadStatic]
    private static ((int, int, int) Shape, double Most) last;

    private static double? Of(Incidence web, Execution run)
    {
        if (Nodf.Of(web) is not { } nodf || web.LinkCount < Math.Max(web.Rows, web.Columns))
            return null;
        var shape = (Math.Min(web.Rows, web.Columns), Math.Max(web.Rows, web.Columns), web.LinkCount);
        if (last.Shape != shape)
            last = (shape, Nodf.Of(MostNestedWeb.Find(shape.Item1, shape.Item2, web.LinkCount, run.Cancellation)) ?? 0);
        double most = Math.Max(last.Most, nodf),
            cells = (double)web.Rows * web.Columns;
        return most > 0 ? nodf / most / (web.LinkCount / cells) / Math.Log10(Math.Sqrt(cells)) : null;
    }
}
