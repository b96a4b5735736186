using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Formats;
using Coexist.Results.Model;

namespace Coexist.Analyses.Extinctions;

/// <summary>The options that order removals by a column of a species table.</summary>
internal static class TraitSettings
{
    private static readonly Setting<string> Table = SpeciesTable.Option;
    private static readonly Setting<string> OrderBy = Setting.Text(
        "order-by",
        "COLUMN",
        "Remove species in the order of this column of --species-table, such as body size or IUCN category."
    );
    private static readonly Setting<string> First = Setting.Text(
        "first",
        "highest|lowest|A,B",
        "What --order-by removes first: the highest or most threatened, the lowest, or these values in turn.",
        SpeciesTraits.Highest,
        SpeciesTraits.Highest,
        SpeciesTraits.Lowest
    );

    public static Setting[] All => [Table, OrderBy, First];

    /// <summary>The table alone counts only if it is not there for the colours.</summary>
    public static bool AreGiven(Settings settings) =>
        settings.Has(OrderBy) || settings.Has(First) || (settings.Has(Table) && !settings.Has(SpeciesColouring.Option));

    public static void Check(Settings settings)
    {
        if (!AreGiven(settings))
            return;
        if (!settings.Has(OrderBy) && !settings.Has(First))
            throw new UsageException("--species-table needs a column to use. Give --order-by or --colour-by.");
        settings.Get(Table);
        settings.Get(OrderBy);
    }

    public static ExtinctionOptions Read(Request request, Result result, ExtinctionOptions options)
    {
        Settings settings = request.Settings;
        settings.Use(Table, result);
        var traits = SpeciesTraits.Read(
            settings.Get(Table),
            settings.Use(OrderBy, result),
            settings.Use(First, result),
            request.Network
        );
        int lacking = SayWhoLacksValues(request.Network, result, traits, options.From);
        string words = lacking == 0 ? traits.InWords : $"{traits.InWords} (and last the {lacking} without a value)";
        return options with { Priorities = traits.Priorities, PrioritiesInWords = words };
    }

    // Returns their number.
    private static int SayWhoLacksValues(Network network, Result result, SpeciesTraits traits, RemovalPool from)
    {
        int rows = (network as BipartiteNetwork)?.RowCount ?? 0;
        bool IsRemovable(int species) => from == RemovalPool.Both || (species < rows) == (from == RemovalPool.Rows);
        int[] removable = [.. Enumerable.Range(0, network.Species.Count).Where(IsRemovable)];
        int[] lacking = Array.FindAll(removable, species => traits.Priorities[species] is null);
        if (lacking.Length == 0)
            return 0;
        if (lacking.Length == removable.Length)
        {
            throw new CoexistException(
                "--species-table has no value for any species that can be removed. Check --order-by and --from."
            );
        }

        string fact =
            $"--species-table has no value for {lacking.Length} of the {removable.Length} species that can be removed "
            + $"({Wording.List(lacking.Select(species => network.Species[species]), most: 3)}), which "
            + "go last, at random.";
        bool coversOneGuild = rows > 0 && removable.Except(lacking).DistinctBy(species => species < rows).Count() == 1;
        if (from == RemovalPool.Both && coversOneGuild)
        {
            string covered = removable.Except(lacking).First() < rows ? "rows" : "columns";
            result.WarnOnce($"{fact} --from {covered} removes only the guild that it covers.");
        }
        else if (2 * lacking.Length > removable.Length)
            result.WarnOnce($"{fact} Check its names, and --from.");
        else
            result.Note(fact);
        return lacking.Length;
    }
}
