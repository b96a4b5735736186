using Coexist.Analyses.Species;
using Coexist.Motifs;
using Coexist.Statistics;

namespace Coexist.Analyses.Motifs;

/// <summary>A motif of either kind of web, with its count and any test of that.</summary>
/// <param name="Code">Its number, or a triad's code.</param>
/// <param name="Measure">Its count as a measure.</param>
/// <param name="Count">Its occurrences.</param>
internal sealed record CountedMotif(string Code, Measure Measure, Int128 Count)
{
    public const double Level = SignificanceTests.Level;

    /// <summary>Its number of species.</summary>
    public required int Size { get; init; }

    /// <summary>Its share of the occurrences of all motifs of that size; null if there are none.</summary>
    public required double? Share { get; init; }

    /// <summary>What it is, in a few words.</summary>
    public required string Meaning { get; init; }

    /// <summary>Makes its drawing.</summary>
    public required Func<MotifGlyph> Glyph { get; init; }

    public NullComparison? Test { get; init; }

    public double? AdjustedP { get; init; }

    public bool IsCommoner => AdjustedP <= Level && Test?.Observed > Test?.Mean;

    public bool IsRarer => AdjustedP <= Level && Test?.Observed < Test?.Mean;

    public static CountedMotif Of(MotifCensus census, MotifShape shape, BipartiteNetwork web) =>
        new($"{shape.Number}", MotifMeasures.Bipartite[shape.Number - 1], census.CountOf(shape))
        {
            Size = shape.Size,
            Share = census.Share(shape, other => other.Size),
            Meaning =
                $"{shape.Rows} of the {SpeciesWords.Rows(web)} and {shape.Columns} of the {SpeciesWords.Columns(web)}, "
                + $"with {Wording.Count(shape.Links, "link")}",
            Glyph = () => MotifGlyph.Of(shape),
        };

    /// <summary>The 13 connected triads.</summary>
    public static CountedMotif[] OfTriads(IReadOnlyDictionary<string, long> counts)
    {
        var connected = TriadShape.All.Zip(MotifMeasures.Triads).Where(pair => pair.First.IsConnected).ToArray();
        double all = connected.Sum(pair => counts[pair.First.Code]);
        CountedMotif Counted(TriadShape shape, Measure measure) =>
            new(shape.Code, measure, counts[shape.Code])
            {
                Size = 3,
                Share = all > 0 ? counts[shape.Code] / all : null,
                Meaning = shape.Meaning,
                Glyph = () => MotifGlyph.Of(shape),
            };
        return Array.ConvertAll(connected, pair => Counted(pair.First, pair.Second));
    }
}
