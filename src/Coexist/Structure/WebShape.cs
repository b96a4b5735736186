namespace Coexist.Structure;

/// <summary>Indices of the web's outline.</summary>
internal static class WebShape
{
    public static readonly Measure[] Measures =
    [
        new("web_asymmetry", "Web asymmetry", "−1 to 1", "(columns − rows) / species", Source.Dormann, (web, _) =>
            (web.Columns - web.Rows) / (double)web.Size
        ),
        new("compartments", "Compartments", "1 or more", "parts with no link between them", Source.Dormann, (web, _) =>
            web.Components().Where((_, i) => web.Degrees[i] > 0).Distinct().Count()
        ),
    ];
}
