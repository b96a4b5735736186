using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Feasibility;
using Coexist.Analyses.Indices;
using Coexist.Analyses.Species;
using Coexist.Results.Model;

namespace Coexist.Analyses.Overview;

/// <summary>Joins a record's tables of species into one, which is ranked.</summary>
internal static class JoinedSpecies
{
    // The columns of these tables come first.
    private static readonly string[] Leading =
    [
        ExtinctionFields.CascadeTableName,
        RiskFields.TableName,
        IndexAnalysis.TableName,
    ];

    public static void Add(Network network, Result result)
    {
        TableBuilder<int> joined = SpeciesTable.Of(
            SpeciesTable.Joined,
            "Species, by how much depends on them and then by risk",
            network
        );
        HashSet<string> taken = [SpeciesTable.NameColumn, SpeciesTable.GuildColumn];
        foreach (Table part in result.Tables.Where(IsOfSpecies).OrderBy(Precedence))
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
        result.Add(Ranked(joined));
    }

    // Ties keep the file's order.
    private static Table Ranked(Table table)
    {
        double RankIn(string column, object?[] row) =>
            table.IndexOf(column) is var place and >= 0 ? row[place] as double? ?? 0 : 0;
        var rows = table
            .Rows.OrderBy(row => RankIn(ExtinctionFields.RankColumn, row))
            .ThenBy(row => RankIn(RiskFields.RankColumn, row));
        return table with { Rows = [.. rows] };
    }

    private static bool IsOfSpecies(Table table) => table.Columns[0].Name == SpeciesTable.NameColumn;

    private static int Precedence(Table table) =>
        Leading.Contains(table.Name) ? Array.IndexOf(Leading, table.Name) : Leading.Length;
}
