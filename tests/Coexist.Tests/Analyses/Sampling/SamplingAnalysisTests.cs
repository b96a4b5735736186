using Coexist.Results.Model;

namespace Coexist.Tests;

public class SamplingAnalysisTests
{
    private const string Brief = "sampling measures=links subsamples=2";

    [Fact]
    public void The_links_and_guilds_have_the_values_of_inext_and_vegan()
    {
        foreach (var ofWeb in Shared.Reference("peers/sampling").GroupBy(row => row.Network))
        {
            Result record = InProcess.Run(Brief, Shared.Network(ofWeb.Key))[0];
            foreach (Row row in ofWeb)
            {
                int place = Array.IndexOf(record.Column("sampling", "unit"), row.Text("unit"));
                foreach (string column in row.Columns.Skip(2).Where(column => column != "chao1_bias_corrected_se"))
                    Agrees(row, column, record.Numbers("sampling", column)[place]);
            }
            string[] fields =
            [
                "coverage",
                "chao1",
                "chao1_se",
                "chao1_lower",
                "chao1_upper",
                "completeness",
                "hill1",
                "hill2",
                "hill1_asymptote",
                "hill2_asymptote",
            ];
            Assert.All(fields, field => Assert.Equal(record.Numbers("sampling", field)[0], record.Number(field)));
        }
    }

    [Fact]
    public void Rarefaction_and_extrapolation_have_those_of_inext_and_vegan()
    {
        foreach (var ofWeb in Shared.Reference("peers/rarefaction").GroupBy(row => row.Network))
        {
            Result record = InProcess.Run(
                $"{Brief} sizes={string.Join(',', ofWeb.Select(row => row["size"]))}",
                Shared.Network(ofWeb.Key)
            )[0];
            foreach (Row row in ofWeb)
            {
                int place = Array.IndexOf(record.Numbers("rarefaction", "size"), row["size"]);
                Assert.Equal(row.Text("method"), record.Column("rarefaction", "method")[place]);
                foreach (string column in new[] { "richness", "hill1", "hill2", "coverage" })
                    Expect.Close(row[column], record.Numbers("rarefaction", column)[place], 1e-8, $"{column}: {row}");
                if (row.Text("method") != "extrapolation")
                {
                    Expect.Close(
                        row["vegan_richness_sd"],
                        record.Numbers("rarefaction", "richness_sd")[place],
                        1e-6,
                        row
                    );
                }
            }
        }
    }

    [Fact]
    public void Each_species_has_those_of_inext_and_vegan()
    {
        foreach (var ofWeb in Shared.Reference("peers/species-sampling").GroupBy(row => row.Network))
        {
            Result record = InProcess.Run(Brief, Shared.Network(ofWeb.Key))[0];
            foreach (string column in ofWeb.First().Columns.Skip(3))
            {
                Expect.Close(
                    ofWeb.Select(row => row[column]),
                    record.Numbers("species_sampling", column).Cast<double>(),
                    1e-9,
                    column
                );
            }
        }
    }

    [Theory, InlineData(300_000, "levelled", "levelled"), InlineData(150, "rising", "not-levelled")]
    public void Measures_level_off_only_when_the_web_is_all_but_complete(int visits, string verdict, string topic)
    {
        Network web = Seasons.Read(Seasons.Header + Seasons.Group("a", 1, visits, new(1)))[0];
        Result record = InProcess.Run("sampling measures=links,shannon_diversity,robustness", web)[0];
        Assert.All(record.Column("levelling", "verdict"), found => Assert.Equal(verdict, found));
        Assert.Contains("robustness", record.Finding(topic).Claim);
        Assert.Equal(web.Links.Count, record.Numbers("levelling", "at_all")[0]);
    }

    [Fact]
    public void A_flat_curve_of_a_few_visits_is_not_called_level()
    {
        Result record = InProcess.Run("sampling measures=nodf", Webs.Of("200000 020000 002000 000200 000020 000001"))[
            0
        ];
        Assert.Equal(["unclear"], record.Column("levelling", "verdict"));
        Assert.Contains("cannot be judged", record.Finding("coverage").Claim);
    }

    [Fact]
    public void Other_weights_than_counts_get_a_reason_and_scaled_counts_a_warning()
    {
        Assert.Contains(
            "every weight is 1",
            Assert.Throws<CoexistException>(() => InProcess.Run("sampling", Webs.Of("11 10"))).Message
        );
        var rates = new BipartiteNetwork(
            new[,]
            {
                { 0.5, 2 },
            }
        );
        Assert.Contains("not whole", Assert.Throws<CoexistException>(() => InProcess.Run("sampling", rates)).Message);
        Assert.Contains("multiple of 3", InProcess.Run(Brief, Webs.Of("963 630 300"))[0].Warnings.Single());
    }

    [Fact]
    public void A_web_without_its_singletons_is_not_called_complete()
    {
        Result record = InProcess.Run(Brief, Webs.Of("9752 5222 2300"))[0];
        Assert.Contains("none of 1", record.Warnings.Single());
        Assert.Contains("cannot be judged", record.Finding("coverage").Claim);
        Assert.Contains(
            "biomass_mg",
            InProcess
                .Run(Brief, Seasons.Read("plant,pollinator,biomass_mg\nRosa,Apis,31\nSalix,Apis,1")[0])[0]
                .Warnings[^1]
        );
    }

    // Without unseen entries the peer has another rule for the error; and it rounds that, and searches loosely.
    private static void Agrees(Row row, string column, double? found)
    {
        bool isOfError = column is "chao1_se" or "chao1_lower" or "chao1_upper";
        if (double.IsNaN(row[column]) || (isOfError && row["chao1"] == row["observed"]))
            Assert.Null(found);
        else if (isOfError)
        {
            Expect.Within(row[column], found, 6e-4, $"{column}: {row}");
        }
        else
        {
            Expect.Close(
                row[column],
                found,
                column.EndsWith("_90", StringComparison.Ordinal) ? 1e-3 : 1e-8,
                $"{column}: {row}"
            );
        }
    }
}
