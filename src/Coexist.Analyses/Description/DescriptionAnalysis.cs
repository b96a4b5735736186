using Coexist.Analyses.Requests;
using Coexist.Analyses.Species;
using Coexist.Extinctions;
using Coexist.Results.Model;
using Coexist.Results.Views;
using Coexist.Structure;

namespace Coexist.Analyses.Description;

/// <summary>`describe`: the size of the network as it was read.</summary>
internal static class DescriptionAnalysis
{
    public const string Question = "What is in the network?";

    public static readonly AnalysisDefinition Definition = new("describe")
    {
        Question = "How was my file read?",
        Example = "examples/meadow.csv",
        DrawsSpecies = true,
        Answer = AnalysisDefinition.OneRecord(AddWithReading),
        DependsOnSigns = false,
        OwnTables = ["file_columns", "file_rows"],
    };

    public static readonly Field Kind = new("kind") { Label = "Kind", Meaning = "what the links mean" };
    public static readonly Field SpeciesCount = Field.Of(WebShape.Species);
    private static readonly Field Rows = Field.Of(WebShape.Rows);
    private static readonly Field Columns = Field.Of(WebShape.Columns);
    private static readonly Field RowsOfOneSet = Rows with { Meaning = "all species, as those affected or eaten" };
    private static readonly Field ColumnsOfOneSet = Columns with { Meaning = "all species, as those that act or eat" };
    private static readonly Field RowGuild = new("row_guild")
    {
        Label = "Row guild",
        Meaning = "what the rows are, if the file or its name tells",
    };
    private static readonly Field ColumnGuild = new("column_guild")
    {
        Label = "Column guild",
        Meaning = "what the columns are, if the file or its name tells",
    };
    private static readonly Field Links = Field.Of(WebShape.Links);
    public static readonly Field TotalWeight = Field.Of(WebShape.TotalWeight) with
    {
        WhyNull = "an interaction matrix has strengths of both signs, not weights",
    };

    /// <summary>The record that every analysis starts from, which says what it is of.</summary>
    public static Result Start(Network network)
    {
        var result = new Result(network.Name);
        int species = network.Species.Count;
        Section section = result.Section(Question).Add(Kind, network.Kind);
        if (network is BipartiteNetwork web)
        {
            section
                .Add(Labelled(Rows, web.RowGuild), web.RowCount)
                .Add(Labelled(Columns, web.ColumnGuild), web.ColumnCount);
        }
        else
        {
            section.Add(RowsOfOneSet, species).Add(ColumnsOfOneSet, species);
        }
        section.Add(SpeciesCount, species).Add(Links, network.LinksBetweenSpecies);
        return result;
    }

    /// <summary>The numbers that every record starts with.</summary>
    public static string[] SizeFields => [Rows.Name, Columns.Name, SpeciesCount.Name, Links.Name];

    public static void Add(Request request, Result result)
    {
        Network network = request.Network;
        result
            .Section(Question)
            .Add(TotalWeight, network is Community ? null : network.TotalWeight)
            .Add(WebShape.Connectance, WebShape.ConnectanceOf(network));
        AddExponent(network, result);
        result.Add(DescriptionFigures.Matrix(network));
    }

    public static void AddExponent(Network network, Result result) =>
        result.Section(Question).Add(ExtinctionMeasures.LinkExponent, LinkScaling.Exponent(network));

    public static Finding SizeInWords(Network network)
    {
        static string Counted(int count, string? guild, string side) =>
            count > 1 && guild is not null ? $"{count} {guild}" : $"{count} in {side}";
        string guilds = network is BipartiteNetwork web
            ? $" ({Counted(web.RowCount, SpeciesWords.KnownRows(web), "rows")}, "
                + $"{Counted(web.ColumnCount, SpeciesWords.KnownColumns(web), "columns")})"
            : "";
        string links = Wording.Count(network.LinksBetweenSpecies, "link");
        string share = Readable.Percent(WebShape.ConnectanceOf(network));
        return new(
            "size",
            $"The network has {network.Species.Count} species{guilds} and {links}, {share} of those possible"
        );
    }

    private static Field Labelled(Field side, string? guild) =>
        guild is null ? side : side with { Label = $"{Wording.Capitalised(guild)} ({side.Name})" };

    private static void AddWithReading(Request request, Result result)
    {
        Add(request, result);
        if (request.Network is BipartiteNetwork { RowGuild: { } rows })
            result.Section(Question).Add(RowGuild, rows);
        if (request.Network is BipartiteNetwork { ColumnGuild: { } columns })
            result.Section(Question).Add(ColumnGuild, columns);
        ReadingTables.Add(request.Network, result);
    }
}
