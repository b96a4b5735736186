using Coexist.Results.Views;

namespace Coexist.Results.Names;

/// <summary>
/// The species that a result is about, each with a number by which a report finds it in every figure and table.
/// Species of one guild that share a name count as one.
/// </summary>
internal sealed class Cast
{
    private readonly Lazy<Dictionary<SpeciesKey, int>> numbers;

    public Cast(IReadOnlyList<Network> networks)
    {
        Species =
        [
            .. networks.SelectMany(network => network.Species.Select((_, i) => SpeciesKey.Of(network, i))).Distinct(),
        ];
        numbers = new(() => Species.Index().ToDictionary(each => each.Item, each => each.Index));
        HasGuilds = networks.Any(network => network is BipartiteNetwork);
        if (HasGuilds && networks.Select(GuildNames.Of).Distinct().ToArray() is [var shared])
            Guilds = shared;
    }

    /// <summary>That of a result that was stored, or is of no network.</summary>
    public static Cast None { get; } = new([]);

    public SpeciesKey[] Species { get; }

    /// <summary>Null unless there are two guilds, with the same names in all networks.</summary>
    public GuildNames? Guilds { get; }

    private ScientificNames Scientific => field ??= new(Species.Select(species => species.Name));

    private bool HasGuilds { get; }

    /// <summary>The names to set in italics; none where a style has no italics.</summary>
    public ScientificNames InItalics(bool hasItalics) => hasItalics ? Scientific : ScientificNames.None;

    /// <summary>A food web's species is the same on both sides of its matrix.</summary>
    public int? NumberOf(SpeciesKey species)
    {
        SpeciesKey own = HasGuilds ? species : new(species.Name);
        return numbers.Value.TryGetValue(own, out int number) ? number : null;
    }

    /// <summary>The one species with this name; null if there is none, or one in each guild.</summary>
    public SpeciesKey? Named(string name)
    {
        SpeciesKey[] either = [new(name), new(name, IsColumn: true)];
        return Array.FindAll(either, numbers.Value.ContainsKey) is [var only] ? only : null;
    }

    /// <summary>
    /// A table's cell for reading: in a column of guilds, "row" and "column" give way to their names.
    /// </summary>
    public string Shown(string column, object? cell) =>
        (column, cell, Guilds) switch
        {
            ("guild" or "unit", "row" or "rows", { } guilds) => Readable.Safe(guilds.Rows),
            ("guild" or "unit", "column" or "columns", { } guilds) => Readable.Safe(guilds.Columns),
            _ => Readable.Value(cell),
        };

    /// <summary>One of our own labels, with the guilds named if there are any.</summary>
    public string WithGuilds(string label) => Guilds?.In(label) ?? label;
}
