using System.Text.Json;

namespace Coexist.Tests;

public class OverviewAnalysisTests : WorkspaceTests
{
    [Fact]
    public void The_main_job_reads_well_and_gives_the_reference_values()
    {
        Finished shown = Here.Run("analyze", Shared.File("M_PL_016"), "--full").Succeeded();
        Assert.All(new[] { "How is it built?", "21.98", "positive-definite", "In short" }, words =>
            Assert.Contains(words, shown.Output)
        );
        Assert.DoesNotContain('\e', shown.Output);
        Assert.DoesNotContain("note:", shown.Output);
        JsonElement record = Here.Record("analyze", Shared.File("M_PL_016"), "--species-columns", "basic");
        Row row = Shared.Reference("communities").First(row => row.Network == "M_PL_016");
        Expect.Close(
            [row["critical_gamma0"], row["stability_margin"]],
            [record.Number("critical_gamma0"), record.Number("stability_margin")],
            1e-8
        );
        Assert.Equal(205, record.GetProperty("species_table").GetArrayLength());
    }
}
