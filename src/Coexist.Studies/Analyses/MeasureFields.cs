namespace Coexist.Studies;

/// <summary>Puts measures in a result, each with its comparison to a null model if one is asked for.</summary>
internal static class MeasureFields
{
    public static readonly Setting<string> Null = Setting.Choice(
        "null",
        "The null model to compare the measures with.",
        null,
        [.. NullModel.All.Select(model => model.Name), "none"]
    );
    public static readonly Setting<int> Draws = Setting.Count(
        "draws",
        "The number of null webs.",
        "1000",
        1,
        10_000_000
    );

    private static readonly Setting<string[]> AnyMeasures = Chosen([]);

    public static Setting[] Settings(IReadOnlyList<Measure> usual) => [Null, Draws, Chosen(usual)];

    public static Setting<string[]> Chosen(IReadOnlyList<Measure> usual) =>
        Setting.List(
            Setting.Choice(
                "measures",
                "The measures to compute, of structure or indices alike; "
                    + "by default "
                    + $"{(usual.Count > 20 ? "all" : string.Join(", ", usual.Select(measure => measure.Name)))}.",
                null,
                [.. Measure.Structure.Concat(Measure.Indices).Select(measure => measure.Name)]
            ),
            "A,B"
        );

    /// <summary>The measures asked for. In `analyze` each part takes its own share of them.</summary>
    public static Measure[] Wanted(Subject subject, IReadOnlyList<Measure> usual) =>
        subject.Settings.Text(AnyMeasures) is null
            ? [.. usual]
            :
            [
                .. subject
                    .Settings.Get(AnyMeasures)
                    .Distinct()
                    .Select(Measure.Named)
                    .Where(measure => !subject.IsOverview || usual.Contains(measure)),
            ];

    /// <param name="subject">The subject.</param>
    /// <param name="section">Where the fields go.</param>
    /// <param name="web">The web to measure.</param>
    /// <param name="measures">The measures.</param>
    /// <param name="known">Values already found.</param>
    public static void Add(
        Subject subject,
        Section section,
        BipartiteNetwork web,
        Measure[] measures,
        Dictionary<Measure, double> known
    )
    {
        Result result = subject.Result;

        // Unasked, `analyze` tests only NODF, which is cheap and what a reviewer asks first.
        bool unasked = subject.IsOverview && subject.Settings.Text(Null) is null;
        Measure[] tested = unasked ? [.. measures.Where(measure => measure.Name == "nodf")] : measures;
        NullModel? model =
            tested.Length == 0 ? null
            : unasked ? NullModel.Curveball
            : NullModel.All.FirstOrDefault(model => model.Name == subject.Settings.Text(Null));
        IReadOnlyList<NullComparison> comparisons = model?.Compare(
            web,
            tested,
            subject.Settings.Get(Draws),
            subject.Run
        )
            ?? [];
        foreach (Measure measure in measures)
        {
            NullComparison? test = comparisons.FirstOrDefault(comparison => comparison.Measure == measure);
            section.Add(
                measure.Name,
                measure.Label,
                measure.Scale,
                measure.Meaning,
                test?.Observed ?? (known.TryGetValue(measure, out double value) ? value : measure.Of(web, subject.Run)),
                measure.Undefined,
                measure.Source
            );
            if (test is null)
                continue;
            section
                .Detail($"{measure.Name}_null_mean", "by chance", "its mean under the null model", test.Mean)
                .Detail(
                    $"{measure.Name}_null_sd",
                    "sd",
                    "its standard deviation there",
                    test.StandardDeviation,
                    "fewer than two draws have a value"
                )
                .Detail(
                    $"{measure.Name}_z",
                    "z",
                    "(observed − mean) / standard deviation",
                    test.Z,
                    "the null model leaves the measure no spread"
                )
                .Detail(
                    $"{measure.Name}_p_greater",
                    "p(≥)",
                    "(draws at least as large + 1) / (draws + 1)",
                    test.PGreater
                )
                .Detail($"{measure.Name}_p_less", "p(≤)", "(draws at most as large + 1) / (draws + 1)", test.PLess);
            if (test.Observed is not null && test.Draws.Count < subject.Settings.Get(Draws))
            {
                result.Note(
                    $"{measure.Name} is defined on only {test.Draws.Count} of the draws, and is compared with those."
                );
            }
        }
        if (model is not null)
        {
            Describe(subject, model, comparisons, model.DealsWeights(web, tested));
        }
    }

    private static void Describe(
        Subject subject,
        NullModel model,
        IReadOnlyList<NullComparison> comparisons,
        bool reweighed
    )
    {
        Result result = subject.Result;
        result.Setting("null_model", Null.Help, model.Name);
        result.Setting("null_draws", Draws.Help, subject.Settings.Get(Draws));
        result.Methods.Add(
            $"Measures were compared with {subject.Settings.Get(Draws)} draws of the {model.Name} null model "
                + $"({result.Cite(model.Source)})."
        );
        if (reweighed)
        {
            result.Note(
                $"The {model.Name} model draws links only; for the weighted measures, the observed weights were "
                    + "dealt to them at random."
            );
        }
        NullComparison[] varying = [.. comparisons.Where(test => test.Z is not null)];
        foreach (
            var verdict in varying.GroupBy(test =>
                test.PGreater <= 0.025 ? "higher than in"
                : test.PLess <= 0.025 ? "lower than in"
                : "not clearly different from"
            )
        )
        {
            result.Findings.Add(
                $"{string.Join(", ", verdict.Select(test => $"{test.Measure.Label} (z = {Readable.Number(test.Z, 2)})"))}: {verdict.Key} random webs "
                    + $"{(model == NullModel.Curveball ? "with the same numbers of partners" : $"of the {model.Name} model")}, at the two-sided 5% level."
            );
        }
        if (varying.Length == 0)
            return;
        result.Figures.Add(
            new(
                result.Figures.Exists(figure => figure.Name == "null_distributions")
                    ? "index_null_distributions"
                    : "null_distributions",
                $"The observed value (dashed) among the draws of the {model.Name} null model.",
                () =>
                    [
                        .. varying.Select(test =>
                            Charts.Histogram(
                                test.Measure.Label,
                                "Draws",
                                test.Draws,
                                new Rule(test.Observed ?? 0, true, Colours.Red)
                            )
                        ),
                    ],
                Width: varying.Length > 2 ? 340 : 480,
                Height: varying.Length > 2 ? 260 : 380
            )
        );
    }
}
