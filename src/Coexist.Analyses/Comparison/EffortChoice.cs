using Coexist.Analyses.Options;
using Coexist.Analyses.Sampling;
using Coexist.Comparing;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Comparison;

/// <summary>The effort at which webs are compared.</summary>
/// <param name="Basis">What is made equal.</param>
/// <param name="Counts">Each web's visits; null unless all are counts.</param>
internal sealed record EffortChoice(EffortBasis Basis, Visits[]? Counts)
{
    /// <summary>The visits drawn from each web; null if the webs are taken as they are.</summary>
    public int[]? Sizes { get; } =
        Counts is null || Basis == EffortBasis.None ? null : EqualEffort.Sizes(Counts, Basis);

    /// <summary>The visits or the coverage that all webs are brought to; null if they are taken as they are.</summary>
    public double? Common => Counts is null || Sizes is null ? null : EqualEffort.Least(Counts, Basis);

    /// <summary>Leaves out, with a warning, the webs of counts that are below the least visits or coverage.</summary>
    public static Site[] WithoutTiny(Site[] sites, Settings settings, Result result)
    {
        // A tiny web may have only ones, and counts if most others do.
        bool mostAreCounts = 2 * sites.Count(site => Counting.HasCounts(site.Network)) >= sites.Length;
        bool isAsked = settings.Has(ComparisonSettings.LeastVisits) || settings.Has(ComparisonSettings.LeastCoverage);
        if (!mostAreCounts && isAsked)
            result.Note("--least-visits and --least-coverage have no effect, since most of the webs are no counts.");
        if (!mostAreCounts || (settings.Optional(ComparisonSettings.Effort) == EffortBasis.None && !isAsked))
            return sites;

        int leastVisits = settings.Use(ComparisonSettings.LeastVisits, result);
        double leastCoverage = settings.Use(ComparisonSettings.LeastCoverage, result);
        bool IsTiny(Network web) =>
            IsWhole(web) && (web.TotalWeight < leastVisits || new Visits(web).Completeness.Coverage < leastCoverage);
        Site[] tiny = Array.FindAll(sites, site => IsTiny(site.Network));
        if (tiny.Length == 0)
            return sites;

        string Described(Site site)
        {
            string visits = VisitWords.Count(site.Network.TotalWeight, site.Network);
            string coverage =
                leastCoverage > 0
                    ? $", coverage {Readable.Percent(new Visits(site.Network).Completeness.Coverage)}"
                    : "";
            return $"{Wording.Quote(site.Label)} ({visits}{coverage})";
        }
        string named = Wording.List(tiny, Described, most: 5);
        string limit =
            $"--least-visits {leastVisits}" + (leastCoverage > 0 ? $" or --least-coverage {leastCoverage}" : "");
        if (sites.Length - tiny.Length < 2)
        {
            throw new CoexistException(
                $"Fewer than two webs are left to compare without {named}, below {limit}. "
                    + "Lower that to compare them all the same."
            );
        }
        if (isAsked)
        {
            result.Note($"Left out {named}, below {limit}.");
        }
        else
        {
            result.Warnings.Add(
                $"Left out {named}: all webs would have been cut down to so few. --least-visits 1 keeps every web."
            );
        }
        result.Methods.Add($"Too little sampled, and left out: {named}.");
        return [.. sites.Except(tiny)];
    }

    public static EffortChoice For(Site[] sites, Settings settings, Result result)
    {
        EffortBasis? asked = settings.Optional(ComparisonSettings.Effort);
        Site[] uncounted = Array.FindAll(sites, site => !Counting.HasCounts(site.Network));
        if (asked is EffortBasis.Visits or EffortBasis.Coverage && uncounted.Length > 0)
            AcceptAsCounts(sites, uncounted, result);
        else if (uncounted.Length > 0)
            return Unknown(sites, uncounted, isAsked: asked is not null, result);

        var choice = new EffortChoice(
            asked ?? EffortBasis.Visits,
            Array.ConvertAll(sites, site => new Visits(site.Network))
        );
        if (choice is { Basis: not EffortBasis.None, Counts: { } counts })
        {
            WarnOfDoubts(sites, result);
            choice.WarnOfDragging(sites, counts, result);
        }
        return choice;
    }

    /// <summary>
    /// Warns where groups of unequal effort have counts that come in bouts. A subsample breaks those up, and so has
    /// more links than a true sample of its size.
    /// </summary>
    public void WarnOfBouts(StudyDesign design, Settings settings, Result result)
    {
        const double TellingRatio = 1.25;
        Site? withBouts = Array.Find(design.Sites, site => site.Network.Origin.HasBouts);
        bool isTested = design.By is not null || design.IsPair;
        if (Counts is null || Sizes is null || withBouts is null || !isTested || settings.Has(ReadSettings.Weight))
            return;

        double[] efforts =
        [
            .. design.ByGroup.GroupBy(
                site => design.IsPair ? site : design.GroupOf(site),
                (_, members) => members.Average(site => Counts[site].Total)
            ),
        ];
        if (efforts.Max() < TellingRatio * efforts.Min())
            return;
        result.Warnings.Add(
            "The groups differ in effort, and many rows count several visits at once. If those are one animal's bout, "
                + "cutting down leaves the better sampled webs too rich, and false differences follow. "
                + "--weight none counts each row once; --weight with the column's name confirms independent visits."
        );
    }

    private static bool IsWhole(Network web) => Counting.WhyNot(web) is null or Counting.Binary;

    private static EffortChoice Unknown(Site[] sites, Site[] uncounted, bool isAsked, Result result)
    {
        string reason = $"in {Site.List(uncounted)}, {Counting.WhyNot(uncounted[0].Network)}";
        string told = $"The webs' effort is unknown, and they are compared as they are: {reason}.";
        if (isAsked || uncounted.Length == sites.Length)
        {
            result.Note(told);
        }
        else
        {
            string ifOnes = uncounted.All(site => IsWhole(site.Network))
                ? "give --effort visits if those ones are single visits, "
                : "";
            result.Warnings.Add($"{told} Leave those out, {ifOnes}or confirm this with --effort none.");
        }
        return new(EffortBasis.None, null);
    }

    // Among webs of counts, the user may say that a web of ones is one too.
    private static void AcceptAsCounts(Site[] sites, Site[] uncounted, Result result)
    {
        Site? unfit =
            uncounted.Length == sites.Length ? uncounted[0] : Array.Find(uncounted, site => !IsWhole(site.Network));
        if (unfit is not null)
        {
            throw new CoexistException(
                $"Effort can be made equal only among counts, and in {Wording.Quote(unfit.Label)} "
                    + $"{Counting.WhyNot(unfit.Network)}. "
                    + "Give the counts as they were recorded, or --effort none."
            );
        }
        result.Note($"Every weight of {Site.List(uncounted)} is 1, and each was taken for a single visit.");
    }

    private static void WarnOfDoubts(Site[] sites, Result result)
    {
        Site[] doubtful = Array.FindAll(sites, site => Counting.Doubt(site.Network) is not null);
        if (doubtful.Length > 0)
        {
            result.Warnings.Add(
                $"The weights of {Site.List(doubtful)} may be no counts: in {Wording.Quote(doubtful[0].Label)}, "
                    + $"{Counting.Doubt(doubtful[0].Network)}. If they are not, give --effort none."
            );
        }
    }

    private void WarnOfDragging(Site[] sites, Visits[] counts, Result result)
    {
        int[] dragging = EqualEffort.Dragging(counts, Basis);
        if (dragging.Length == 0)
            return;
        double least = EqualEffort.Least(counts, Basis);
        double next = EqualEffort.Least(counts.Where((_, i) => !dragging.Contains(i)), Basis);
        string who = Site.List(dragging.Select(i => sites[i]));
        const int Decimals = 3;
        result.Warnings.Add(
            Basis == EffortBasis.Visits
                ? $"All webs are cut down to {VisitWords.Count(least, sites[0].Network)} because of {who}. "
                    + $"--least-visits {next} compares the others at {next}."
                : $"All webs are cut down to a coverage of {Readable.Percent(least)} because of {who}. "
                    + $"--least-coverage {Math.Round(next, Decimals, MidpointRounding.ToZero)} compares "
                    + "the others at that."
        );
    }
}
