using Coexist.Analyses;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class FindingSurvivalTests
{
    // A loss of a quarter changes no link of the first web, and takes a quarter of the second's.
    [Fact]
    public void What_rests_on_many_visits_survives_and_what_rests_on_single_ones_does_not()
    {
        var solid = new BipartiteNetwork(Webs.Grid(12, 12, (i, j) => i + j < 12 ? 20 + i : 0));
        Result ofSolid = InProcess.Run("analyze", solid)[0];
        Assert.Equal("nestedness", ofSolid.Column("finding_survival", "topic")[0]);
        Assert.Equal(10, ofSolid.Numbers("finding_survival", "held")[0]);
        Assert.Contains("roughly its numbers of partners (10)", ofSolid.Finding("survival").Evidence);
        Assert.Equal(1, ofSolid.Number("coverage"));

        var thin = new BipartiteNetwork(Webs.Grid(6, 8, (i, j) => i == 0 && j == 0 ? 2
                : (i + j) % 3 == 0 ? 1
                : 0));
        Result ofThin = InProcess.Run("analyze", thin)[0];
        Assert.Contains("robustness", ofThin.Finding("fragility").Evidence);
    }

    [Fact]
    public void A_binary_web_has_no_coverage_and_without_tests_nothing_is_tried_again()
    {
        Result binary = InProcess.Run("analyze", Webs.Of("111 110 100"))[0];
        Assert.Null(binary.Number("coverage"));
        Assert.Contains(binary.Notes, note => note.Contains("coverage") && note.Contains("every weight is 1"));
        Assert.DoesNotContain(InProcess.Run("analyze tests=none", Webs.Of("321 210 100"))[0].Tables, table =>
            table.Name == "finding_survival"
        );
    }

    [Theory, InlineData(210, false), InlineData(1500, true)]
    public void Webs_of_unequal_effort_are_pointed_to_compare(int visits, bool warns)
    {
        var random = new Random(1);
        Network[] webs = Seasons.Read(
            Seasons.Header + Seasons.Group("a", 1, 200, random) + Seasons.Group("b", 1, visits, random)
        );
        AnalysisResult[] each = [.. webs.Select(web => Analysis.Named("analyze").With("tests", "none").Run(web))];
        Assert.All(AnalysisResult.Combine(each).Records, record =>
            Assert.Equal(warns, record.Warnings.Any(warning => warning.Contains("coexist compare")))
        );
        Assert.Empty(each[0].Output.Results[0].Warnings);
    }
}
