using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Indices;
using Coexist.Analyses.Species;
using Coexist.Results.Model;

namespace Coexist.Analyses.Overview;

/// <summary>Joins a record's tables of species into one.</summary>
internal static class JoinedSpecies
{
    // The columns of these tables come first.
    private static readonly string[] Leading =
    [
        FeasibilityFields.SpeciesTableName,
        ExtinctionFields.CascadeTableName,
        IndexAnalysis.TableName,
    ];

    public static void Add(Network network, Result result)
    {
        TableBuilder<int> joined = SpeciesTable.Of(
            "species_table",
            "Species: which are at risk, and which matter most",
            network
        );
        HashSet<string> taken = [SpeciesTable.NameColumn, SpeciesTable.GuildColumn];
        foreach (Table part in result.Tables.Where(IsOfSpecies).OrderBy(Rank))
        {
            foreach (var (place, column) in part.Columns.Index())
            {
                if (taken.Add(column.Name))
                    joined.With(column.Name, column.Meaning, species => part.Rows[species][place]);
            }
        }

        for (int i = 0; i < result.Tables.Count; i++)
        {
            if (IsOfSpecies(result.Tables[i]))
                result.Tables[i] = result.Tables[i] with { IsRepeated = true, Preview = [] };
        }
        result.Add(joined);
    }

    private static bool IsOfSpecies(Table table) => table.Columns[0].Name == SpeciesTable.NameColumn;

    private static int Rank(Table table) =>
        Leading.Contains(table.Name) ? Array.IndexOf(Leading, table.Name) : Leading.Length;
}
