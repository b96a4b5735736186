using System.Text.Json;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class MotifAnalysisTests : WorkspaceTests
{
    [Fact]
    public void Modules_make_full_squares_commoner_than_by_chance()
    {
        var web = new BipartiteNetwork(Webs.Grid(12, 12, (i, j) => i / 4 == j / 4 ? 1 : 0));
        Result record = InProcess.Run("motifs null=curveball draws=99", web)[0];
        Assert.Equal(3 * 6 * 6.0, record.Column("motifs", "count")[5]);
        Assert.True((double)record.Column("motifs", "count_z")[5] > 5);
        Assert.Equal(0.01, record.Column("motifs", "p_adjusted")[5]);
        Assert.Null(record.Column("motifs", "count_z")[6]);
        Assert.Contains("commoner and", record.Finding("motifs").Claim);
        Assert.All(record.Figures, figure => Assert.Contains("44", figure.AsSvg()));
    }

    [Fact]
    public void About_one_random_web_in_twenty_has_a_motif_that_stands_out()
    {
        IEnumerable<BipartiteNetwork> webs = NullModel.Curveball.Draw(Webs.Random(1, 7, 9, 0.25), 200);
        bool StandsOut(BipartiteNetwork web)
        {
            Result record = InProcess.Run("motifs null=curveball draws=39 no-positions=true", web)[0];
            return record.Number("motifs_commoner") + record.Number("motifs_rarer") > 0;
        }
        Assert.InRange(webs.Count(StandsOut), 2, 22);
    }

    [Theory, InlineData("1"), InlineData("1111"), InlineData("11 11"), InlineData("10 01")]
    public void Degenerate_webs_get_values_or_reasons(string rows)
    {
        Result record = InProcess.Run("motifs null=curveball draws=20", Webs.Of(rows))[0];
        Assert.Contains("none can be tested", record.Finding("motifs").Claim);
        Assert.Contains(record.Notes, note => note.Contains("share_of_node_sets"));
        Assert.All(record.Figures, figure => Assert.Contains("<text", figure.AsSvg()));
    }

    // One plant with 9,001 visitors is the centre of C(9001, 5) stars of six.
    [Fact]
    public void A_count_beyond_a_double_keeps_its_digits_in_every_view_and_in_a_run_folder()
    {
        string digits = $"{(System.Numerics.BigInteger)9001 * 9000 * 8999 * 8998 * 8997 / 120}";
        string links = "plant,visitor\n" + string.Concat(Enumerable.Range(1, 9001).Select(k => $"p,v{k}\n"));
        string[] command = ["motifs", Here.Write("star.csv", links), "--no-positions"];
        Assert.Contains(digits, Here.Run(command).Succeeded().Output);
        JsonElement star = Here.Record(command).GetProperty("motifs")[43];
        Assert.Equal(digits, star.GetProperty("count").GetRawText());

        string[] batch = [.. command, Workspace.Meadow, "--out", "run", "--no-figures", "--table", "motifs"];
        Assert.Contains($",{digits},", Here.Run(batch).Succeeded().Output);
        Assert.Contains($",{digits},", Here.Run(batch).Succeeded().Output);
    }

    [Fact]
    public void A_food_web_has_thirteen_motifs_and_only_curveball_for_them()
    {
        string pond = Workspace.Example("pond.csv");
        JsonElement record = Here.Record("motifs", pond, "--null", "curveball", "--draws", "30");
        Assert.Equal(13, record.GetProperty("motifs").GetArrayLength());
        Assert.Equal(JsonValueKind.Number, record.GetProperty("triad_021c_z").ValueKind);
        Here.Run("motifs", pond, "--null", "bascompte").Refused(1, "curveball");
    }
}
