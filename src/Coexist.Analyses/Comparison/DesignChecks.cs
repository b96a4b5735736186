using Coexist.Analyses.Options;
using Coexist.Results.Model;

namespace Coexist.Analyses.Comparison;

/// <summary>Refuses a design that compares nothing, and warns of what is doubtful in any other.</summary>
/// <param name="design">The design.</param>
/// <param name="by">What its webs are compared by.</param>
/// <param name="result">The record.</param>
internal sealed class DesignChecks(StudyDesign design, string by, Result result)
{
    private readonly Site[] sites = design.Sites;
    private readonly int[] placed = [.. Enumerable.Range(0, design.Sites.Length).Where(design.IsPlaced)];

    public void Run()
    {
        CheckValues();
        CheckSpellings();
        if (design.IsPair)
            return;
        if (design.Block is { } block)
            CheckBlocks(block);
        if (design.SiteColumn is { } column && !IsSame(column, by))
            CheckRepeats(column);
    }

    private static bool IsSame(string heading, string? other) =>
        heading.Equals(other, StringComparison.OrdinalIgnoreCase);

    private bool AreOfOneGroup(IEnumerable<int> some) => some.DistinctBy(design.GroupOf).Count() == 1;

    private void CheckValues()
    {
        if (design.Groups.Length < 2)
        {
            string found = design.Groups is [var only]
                ? $"{Wording.Quote(only)} is the only value"
                : "No web has a value";
            throw new CoexistException(
                $"{found} of {Wording.Quote(by)}. Give --by something in which the webs differ, or leave it out."
            );
        }

        Site[] unplaced = [.. sites.Where((_, site) => !design.IsPlaced(site))];
        string columns = design.Block is null
            ? Wording.Quote(by)
            : $"{Wording.Quote(by)} or {Wording.Quote(design.Block)}";
        if (unplaced.Length > 0)
        {
            result.Warnings.Add(
                $"The tests leave out {Site.List(unplaced)}, with no value of {columns}. Fill it in to use them."
            );
        }
    }

    private void CheckSpellings()
    {
        var spellings = design.Groups.GroupBy(group => group, StringComparer.OrdinalIgnoreCase);
        if (spellings.FirstOrDefault(alike => alike.Count() > 1) is { } found)
        {
            result.Warnings.Add(
                $"{Wording.List(found)} are nearly the same, and each is a group of its own. "
                    + "If they are one, spell them alike."
            );
        }

        string[] words = Array.FindAll(design.Groups, group => Setting.AsNumber(group) is null);
        bool wouldBeTrend = design.MayBeTrend && design.Groups.Length - words.Length >= StudyDesign.FewestValuesOfTrend;
        if (words.Length > 0 && wouldBeTrend)
        {
            result.Warnings.Add(
                $"There is no trend, because not all values are plain numbers: {Wording.List(words)}. "
                    + "Write them as numbers, or confirm the groups with --categorical."
            );
        }
    }

    private void CheckBlocks(string block)
    {
        int[] alone = [.. placed.GroupBy(design.BlockOf).Where(AreOfOneGroup).SelectMany(members => members)];
        if (alone.Length == placed.Length)
        {
            throw new CoexistException(
                $"Within each {Wording.Quote(block)}, all webs have the same {Wording.Quote(by)}, so "
                    + "nothing is paired. "
                    + "Leave out --block; and if the webs of one are no true replicates, pool them "
                    + $"with --group {block}."
            );
        }
        if (alone.Length > 0)
        {
            result.Warnings.Add(
                $"The tests leave out {Site.List(alone.Select(site => sites[site]))}, "
                    + $"whose {Wording.Quote(block)} has no web of another group. Without --block they count."
            );
        }
    }

    // A table that is parted by site and year, or by site and plot, has several webs of each site.
    private void CheckRepeats(string column)
    {
        string SiteOf(int site) =>
            Setting.AsText(sites[site].Network.Attributes.GetValueOrDefault(column) ?? sites[site].Name);
        ILookup<string, int> bySite = placed.ToLookup(SiteOf);
        if (bySite.Any(same => same.DistinctBy(design.GroupOf).Count() < same.Count()))
        {
            result.Warnings.Add(
                $"Several webs of one {Wording.Quote(column)} count as independent replicates. "
                    + $"Unless they are, p is too small: pool them with --group {column}, or keep one of "
                    + "each with --where."
            );
        }

        string[] inSeveral = [.. bySite.Where(same => !AreOfOneGroup(same)).Select(same => same.Key)];
        if (inSeveral.Length > 0 && !IsSame(column, design.Block))
        {
            result.Warnings.Add(
                $"There is more than one {Wording.Quote(by)} in {Wording.List(inSeveral)}, and each counts as an "
                    + "independent web. "
                    + $"If that is a slip, mend those rows; if sites were sampled again, give --block {column}."
            );
        }
    }
}
