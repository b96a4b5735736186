using System.Text.Json;

namespace Coexist.Tests;

public class CompareCommandTests : WorkspaceTests
{
    private static readonly string Season = Workspace.Example("season.csv");
    private static readonly string[] Brief = ["--measures=nodf", "--subsamples=4", "--permutations=19"];

    [Fact]
    public void The_example_season_goes_to_a_report_and_a_metaweb_that_reads_back()
    {
        JsonElement record = Here.Record(
            "compare",
            Season,
            "--by=treatment",
            "--block=farm",
            "--measures=h2_prime",
            "--out=out",
            "--report=r.html"
        );
        Assert.Empty(record.GetProperty("warnings").EnumerateArray());
        Assert.Equal(2.0 / 256, record.GetProperty("differences")[0].Number("p"));
        Assert.Contains(
            "H2&#x2032; is higher in &quot;mown&quot;",
            File.ReadAllText(Here["r.html"]).Replace("′", "&#x2032;")
        );
        Assert.All(["groups", "accumulation", "turnover", "webs"], figure =>
            Assert.True(File.Exists(Here[$"out/{figure}.svg"]))
        );

        JsonElement metaweb = Here.Record("describe", "out/metaweb.csv");
        JsonElement pooled = Here.Record("describe", Season, "--group=none");
        Assert.All(["rows", "columns", "links", "total_weight"], field =>
            Assert.Equal(pooled.Number(field), metaweb.Number(field))
        );
    }

    [Fact]
    public void A_column_that_varies_within_a_site_parts_the_table_further() =>
        Assert.Equal(
            ["visits_north_2023 2023", "visits_south_2023 2023", "visits_north_2024 2024", "visits_south_2024 2024"],
            Groups(Workspace.Example("visits.csv"), "--by=year")
        );

    [Fact]
    public void Groups_come_from_folders_in_the_order_given()
    {
        WriteWebs("wet/a.csv", "wet/b.csv", "dry/c.csv");
        Assert.Equal(["a wet", "b wet", "c dry"], Groups("wet", "dry", "--by=folder"));
    }

    [Fact]
    public void A_table_of_sites_may_lie_among_the_webs_with_a_title_decimal_commas_and_its_key_anywhere()
    {
        WriteWebs("webs/a.csv", "webs/b.csv", "webs/c.csv", "webs/d.csv");
        Here.Write("webs/plots.csv", "Our plots\nSlope;Plot\n2,5;b\n1;a.csv\nNA;d\n4;c\n");
        Assert.Equal(["d ", "a 1", "b 2.5", "c 4"], Groups("webs", "--sites=webs/plots.csv", "--by=slope"));
    }

    [Fact]
    public void A_site_may_have_a_row_for_each_year()
    {
        Here.Write("sites.csv", "site,year,rain\nnorth,2023,wet\nnorth,2024,dry\nsouth,2023,dry\nsouth,2024,wet\n");
        string[] command = [Workspace.Example("visits.csv"), "--sites=sites.csv", "--by=rain"];
        Assert.Equal(
            ["visits_north_2024 dry", "visits_south_2023 dry"],
            Groups([.. command, "--group=site,year"])[..2]
        );
        Here.Run(["compare", .. command]).Refused(1, "sites.csv", "lines 2, 3", "--group");
    }

    [Fact]
    public void Row_numbers_are_not_taken_for_numbered_sites()
    {
        Here.Write(
            "visits.csv",
            Seasons.Header + string.Concat("123".Select(site => Seasons.Rows($"{site},wet", 40, new(site))))
        );
        Here.Write("sites.csv", ",site,treatment\n1,3,dry\n2,1,wet\n3,2,wet\n");
        string[] command = ["visits.csv", "--sites=sites.csv", "--by=treatment"];
        Assert.Equal(["visits_3 dry", "visits_1 wet", "visits_2 wet"], Groups(command));
        Assert.Contains("gives \"3\" another", Here.Run(["compare", .. command, .. Brief]).Errors);

        Here.Write("sites.csv", "no,plot,treatment\n1,3,dry\n2,1,wet\n3,2,wet\n");
        Here.Run(["compare", .. command]).Refused(1, "columns 1 and 2");
    }

    [Fact]
    public void A_site_that_the_table_lacks_is_named_with_the_rows_left_over()
    {
        Here.Write("sites.csv", "site,soil\nnorth,clay\nSouht,sand\n");
        Here.Run("compare", Workspace.Example("visits.csv"), "--sites=sites.csv", "--by=soil", "--out=out")
            .Refused(1, "sites.csv", "\"south\"", "\"Souht\"");
        Assert.False(File.Exists(Here["out/results.csv"]));
    }

    [Fact]
    public void What_cannot_be_compared_is_refused_with_a_remedy()
    {
        Here.Run("compare", Workspace.Meadow).Refused(1, "two webs", "--group");
        Here.Run("compare", Season, "--by=soil").Refused(1, "\"soil\"", "\"treatment\"", "--sites");
        Here.Run("compare", Season, "--block=farm").Refused(2, "--by");
        Here.Run("compare", Season, "--measures=mean_trophic_level").Refused(1, "food web");
        Here.Run("compare", Workspace.Meadow, Workspace.Example("pond.csv")).Refused(1, "\"pond\"", "--kind");
    }

    [Fact]
    public void A_file_that_cannot_be_read_fails_the_command_and_is_missed_in_the_result()
    {
        WriteWebs("a.csv", "b.csv");
        Finished run = Here.Run(["compare", "a.csv", "b.csv", "gone.csv", .. Brief]);
        run.Refused(1, "gone.csv");
        Assert.Contains("lacks \"gone\"", run.Output);
    }

    [Fact]
    public void The_table_of_similar_names_mends_them()
    {
        Here.Write("a.csv", "plant,pollinator\nRosa canina,Bombus terrestris\n");
        Here.Write("b.csv", "plant,pollinator\nRosa canina,Bombus terestris\n");
        Here.Write("names.csv", Here.Run("compare", "a.csv", "b.csv", "--table=similar_names").Succeeded().Output);
        JsonElement record = Here.Record("compare", "a.csv", "b.csv", "--names=names.csv");
        Assert.Equal(0, record.Number("mean_beta_wn"));
        Assert.Empty(record.GetProperty("warnings").EnumerateArray());
    }

    private void WriteWebs(params string[] paths)
    {
        foreach (var (seed, path) in paths.Index())
            Here.Write(path, "date,plant,pollinator\n" + Seasons.Rows("2024-05-01", 60, new(seed)));
    }

    private string[] Groups(params string[] arguments) =>
        [
            .. Here.Record(["compare", .. arguments, .. Brief])
                .GetProperty("networks")
                .EnumerateArray()
                .Select(row => $"{row.Text("network")} {row.Text("group")}"),
        ];
}
