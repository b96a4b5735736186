namespace Coexist.Tests;

public class StudyTests : WorkspaceTests
{
    [
        Theory,
        InlineData("hybrid-architectures", "regimes", 42),
        InlineData("competition", "areas", 18),
        InlineData("structural-stability", "net_effects", 18),
        InlineData("link-scaling", "networks", 9),
        InlineData("maxent-nestedness", "correlations", 512)
    ]
    public void Every_study_gives_its_tables_figures_and_report(string study, string table, int rows)
    {
        Assert.Equal(
            rows,
            Here.Record(
                    "study",
                    study,
                    "--networks",
                    Workspace.Example("webs"),
                    "--out",
                    "run",
                    "--report",
                    "report.html"
                )
                .GetProperty(table)
                .GetArrayLength()
        );
        Assert.Equal(rows + 1, File.ReadAllLines(Here[$"run/{table}.csv"]).Length);
        Assert.Equal(
            Directory.GetFiles(Here["run"], "*.png").Length,
            File.ReadAllText(Here["report.html"]).AsSpan().Count("<figure")
        );
        Assert.Equal("complete", Here.Record("status", "run").Text("state"));
    }
}
