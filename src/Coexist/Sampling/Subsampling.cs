using Coexist.Measures;
using Coexist.Sampling;
using Coexist.Statistics;

namespace Coexist;

/// <summary>
/// A web as less effort would have found it. A subsample draws visits without replacement, and drops the species that
/// it misses. The spread over subsamples shows the effect of effort, and is no confidence interval for the true web.
/// </summary>
public static class Subsampling
{
    /// <summary>Subsamples of a web of counts.</summary>
    /// <param name="network">The web.</param>
    /// <param name="visits">The visits in each, from 1 to all.</param>
    /// <param name="count">How many to draw.</param>
    /// <param name="execution">The seed.</param>
    /// <exception cref="CoexistException">The weights are not counts.</exception>
    public static IEnumerable<Network> Draw(Network network, int visits, int count, Execution? execution = null)
    {
        Visits all = Checked(network, visits, count);
        Execution run = execution ?? Execution.Default;
        return Enumerable.Range(0, count).Select(i => all.Take(visits, run.Stream("subsample", i)).ToNetwork());
    }

    /// <summary>
    /// Each measure over subsamples, all at the whole web's γ₀; null where it is undefined on more than half of them.
    /// </summary>
    /// <param name="network">The web.</param>
    /// <param name="measures">The measures. Their options cannot list species, which a subsample may lack.</param>
    /// <param name="visits">The visits in each subsample, from 1 to all.</param>
    /// <param name="count">The number of subsamples.</param>
    /// <param name="execution">The seed, threads and progress.</param>
    /// <exception cref="CoexistException">The weights are not counts.</exception>
    public static IReadOnlyList<Summary?> Values(
        Network network,
        IReadOnlyList<Measure> measures,
        int visits,
        int count = 100,
        Execution? execution = null
    )
    {
        ArgumentNullException.ThrowIfNull(measures);
        if (measures.Any(measure => measure.ListsSpecies))
            throw new ArgumentException("The options of a subsampled measure cannot list species.", nameof(measures));
        Visits all = Checked(network, visits, count);
        Execution run = execution ?? Execution.Default;
        var whole = new Specimen(network, run);
        Measure[] anchored =
        [
            .. measures.Select(measure =>
                measure.Needs.HasFlag(MeasureNeeds.Strengths) ? measure.AnchoredAt(whole) : measure
            ),
        ];
        return Values([(all, visits)], anchored, count, run)[0];
    }

    /// <summary>The same for several webs or sizes at once, with the measures' options as they are.</summary>
    internal static Summary?[][] Values(
        IReadOnlyList<(Visits All, int Size)> cases,
        Measure[] measures,
        int count,
        Execution run
    )
    {
        Execution[] ofCase = [.. cases.Select(each => run.Inner("subsamples", each.All.Key + each.Size))];
        double?[] OfSubsample(int index)
        {
            var (all, size) = cases[index / count];
            Execution own = ofCase[index / count].Inner("draw", index % count);
            Specimen web = all.Take(size, own.Stream("visits")).ToSpecimen(own);
            return Array.ConvertAll(measures, measure => measure.Of(web));
        }
        double?[][] values = run.Map("Subsampling", cases.Count * count, OfSubsample);
        return [.. values.Chunk(count).Select(draws => Summaries(draws, measures.Length))];
    }

    private static Summary?[] Summaries(double?[][] draws, int measures)
    {
        Summary? Of(int measure)
        {
            Moments defined = Moments.Of(draws.Select(draw => draw[measure]).OfType<double>());
            return 2 * defined.Count >= draws.Length ? defined.Summary : null;
        }
        return [.. Enumerable.Range(0, measures).Select(Of)];
    }

    private static Visits Checked(Network network, int visits, int count)
    {
        Counting.Require(network);
        Guard.Between(visits, 1, network.TotalWeight);
        Guard.Positive(count);
        return new(network);
    }
}
