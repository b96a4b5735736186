using Coexist.Analyses;
using static Coexist.Benchmarks.Cases;
using static Coexist.Benchmarks.Inputs;

namespace Coexist.Benchmarks;

/// <summary>The rows of the benchmark on indices, motifs and quasiswap.</summary>
internal static class IndexCases
{
    public static Case[] All { get; } =
    [
        Indices("All network indices, M_PL_017", "0.2 s", "M_PL_017", "all", "basic"),
        Indices(
            "All species indices, with 1,000 draws for each contribution, M_PL_016",
            "–",
            "M_PL_016",
            "nodf",
            "all"
        ),
        FoodWebIndices(),
        Motifs("Motif positions to six species, M_PL_016", "0.2 s", "M_PL_016", withPositions: true),
        Motifs("Motif counts to six species, M_PL_062", "30 s, 500 MB", "M_PL_062", withPositions: false) with
        {
            OtherScale = 0.1,
        },
        Motifs("Motif positions to six species, M_PL_062", "–", "M_PL_062", withPositions: true) with
        {
            OtherScale = 0.1,
        },
        Quasiswap(),
    ];

    private static Case Indices(string name, string target, string web, string measures, string columns)
    {
        Analysis analysis = Analysis.Named("indices").With("measures", measures).With("species-columns", columns);
        return new(name, target, scale =>
            On(Web(web, scale), 1, (own, run) => analysis.Run(own, run).Records[0].Number("nodf") ?? 0)
        )
        {
            Threaded = false,
        };
    }

    private static Case FoodWebIndices()
    {
        Analysis analysis = Analysis.Named("indices").With("measures", "all").With("species-columns", "all");
        return new("All indices of a cascade food web of 100 species", "–", scale =>
            On(new FoodWebModel(Side(100, scale), 0.1).DrawCascade(), 1, (web, run) =>
                analysis.Run(web, run).Records[0].Number("chain_length_mean") ?? 0
            )
        )
        {
            Threaded = false,
        };
    }

    // The answer is the number of kinds of motif that occur.
    private static Case Motifs(string name, string target, string web, bool withPositions) =>
        new(name, target, scale =>
            On(Web(web, scale), 1, (own, run) =>
                MotifCensus.Of(own, withPositions, execution: run).Counts.Count(count => count > 0)
            )
        );

    private static Case Quasiswap()
    {
        const int Draws = 200;
        Measure[] diversity = [Measure.Named("shannon_diversity")];
        return new(
            "Shannon diversity of a quasiswap draw, M_PL_017",
            "–",
            scale =>
                On(Web("M_PL_017", scale), Draws, (web, run) =>
                    NullModel.Quasiswap.Compare(web, diversity, Draws, run)[0].Mean ?? 0
                ),
            ours => Answered("vegan", Peers.R("quasiswap", Dense(Web("M_PL_017"))), ours)
        );
    }
}
