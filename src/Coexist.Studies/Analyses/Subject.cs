using Coexist.Formats;
using Coexist.Numerics;

namespace Coexist.Studies;

/// <summary>A network under analysis, with what several parts of an analysis share.</summary>
internal sealed class Subject(Network network, Settings settings, Execution run)
{
    public Network Network => network;

    public Settings Settings => settings;

    public Execution Run => run;

    public List<Result> Results { get; } = [Description.Start(network)];

    /// <summary>The record being filled.</summary>
    public Result Result => Results[^1];

    /// <summary>
    /// Whether this is one part of `analyze`, which spends less on large webs and goes on where a part fails.
    /// </summary>
    public bool IsOverview { get; set; }

    public CommunitySetup Community => field ??= new(this);

    public Partition Modules => field ??= Coexist.Modules.Find(network, false, run);

    public T Use<T>(Setting<T> setting, T? fallback = default) => settings.Use(setting, Result, fallback);

    /// <summary>The network as two guilds.</summary>
    public BipartiteNetwork Web(string analysis) =>
        network as BipartiteNetwork
        ?? throw Unsuited(analysis, "two guilds, such as plants and pollinators or hosts and parasites");

    public BipartiteNetwork MutualisticWeb(string analysis) =>
        network is BipartiteNetwork { Kind: NetworkKind.Mutualistic } web
            ? web
            : throw Unsuited(analysis, "a mutualistic web");

    public CoexistException Unsuited(string analysis, string needed) =>
        new(
            $"{analysis} needs {needed}, and this was read as {Wording.Hyphenated(network.Kind)}. "
                + "If that is wrong, give --kind."
        );

    /// <summary>A table with a row per species, in file order.</summary>
    public Table<int> SpeciesTable(string name, string title, Network? of = null)
    {
        Network listed = of ?? network;
        Table<int> table = Table
            .Of(name, title, Enumerable.Range(0, listed.Species.Count))
            .With("species", "its name", i => listed.Species[i]);
        return network is BipartiteNetwork
            ? table.With("guild", "row or column", i => i < (listed as BipartiteNetwork)?.RowCount ? "row" : "column")
            : table;
    }

    /// <summary>
    /// One number for all species, or a number for each from a file; null if the option has no value.
    /// </summary>
    public double[]? PerSpecies(Setting<string> setting, Network? of = null) =>
        settings.Text(setting) is null ? null
        : Setting.AsNumber(Use(setting)) is { } value ? Vectors.Filled((of ?? network).Species.Count, value)
        : SpeciesFile.ReadValues(settings.Get(setting), of ?? network);

    /// <summary>
    /// The species with the highest scores, named in a sentence; equal scores are counted and not picked from.
    /// </summary>
    public string Leaders(Func<int, double?> score)
    {
        int[] ranked =
        [
            .. network.Order.Where(i => score(i) is not null).OrderByDescending(i => Math.Round(score(i) ?? 0, 9)),
        ];
        int count = ranked.Count(i => score(i) >= score(ranked[Math.Min(3, ranked.Length) - 1]) - 1e-9);
        int best = ranked.Count(i => score(i) >= score(ranked[0]) - 1e-9);
        return Wording.List(
            ranked.Take(count > 3 ? best : count).Select(i => network.Species[i]).ToArray() is var names
            && names.Length > 3
                ? names.Order(StringComparer.Ordinal)
                : names,
            3
        );
    }
}
