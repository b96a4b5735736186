using Coexist.Formats;
using Coexist.Layouts;

namespace Coexist.Analyses.Options;

/// <summary>The options that settle how a file is read.</summary>
internal static class ReadSettings
{
    public static readonly Setting<NetworkKind> Kind = Setting.Choice<NetworkKind>(
        "kind",
        "What the links mean. By default it follows the headings, the names and the file's name, and is otherwise "
            + "mutualistic.",
        null
    );
    public static readonly Setting<string> Names = Setting.Text(
        "names",
        "FILE",
        "A table of species' names and their new names. Species that get one name are merged."
    ) with
    {
        Holds = FileHolds.Values,
    };
    public static readonly Setting<string> NonLiving = Setting.Text(
        "non-living",
        "NAMES|FILE|none",
        "A food web's dead compartments, such as detritus, with commas between them or one to a line of a file. "
            + "They stay at trophic level 1.",
        null,
        "none"
    ) with
    {
        Holds = FileHolds.Names,
        Repeats = true,
        TakesNames = true,
    };
    private static readonly Setting<string[]> GuildNames = new(
        "guild-names",
        "ROWS,COLUMNS",
        "What figures, tables and findings call the two guilds, in the plural: plants,bees.",
        null,
        ParseGuildNames
    );
    private static readonly Setting<bool> Transpose = Setting.Flag("transpose", "Exchange rows and columns.");
    private static readonly Setting<bool> KeepMargins = Setting.Flag(
        "keep-margins",
        "Keep totals and effort margins as species."
    );
    private static readonly Setting<int> HeaderRows = Setting.Count(
        "header-rows",
        "The number of header rows.",
        null,
        0,
        100
    );
    private static readonly Setting<int> LabelColumns = Setting.Count(
        "label-columns",
        "The number of label columns in a matrix.",
        null,
        0,
        100
    );
    private static readonly Setting<string> Sheet = Setting.Text(
        "sheet",
        "NAME",
        "The one sheet to read from a workbook, by name or number."
    );
    private static readonly Setting<string> Layout = Setting.Choice(
        "layout",
        "Whether the table is a matrix or has a row per link.",
        null,
        "matrix",
        "long"
    );
    private static readonly Setting<string> RowSpecies = Setting.Text(
        "row-species",
        "COLUMN",
        "A long table's column of plants, hosts or resources."
    );
    private static readonly Setting<string> ColumnSpecies = Setting.Text(
        "column-species",
        "COLUMN",
        "A long table's column of visitors, parasites or consumers."
    );
    public static readonly Setting<string> Weight = Setting.Text(
        "weight",
        "COLUMN",
        "A long table's column of weights, or none to count its rows."
    );
    private static readonly Setting<string> Group = Setting.Text(
        "group",
        "COLUMNS",
        "The columns that split a table into networks, such as site,year; or none to pool it."
    );
    public static readonly Setting<string> Where = new(
        "where",
        "CONDITIONS",
        "Keep only the rows that meet these, such as year=2024 or site!=north,visits>1.",
        null,
        RowFilter.Checked
    )
    {
        Repeats = true,
    };
    private static readonly Setting<string> Decimal = Setting.Choice(
        "decimal",
        "The decimal mark.",
        null,
        "point",
        "comma"
    );
    private static readonly Setting<string> TextEncoding = Setting.Text(
        "encoding",
        "NAME",
        "The encoding of text that is not Unicode, such as windows-1250."
    );
    private static readonly Setting<char> Separator = new(
        "separator",
        "comma|semicolon|tab|space",
        "The character between cells.",
        null,
        ParseSeparator
    );

    public static Setting[] All { get; } =
    [
        Kind,
        GuildNames,
        Transpose,
        Sheet,
        Layout,
        HeaderRows,
        LabelColumns,
        RowSpecies,
        ColumnSpecies,
        Weight,
        Group,
        Where,
        Names,
        NonLiving,
        Separator,
        Decimal,
        TextEncoding,
        KeepMargins,
    ];

    public static ReadOptions From(Settings settings) =>
        new()
        {
            Kind = settings.Optional(Kind),
            RowGuild = settings.Has(GuildNames) ? settings.Get(GuildNames)[0] : null,
            ColumnGuild = settings.Has(GuildNames) ? settings.Get(GuildNames)[1] : null,
            Transpose = settings.Get(Transpose),
            Sheet = settings.Text(Sheet),
            Layout = settings.Text(Layout) switch
            {
                "matrix" => TableLayout.Matrix,
                "long" => TableLayout.LongTable,
                _ => null,
            },
            HeaderRows = settings.Optional(HeaderRows),
            LabelColumns = settings.Optional(LabelColumns),
            RowSpecies = settings.Text(RowSpecies),
            ColumnSpecies = settings.Text(ColumnSpecies),
            Weight = settings.Text(Weight),
            Group = settings.Text(Group),
            Where = settings.Text(Where),
            Names = settings.Text(Names) is { } path ? SpeciesFile.ReadNewNames(path) : null,
            NonLiving = NonLivingNames(settings),
            Separator = settings.Optional(Separator),
            DecimalMark = settings.Text(Decimal) switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
            Encoding = settings.Text(TextEncoding),
            KeepMargins = settings.Get(KeepMargins),
        };

    private static string[]? NonLivingNames(Settings settings)
    {
        if (settings.File(NonLiving) is { } path)
            return SpeciesFile.ReadLines(path);
        string? text = settings.Text(NonLiving);
        if (NonLiving.Choices.Contains(text))
            return [];
        return text?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    private static string[] ParseGuildNames(string text)
    {
        string[] names = text.Split(',', StringSplitOptions.TrimEntries);
        if (names is not [{ Length: > 0 } rows, { Length: > 0 } columns] || rows == columns)
            throw Setting.Wrong("guild-names", "two names with a comma between, the rows' first: plants,bees", text);
        return names;
    }

    private static char ParseSeparator(string text) =>
        text switch
        {
            "comma" => ',',
            "semicolon" => ';',
            "tab" or "\\t" => '\t',
            "space" => ' ',
            [var one] when one is not ('"' or '\n' or '\r') => one,
            _ => throw Setting.Wrong("separator", "comma, semicolon, tab, space or one character", text),
        };
}
