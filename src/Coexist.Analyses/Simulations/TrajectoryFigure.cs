using Coexist.Analyses.Species;
using Coexist.Results.Figures;

namespace Coexist.Analyses.Simulations;

/// <summary>Every species' abundance over time; those that are lost in the end stand out.</summary>
internal static class TrajectoryFigure
{
    // A larger community is shown by every few-th species.
    private const int MostShown = 300;
    private const string Lost = "lost";

    public static Figure Of(Simulation found, Network network) =>
        new(
            "trajectory",
            "Each species' abundance over time.",
            () => [Curves(found, network)],
            Width: 640,
            Height: 420
        );

    public static Panel Curves(Simulation found, Network network)
    {
        int every = 1 + (network.Species.Count / MostShown);
        var groups = network
            .Order.Where((_, place) => place % every == 0)
            .GroupBy(species => GroupOf(found, network, species))
            .OrderBy(group => group.Key == Lost);

        List<Mark> lines = [];
        foreach (var group in groups)
        {
            string colour = group.Key switch
            {
                Lost => Colours.Red,
                "rows" => Colours.Green,
                _ => Colours.Blue,
            };
            foreach (var (index, species) in group.Index())
            {
                var path = found.Times.Zip(found.Abundances, (time, abundances) => (time, abundances[species]));
                lines.Add(new Line(path, colour, index == 0 ? group.Key : "", Weight: 1));
            }
        }
        return new("Time", "Abundance", lines);
    }

    private static string GroupOf(Simulation found, Network network, int species)
    {
        if (found.Equilibrium?[species] == 0)
            return Lost;
        return network is BipartiteNetwork ? SpeciesTable.Guild(network, species) + "s" : "species";
    }
}
