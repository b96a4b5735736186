namespace Coexist.Indices;

/// <summary>The indices of one link of a bipartite web.</summary>
/// <param name="Link">The link.</param>
/// <param name="RowDependence">Its share of its row's total.</param>
/// <param name="ColumnDependence">Its share of its column's total.</param>
/// <param name="EndpointDegree">The product of its two species' degrees.</param>
internal readonly record struct LinkIndices(
    Link Link,
    double RowDependence,
    double ColumnDependence,
    long EndpointDegree
)
{
    /// <summary>Of every link, in file order.</summary>
    public static IEnumerable<LinkIndices> Of(BipartiteNetwork web)
    {
        double[] totals = web.Totals;
        int[] degrees = web.ToFileOrder(web.Degrees);
        return web.Links.Select(link => new LinkIndices(
            link,
            link.Weight / totals[link.From],
            link.Weight / totals[link.To],
            (long)degrees[link.From] * degrees[link.To]
        ));
    }
}
