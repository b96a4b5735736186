namespace Coexist.Studies;

/// <summary>`indices`: the everyday indices of the network and of its species.</summary>
internal static class IndexAnalysis
{
    public static readonly Setting<string> Costly = Setting.Choice(
        "species-columns",
        "Whether to compute the costly columns of the species table; auto does so up to 250 species.",
        "auto",
        "auto",
        "all",
        "basic"
    );

    public static readonly Analysis Definition = new(
        "indices",
        "The weighted indices that every paper reports.",
        "examples/meadow.csv --null patefield --measures h2_prime,weighted_nodf",
        [.. MeasureFields.Settings(Measure.Indices), Costly],
        Fill
    );

    private const string Question = "What do the everyday indices say?";

    public static bool WantsCostly(Subject subject)
    {
        bool wanted = subject.Use(Costly) switch
        {
            "auto" => subject.Network.Species.Count <= 250,
            var choice => choice == "all",
        };
        if (!wanted && !subject.Settings.Has(Costly))
        {
            subject.Result.Note(
                "The costly species columns are left out above 250 species; --species-columns all adds them."
            );
        }
        return wanted;
    }

    private static void Fill(Subject subject)
    {
        IReadOnlyList<ModuleRole> roles =
            subject.Network is Community
                ? throw subject.Unsuited("indices", "a web of links")
                : ModuleRole.Of(subject.Network, subject.Modules);
        Table<int> table = subject.SpeciesTable("species_indices", "Species indices");
        if (subject.Network is FoodWeb foodWeb)
            FillFoodWeb(subject, foodWeb, table);
        else
            FillBipartite(subject, subject.Web("indices"), table);
        IReadOnlyList<Centrality> central = Centrality.Of(subject.Network, subject.Run);
        subject.Result.Sources.Add(Source.Guimera);
        subject.Result.Add(
            table
                .With("betweenness", "share of shortest paths between other species that pass through it; 0 to 1", i =>
                    central[i].Betweenness
                )
                .With("closeness", "mean of 1/distance to the other species; 0 to 1", i => central[i].Closeness)
                .With("module", "its module, numbered by falling size", i => subject.Modules.Groups[i])
                .With("participation", "c: 0 if all its links go to one module, towards 1 if they are spread", i =>
                    roles[i].Participation
                )
                .With(
                    "within_module_degree",
                    "z: its links within its module, in standard deviations from its guild's mean there",
                    i => roles[i].WithinModuleDegree
                )
                .Previewing(
                    "species",
                    "guild",
                    "degree",
                    "species_strength",
                    "d_prime",
                    "trophic_level",
                    "omnivory",
                    "betweenness"
                ),
            ("within_module_degree", "the species of that guild and module all have the same number of links in it"),
            ("pdi", "the other guild has one species"),
            ("d_prime", "the species' total leaves it no choice of partners"),
            ("nestedness_contribution", "NODF does not depend on that species' links"),
            ("trophic_level", "some of the species' food comes from a loop that nothing feeds")
        );
    }

    private static void FillBipartite(Subject subject, BipartiteNetwork web, Table<int> table)
    {
        Result result = subject.Result;
        if (!web.IsWeighted)
            result.Note("The web is binary: the weighted indices take every link's weight as 1.");
        else if (!web.Canonical.HasCounts)
            result.Note("The weights are not whole numbers: H2′ and d′ use the continuous bounds.");
        MeasureFields.Add(
            subject,
            result.Section(Question),
            web,
            MeasureFields.Wanted(subject, Measure.Indices),
            web.IsWeighted ? [] : new() { [Modules.Weighted] = subject.Modules.Value }
        );
        IReadOnlyList<SpeciesIndices> own = SpeciesIndices.Of(web);
        result.Sources.AddRange([Source.Bascompte2006, Source.Poisot, Source.Bluthgen]);
        table
            .With("position", "its place in its guild, in file order", i =>
                i < web.RowCount ? i + 1 : i + 1 - web.RowCount
            )
            .With("degree", "its number of partners", i => own[i].Degree)
            .With("normalised_degree", "degree over the size of the other guild", i => own[i].NormalisedDegree)
            .With("species_strength", "sum of its partners' dependences on it", i => own[i].SpeciesStrength)
            .With("pdi", "paired difference index: 0 for even use of all partners, 1 for one partner", i => own[i].Pdi)
            .With("d_prime", "d′: 0 for using partners as they are available, 1 for exclusive use", i => own[i].DPrime);
        if (!subject.IsOverview)
            result.Figures.Add(WebFigures.Diagram(web));
        if (!WantsCostly(subject))
            return;
        IReadOnlyList<double?> contribution = NestednessContribution.Of(
            web,
            subject.IsOverview ? 200 : 1000,
            subject.Run
        );
        result.Sources.Add(Source.Saavedra);
        table.With(
            "nestedness_contribution",
            "z-score of NODF against 1000 webs (200 in analyze) with only its links redrawn",
            i => contribution[i]
        );
    }

    private static void FillFoodWeb(Subject subject, FoodWeb web, Table<int> table)
    {
        IReadOnlyList<TrophicPosition> own = TrophicPosition.Of(web);
        TrophicPosition[] all = web.ToCanonical(own);
        TrophicPosition[] consumers = [.. all.Where(species => species.Generality > 0)];
        subject.Result.Note(
            "A food web gets the trophic indices, without weights; the indices of two guilds do not apply."
        );
        subject
            .Result.Section(Question, Source.WilliamsMartinez)
            .Add(
                "mean_trophic_level",
                "Mean trophic level",
                "1 or more",
                "prey-averaged",
                all.Average(species => species.Level),
                "no species is fed from a basal one"
            )
            .Add(
                "max_trophic_level",
                "Highest trophic level",
                "1 or more",
                "prey-averaged",
                all.Max(species => species.Level)
            )
            .Add(
                "omnivory",
                "Omnivory",
                "0 or more",
                "mean variance of a consumer's prey's levels",
                consumers.Average(species => species.Omnivory)
            )
            .Add(
                "generality",
                "Generality",
                "1 or more",
                "mean number of prey per consumer",
                consumers.Average(species => (double?)species.Generality)
            )
            .Add(
                "vulnerability",
                "Vulnerability",
                "1 or more",
                "mean number of predators per prey",
                all.Where(species => species.Vulnerability > 0).Average(species => (double?)species.Vulnerability)
            );
        table
            .With("degree", "its number of links", i => own[i].Generality + own[i].Vulnerability)
            .With("trophic_level", "1 more than the mean level of its prey", i => own[i].Level)
            .With("generality", "its number of prey", i => own[i].Generality)
            .With("vulnerability", "its number of predators", i => own[i].Vulnerability)
            .With("omnivory", "variance of its prey's levels", i => own[i].Omnivory);
    }
}
