namespace Coexist.Studies;

/// <summary>Figures that set the records of several networks side by side.</summary>
internal static class Comparison
{
    private static readonly string[] Compared =
    [
        "connectance",
        "link_exponent",
        "nodf",
        "modularity",
        "in_block_nestedness",
        "critical_gamma0",
        "feasibility_per_species",
        "robustness",
        "leading_eigenvalue",
        "h2_prime",
        "shannon_diversity",
        "mean_trophic_level",
        "feasible_area",
        "net_effect_share",
        "first_extinction_eta",
        "instability",
        "survivors",
    ];

    public static Figure[] Of(IReadOnlyList<Result> results)
    {
        if (results.DistinctBy(result => result.Network).Count() < 2)
            return [];
        (double, double, double)[] shares =
        [
            .. results
                .Where(result => result["nestedness_share"] is not null)
                .Select(result =>
                    (result["nestedness_share"] ?? 0, result["modularity_share"] ?? 0, result["in_block_share"] ?? 0)
                ),
        ];
        Field[] fields =
        [
            .. results
                .SelectMany(result => result.Entries)
                .Where(entry => entry.Value is double && Compared.Contains(entry.Field.Name))
                .Select(entry => entry.Field)
                .DistinctBy(field => field.Name),
        ];
        Figure[] spread =
            fields.Length == 0
                ? []
                :
                [
                    new(
                        "comparison",
                        "The networks against their number of species.",
                        () =>
                            [
                                .. fields.Select(field => new Panel(
                                    "Species",
                                    field.Label,
                                    [
                                        .. results
                                            .GroupBy(result =>
                                                (result.Value("competition") ?? result.Value("kind")) as string ?? ""
                                            )
                                            .OrderBy(kind => kind.Key, StringComparer.Ordinal)
                                            .Select(
                                                (kind, k) =>
                                                    new Dots(
                                                        Charts.Known(
                                                            kind.Select(result =>
                                                                (result["species"], result[field.Name])
                                                            )
                                                        ),
                                                        Colours.Series(k),
                                                        kind.Key
                                                    )
                                            ),
                                    ]
                                )
                                {
                                    LogX = true,
                                }),
                            ],
                        Width: 360,
                        Height: 300
                    ),
                ];
        return shares.Length > 1 ? [.. spread, Charts.Ternary(shares)] : spread;
    }
}
