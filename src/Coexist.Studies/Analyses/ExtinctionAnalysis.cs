using Coexist.Formats;

namespace Coexist.Studies;

/// <summary>`extinctions`: cascades, robustness and local stability.</summary>
internal static class ExtinctionAnalysis
{
    public static readonly Setting<int> Runs = Setting.Count(
        "runs",
        "The number of times the web is taken apart.",
        "10000",
        1,
        1_000_000_000
    );
    public static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of random community matrices; by default 1000, and in analyze fewer for large webs.",
        null,
        0,
        1_000_000_000
    );

    private static readonly Setting<string> Independent = Setting.Text(
        "independent",
        "none|basal|FILE",
        "The species that die only if removed: none, those without resources, or those listed in a file.",
        "none",
        "none",
        "basal"
    );
    private static readonly Setting<string> Order = Setting.Text(
        "order",
        "ORDER|FILE",
        "The order of removal: random, most-connected, least-connected, rarest, or the species listed in a file.",
        "random",
        [.. Enum.GetValues<RemovalOrder>().Select(order => Wording.Hyphenated(order))]
    );

    private static readonly Setting<RemovalPool> From = Setting.Choice<RemovalPool>(
        "from",
        "The guild that species are removed from.",
        "both"
    );
    private static readonly Setting<double> Threshold = Setting.Number(
        "threshold",
        "The share of species whose loss defines robustness.",
        "0.5",
        "above 0 and at most 1",
        value => value is > 0 and <= 1
    );

    public static Setting[] Scenario => [Independent, Order, From, Threshold, Runs];

    public static Analysis Definition { get; } =
        new(
            "extinctions",
            "How do losses cascade?",
            "examples/meadow.csv --order most-connected --from rows",
            [.. Scenario, Draws],
            Fill
        );

    /// <summary>
    /// The draws that take a few seconds. Only a mutualistic web's cost does not grow with the cube of its size.
    /// </summary>
    public static int AffordableDraws(Network network) =>
        network.Kind == NetworkKind.Mutualistic
            ? 1000
            : (int)
                Math.Clamp(
                    2e9
                        / Math.Pow(
                            network is BipartiteNetwork web
                                ? Math.Min(web.RowCount, web.ColumnCount)
                                : network.Species.Count,
                            3
                        ),
                    10,
                    1000
                );

    private static void Fill(Subject subject)
    {
        Network network =
            subject.Network is Community ? throw subject.Unsuited("extinctions", "a web of links") : subject.Network;
        Result result = subject.Result;
        int[]? Listed(Setting<string> setting) =>
            subject.Use(setting) is var text && setting.Choices.Contains(text) ? null
            : File.Exists(text) ? SpeciesFile.ReadNames(text, network)
            : throw new CoexistException(
                $"--{setting.Name} must be {string.Join(", ", setting.Choices)} or a file of species, and there is "
                    + $"no file {Wording.Quote(text)}."
            );
        var options = new ExtinctionOptions
        {
            Independent = Listed(Independent) ?? [],
            BasalAreIndependent = subject.Settings.Get(Independent) == "basal",
            Sequence = Listed(Order),
            Order = Wording.Member<RemovalOrder>(subject.Settings.Get(Order)) ?? default,
            From = subject.Use(From),
            Threshold = subject.Use(Threshold),
            Runs = subject.Settings.File(Order) is null ? subject.Use(Runs) : 1,
        };
        if (options.Order == RemovalOrder.Rarest && !network.IsWeighted)
            result.Note("The web is binary, so the rarest species are the least connected.");
        if (options is not { Order: RemovalOrder.Random, From: RemovalPool.Both, Sequence: null })
            result.Note("The predictions are for random removal from all species.");
        Decomposition found = Decomposition.Of(network, options, subject.Run);
        if (!subject.IsOverview)
            Description.AddExponent(subject);
        Record(result, found, options, network.Species.Count);
        AddLocalStability(subject);
        IReadOnlyList<int> cascades = Decomposition.Cascades(network, options);
        result.Add(
            subject
                .SpeciesTable("cascades", "What each species' loss takes with it")
                .With("secondary_extinctions", "other species lost if it alone is removed", i => cascades[i])
        );
        result.Findings.Add(
            cascades.Max() == 0
                ? "No single species takes another with it."
                : "The largest cascade from one loss takes "
                    + $"{Wording.Count(cascades.Max(), "other species", "other species")}. "
                    + "The species that take most with them: "
                    + $"{subject.Leaders(i => cascades[i] > 0 ? cascades[i] : null)}."
        );
        result.Figures.AddRange(ExtinctionFigures.Of(network, found, options, subject.Run));
    }

    private static void Record(Result result, Decomposition found, ExtinctionOptions options, int species)
    {
        const string NoExponent = "b needs more than two species and more than one link";
        const string NoSpread = "the steps of the runs do not vary enough for a fit";
        Section section = result
            .Section("How do losses cascade?", Source.Carpentier)
            .Add(
                "robustness",
                "Robustness",
                "0 to the threshold",
                "share removed by the time the threshold share is gone",
                found.Robustness?.Mean,
                "the removals end before that many species are gone"
            )
            .Detail(
                "robustness_sd",
                "±",
                "its standard deviation over the runs",
                found.Robustness?.StandardDeviation,
                "there was one run"
            )
            .Detail(
                "robustness_se",
                "standard error",
                "of the mean",
                found.Robustness?.StandardError,
                "there was one run"
            )
            .Detail("predicted_robustness", "predicted", "from b alone (Eq. 5)", found.PredictedRobustness, NoExponent)
            .Add(
                "lost_per_removal",
                "Lost per removal",
                "1 or more",
                "species, the removed one included",
                found.LostPerRemoval
            )
            .Detail(
                "predicted_lost_per_removal",
                "predicted",
                "from b alone (Eq. 4)",
                found.PredictedLostPerRemoval,
                NoExponent
            )
            .Detail("loss_r_squared", "R²", "of that prediction, over all steps", found.LossRSquared, NoSpread)
            .Add(
                "mean_secondary_extinctions",
                "Secondary extinctions",
                "0 or more",
                "mean per removal",
                found.LostPerRemoval - 1
            )
            .Add(
                "extinction_area",
                "Extinction area",
                "0.5 to 1",
                "mean share lost over the removals; 0.5 without cascades",
                found.ExtinctionArea,
                "species remain when the removals end",
                Source.AllesinaPascual
            )
            .Add(
                "fitted_b",
                "Fitted exponent",
                "",
                "b in L = aS^b as the web comes apart",
                found.FittedLaw?.B,
                NoSpread
            )
            .Detail("fitted_a", "a", "the factor of that fit", found.FittedLaw?.A)
            .Detail("fitted_r_squared", "R²", "of that fit, in logarithms", found.FittedLaw?.RSquared)
            .Detail(
                "law_r_squared",
                "R² of the one-parameter law",
                "of L = (S/2)^b on the same points",
                found.LawRSquared,
                NoExponent
            );
        if (found.SurvivalArea is { } area)
        {
            section.Add(
                "survival_area",
                "Survival area",
                "0 to 1",
                "under the other guild's survival curve",
                area,
                from: Source.Memmott
            );
        }
        if (options.Sequence is not null)
            section.Add("species_lost", "Species lost", "", "after the listed removals", species - found.Survivors[^1]);
        result.Methods.Add(
            "Species were removed one at a time; a consumer died with its last resource, and a basal "
                + $"species{(options.BasalAreIndependent ? " only if removed" : " with its last consumer")} "
                + $"({Source.Carpentier.Short})."
        );
        if (found.Robustness is { } robustness)
        {
            result.Findings.Add(
                $"Removing {Readable.Percent(robustness.Mean)} of the "
                    + $"species{(options is { Order: RemovalOrder.Random, Sequence: null } ? " at random" : " in this order")} loses {Readable.Percent(options.Threshold)} of them, on average."
            );
        }
        result.Add(
            Table
                .Of("survival", "Survivors after each removal", Enumerable.Range(0, found.Survivors.Count))
                .With("removed", "the number removed", k => k)
                .With("survivors", "the mean number alive", k => found.Survivors[k])
        );
    }

    private static void AddLocalStability(Subject subject)
    {
        Network network = subject.Network;
        int draws = subject.Use(Draws, subject.IsOverview ? AffordableDraws(network) : 1000);
        Summary? leading = draws == 0 ? null : LocalStability.LeadingEigenvalue(network, draws, subject.Run);
        Section section = subject
            .Result.Section("How much self-regulation would it need?", Source.Carpentier)
            .Add(
                "leading_eigenvalue",
                "Leading eigenvalue",
                "0 or more",
                "with random strengths; the lower, the more stable",
                leading?.Mean,
                "--draws is 0"
            )
            .Detail(
                "leading_eigenvalue_sd",
                "±",
                "its standard deviation over the draws",
                leading?.StandardDeviation,
                "there was one draw"
            )
            .Detail(
                "leading_eigenvalue_se",
                "standard error",
                "of the mean",
                leading?.StandardError,
                "there was one draw"
            )
            .Detail(
                "predicted_leading_eigenvalue",
                "roughly predicted",
                "from b (Eq. 7, or Eq. 8 for mutualism)",
                LocalStability.Predicted(network),
                "b needs more than two species and more than one link"
            );
        if (LocalStability.PredictedUnsimplified(network) is { } full)
        {
            section.Detail(
                "unsimplified_leading_eigenvalue",
                "unsimplified",
                "the mutualistic formula that Eq. 8 simplifies",
                full
            );
        }
    }
}
