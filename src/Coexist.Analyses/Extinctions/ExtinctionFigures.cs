using Coexist.Analyses.Species;
using Coexist.Extinctions;
using Coexist.Results.Figures;
using Coexist.Statistics;

namespace Coexist.Analyses.Extinctions;

/// <summary>The figures of `extinctions`.</summary>
internal sealed class ExtinctionFigures(Network network, Decomposition found, ExtinctionOptions options, Execution run)
{
    private const int RunsPerCurve = 1000;

    public Figure[] All =>
        [
            new(
                "survival_curves",
                "Survivors as species are removed in different orders, with ties averaged over.",
                () => [Survival()]
            ),
            new(
                "lost_against_removed",
                "Species lost against species removed, with the line that the link exponent predicts.",
                () => [Losses()]
            ),
            new(
                "links_against_species",
                "Links against species as the web comes apart, with the fitted law and the one-parameter law.",
                () => [Scaling()]
            ),
        ];

    public static Figure Dependants(Network network, Importance importance) =>
        SpeciesBars.Of(
            "dependants",
            "The species on which most depends: how many others are lost with each, and the sum of its shares in the "
                + "interactions of those that rely on it.",
            network,
            network.Order.OrderBy(species => (-importance.Dependants[species], -(float)importance.Dependence[species])),
            ("Species lost with it", importance.Dependants),
            ("Dependence of others on it", importance.Dependence)
        );

    /// <summary>What is removed, and what is counted.</summary>
    public static (string X, string Y) SurvivalAxes(ExtinctionOptions options) =>
        options.RemovesOneGuild
            ? (
                $"Share of the {Wording.Hyphenated(options.From)} removed",
                $"Share of the {(options.From == RemovalPool.Rows ? "columns" : "rows")} alive"
            )
            : ("Share of species removed", "Share of species alive");

    private static IEnumerable<(double, double)> SurvivalCurve(Decomposition own)
    {
        if (own.OtherGuildSurvival is { } other)
            return other.Select((alive, removed) => (removed / (other.Count - 1.0), alive));
        double species = own.Survivors[0];
        return own.Survivors.Select((alive, removed) => (removed / species, alive / species));
    }

    private Panel Survival()
    {
        IEnumerable<RemovalOrder> orders = Enum.GetValues<RemovalOrder>()
            .Where(order => order != RemovalOrder.Rarest || network.IsWeighted);
        List<Mark> curves = [.. orders.Select(CurveInOrder)];
        if (options.Sequence is not null)
            curves.Add(new Line(SurvivalCurve(found), Colours.Purple, "as listed"));
        if (options.Priorities is not null)
            curves.Add(new Line(SurvivalCurve(found), Colours.Purple, "by the species table"));

        var (removed, alive) = SurvivalAxes(options);
        return new(removed, alive, curves);
    }

    private Line CurveInOrder(RemovalOrder order, int series)
    {
        ExtinctionOptions inOrder = options with
        {
            Order = order,
            Sequence = null,
            Priorities = null,
            From = options.RemovesOneGuild ? options.From : RemovalPool.Both,
            Runs = RunsPerCurve,
        };
        Decomposition own = Decomposition.Of(network, inOrder, run with { Progress = null });
        return new(SurvivalCurve(own), Colours.Series(series), Wording.Hyphenated(order));
    }

    private Panel Losses()
    {
        int species = network.Species.Count;
        var withoutCascades = new Line(
            [(0, 0), (species, species)],
            Colours.Grey,
            "no cascades",
            Dashed: true,
            Weight: 1
        );
        var mean = new Line(
            found.Survivors.Select((alive, removed) => ((double)removed, species - alive)),
            Label: "mean of the runs"
        );
        (double, double)[] predicted = found.PredictedLostPerRemoval is { } slope
            ? [(0, 0), (species / slope, species)]
            : [];
        return new(
            "Species removed",
            "Species lost",
            [
                withoutCascades,
                mean,
                new Line(
                    predicted,
                    Colours.Red,
                    options.IsRandomFromAll ? "predicted" : "predicted for random removal",
                    Dashed: true
                ),
            ]
        );
    }

    private Panel Scaling()
    {
        double[] ends = [2, network.Species.Count];
        (double, double)[] visited = Sample.Complete(
            found.LinksBySpecies.Select((links, species) => ((double?)species, links))
        );
        List<Mark> marks = [new Dots(visited, Colours.Sky, "mean of the runs", Size: 5)];
        if (found.FittedLaw is var (a, b, _))
            marks.Add(new Line(ends.Select(s => (s, a * Math.Pow(s, b))), Colours.Ink, "L = aSᵇ"));
        if (LinkScaling.Exponent(network) is { } exponent)
        {
            marks.Add(
                new Line(ends.Select(s => (s, Math.Pow(s / 2, exponent))), Colours.Red, "L = (S/2)ᵇ", Dashed: true)
            );
        }
        return new("Species", "Links", marks) { LogX = true, LogY = true };
    }
}
