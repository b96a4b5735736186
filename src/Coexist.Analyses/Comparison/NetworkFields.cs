using Coexist.Analyses.Measures;
using Coexist.Analyses.Sampling;
using Coexist.Comparing;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Sampling;

namespace Coexist.Analyses.Comparison;

/// <summary>The table of a comparison's webs, and what is said of their effort.</summary>
internal sealed class NetworkFields(ComparedWebs webs, Result result)
{
    private const string EqualEnding = "_equal_effort";
    private const string Topic = "effort";
    private const string NoCounts = "the weights of the webs are not all counts";
    private const int MeasuresPreviewed = 2;

    private static readonly Field Webs = new("webs") { Label = "Webs", Meaning = "those compared" };
    private static readonly Field Groups = new("groups") { Label = "Groups", Meaning = "values of --by among them" };
    private static readonly Field Basis = new("effort")
    {
        Label = "Made equal",
        Scale = "visits, coverage or none",
        Meaning = "what the webs were brought to the least of",
    };
    private static readonly Field CommonVisits = new("common_visits")
    {
        Label = "Common visits",
        Meaning = "drawn from each web",
    };
    private static readonly Field CommonCoverage = new("common_coverage")
    {
        Label = "Common coverage",
        Scale = "0 to 1",
        Meaning = "that each web was brought down to",
        Source = Source.ChaoJost,
    };

    private readonly Site[] sites = webs.Sites;
    private readonly Visits[]? counts = webs.Effort.Counts;
    private readonly EffortBasis basis = webs.Effort.Basis;

    public static void AddDesign(Result result, StudyDesign design, EffortChoice effort)
    {
        Section section = result.Section("What is compared?").Add(Webs, design.Sites.Length);
        if (design.By is not null)
            section.Add(Groups, design.Groups.Length);
        section.Add(Basis, effort.Basis);
        if (effort.Common is { } common)
        {
            section.Add(effort.Basis == EffortBasis.Visits ? CommonVisits : CommonCoverage, common);
        }
    }

    public void Add()
    {
        AddTable();
        result.Add(counts is null ? OfUnknownEffort() : OfEffort(counts));
        if (webs.Equal is null)
        {
            result.Methods.Add("The webs were compared as they were sampled, without making their effort equal.");
            return;
        }
        string visits = VisitWords.Many(webs.Any);
        double? least = webs.Effort.Common;
        string common =
            basis == EffortBasis.Visits
                ? $"number ({Prose.Number(least)})"
                : $"sample coverage ({Readable.Percent(least)}; {result.Cite(Source.ChaoJost)})";
        result.Methods.Add(
            $"Each web was valued at its mean over subsamples of its {visits}, which were taken to be independent "
                + $"and drawn without replacement down to the least {common}."
        );
        result.Methods.Add(SharedMeasures.OfSubsamples);
        NotePartlyDefined(webs.Equal);
    }

    private void AddTable()
    {
        Network Web(int i) => sites[i].Network;
        TableBuilder<int> table = Table
            .Of("networks", "The webs", webs.Design.ByGroup)
            .With("network", "its name", i => sites[i].Name);
        if (webs.Design.By is not null)
            table.With("group", "its value of --by", i => sites[i].Group);
        if (webs.Design.Block is not null)
            table.With("block", "its value of --block", i => sites[i].Block);
        table
            .With("effort", "its visits", i => counts?[i].Total)
            .With("coverage", "the coverage of its links", i => counts?[i].Completeness.Coverage)
            .With("species", "its species, as sampled", i => Web(i).Species.Count)
            .With("links", "its links, as sampled", i => Web(i).Links.Count);
        if (webs.Effort.Sizes is { } sizes)
            table.With("equal_effort", "the visits in each of its subsamples", i => sizes[i]);

        List<(string Column, string Reason)> whyNull =
        [
            ("effort", NoCounts),
            ("coverage", NoCounts),
            ("group", "none is given"),
            ("block", "none is given"),
        ];
        foreach (var (index, measure) in webs.Measures.Index())
            whyNull.AddRange(AddColumns(table, measure, index).Select(column => (column, measure.Undefined)));

        string ending = webs.Equal is null ? "" : EqualEnding;
        string[] size = counts is null ? ["species", "links"] : ["effort", "coverage", "species"];
        IEnumerable<string> values = webs.Measures.Take(MeasuresPreviewed).Select(measure => measure.Name + ending);
        result.Add(table.Previewing(["network", "group", .. size.Union(values)]), [.. whyNull]);
    }

    private string[] AddColumns(TableBuilder<int> table, Measure measure, int index)
    {
        string name = measure.Name;
        if (name is not ("coverage" or "species" or "links"))
            table.With(name, "a measure, as sampled", i => webs.Raw[i][index]);
        if (webs.Equal is not { } equal)
            return [name];
        table
            .With(name + EqualEnding, "its mean over the subsamples", i => equal[i][index]?.Mean)
            .With(
                $"{name}{EqualEnding}_sd",
                "its standard deviation there, which is no error of the true web's value",
                i => equal[i][index]?.StandardDeviation
            );
        return [name, name + EqualEnding, $"{name}{EqualEnding}_sd"];
    }

    private void NotePartlyDefined(Summary?[][] equal)
    {
        long? all = equal.SelectMany(values => values).Max(value => value?.Count);
        foreach (var (index, measure) in webs.Measures.Index())
        {
            Site[] partly = [.. sites.Where((_, i) => equal[i][index]?.Count < all)];
            if (partly.Length > 0)
            {
                result.Note(
                    $"Some subsamples of {Site.List(partly)} have no {MeasureWords.Of(measure, webs.Any)}, and are "
                        + "left out of its mean."
                );
            }
        }
    }

    private Finding OfUnknownEffort()
    {
        int[] species = Array.ConvertAll(sites, site => site.Network.Species.Count);
        return new(Topic, $"The effort behind the {sites.Length} webs is unknown, so they are compared as they are")
        {
            Evidence =
                $"their weights are not all counts, and they have from {species.Min()} to {species.Max()} species",
            Assumptions = "Nearly every measure moves with effort and with size",
        };
    }

    private Finding OfEffort(Visits[] all)
    {
        int least = Enumerable.Range(0, all.Length).MinBy(i => EqualEffort.EffortOf(all[i], basis));
        bool areAlike = all.DistinctBy(web => web.Total).Count() == 1;
        string whose = Wording.Quote(sites[least].Label);
        string claim = basis switch
        {
            EffortBasis.Visits => $"at {VisitWords.Count(all[least].Total, webs.Any)} "
                + $"each{(areAlike ? "" : $", as many as {whose} has")}",
            EffortBasis.Coverage =>
                $"at a coverage of {Readable.Percent(all[least].Completeness.Coverage)}, which is that of {whose}",
            _ => "as they were sampled, without making their effort equal",
        };
        int fewest = all.Min(web => web.Total);
        int most = all.Max(web => web.Total);
        string visits = areAlike ? "" : $"from {Wording.Grouped(fewest)} to {VisitWords.Count(most, webs.Any)}, and ";
        string coverages =
            $"{Readable.Percent(all.Min(web => web.Completeness.Coverage))} to "
            + $"{Readable.Percent(all.Max(web => web.Completeness.Coverage))}";
        var finding = new Finding(Topic, $"The {all.Length} webs are compared {claim}")
        {
            Evidence = $"they have {visits}a coverage of {coverages}",
            Assumptions = webs.Equal is null
                ? null
                : "Values at this effort are for comparing these webs, and are not those of the whole communities",
        };
        if (webs.Equal is not null && !areAlike)
        {
            finding = finding.Assuming(
                $"Cutting down makes webs equal only if their {VisitWords.Many(webs.Any)} are "
                    + "independent, and not in bouts"
            );
        }
        bool isSparse = webs.Effort.Sizes?.Min() < EffortCurve.FewestVisits;
        return finding.Assuming(isSparse ? $"So few {VisitWords.Many(webs.Any)} show little of any web" : null);
    }
}
