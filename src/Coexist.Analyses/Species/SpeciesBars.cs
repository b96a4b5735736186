using Coexist.Results.Figures;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Analyses.Species;

/// <summary>A bar for each of the species that lead a ranking.</summary>
internal static class SpeciesBars
{
    private const int MostShown = 15;
    private const int MostWithWholeTicks = 8;
    private const int RoomForAxes = 70;
    private const int LineHeight = 17;
    private const double HalfThickness = 0.36;
    private const double Headroom = 1.05;

    /// <param name="name">The figure's name.</param>
    /// <param name="caption">Its caption.</param>
    /// <param name="network">The species.</param>
    /// <param name="ranked">Their places in the file, from the first down.</param>
    /// <param name="amounts">For each panel, its label and every species' value, which is not negative.</param>
    public static Figure Of(
        string name,
        string caption,
        Network network,
        IEnumerable<int> ranked,
        params (string Label, IReadOnlyList<double> Values)[] amounts
    )
    {
        int[] shown = [.. ranked.Take(MostShown)];
        Panel[] Panels() => Array.ConvertAll(amounts, amount => PanelOf(network, shown, amount.Label, amount.Values));
        return new(name, caption, Panels, Width: 440, Height: RoomForAxes + (LineHeight * shown.Length));
    }

    private static Panel PanelOf(Network network, int[] shown, string label, IReadOnlyList<double> values)
    {
        (double, double, double, double) Bar((int Line, int Species) own) =>
            (0, values[own.Species], own.Line - HalfThickness, own.Line + HalfThickness);
        Subject SubjectOf((int Line, int Species) own) =>
            Subject.OfSpecies(network, own.Species, Readable.Number(values[own.Species], 3));
        Boxes Bars(IGrouping<bool, (int Line, int Species)> guild)
        {
            string name = network is BipartiteNetwork ? GuildNames.Of(network).Of(isColumn: guild.Key) : "";
            return new(guild.Select(Bar), Colours.OfGuild(guild.Key), name) { Subjects = guild.Select(SubjectOf) };
        }
        var guilds = shown
            .Index()
            .GroupBy(own => SpeciesKey.Of(network, own.Item).IsColumn)
            .OrderBy(guild => guild.Key);
        double most = shown.Max(species => values[species]);
        bool areSmallCounts = most <= MostWithWholeTicks && values.All(double.IsInteger);
        return new(label, "", [.. guilds.Select(Bars)])
        {
            XTicks = areSmallCounts ? [.. Enumerable.Range(0, (int)most + 1).Select(count => (double)count)] : null,
            XRange = (0, most > 0 ? Headroom * most : 1),
            YRange = (shown.Length - 0.5, -0.5),
            YNames = [.. shown.Select((species, line) => ((double)line, network.Species[species]))],
        };
    }
}
