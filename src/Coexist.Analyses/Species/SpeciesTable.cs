using Coexist.Analyses.Options;
using Coexist.Results.Model;

namespace Coexist.Analyses.Species;

/// <summary>Tables with a row per species, in file order.</summary>
internal static class SpeciesTable
{
    public const string NameColumn = "species";
    public const string GuildColumn = "guild";

    /// <summary>The name of the table that joins all others, and is in order of rank.</summary>
    public const string Joined = "species_table";

    /// <summary>A table of the user's own.</summary>
    public static readonly Setting<string> Option = Setting.Text(
        "species-table",
        "FILE",
        "A table with a header and a row for each species, from which other options take a column."
    ) with
    {
        Holds = FileHolds.Table,
    };

    /// <param name="name">The table's name.</param>
    /// <param name="title">Its title.</param>
    /// <param name="network">The species.</param>
    /// <param name="areConsumers">Whether they are the columns of a web, taken on their own.</param>
    public static TableBuilder<int> Of(string name, string title, Network network, bool areConsumers = false)
    {
        TableBuilder<int> table = Table
            .Of(name, title, Enumerable.Range(0, network.Species.Count))
            .With(NameColumn, "its name", i => network.Species[i]);
        if (areConsumers || network is BipartiteNetwork)
            table.With(GuildColumn, "row or column", i => areConsumers ? "column" : Guild(network, i));
        return table;
    }

    /// <summary>Adds the name and guild of each row's species, to a table of only some of them.</summary>
    public static TableBuilder<T> WithSpecies<T>(this TableBuilder<T> table, Network network, Func<T, int> species) =>
        table
            .With(NameColumn, "its name", row => network.Species[species(row)])
            .With(GuildColumn, "row or column; empty in a food web", row => Guild(network, species(row)));

    /// <summary>Adds the names of the two ends of each row's link.</summary>
    public static TableBuilder<T> WithEnds<T>(
        this TableBuilder<T> table,
        IReadOnlyList<string> names,
        Func<T, (int From, int To)> ends
    ) =>
        table
            .With("row_species", "the link's plant, host or resource", row => names[ends(row).From])
            .With("column_species", "its visitor or consumer", row => names[ends(row).To]);

    /// <summary>
    /// Each species' rank by a rising key, from 1. Those with the same key share the best of their ranks.
    /// </summary>
    public static int[] Ranks<TKey>(Network network, Func<int, TKey> key)
    {
        int[] ranks = new int[network.Species.Count];
        int rank = 1;
        foreach (var tied in Enumerable.Range(0, ranks.Length).GroupBy(key).OrderBy(tied => tied.Key))
        {
            foreach (int species in tied)
                ranks[species] = rank;
            rank += tied.Count();
        }
        return ranks;
    }

    /// <summary>"row" or "column"; empty where there are no guilds.</summary>
    public static string Guild(Network network, int species)
    {
        if (network is not BipartiteNetwork web)
            return "";
        return species < web.RowCount ? "row" : "column";
    }
}
