using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Analyses.Requests;
using Coexist.Results.Model;

namespace Coexist.Analyses.Indices;

/// <summary>Which columns the species table gets besides its basic ones.</summary>
internal static class ColumnChoice
{
    private const string Auto = "auto";
    private const string Everything = "all";
    private const string Basic = "basic";
    private const int MostSpeciesByDefault = 250;

    public static readonly Setting<string[]> Option = new NameList(
        Names(),
        BipartiteNames.SpeciesColumns,
        example: "nested_rank"
    ).Option(
        "species-columns",
        "all gives every column of the species table; auto the usual ones, with the costly ones up to 250 species; "
            + "basic no costly one. Names add those columns.",
        Auto,
        whyAbsent: _ => null
    ) with
    {
        Choices = [Auto, Everything, Basic],
    };

    /// <summary>Whether a column is wanted that comes only when asked for.</summary>
    public static bool Asks(Settings settings, string column) =>
        settings.Get(Option).Intersect([Everything, column]).Any();

    /// <summary>Whether the usual columns are wanted that take long on a large web.</summary>
    public static bool WantsCostly(Request request, Result result)
    {
        string[] choice = request.Settings.Use(Option, result);
        if (choice.Contains(Everything) || choice.Contains(Basic))
            return choice.Contains(Everything);
        if (request.Network.Species.Count <= MostSpeciesByDefault)
            return true;
        result.Note("The costly species columns are left out above 250 species; --species-columns all adds them.");
        return false;
    }

    /// <summary>Warns of the named columns that the record's tables did not get.</summary>
    public static void WarnOfAbsent(Settings settings, Result result)
    {
        bool IsGiven(string column) => result.Tables.Exists(table => table.IndexOf(column) >= 0);
        string[] absent = [.. settings.Get(Option).Except([Auto, Everything, Basic]).Where(column => !IsGiven(column))];
        if (absent.Length > 0)
        {
            result.WarnOnce(
                $"--species-columns names {Wording.List(absent)}, which this network's tables do not have. "
                    + "`coexist measures` says which kind of web each column is for."
            );
        }
    }

    // They are listed only when the option is read.
    private static IEnumerable<string> Names()
    {
        yield return Auto;
        yield return Everything;
        yield return Basic;
        Field[] columns =
        [
            .. IndexColumns.AllOfTwoGuilds,
            .. IndexColumns.AllOfFoodWebs,
            .. FurtherColumns.AllOfTwoGuilds,
            .. FurtherColumns.AllOfFoodWebs,
            LinkTables.Competition,
        ];
        foreach (Field column in columns)
            yield return column.Name;
    }
}
