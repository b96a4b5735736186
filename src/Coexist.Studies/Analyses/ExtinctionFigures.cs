namespace Coexist.Studies;

/// <summary>The figures of `extinctions`.</summary>
internal static class ExtinctionFigures
{
    public static Figure[] Of(Network network, Decomposition found, ExtinctionOptions options, Execution run) =>
        [
            new(
                "survival_curves",
                "Survivors as species are removed in different orders, with ties averaged over.",
                () => [Survival(network, found, options, run)]
            ),
            new(
                "lost_against_removed",
                "Species lost against species removed, with the line that the link exponent predicts.",
                () => [Losses(network, found)]
            ),
            new(
                "links_against_species",
                "Links against species as the web comes apart, with the fitted law and the one-parameter law.",
                () => [Scaling(network, found)]
            ),
        ];

    private static Panel Survival(Network network, Decomposition found, ExtinctionOptions options, Execution run)
    {
        bool oneGuild = found.OtherGuildSurvival is not null;
        Line Curve(Decomposition own, string label, int index) =>
            new(
                own.OtherGuildSurvival is { } other
                    ? other.Select((alive, k) => (k / (other.Count - 1.0), alive))
                    : own.Survivors.Select((alive, k) => (k / own.Survivors[0], alive / own.Survivors[0])),
                Colours.Series(index),
                label
            );
        IEnumerable<Line> usual = Enum.GetValues<RemovalOrder>()
            .Where(order => order != RemovalOrder.Rarest || network.IsWeighted)
            .Select(
                (order, index) =>
                    Curve(
                        Decomposition.Of(
                            network,
                            options with
                            {
                                Order = order,
                                Sequence = null,
                                From = oneGuild ? options.From : default,
                                Runs = 1000,
                            },
                            run with
                            {
                                Progress = null,
                            }
                        ),
                        Wording.Hyphenated(order),
                        index
                    )
            );
        return new(
            oneGuild ? $"Share of the {Wording.Hyphenated(options.From)} removed" : "Share of species removed",
            oneGuild ? "Share of the other guild alive" : "Share of species alive",
            [.. usual, .. options.Sequence is null ? (Line[])[] : [Curve(found, "as listed", 4)]]
        );
    }

    private static Panel Losses(Network network, Decomposition found)
    {
        int species = network.Species.Count;
        return new(
            "Species removed",
            "Species lost",
            [
                new Line([(0, 0), (species, species)], Colours.Grey, "no cascades", true, 1),
                new Line(found.Survivors.Select((alive, k) => ((double)k, species - alive)), Label: "mean of the runs"),
                new Line(
                    found.PredictedLostPerRemoval is { } slope ? [(0, 0), (species / slope, species)] : [],
                    Colours.Red,
                    "predicted",
                    true
                ),
            ]
        );
    }

    private static Panel Scaling(Network network, Decomposition found)
    {
        double[] ends = [2, network.Species.Count];
        return new(
            "Species",
            "Links",
            [
                new Dots(
                    Charts.Known(found.LinksBySpecies.Select((links, species) => ((double?)species, links))),
                    Colours.Sky,
                    "mean of the runs",
                    5
                ),
                new Line(
                    found.FittedLaw is var (a, b, _) ? ends.Select(s => (s, a * Math.Pow(s, b))) : [],
                    Colours.Ink,
                    "L = aS^b"
                ),
                new Line(
                    LinkScaling.Exponent(network) is { } exponent
                        ? ends.Select(s => (s, Math.Pow(s / 2, exponent)))
                        : [],
                    Colours.Red,
                    "L = (S/2)^b",
                    true
                ),
            ]
        )
        {
            LogX = true,
            LogY = true,
        };
    }
}
