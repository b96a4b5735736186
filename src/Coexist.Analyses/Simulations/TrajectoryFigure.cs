using Coexist.Results.Figures;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Analyses.Simulations;

/// <summary>Every species' abundance over time; those that are lost in the end stand out.</summary>
internal sealed class TrajectoryFigure(Simulation found, Network network, SpeciesColours? colours = null)
{
    // A larger community is shown by every few-th species, and by those that are named.
    private const int MostShown = 300;
    private const int MostNamed = 34;
    private const int MostLostNamed = 12;
    private const int NamedInBrief = 6;

    private readonly GuildNames guilds = GuildNames.Of(network);

    /// <summary>With only a few names, for a small panel.</summary>
    public Panel InBrief => Named(NamedInBrief, mostLost: NamedInBrief / 2);

    public static Figure Of(Simulation found, Network network)
    {
        string caption = "Each species' abundance over time.";
        if (network.Species.Count > MostShown)
            caption = $"The abundance over time of an even sample of the {network.Species.Count} species.";
        if (network.Species.Count > MostNamed)
            caption += " Named are the most abundant at the end, and some of any that are lost.";
        Figure Made(SpeciesColours? colours) =>
            new(
                "trajectory",
                caption,
                () =>
                    [
                        new TrajectoryFigure(found, network, colours).Named(MostNamed, MostLostNamed) with
                        {
                            KeepsHeight = true,
                        },
                    ],
                Width: 720,
                Height: 450
            );
        return Made(null) with { Coloured = Made };
    }

    private Panel Named(int most, int mostLost)
    {
        int[] falling = [.. network.Order.OrderByDescending(Last)];
        int[] named = [.. falling.Where(IsLost).Take(mostLost).Union(falling).Take(most)];
        return Draw(named) with
        {
            XRange = (found.Times[0], found.Times[^1]),
            RightNames = Array.ConvertAll(named, species => (Last(species), NameOf(species))),
        };
    }

    private Panel Draw(int[] named)
    {
        int every = 1 + ((network.Species.Count - 1) / MostShown);
        IEnumerable<int> shown = network.Order.Where((species, place) => place % every == 0 || named.Contains(species));
        return new(
            "Time",
            "Abundance",
            [.. shown.OrderBy(species => colours?.KindOf(species)).ThenBy(IsLost).Select(Curve)]
        );
    }

    private Line Curve(int species)
    {
        var path = found.Times.Zip(found.Abundances, (time, abundances) => (time, abundances[species]));
        var (label, colour) = KindOf(species);
        string fate = IsLost(species) ? "lost" : $"ends at {Readable.Number(Last(species), 3)}";
        return new(path, colour, label, Weight: 1.2f) { Subjects = [Subject.OfSpecies(network, species, fate)] };
    }

    // Names are moved apart, so that of a lost species can come to stand beside the curve of a living one.
    private string NameOf(int species) => network.Species[species] + (IsLost(species) ? " (lost)" : "");

    private double Last(int species) => found.Abundances[^1][species];

    private bool IsLost(int species) => found.Equilibrium?[species] == 0;

    private (string Label, string Colour) KindOf(int species)
    {
        if (colours is not null)
            return colours.LookOf(species);
        if (IsLost(species))
            return ("lost", Colours.Ink);
        if (network is not BipartiteNetwork web)
            return ("species", Colours.Blue);
        return species < web.RowCount ? (guilds.Rows, Colours.OfRows) : (guilds.Columns, Colours.OfColumns);
    }
}
