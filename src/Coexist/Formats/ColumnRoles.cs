namespace Coexist.Formats;

/// <summary>
/// Which columns of a long table hold the two species, the weight and the site; −1 where there is none.
/// </summary>
internal sealed record ColumnRoles(int Row, int Column, int Weight, int Group)
{
    private static readonly HashSet<string> RowWords =

        [
            "plant",
            "lower",
            "host",
            "resource",
            "prey",
            "flower",
            "row",
            "from",
            "source",
            "species1",
            "sp1",
            "planta",
            "pflanze",
            "plante",
            "var1",
        ],
        ColumnWords =

        [
            "pollinator",
            "higher",
            "upper",
            "visitor",
            "flowervisitor",
            "animal",
            "insect",
            "parasite",
            "parasitoid",
            "consumer",
            "predator",
            "herbivore",
            "disperser",
            "frugivore",
            "bee",
            "bird",
            "ant",
            "column",
            "to",
            "target",
            "species2",
            "sp2",
            "partner",
            "var2",
        ],
        WeightWords =

        [
            "weight",
            "freq",
            "frequency",
            "count",
            "visit",
            "n",
            "value",
            "strength",
            "connectionstrength",
            "interactionstrength",
            "interaction",
            "abundance",
            "flow",
            "number",
            "nvisit",
            "numberofvisit",
            "novisit",
            "visitfrequency",
            "interactionfrequency",
            "individual",
            "total",
        ],
        GroupWords = ["web", "site", "network"],
        ContextWords =

        [
            "",
            "id",
            "year",
            "month",
            "day",
            "date",
            "time",
            "hour",
            "week",
            "plot",
            "transect",
            "round",
            "observer",
            "latitude",
            "longitude",
            "lat",
            "lon",
            "record",
            "x",
        ];

    /// <summary>A heading without case, spaces or punctuation.</summary>
    public static string Key(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static bool NamesAGuild(string heading) => Is(RowWords, heading) || Is(ColumnWords, heading);

    public static bool NamesBothGuilds(CellRow header) =>
        header.Cells.Any(cell => Is(RowWords, cell)) && header.Cells.Any(cell => Is(ColumnWords, cell));

    public static bool IsFeeding(string heading) => Is(["prey", "resource", "predator", "consumer"], heading);

    /// <summary>
    /// Whether the header names both guilds above columns that can be lists of species, as it would not in a matrix
    /// with a column "Bee".
    /// </summary>
    public static bool FitsLongTable(CellRow header, bool[] text) =>
        NamesBothGuilds(header)
        && (
            Enumerable.Range(0, text.Length).Any(j => text[j] && Is(ColumnWords, header[j]))
            || (
                text.Length <= 5
                && Enumerable.Range(0, text.Length).Where(j => NamesAGuild(header[j])).ToArray()
                    is [var first, var second]
                && !text[first]
                && !text[second]
                && header[0] != ""
            )
        );

    /// <param name="header">The headings; blank where the table has none.</param>
    /// <param name="text">For each column, whether it holds text.</param>
    /// <param name="used">The columns that hold anything.</param>
    /// <param name="options">The user's choices, which come first.</param>
    public static ColumnRoles Find(CellRow header, bool[] text, int[] used, ReadOptions options)
    {
        string Headings(IEnumerable<int> columns) =>
            Wording.List(columns.Select(j => header[j] == "" ? $"column {j + 1}" : header[j]), 12);
        var free = used.ToList();
        int? Chosen(string? name, string option)
        {
            if (name is null)
                return null;
            int column = Array.FindIndex(header.Cells.ToArray(), cell =>
                cell.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            if (column < 0 && name == "none" && option is "--weight" or "--group")
                return -1;
            if (column < 0 && int.TryParse(name, out int number))
                column = number - 1;
            return free.Remove(column)
                ? column
                : throw new CoexistException(
                    $"{option} {Wording.Quote(name)} is not a free column. Choose one of {Headings(free)}."
                );
        }
        int? Named(HashSet<string> words, string option, bool wantText)
        {
            int[] matches = [.. free.Where(j => Is(words, header[j]))];
            if (matches.Length > 1 && matches.Count(j => text[j] == wantText) == 1)
                matches = [matches.First(j => text[j] == wantText)];
            if (matches.Length > 1)
            {
                throw new CoexistException(
                    $"the columns {Headings(matches)} could each be meant. Choose with {option}."
                );
            }
            return matches.Length == 1 && free.Remove(matches[0]) ? matches[0] : null;
        }

        int? row = Chosen(options.RowSpecies, "--row-species"),
            column = Chosen(options.ColumnSpecies, "--column-species");
        int? weight = Chosen(options.Weight, "--weight"),
            group = Chosen(options.Group, "--group");
        row ??= Named(RowWords, "--row-species", true);
        column ??= Named(ColumnWords, "--column-species", true);
        weight ??= Named(WeightWords, "--weight", false);
        group ??= Named(GroupWords, "--group", true);
        if (header.Filled > 0)
            free.RemoveAll(j => Is(ContextWords, header[j]));

        int wanted = (row is null ? 1 : 0) + (column is null ? 1 : 0);
        var candidates = new Queue<int>(free.Exists(j => text[j]) ? free.Where(j => text[j]) : free.Take(wanted));
        if (wanted > 0 && candidates.Count != wanted)
        {
            throw new CoexistException(
                $"it is not clear which of the columns {Headings(used)} hold the species. "
                    + "Name them with --row-species and --column-species."
            );
        }
        row ??= candidates.Dequeue();
        column ??= candidates.Dequeue();
        int[] numbers = [.. free.Where(j => !text[j] && j != row && j != column)];
        if (weight is null && numbers.Length > 0 && (numbers.Length > 1 || free.Count > wanted + 1))
        {
            throw new CoexistException(
                $"it is not clear whether {Headings(numbers)} holds weights. "
                    + "Give --weight with its name, or --weight none to count rows."
            );
        }
        return new(row.Value, column.Value, weight ?? numbers.FirstOrDefault(-1), group ?? -1);
    }

    private static bool Is(HashSet<string> words, string heading)
    {
        string key = Key(heading);
        return words.Contains(key)
            || new[] { "s", "species", "speciesname", "name", "sp", "spp", "id", "taxon", "code", "level" }.Any(
                ending =>
                    key.Length > ending.Length
                    && key.EndsWith(ending, StringComparison.Ordinal)
                    && words.Contains(key[..^ending.Length])
            );
    }
}
