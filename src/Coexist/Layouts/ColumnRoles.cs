using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The parts that the columns of a long table have.</summary>
internal sealed record ColumnRoles(NameColumns Rows, NameColumns Columns)
{
    public ColumnProfile? Weight { get; private init; }

    /// <summary>The columns that part the table into networks.</summary>
    public ColumnProfile[] Groups { get; private init; } = [];

    /// <summary>The column that says what each link is.</summary>
    public ColumnProfile? Type { get; private init; }

    /// <summary>The columns that hold neither species nor weights.</summary>
    public ColumnProfile[] Others { get; private init; } = [];

    /// <summary>The user's choices come first, and then the headings and contents.</summary>
    public static ColumnRoles Find(TableColumns table, CellRow[] sample, ReadOptions options, Remarks remarks)
    {
        List<ColumnProfile> free = [.. table.All];
        ColumnProfile[]? Chosen(string? names, string option)
        {
            ColumnProfile[]? chosen = names is null ? null : table.GetAll(names, option);
            if (chosen?.FirstOrDefault(column => !free.Remove(column)) is { } taken)
            {
                throw new CoexistException(
                    $"{table.Label(taken)} is named by two options. Give {option} another column."
                );
            }
            return chosen;
        }
        NameColumns? ChosenSpecies(string? names, string option) =>
            Chosen(names, option) switch
            {
                null => null,
                [] => new([table.Get(names!, option)]),
                var parts => new(parts),
            };

        NameColumns? chosenRows = ChosenSpecies(options.RowSpecies, "--row-species");
        NameColumns? chosenColumns = ChosenSpecies(options.ColumnSpecies, "--column-species");
        ColumnProfile[]? chosenWeight = Chosen(options.Weight, "--weight");
        if (chosenWeight?.Length > 1)
            throw new CoexistException("--weight names several columns. Give it one.");
        ColumnProfile[] groups = Chosen(options.Group, "--group") ?? RowGroups.UsualColumns(table, free);
        groups = RowGroups.WithFurther(groups, table, options);
        free.RemoveAll(groups.Contains);

        var (rows, columns) = new SpeciesColumns(table, free, remarks).Find(chosenRows, chosenColumns);
        string Pair(CellRow row) =>
            string.Join('\0', [rows.In(row), columns.In(row), .. groups.Select(column => row[column.Index])]);
        var weights = new WeightColumn(table, free, remarks)
        {
            FirstSpecies = Math.Min(rows.Parts[0].Index, columns.Parts[0].Index),
            HasRowPerVisit = sample.DistinctBy(Pair).Count() < sample.Length,
        };
        ColumnProfile? weight = chosenWeight is null ? weights.Find() : chosenWeight.FirstOrDefault();
        ColumnProfile[] others =
        [
            .. table.All.Except([.. rows.Parts, .. columns.Parts]).Where(column => column != weight),
        ];
        return new(rows, columns)
        {
            Weight = weight,
            Groups = groups,
            Type = Array.Find(others, column => column.HasInteractionTypes),
            Others = others,
        };
    }

    /// <summary>What was taken for what, as the end of a sentence.</summary>
    public string Described(TableColumns table)
    {
        string In(NameColumns species) => string.Join(" and ", species.Parts.Select(table.Label));
        List<string> parts = [$"row species in {In(Rows)}", $"column species in {In(Columns)}"];
        parts.Add(Weight is null ? "each row counting 1" : $"weights in {table.Label(Weight)}");
        if (Type is not null)
            parts.Add($"types of link in {table.Label(Type)}");
        if (Groups.Length > 0)
            parts.Add(RowGroups.Described(table, Groups));
        ColumnProfile[] unused = [.. Others.Except(Groups).Where(column => column != Type)];
        return string.Join(", ", parts)
            + (unused.Length == 0 ? "." : $"; not used for the links: {table.Labels(unused)}.");
    }
}
