using Coexist.Results.Model;
using Coexist.Statistics;

namespace Coexist.Studies.Carpentier2021;

/// <summary>One test of mutualistic against trophic networks, over the subsamples of one size.</summary>
internal sealed record SubsampleRow
{
    public const string OfExponent = "link_exponent";
    public const string OfSpecies = "species";
    public const double SignificanceLevel = SignificanceTests.Level;

    public static readonly RowTable<SubsampleRow> Table = new(
        "subsample_tests",
        "Mutualistic against trophic networks, in subsamples"
    );

    [Column("sample_size", "networks drawn of each type")]
    public required int SampleSize { get; init; }

    [Column("quantity", "what is compared")]
    public required string Quantity { get; init; }

    [Column(
        "test",
        "the test; Shapiro–Wilk is on the subsamples' means of each type, and slopes are compared across subsamples"
    )]
    public required string Test { get; init; }

    [Column("mean_p", "the mean p-value")]
    public required double? MeanP { get; init; }

    [Column("significant_share", "the share of p-values at or below 0.05")]
    public required double? SignificantShare { get; init; }
}
