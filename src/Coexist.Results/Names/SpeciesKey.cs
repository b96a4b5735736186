namespace Coexist.Results.Names;

/// <summary>A species as figures and tables know it. Two guilds may share a name, as when both are numbered.</summary>
internal readonly record struct SpeciesKey(string Name, bool IsColumn = false)
{
    public static SpeciesKey Of(Network network, int species) =>
        new(network.Species[species], network is BipartiteNetwork web && species >= web.RowCount);
}
