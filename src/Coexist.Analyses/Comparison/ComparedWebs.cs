using Coexist.Analyses.Measures;
using Coexist.Analyses.Requests;
using Coexist.Measures;
using Coexist.Results.Model;

namespace Coexist.Analyses.Comparison;

/// <summary>The webs of a comparison with their values.</summary>
/// <param name="Design">The webs and their groups.</param>
/// <param name="Effort">The effort that they are compared at.</param>
/// <param name="Measures">The measures.</param>
/// <param name="Raw">For each web, its values as it was sampled.</param>
/// <param name="Equal">For each web, its values over subsamples; null if effort is not made equal.</param>
internal sealed record ComparedWebs(
    StudyDesign Design,
    EffortChoice Effort,
    Measure[] Measures,
    double?[][] Raw,
    Summary?[][]? Equal
)
{
    public Site[] Sites => Design.Sites;

    /// <summary>One of the webs, for the words that they all share.</summary>
    public Network Any => Sites[0].Network;

    public static ComparedWebs Of(StudyDesign design, EffortChoice effort, Request request, Result result)
    {
        Network[] webs = Array.ConvertAll(design.Sites, site => site.Network);
        Measure[] measures = SharedMeasures.Read(request, result, webs);

        // Each web has the seed that it would have on its own, and so the values of the other commands.
        Execution alone = request.Run with { Threads = 1, Progress = null };
        double?[] RawValues(int site)
        {
            var web = new Specimen(webs[site], alone);
            return Array.ConvertAll(measures, measure => measure.Of(web));
        }
        double?[][] raw = request.Run.Map("Measuring the webs", webs.Length, RawValues);
        if (effort is not { Counts: { } counts, Sizes: { } sizes })
            return new(design, effort, measures, raw, null);

        int subsamples = SharedMeasures.ReadSubsamples(
            request.Settings,
            result,
            webs.Sum(web => (double)web.Links.Count)
        );
        Measure[] brief = Array.ConvertAll(measures, measure => measure.ForAveraging());
        return new(
            design,
            effort,
            measures,
            raw,
            Subsampling.Values([.. counts.Zip(sizes)], brief, subsamples, request.Run)
        );
    }

    /// <summary>The values of a measure that are compared, one for each web.</summary>
    public double?[] Values(int measure) =>
        Equal is null ? Array.ConvertAll(Raw, web => web[measure]) : Array.ConvertAll(Equal, web => web[measure]?.Mean);
}
