using Coexist.Analyses;
using Coexist.Comparing;
using Coexist.Structure;
using static Coexist.Benchmarks.Cases;
using static Coexist.Benchmarks.Inputs;

namespace Coexist.Benchmarks;

/// <summary>The rows of the benchmark on subsamples and comparisons.</summary>
internal static class SamplingCases
{
    public static Case[] All { get; } = [Subsamples(), FortySites(), RealTurnover(), ThousandSites()];

    private static Case Subsamples()
    {
        const int Draws = 2000;
        static int Half(BipartiteNetwork web) => (int)web.TotalWeight / 2;
        return new(
            "NODF of a subsample of half the visits, M_PL_017",
            "50×",
            scale =>
                On(Web("M_PL_017", scale), Draws, (web, run) =>
                    Subsampling.Values(web, [Nodf.Measure], Half(web), Draws, run)[0]?.Mean ?? 0
                ),
            ours =>
                Answered(
                    "rrarefy and nestednodf",
                    Peers.R("subsample", Dense(Web("M_PL_017")), Half(Web("M_PL_017"))),
                    ours
                )
        );
    }

    // The answer of each of these is the mean turnover of the links.
    private static Case FortySites() =>
        new("`compare` with feasibility, 40 sites of 60 species", "5 s on two threads", scale =>
            Comparison((int)(40 * scale), "default,log10_feasibility")
        );

    private static Case ThousandSites() =>
        new("`compare`, 1,000 such sites", "1 GB", scale => Comparison((int)(1000 * scale), "default"))
        {
            OtherScale = 0.1,
        };

    private static Case RealTurnover()
    {
        const int Webs = 48;
        static double MeanTurnover(Network[] webs, Execution run) =>
            new Dissimilarity(new(webs), new()).OfAllPairs(run).Average(pair => pair.Turnover.Links);
        return new("Turnover among the 48 webs of M_PL_061", "well under 1 s", scale =>
            On<Network[]>(
                [.. Enumerable.Range(0, (int)(Webs * scale)).Select(k => Web($"M_PL_061_{1 + (k % Webs):00}"))],
                1,
                MeanTurnover
            )
        );
    }

    private static Workload Comparison(int sites, string measures)
    {
        NetworkComparison comparison = new NetworkComparison().With("by", "treatment").With("measures", measures);
        return On(NetworkFile.Read(Season(sites)), 1, (webs, run) =>
            comparison.Run(webs, run).Records[0].Number("mean_beta_wn") ?? 0
        );
    }
}
