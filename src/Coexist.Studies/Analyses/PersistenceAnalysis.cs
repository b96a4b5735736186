using Coexist.Statistics;

namespace Coexist.Studies;

/// <summary>`persistence`: structural vectors, and the loss of species as growth rates leave them.</summary>
internal static class PersistenceAnalysis
{
    private static readonly Setting<int> Trials = Setting.Count(
        "trials",
        "The number of perturbed growth-rate vectors.",
        "1000",
        10,
        1_000_000
    );
    private static readonly Setting<double?> Delta = CommunitySetup.Delta with
    {
        Help =
            "δ, the trade-off; by default 0.5. The net effect is judged at this δ if given, and otherwise at "
            + "the observed one.",
    };
    private static readonly Setting<string> Abundances = Setting.Text(
        "abundances",
        "FILE|X",
        "Also give the growth rates that make these abundances an equilibrium."
    );
    private static readonly Setting<bool> Effective = Setting.Flag(
        "effective-competition",
        "Also give the effective competition matrices, as a table."
    );

    public static readonly Analysis Definition = new(
        "persistence",
        "How far can growth rates drift, and does this architecture help?",
        "examples/meadow.csv --architectures 10",
        [
            CommunitySetup.Rho,
            Delta,
            CommunitySetup.Gamma0,
            CommunitySetup.HandlingTime,
            Trials,
            ArchitectureEffect.Architectures,
            FeasibilityAnalysis.GrowthRates,
            Abundances,
            Effective,
        ],
        Fill
    );

    /// <summary>The columns of a table of perturbations.</summary>
    public static Table<T> WithOutcomes<T>(this Table<T> table, Func<T, Perturbation> trial, int guilds)
    {
        foreach (var (guild, name) in EtaNames(guilds).Index())
            table.With(name, "η, the deviation of the growth rates", item => trial(item).Deviation[guild]);
        return table
            .With("sigma", "the spread of the perturbation", item => trial(item).Sigma)
            .With("survivors", "the species left", item => trial(item).Survivors)
            .With("lost", "the species lost", item => trial(item).Species - trial(item).Survivors)
            .With("fitted", "whether the regression uses it", item => trial(item).IsUsable);
    }

    public static void NoteUnusable(Result result, IEnumerable<Perturbation> trials, string of)
    {
        int unsettled = trials.Count(trial => trial.Survivors is null);
        int unusable = trials.Count(trial => !trial.IsUsable);
        if (unusable > 0)
        {
            result.Note(
                $"{unusable} of {trials.Count()} trials of the {of} are left out of its fit, with empty cells in its "
                    + $"table: {unusable - unsettled} have no positive η, and {unsettled} reached no equilibrium."
            );
        }
    }

    private static string[] EtaNames(int guilds) => guilds == 2 ? ["eta_rows", "eta_columns"] : ["eta"];

    private static void Fill(Subject subject)
    {
        Result result = subject.Result;
        Network network =
            subject.Network is BipartiteNetwork { Kind: NetworkKind.Antagonistic } web
                ? ConsumerCompetition.Build(web, subject.Use(CommunitySetup.Rho))
            : subject.Network is FoodWeb ? throw subject.Unsuited("persistence", "two guilds or an interaction matrix")
            : subject.Network;
        if (network != subject.Network)
        {
            result.Note(
                "The web was turned into competition among its consumers, of strength ρ times the "
                    + "overlap of their diets."
            );
        }
        PersistenceOptions? options =
            network is Community
                ? null
                : new()
                {
                    Mutualism = subject.Community.Options,
                    HandlingTime = subject.Use(CommunitySetup.HandlingTime),
                    Trials = subject.Use(Trials),
                };
        double[]? rates = subject.PerSpecies(FeasibilityAnalysis.GrowthRates, network);
        Persistence found = network is BipartiteNetwork guilds
            ? Persistence.Of(guilds, options, subject.Run)
            : Persistence.Of((Community)network, subject.Use(Trials), subject.Run);
        Record(subject, network, found, rates);
        AddOnRequest(subject, network, options);
        var fits = new List<(string, LogisticFit)> { ("perturbation", found.Fit) };
        if (network is BipartiteNetwork mutualistic && options is not null)
        {
            Compare(subject, mutualistic, options);
            if (ArchitectureEffect.Add(subject, mutualistic, options) is { } scan)
                fits.Add(("architecture", scan.Fit));
        }
        result.Add(
            Table
                .Of(
                    "coefficients",
                    "Regression coefficients",
                    fits.SelectMany(fit =>
                        fit.Item2.Terms.Zip(fit.Item2.Coefficients, (term, estimate) =>
                            (Model: fit.Item1, term, estimate)
                        )
                    )
                )
                .With("model", "the perturbation experiment, or the architecture scan", row => row.Model)
                .With("term", "the predictor", row => row.term)
                .With("estimate", "its coefficient on the logit of survival", row => row.estimate.Value)
                .With("standard_error", "its standard error", row => row.estimate.StandardError)
                .Previewing("model", "term", "estimate", "standard_error")
        );
    }

    private static void Record(Subject subject, Network network, Persistence found, double[]? rates)
    {
        Result result = subject.Result;
        int species = network.Species.Count;
        int guilds = found.Trials[0].Deviation.Count;
        Section section = result
            .Section("How far can growth rates drift?", Source.Rohr)
            .Add(
                "left_feasible",
                "Left vector feasible",
                "",
                "whether it keeps every species, without saturation",
                found.Vectors.LeftIsFeasible
            )
            .Add(
                "right_feasible",
                "Right vector feasible",
                "",
                "whether the right one does",
                found.Vectors.RightIsFeasible
            )
            .Add(
                "first_extinction_eta",
                "First extinction at η",
                "0 or more",
                "summed deviation at which a loss becomes as likely as not",
                found.FirstExtinctionDeviation,
                "the trials do not change from no loss to loss"
            )
            .Add(
                "perturbation_r_squared",
                "R² of the fit",
                "at most 1",
                "survival against ln η",
                found.Fit.RSquared,
                found.Fit.Problem ?? "survival does not vary"
            );
        foreach (var (name, eta) in EtaNames(guilds).Zip(rates is null ? [] : found.Vectors.Deviation(rates)))
        {
            section.Add(
                name,
                $"Your {name.Replace('_', ' ')}",
                "0 or more",
                "deviation of the growth rates given",
                eta,
                "the growth rates point away from the structural vectors"
            );
        }
        if (!found.Vectors.LeftIsFeasible)
        {
            result.Note(
                "The left structural vector is not feasible, as happens where mutualism outweighs competition. "
                    + "Perturbations start from the incentre of the feasibility domain, and η is measured from there."
            );
        }
        NoteUnusable(result, found.Trials, "perturbation experiment");
        result.Methods.Add(
            "Growth rates were perturbed from the structural vector by log-normal factors, with a spread uniform up "
                + $"to 0.9, and survival was regressed on the logarithm of their deviation η ({Source.Rohr.Short})."
        );
        if (found.FirstExtinctionDeviation is { } first)
        {
            result.Findings.Add(
                "A first extinction becomes likely once the growth rates deviate from the centre of the feasibility "
                    + $"domain by η = {Readable.Number(first, 2)}."
            );
        }
        IReadOnlyList<double> left = found.Vectors.Left;
        IReadOnlyList<double> right = found.Vectors.Right;
        result.Add(
            subject
                .SpeciesTable("structural_vectors", "The structural vectors", network)
                .With("left", "its growth rate in the left vector", i => left[i])
                .With("right", "its growth rate in the right vector", i => right[i])
        );
        result.Add(Table.Of("perturbations", "The perturbations", found.Trials).WithOutcomes(trial => trial, guilds));
        result.Figures.Add(new("structural_vectors", "Each species' growth rate in the two structural vectors.", () => [
                    new(
                        "Left vector",
                        "Right vector",
                        [
                            .. network
                                .Order.GroupBy(i =>
                                    network is not BipartiteNetwork web ? ""
                                    : i < web.RowCount ? "rows"
                                    : "columns"
                                )
                                .Select(
                                    (guild, k) =>
                                        new Dots(guild.Select(i => (left[i], right[i])), Colours.Series(k), guild.Key)
                                ),
                        ]
                    ),
                ]));
        result.Figures.Add(
            new(
                "perturbations",
                "The share of species that survive against the deviation of their growth rates, with the logistic fit.",
                () =>
                {
                    Perturbation[] usable = [.. found.Trials.Where(trial => trial.IsUsable).Take(2000)];
                    double Fitted(Perturbation trial) =>
                        BinomialRegression.Logistic(
                            found.Fit.Coefficients[0].Value
                                + trial
                                    .Deviation.Zip(found.Fit.Coefficients.Skip(1), (eta, slope) =>
                                        Math.Log(eta ?? 1) * slope.Value
                                    )
                                    .Sum()
                        );
                    return
                    [
                        .. Enumerable
                            .Range(0, guilds)
                            .Select(guild => new Panel(
                                $"Deviation η{(guilds == 1 ? "" : guild == 0 ? " of the rows" : " of the columns")}",
                                "Share of species that survive",
                                [
                                    new Dots(
                                        usable.Select(trial =>
                                            (trial.Deviation[guild] ?? 1, (trial.Survivors ?? 0) / (double)species)
                                        ),
                                        Colours.Faint(Colours.Blue),
                                        "trials",
                                        5
                                    ),
                                    new Dots(
                                        usable
                                            .Where(_ => found.Fit.Problem is null)
                                            .Select(trial => (trial.Deviation[guild] ?? 1, Fitted(trial))),
                                        Colours.Red,
                                        "fitted",
                                        2.5f
                                    ),
                                ]
                            )
                            {
                                LogX = true,
                            }),
                    ];
                }
            )
        );
    }

    private static void AddOnRequest(Subject subject, Network network, PersistenceOptions? options)
    {
        var web = network as BipartiteNetwork;
        if (subject.PerSpecies(Abundances, network) is { } abundances)
        {
            if (abundances.Min() <= 0)
                throw new CoexistException("--abundances must all be positive.");
            PopulationModel model =
                web is null || options is null
                    ? PopulationModel.LotkaVolterra((Community)network)
                    : PopulationModel.SaturatingMutualism(web, options.Mutualism, options.HandlingTime);
            IReadOnlyList<double> rates = model.GrowthRatesFor(abundances);
            subject.Result.Add(
                subject
                    .SpeciesTable("equilibrium_rates", "The growth rates for the abundances given", network)
                    .With("growth_rate", "the rate that holds it at its abundance", i => rates[i])
            );
        }
        if (!subject.Settings.Get(Effective))
            return;
        Community matrix = web is null
            ? (Community)network
            : StructuralVectors.EffectiveCompetition(web, options?.Mutualism);
        subject.Result.Add(
            Table
                .Of("effective_competition", "The effective competition within guilds", matrix.Links)
                .With("affected", "the species affected", entry => matrix.Species[entry.From])
                .With("competitor", "the species that acts", entry => matrix.Species[entry.To])
                .With("strength", "its effect, that through partners included", entry => entry.Weight)
        );
    }

    private static void Compare(Subject subject, BipartiteNetwork web, PersistenceOptions options)
    {
        IReadOnlyList<WebComparison> pairs = WebComparison.Of(web, options, subject.Run);
        subject.Result.Add(
            Table
                .Of("web_comparison", "Three webs under the growth rates that suit each", pairs)
                .With("rates_for", "the web that the growth rates suit", pair => pair.RatesFor)
                .With("web", "the web simulated", pair => pair.Web)
                .With("survivors", "the species left", pair => pair.Simulation.Equilibrium?.Count(x => x > 0)),
            ("survivors", "no equilibrium was reached")
        );
        subject.Result.Figures.Add(
            new(
                "web_comparison",
                "The observed, a randomised and a mutualism-free web (columns) under the growth rates that suit each "
                    + "(rows). Any of them can be made to look best.",
                () =>
                    [
                        .. pairs.Select(pair =>
                            SimulationAnalysis.Trajectories(pair.Simulation, web) with
                            {
                                Title = $"{pair.Web}; rates for {pair.RatesFor}",
                            }
                        ),
                    ],
                Width: 360,
                Height: 280
            )
        );
    }
}
