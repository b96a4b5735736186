using System.Text.Json;
using static Coexist.Tests.Peers;

namespace Coexist.Tests;

public class BinomialRegressionTests : WorkspaceTests
{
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
                d <- subset(read.csv('architecture_trials.csv'), as.logical(fitted));
                g <- d$mean_strength; n <- d$nestedness; exact <- glm.control(epsilon = 1e-14);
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

    [Fact]
    public void Separation_and_singular_designs_are_reported()
    {
        Assert.Contains(
            "separated",
            LogisticFit
                .Of(
                    ["x"],
                    [
                        [1],
                        [2],
                        [3],
                        [4],
                    ],
                    [0, 0, 5, 5],
                    5
                )
                .Problem
        );
        Assert.Contains(
            "singular",
            LogisticFit
                .Of(
                    ["x", "y"],
                    [
                        [1, 2],
                        [2, 4],
                        [3, 6],
                        [4, 8],
                    ],
                    [1, 2, 2, 4],
                    5
                )
                .Problem
        );
    }
}
