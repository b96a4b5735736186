using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Species;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Views;

namespace Coexist.Analyses.Scenarios;

/// <summary>The fields, tables, findings and figure of `what-if --protect`.</summary>
internal sealed class ProtectionFields(Result result, BipartiteNetwork web, bool protectsRows, Protection found)
{
    public const string Question = "Which species should be protected?";
    private const int MostNamed = 6;

    private static readonly Field Kept = new("species_kept")
    {
        Label = "Kept alive",
        Meaning = "species of the other guild, if only the protected ones survive",
    };
    private static readonly Detail KeptShare = new("share_kept", "share") { Meaning = "of that guild" };
    private static readonly Field Bound = new("most_kept")
    {
        Label = "Best possible",
        Meaning = "no set of this size keeps more",
    };
    private static readonly Detail IsBest = new("is_optimal", "proved best")
    {
        Meaning = "whether the set found reaches that",
    };
    private static readonly Field ByDegree = new("kept_by_best_connected")
    {
        Label = "By the best connected",
        Meaning = "kept by as many species with the most partners",
    };
    private static readonly Field ByChance = new("kept_by_chance")
    {
        Label = "By chance",
        Meaning = "kept by as many random species, on average over 1,000 sets",
    };

    private readonly HashSet<int> chosen = [.. found.Species];

    /// <summary>The rest of the guild.</summary>
    public int[] Unprotected =>
        [.. Enumerable.Range(0, web.Species.Count).Where(i => IsOfGuild(i) && !chosen.Contains(i))];

    private int Others => protectsRows ? web.ColumnCount : web.RowCount;

    private string Own => protectsRows ? SpeciesWords.Rows(web) : SpeciesWords.Columns(web);

    private string Other => protectsRows ? SpeciesWords.Columns(web) : SpeciesWords.Rows(web);

    public void Add(ExtinctionOptions rule)
    {
        result
            .Section(Question)
            .Add(Kept, found.Kept)
            .Add(KeptShare, (double)found.Kept / Others)
            .Add(Bound, found.Bound)
            .Add(IsBest, found.Kept == found.Bound)
            .Add(ByDegree, found.KeptByBestConnected)
            .Add(ByChance, found.KeptByChance);
        int[] degrees = web.ToFileOrder(web.Degrees);
        result.Add(
            Table
                .Of("protected", "The species to protect", found.Species.Index())
                .WithSpecies(web, one => one.Item)
                .With("partners", "its number of partners", one => degrees[one.Item])
                .With("lost_without", "the species that the set would no longer keep without it", one =>
                    found.LostWithout[one.Index]
                )
                .Previewing(SpeciesTable.NameColumn, "partners", "lost_without")
        );
        result.Add(FindingOf(rule));
        result.Methods.Add(
            $"The {Own} that keep the most {Other} alive were sought by branch and bound, with a Lagrangian bound. "
                + $"{RuleWords.Assumed(web, rule)}."
        );
    }

    /// <param name="outcome">What comes of losing the rest of the guild.</param>
    public void AddOutcome(ScenarioOutcome outcome)
    {
        (string, string)[] kinds =
        [
            ("protected", Colours.Green),
            ("not protected", Colours.Ink),
            ("lost", Colours.Red),
            ("kept alive", Colours.Grey),
        ];
        bool IsLost(int species) => outcome.Chances[species] > 0;
        int KindOf(int species)
        {
            if (chosen.Contains(species))
                return 0;
            if (IsOfGuild(species))
                return 1;
            return IsLost(species) ? 2 : 3;
        }
        (string, string)? OfLink(int from, int to) => IsLost(from) || IsLost(to) ? null : ("link kept", Colours.Green);
        string caption = $"The {Own} to protect, and the {Other} that they keep alive. ";
        result.Add(WebDiagram.Of(web, new("protected", caption, new(kinds, KindOf), OfLink)));
        result.Add(
            Table
                .Of(
                    "not_kept",
                    "The species of the other guild that are still lost",
                    web.Order.Where(i => IsLost(i) && !IsOfGuild(i))
                )
                .WithSpecies(web, i => i)
        );
    }

    /// <summary>The species of the other guild that outlive the loss of the unprotected, on average.</summary>
    public double KeptIn(ScenarioOutcome outcome) => Others + Unprotected.Length - outcome.SpeciesLost.Mean;

    private bool IsOfGuild(int species) => (species < web.RowCount) == protectsRows;

    private Finding FindingOf(ExtinctionOptions rule)
    {
        // Where fewer do as well, the rest were chosen only to fill the set.
        int count = found.Sufficient.Length;
        int spare = found.Species.Count - count;
        if (count == 0)
        {
            return new Finding(
                "protection",
                $"No choice of {found.Species.Count} among the {Own} was found that keeps more of the {Other} "
                    + "alive than none does"
            )
            {
                Assumptions = RuleWords.Assumed(web, rule),
            };
        }
        string names = Wording.List(found.Sufficient.Select(i => web.Species[i]), MostNamed);
        string who = count == 1 ? $"One of the {Own} keeps" : $"{count} {Own} keep";
        string verb = spare == 1 ? "adds" : "add";
        string ofSpare = $"The other {spare} of the {found.Species.Count} asked for {verb} nothing under this rule";
        string quality =
            found.Kept == found.Bound
                ? "No choice keeps more, though others may keep as many"
                : $"The search was not complete: the best choice keeps at most {found.Bound}";

        return new Finding(
            "protection",
            $"{who} {found.Kept} of the {Others} {Other} alive if all other {Own} are lost"
        )
        {
            Evidence = names,
            Baseline =
                $"{Prose.Number(found.KeptByBestConnected, 3)} for the {found.Species.Count} best connected and "
                + $"{Prose.Number(found.KeptByChance, 3)} for {found.Species.Count} at random",
            Assumptions = $"{quality}. {RuleWords.Assumed(web, rule)}",
        }.Assuming(spare > 0 ? ofSpare : null);
    }
}
