using Coexist.Analyses.Sampling;
using Coexist.Comparing;
using Coexist.Results.Model;

namespace Coexist.Analyses.Comparison;

/// <summary>
/// Which species and links were gained, lost or rewired: between the pooled groups, or else between the webs.
/// </summary>
internal sealed class ChangeTables(ComparedWebs webs, Metaweb all, Result result)
{
    // With more, each is set beside the next only.
    private const int MostInAllPairs = 6;
    private const string NoCounts = "it needs counts";
    private const string Missed =
        "the chance that the other would have none of these visits if all were dealt out again";

    private readonly bool areCounts = webs.Effort.Counts is not null;

    public void Add()
    {
        (Unit From, Unit To)[] steps = Steps();
        Row[] species = [.. steps.SelectMany(step => Change.OfSpecies(step.From.Web, step.To.Web, areCounts), RowOf)];
        Row[] links = [.. steps.SelectMany(step => Change.OfLinks(step.From.Web, step.To.Web, areCounts), RowOf)];

        TableBuilder<Row> ofSpecies = Start("species_changes", "Species gained and lost", species)
            .With("species", "its name", row => all.Names[row.Change.Item]);
        if (webs.Any is BipartiteNetwork)
            ofSpecies.With("guild", "row or column", row => row.Change.Item < all.Rows ? "row" : "column");
        Finish(ofSpecies);
        Finish(
            Start("link_changes", "Links gained, lost and rewired", links)
                .With("row_species", "the plant, host or resource", row => all.Names[all.Links[row.Change.Item].From])
                .With("column_species", "its partner", row => all.Names[all.Links[row.Change.Item].To])
                .With(
                    "cause",
                    "rewiring, if the other has both species; or else which it lacks: "
                        + "row-species, column-species or both",
                    row => LackOf(row) == Lack.None ? "rewiring" : LackOf(row)
                )
        );
        if (steps is [var only] && links.Length > 0 && only.From.Web.Species.Any(only.To.Web.Has))
            result.Add(InWords(only.From, only.To, species, links));
    }

    private static Row RowOf((Unit From, Unit To) step, Change change) => new(step.From, step.To, change);

    private static TableBuilder<Row> Start(string name, string title, Row[] rows) =>
        Table
            .Of(name, title, rows)
            .With("from", "a group with its webs pooled, or a web", row => row.From.Name)
            .With("to", "the one that it is set beside", row => row.To.Name);

    private void Finish(TableBuilder<Row> table)
    {
        table
            .With("change", "gained, if only the second has it; or else lost", row =>
                row.Change.IsGained ? "gained" : "lost"
            )
            .With("weight", "its weight where it is", row => row.Change.Weight)
            .With("chance_missed", Missed, row => row.Change.ChanceMissed);
        result.Add(table, ("chance_missed", NoCounts));
    }

    private Lack LackOf(Row row) => all.LackOf(row.Change.Item, row.Change.IsGained ? row.From.Web : row.To.Web);

    private (Unit From, Unit To)[] Steps()
    {
        StudyDesign design = webs.Design;
        Unit[] units = design.By is null
            ? [.. design.Sites.Zip(all.Webs, (site, web) => new Unit(site.Name, site.Label, web))]
            :
            [
                .. design.Groups.Select(
                    (name, group) =>
                        new Unit(name, name, all.Pooled(design.Members(group).Select(site => all.Webs[site])))
                ),
            ];
        if (units.Length > MostInAllPairs || design.IsTrend)
            return [.. units.Zip(units.Skip(1))];
        return [.. units.SelectMany((from, place) => units.Skip(place + 1).Select(to => (from, to)))];
    }

    private Finding InWords(Unit from, Unit to, Row[] species, Row[] links)
    {
        static int Gained(Row[] rows) => rows.Count(row => row.Change.IsGained);
        string Only(Unit unit, int speciesCount, int linkCount) =>
            $"{Wording.Quote(unit.Label)}{Effort(unit)} alone has {speciesCount} species and "
            + $"{Wording.Count(linkCount, "link")}";
        string Effort(Unit unit) => areCounts ? $" ({VisitWords.Count(unit.Web.Total, webs.Any)})" : "";
        string claim =
            $"Of what was recorded, {Only(from, species.Length - Gained(species), links.Length - Gained(links))}, "
            + $"and {Only(to, Gained(species), Gained(links))}";
        Row[] rewired = Array.FindAll(links, row => LackOf(row) == Lack.None);
        var finding = new Finding("changes", claim)
        {
            Evidence = $"of these links, {rewired.Length} join species that both have",
            Assumptions = "What was not recorded need not be absent",
        };
        int easilyMissed = rewired.Count(row => row.Change.ChanceMissed > Contrast.Level);
        string rare =
            $"Of those {rewired.Length}, {easilyMissed} are so rare that the other could easily have missed them";
        return finding.Assuming(easilyMissed > 0 ? rare : null);
    }

    private sealed record Unit(string Name, string Label, LocalWeb Web);

    private sealed record Row(Unit From, Unit To, Change Change);
}
