using Coexist.Comparing;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Comparison;

/// <summary>All webs of a comparison pooled, and the doubts about how their species were matched.</summary>
internal sealed class MetawebFields(ComparedWebs webs, Metaweb all, Result result)
{
    private const string NamesTable = "similar_names";
    private const int PairsShown = 3;

    private static readonly Field Species = new("metaweb_species") { Label = "Species", Meaning = "in any web" };
    private static readonly Field Links = new("metaweb_links") { Label = "Links", Meaning = "in any web" };

    public void Add()
    {
        result.Section("What is in all of them together?").Add(Species, all.Names.Length).Add(Links, all.Links.Length);
        double[] weights = all.Pooled(all.Webs).Weights;
        (int WithLink, int WithSpecies)[] found = all.Occurrences();

        // Under these headings the saved table reads back as a network of its kind.
        var (lower, upper) = webs.Any is FoodWeb ? ("resource", "consumer") : ("row_species", "column_species");
        result.Add(
            Table
                .Of("metaweb", "All webs pooled", Enumerable.Range(0, all.Links.Length))
                .With(lower, "the plant, host or resource; in food webs the column is resource", link =>
                    all.Names[all.Links[link].From]
                )
                .With(upper, "its partner; in food webs the column is consumer", link => all.Names[all.Links[link].To])
                .With("weight", "the sum over the webs", link => weights[link])
                .With("webs_with_link", "the webs that have the link", link => found[link].WithLink)
                .With("webs_with_both", "those that have both its species", link => found[link].WithSpecies)
        );
    }

    /// <summary>Warns where names make webs look more different, or more alike, than they are.</summary>
    /// <param name="listed">The new names that the user gave.</param>
    public void CheckNames(IReadOnlyDictionary<string, string>? listed)
    {
        Site[] unnamed = Array.FindAll(webs.Sites, site => LikeNames.AreOnlyNumbered(site.Network));
        if (unnamed.Length > 0)
        {
            result.Warnings.Add(
                $"The species of {Site.List(unnamed)} have no names, and are matched by their places. "
                    + "Name them, or ignore the turnover."
            );
        }

        string[] inBothGuilds = [.. all.Names[..all.Rows].Intersect(all.Names[all.Rows..])];
        if (unnamed.Length == 0 && 2 * inBothGuilds.Length > Math.Min(all.Rows, all.Names.Length - all.Rows))
        {
            result.Warnings.Add(
                $"{Wording.List(inBothGuilds, PairsShown)} are rows in some webs and columns in others, and count as "
                    + "different species. "
                    + "Turn those files the same way round, as `coexist convert --transpose` does."
            );
        }

        SortedDictionary<string, string> likes = LikeNames.In(all, listed);
        Table table = Table
            .Of(NamesTable, "Names that may be one species", likes)
            .With("name", "a name", like => like.Key)
            .With("new_name", "the one that it resembles, in other webs", like => like.Value);
        result.Add(table);
        if (likes.Count > 0)
            WarnOfLikeNames(likes);
    }

    // The share of a web's species that a random other web lacks, with the larger webs counting more.
    private static double Unshared(Metaweb metaweb)
    {
        IEnumerable<int> occurrences = metaweb
            .Webs.SelectMany(web => web.Species)
            .CountBy(species => species)
            .Select(each => each.Value);
        double shared = occurrences.Sum(count => count * (count - 1.0));
        return 1 - (shared / ((metaweb.Webs.Length - 1.0) * metaweb.Webs.Sum(web => web.Species.Length)));
    }

    private void WarnOfLikeNames(SortedDictionary<string, string> likes)
    {
        var merged = new Metaweb([.. webs.Sites.Select(site => site.Network)], likes);
        int digits = Prose.DigitsToTell(Unshared(all), Unshared(merged));
        string pairs = Wording.List(
            likes,
            like => $"{Wording.Quote(like.Key)} beside {Wording.Quote(like.Value)}",
            PairsShown
        );
        result.Warnings.Add(
            $"Names that are nearly the same in different webs count as turnover: {pairs}. "
                + "As one species each, they would lower the share of species that two webs do not share from "
                + $"{Prose.Number(Unshared(all), digits)} to "
                + $"{Prose.Number(Unshared(merged), digits)}. "
                + $"Check the table {NamesTable}, and give it to --names."
        );
    }
}
