using System.Globalization;
using System.Text.Json;
using Coexist.Numerics;
using Coexist.Statistics;

namespace Coexist.Tests;

public class OtherLanguageTests : WorkspaceTests
{
    private const string Python = "/usr/bin/python3";

    private static readonly string Clients = Path.Combine(Shared.Repository, "clients");

    [Fact]
    public void The_R_package_installs_and_passes_its_tests()
    {
        Here.Needed("Rscript", "-e", "library(jsonlite)");
        Here.Variables["R_LIBS"] = Here.Folder;
        Here.Variables["LC_ALL"] = "C.UTF-8";
        Here.Call("R", "CMD", "INSTALL", "--library=.", $"{Clients}/r").Succeeded();
        Here.Call("Rscript", $"{Clients}/r/tests/client.R").Succeeded();
    }

    [Fact]
    public void The_Python_package_installs_and_passes_its_tests()
    {
        Here.Needed(Python, "-c", "import pandas, setuptools, wheel, pip");
        Here.Shell(
                "cp -r \"$1/python\" source && $2 -m pip install --quiet --no-index --no-deps --no-build-isolation "
                    + "--target site ./source",
                Clients,
                Python
            )
            .Succeeded();
        Assert.True(File.Exists(Here["site/coexist/py.typed"]));
        Here.Variables["PYTHONPATH"] = Here["site"];
        Assert.Contains("Ran 4 tests", Here.Call(Python, $"{Clients}/python/tests/test_client.py").Succeeded().Errors);
    }

    [Fact]
    public void The_regression_matches_glm_on_the_same_table()
    {
        Workspace.Needed("Rscript");
        JsonElement record = Here.Record(
            "persistence",
            Workspace.Meadow,
            "--architectures",
            "5",
            "--out",
            ".",
            "--no-figures"
        );
        double[] theirs = Numbers(
            Here.Call(
                "Rscript",
                "-e",
                """
                d <- subset(read.csv('architecture_trials.csv'), as.logical(fitted)); g <- d$mean_strength; n <- d$nestedness; exact <- glm.control(epsilon = 1e-14);
                small <- glm(cbind(survivors, lost) ~ log(eta_rows) + log(eta_columns), binomial, d, control = exact);
                fit <- update(small, . ~ . + g + I(g^2) + I(g * n) + I(g * n^2) + I(g * delta) + I(g * delta^2));
                cat(format(c(t(coef(summary(fit))[, 1:2]), deviance(small) - deviance(fit)), digits = 15))
                """.ReplaceLineEndings(" ")
            )
        );
        IEnumerable<JsonElement> ours = record
            .GetProperty("coefficients")
            .EnumerateArray()
            .Where(row => row.Text("model") == "architecture");
        Expect.Close(
            theirs,
            [
                .. ours.SelectMany(row => new[] { row.Number("estimate"), row.Number("standard_error") }),
                record.Number("likelihood_ratio"),
            ],
            1e-6
        );
    }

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

    private static double[] Numbers(Finished finished) =>
        Array.ConvertAll(finished.Succeeded().Output.Split((char[])null, StringSplitOptions.RemoveEmptyEntries), word =>
            double.Parse(word, CultureInfo.InvariantCulture)
        );
}
