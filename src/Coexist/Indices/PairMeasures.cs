using Coexist.Measures;
using Coexist.Statistics;

namespace Coexist.Indices;

/// <summary>The indices that are means of <see cref="PairScores"/>.</summary>
internal static class PairMeasures
{
    private const string NoRange = "the guild has no two species that each lack some partner";

    private static readonly GuildMeasure Shared = new("shared_partners", (web, rows) => Of(web, rows).SharedPartners)
    {
        Label = "Shared partners",
        Scale = "0 or more",
        Meaning = "mean number of partners that two species share",
    };

    private static readonly GuildMeasure Togetherness = new("togetherness_raw", (web, rows) =>
        Of(web, rows).Togetherness
    )
    {
        Label = "Togetherness",
        Scale = "0 or more",
        Meaning = "mean of the partners that two species both have, times those that both lack",
        Source = Source.StoneRobertsTogetherness,
    };

    private static readonly GuildMeasure NormalisedTogetherness = new("togetherness_normalised", (web, rows) =>
        Of(web, rows).NormalisedTogetherness
    )
    {
        Label = "Normalised togetherness",
        Scale = "0 to 1",
        Meaning = "mean of a pair's togetherness over the most that its degrees allow",
        Source = Source.StoneRobertsTogetherness,
        Undefined = NoRange,
    };

    private static readonly GuildMeasure NormalisedCScore = new("c_score_normalised", (web, rows) =>
        Of(web, rows).NormalisedCScore
    )
    {
        Label = "Normalised C-score",
        Scale = "0 to 1",
        Meaning = "mean of a pair's checkerboards over the most that its degrees allow",
        Source = Source.StoneRoberts,
        Undefined = NoRange,
    };

    private static readonly Measure Nos = new("nos", web =>
        MeanOf(Moments.Merged([Overlaps(web, rows: true), Overlaps(web, rows: false)]))
    )
    {
        Label = "NOS",
        Scale = "−1 to 1",
        Meaning = "node overlap and segregation: how far two species share more partners than by chance",
        Source = Source.StronaVeech,
        Undefined = "there is no pair of species in one guild to compare",
        Scope = MeasureScope.TwoGuilds,
    };

    private static readonly GuildMeasure GuildNos = new("nos", (web, rows) => MeanOf(Overlaps(web, rows)))
    {
        Label = "NOS",
        Scale = "−1 to 1",
        Meaning = "node overlap and segregation over the pairs of one guild",
        Source = Source.StronaVeech,
    };

    private static readonly Measure NosSpread = new("nos_sd", web =>
        (Spread(web, rows: true) + Spread(web, rows: false)) / 2
    )
    {
        Label = "NOS spread",
        Scale = "0 or more",
        Meaning = "mean of the two guilds' spreads of NOS; higher when modular",
        Source = Source.StronaVeech,
        Undefined = "a guild has fewer than three species",
        Scope = MeasureScope.TwoGuilds,
    };

    private static readonly GuildMeasure GuildNosSpread = new("nos_sd", Spread)
    {
        Label = "NOS spread",
        Scale = "0 or more",
        Meaning = "standard deviation of NOS over the pairs of one guild",
        Source = Source.StronaVeech,
        Undefined = "the guild has fewer than three species",
    };

    public static Measure[] Measures =>
        [
            .. Shared.Both,
            .. Togetherness.Both,
            .. NormalisedTogetherness.Both,
            .. NormalisedCScore.Both,
            Nos,
            .. GuildNos.Both,
            NosSpread,
            .. GuildNosSpread.Both,
        ];

    private static PairScores Of(Specimen web, bool rows) =>
        web.Once(rows ? "pairs of rows" : "pairs of columns", () => new PairScores(web.Links, rows));

    private static Moments Overlaps(Specimen web, bool rows) => Of(web, rows).Overlaps;

    private static double? MeanOf(Moments scores) => scores.Count > 0 ? scores.Mean : null;

    private static double? Spread(Specimen web, bool rows) => Overlaps(web, rows).Summary.StandardDeviation;
}
