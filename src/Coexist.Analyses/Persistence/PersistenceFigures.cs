using Coexist.Analyses.Simulations;
using Coexist.Results.Figures;
using Coexist.Results.Names;

namespace Coexist.Analyses.Persistence;

/// <summary>The figures of `persistence`.</summary>
internal static class PersistenceFigures
{
    private const int MostTrialsShown = 2000;

    public static Figure StructuralVectors(Network network, IReadOnlyList<double> left, IReadOnlyList<double> right)
    {
        var guilds = GuildNames.Of(network);
        string Guild(int species) => network is BipartiteNetwork web ? guilds.Of(species >= web.RowCount) : "";
        Dots Series(IGrouping<string, int> guild, int series) =>
            new(guild.Select(i => (left[i], right[i])), Colours.OfGuild(isColumn: series > 0), guild.Key)
            {
                Subjects = guild.Select(species => Subject.OfSpecies(network, species)),
            };
        IEnumerable<NamedPoint> points = network.Order.Select(i => new NamedPoint(
            network.Species[i],
            left[i],
            right[i]
        ));
        Mark[] Marks() => [.. network.Order.GroupBy(Guild).Select(Series), Charts.NamesOf(points)];
        return new("structural_vectors", "Each species' growth rate in the two structural vectors.", () =>
            [new("Left vector", "Right vector", Marks())]
        );
    }

    public static Figure Perturbations(Coexist.Persistence found)
    {
        string[] labels =
            found.Trials[0].Deviation.Count == 1
                ? ["Deviation η"]
                : ["Deviation η of the rows", "Deviation η of the columns"];
        Panel[] Panels() => [.. labels.Select((label, guild) => Survival(found, guild, label))];
        return new(
            "perturbations",
            "The share of species that survive against the deviation of their growth rates, with the logistic fit.",
            Panels
        );
    }

    public static Figure ThreeWebs(Network network, IReadOnlyList<WebComparison> pairs)
    {
        Panel Curves(WebComparison pair)
        {
            Panel panel = new TrajectoryFigure(pair.Simulation, network).InBrief;
            return panel with { Title = $"{pair.Web}; rates for {pair.RatesFor}" };
        }
        return new(
            "web_comparison",
            "The observed, a randomised and a mutualism-free web (columns) under the growth rates that suit each "
                + "(rows). Any of them can be made to look best. Named are the most abundant species, and some "
                + "that are lost.",
            () => [.. pairs.Select(Curves)],
            Width: 400,
            Height: 280
        );
    }

    public static Figure Architecture(ArchitectureEffect effect) =>
        new(
            "architecture",
            "What the architecture adds to the logit of survival: "
                + "in three slices through nestedness, trade-off and strength, and as a net effect above the worst architecture.",
            () => [.. ArchitectureSlice.Through(effect).Select(slice => slice.Draw()), NetEffects(effect)],
            Across: 2
        );

    private static Panel Survival(Coexist.Persistence found, int guild, string label)
    {
        Perturbation[] usable = [.. found.Trials.Where(trial => trial.IsUsable).Take(MostTrialsShown)];
        Perturbation[] fitted = found.Fit.Problem is null ? usable : [];
        double Eta(Perturbation trial) => trial.Deviation[guild] ?? 1;
        double Share(Perturbation trial) => (trial.Survivors ?? 0) / (double)trial.Species;
        var trials = new Dots(
            usable.Select(trial => (Eta(trial), Share(trial))),
            Colours.Faint(Colours.Blue),
            "trials",
            Size: 5
        );
        var fit = new Dots(
            fitted.Select(trial => (Eta(trial), found.FittedSurvival(trial))),
            Colours.Red,
            "fitted",
            Size: 2.5f
        );
        return new(label, "Share of species that survive", [trials, fit]) { LogX = true };
    }

    private static Panel NetEffects(ArchitectureEffect effect)
    {
        ArchitectureScan scan = effect.Scan;
        double strong = effect.StrongStrength;
        Line Ray(double? slope, string colour, string label, bool dashed) =>
            new([(0, 0), (strong, strong * (slope ?? 0))], colour, label, dashed);

        var (least, most) = scan.Extremes(effect.Nestedness);
        double? observed = scan.PartialFitted(1, effect.Nestedness, effect.ScannedDelta);
        return new(
            "Mean strength",
            "Net effect",
            [
                Ray(most - least, Colours.Red, "largest", dashed: false),
                Ray((most - least) / 2, Colours.Grey, "half", dashed: true),
                Ray(observed - least, Colours.Ink, "observed", dashed: true),
            ]
        );
    }
}
