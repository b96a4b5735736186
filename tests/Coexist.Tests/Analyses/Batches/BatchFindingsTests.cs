using Coexist.Analyses.Batches;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class BatchFindingsTests
{
    [Fact]
    public void Ranges_name_their_ends_and_say_where_they_follow_size()
    {
        // A triangle of side n fills (n + 1) / 2n of its matrix.
        IEnumerable<Network> webs = Enumerable.Range(2, 9).Select(n => Web($"n{n}", n, (i, j) => i + j < n));
        Output output = BatchOutput.Of("describe", [.. webs.Select(web => InProcess.Run("describe", web)[0])]);
        Assert.Equal("The 9 networks have from 4 to 20 species", output.Findings[0].Claim);
        Assert.Contains(
            "Connectance runs from 0.55 in \"n10\" to 0.75 in \"n2\", and falls with their size (rank correlation -1).",
            output.Findings.Select(finding => finding.Sentence)
        );
        Assert.Empty(webs.Select(web => web.Name).Except(output.Comparisons[0].Scene().Texts()));
    }

    [Fact]
    public void Patterns_are_counted_among_the_networks_that_were_tested()
    {
        const string Tested = "structure null=curveball draws=2";
        Result[] records =
        [
            InProcess.Run(Tested, Web("triangle", 12, (i, j) => i + j < 12))[0],
            InProcess.Run(Tested, Web("blocks", 12, (i, j) => i / 4 == j / 4))[0],
            InProcess.Run("structure", Web("untested", 12, (i, j) => i + j < 12))[0],
        ];
        string Claim(string topic) =>
            BatchOutput.Of("structure", records).Findings.Single(own => own.Topic == topic).Claim;
        Assert.StartsWith("Of the 2 networks tested, 1 is more nested than", Claim("nested"));
        Assert.StartsWith("Of the 2 networks tested, 1 is more modular than", Claim("modular"));
    }

    private static BipartiteNetwork Web(string name, int side, Func<int, int, bool> isLink) =>
        new(Webs.Grid(side, side, (i, j) => isLink(i, j) ? 1 : 0), name: name);
}
