using Coexist.Analyses.Indices;
using Coexist.Analyses.Measures;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class MeasureNamesTests : WorkspaceTests
{
    private static readonly BipartiteNetwork Meadow = NetworkFile.ReadBipartite(Workspace.Meadow);

    [Theory]
    [InlineData("NODF", "nodf")]
    [InlineData("H2, weighted NODF", "h2_prime,weighted_nodf")]
    [InlineData("links.per.species", "links_per_species")]
    [InlineData("C score", "c_score_normalised_rows,c_score_normalised_columns")]
    [InlineData("C.score.HL", "c_score_normalised_columns")]
    [InlineData("C_Score_Columns", "c_score_columns")]
    [InlineData("spectral radius", "weighted_spectral_radius")]
    [InlineData("number.of.species.LL", "rows")]
    public void A_name_gives_the_measure_that_its_package_means(string typed, string ours) =>
        Assert.Equal(ours.Split(','), MeasureChoice.Names.Parse(typed));

    [Fact]
    public void Every_name_of_bipartite_stands_for_one_of_ours()
    {
        Assert.All(BipartiteNames.Measures, name => Assert.Equal(name.Ours, Measure.Named(name.Ours).Name));
        Assert.All(BipartiteNames.SpeciesColumns, name =>
            Assert.Equal([name.Ours], ColumnChoice.Option.Parse(name.Ours))
        );
    }

    [Fact]
    public void An_index_that_differs_or_is_left_out_says_so()
    {
        Assert.Contains(InProcess.Run("indices measures=togetherness", Meadow)[0].Notes, note =>
            note.Contains("its value differs")
        );
        Here.Run("indices", Workspace.Meadow, "--measures", "extinction slope").Refused(2, "survival_area");
        Here.Run("indices", Workspace.Meadow, "--measures", "wnod").Refused(2, "wnoda", "coexist measures");
    }

    [Fact]
    public void The_default_is_short_and_all_has_every_listed_index_that_needs_no_model()
    {
        Result usual = InProcess.Run("indices", Meadow)[0];
        Assert.NotNull(usual.Number("nodf"));
        Assert.Null(usual.Find("nos"));
        Assert.Equal(-1, usual.Tables[0].IndexOf("psi"));

        Result[] full =
        [
            .. new Network[] { Meadow, NetworkFile.Read(Workspace.Example("pond.csv"))[0] }.Select(web =>
                InProcess.Run("indices measures=all species-columns=all", web)[0]
            ),
        ];
        IEnumerable<string> given = full.SelectMany(record =>
            record
                .Entries.Select(entry => entry.Field.Name)
                .Concat(record.Tables.SelectMany(table => table.Columns).Select(column => column.Name))
        );
        IEnumerable<string> listed = Here.Run("measures", "--format", "json")
            .Records.Where(line => !line.Text("group").Contains("model"))
            .Select(line => line.Text("name"));
        Assert.Equal(["weighted_level_detritus_1"], listed.Except(given));
    }

    [Fact]
    public void A_column_of_another_kind_of_web_gets_a_warning() =>
        Assert.Contains(
            "longest_level",
            InProcess.Run("indices species-columns=PSI,longest_level", Meadow)[0].Warnings.Single()
        );
}
