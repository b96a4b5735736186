using System.Globalization;
using Coexist.Analyses;

namespace Coexist.Tests;

public class AnalysisTests : WorkspaceTests
{
    private static readonly BipartiteNetwork Meadow = NetworkFile.ReadBipartite(Workspace.Meadow);

    [
        Theory,
        InlineData(ResultFormat.Text, "table"),
        InlineData(ResultFormat.Json, "json"),
        InlineData(ResultFormat.Csv, "csv")
    ]
    public void It_writes_what_the_command_prints_in_any_culture(ResultFormat format, string name)
    {
        CultureInfo.CurrentCulture = new("de-DE");
        using var writer = new StringWriter { NewLine = "\n" };
        Analysis
            .Named("feasible-area")
            .With("grid", 4)
            .With("beta0-range", new[] { 0.1, 0.5 })
            .Run(Meadow)
            .Write(writer, format);
        Assert.Equal(
            Here.Run("feasible-area", Workspace.Meadow, "--grid", "4", "--beta0-range", "0.1,0.5", "--format", name)
                .Succeeded()
                .Output,
            writer.ToString()
        );
    }

    [Fact]
    public void It_saves_the_commands_report_tables_and_figures()
    {
        CultureInfo.CurrentCulture = new("sv-SE");
        AnalysisResult result = Analysis.Named("analyze").With("rho", 0.1).Run(Meadow, new() { Seed = 7 });
        result.Save(Here["ours"]);
        result.SaveReport(Here["ours.html"]);

        Here.Run(
                "analyze",
                Workspace.Meadow,
                "--rho",
                "0.1",
                "--seed",
                "7",
                "--out",
                "theirs",
                "--report",
                "theirs.html"
            )
            .Succeeded();
        Assert.Equal(Here.Tables("theirs"), Here.Tables("ours"));
        Assert.Equal(File.ReadAllText(Here["theirs/web.svg"]), File.ReadAllText(Here["ours/web.svg"]));
        Assert.Equal(File.ReadAllText(Here["theirs.html"]), File.ReadAllText(Here["ours.html"]));
    }

    [Fact]
    public void A_record_gives_its_fields_tables_and_notes()
    {
        AnalysisRecord record = Analysis.Named("indices").Run(Webs.Of("11 10")).Records.Single();
        Expect.Close(Math.Log(3), record.Number("shannon_diversity"), 1e-12);
        Assert.Null(record.Number("h2_prime"));
        Assert.Contains(record.Notes, note => note.Contains("h2_prime"));
        Assert.Equal("mutualistic", record.Fields["kind"]);
        Assert.Equal([2.0, 1.0, 2.0, 1.0], record.Tables["species_indices"].Select(row => row["degree"]));
        Assert.Throws<ArgumentException>(() => record.Number("kind"));
    }

    [Fact]
    public void Results_of_several_networks_combine()
    {
        Network[] webs = [Meadow, Webs.Of("11 10")];
        AnalysisResult.Combine(webs.Select(web => Analysis.Named("describe").Run(web))).Save(Here.Folder);
        Assert.Equal(["meadow", "network"], Row.ReadAll(Here["results.csv"]).Select(row => row.Network));
        Assert.True(File.Exists(Here["comparison.svg"]) && File.Exists(Here["meadow/matrix.svg"]));
        Assert.Throws<ArgumentException>(() =>
            AnalysisResult.Combine([Analysis.Named("describe").Run(Meadow), Analysis.Named("stability").Run(Meadow)])
        );
    }

    [Fact]
    public void Mistakes_are_named_with_their_remedy()
    {
        static void Refuses(Action call, string mention) =>
            Assert.Contains(mention, Assert.ThrowsAny<ArgumentException>(call).Message);
        Refuses(() => Analysis.Named("analyse"), "analyze");
        Refuses(() => Analysis.Named("stability").With("row", 0.1), "rho");
        Refuses(() => Analysis.Named("stability").With("seed", 2), "Execution");
        Refuses(() => Analysis.Named("stability").With("rho", 2), "from 0 to below 1");
        Refuses(() => Analysis.Named("feasibility").With("removals", "yes"), "true or false");
        Assert.Throws<CoexistException>(() => Analysis.Named("flows").Run(Webs.MeanField(2, 0.1)));
    }
}
