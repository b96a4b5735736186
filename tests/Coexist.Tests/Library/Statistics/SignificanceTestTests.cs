using System.Text.Json;
using Coexist.Numerics;
using Coexist.Statistics;
using static Coexist.Tests.Peers;

namespace Coexist.Tests;

public class SignificanceTestTests : WorkspaceTests
{
    [Theory, InlineData(12, 20), InlineData(60, 60), InlineData(100, 190)]
    public void Significance_tests_match_SciPy(int m, int n)
    {
        Here.Needed(Python, "-c", "import scipy.stats");
        var random = new RandomStream(m, "test");
        double[] a = [.. Enumerable.Range(0, m).Select(_ => Math.Exp(0.3 * random.NextNormal()))];
        double[] b = [.. Enumerable.Range(0, n).Select(_ => Math.Round(1.1 + (0.4 * random.NextNormal()), 2))];
        double[] theirs = Numbers(
            Here.Call(
                Python,
                "-c",
                "import sys, json\nfrom scipy.stats import *\na, b = map(json.loads, sys.argv[1:])\n"
                    + "print(*(test.pvalue for test in (ks_2samp(a, b, method='exact'), levene(a, b), ttest_ind(a, "
                    + "b, equal_var=False), linregress(a, b[:len(a)]), binomtest(18, 23, alternative='greater'))), "
                    + "chi2.sf(9, 6), shapiro(a).pvalue)",
                JsonSerializer.Serialize(a),
                JsonSerializer.Serialize(b)
            )
        );
        Expect.Close(
            theirs[..^1],
            [
                SignificanceTests.KolmogorovSmirnov(a, b),
                SignificanceTests.Levene(a, b).Value,
                SignificanceTests.Welch(a, b).Value,
                Sample.Line(a, b[..m]).Value.P.Value,
                SignificanceTests.BinomialAtLeast(18, 23),
                Math.Pow(10, SignificanceTests.Log10ChiSquaredTail(9, 6)),
            ],
            1e-9
        );

        // SciPy's Shapiro–Wilk test works in single precision.
        Expect.Close(theirs[^1], SignificanceTests.ShapiroWilk(a), 1e-4);
    }
}
