using System.Text;
using System.Text.Json;
using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class NetworkFileTests
{
    private static readonly Dictionary<string, Func<Network, byte[]>> Writers = new()
    {
        ["matrix"] = network => Written(network, NetworkFormat.Matrix),
        ["long"] = network => Written(network, NetworkFormat.LongTable),
        ["graphml"] = network => Written(network, NetworkFormat.GraphMl),
        ["pajek"] = network => Written(network, NetworkFormat.Pajek),
        ["gml"] = network => Encoding.UTF8.GetBytes(Containers.Gml(network)),
        ["edges"] = network => Encoding.UTF8.GetBytes(Containers.NetworkXEdges(network)),
        ["ods"] = network => Containers.Ods(Containers.OdsTable(network)),
        ["fods"] = network => Encoding.UTF8.GetBytes(Containers.FlatOds(Containers.OdsTable(network))),
        ["gz"] = network => Containers.Gzip(Written(network, NetworkFormat.LongTable)),
        ["zip"] = network => Containers.Zip(("data/web.csv", Written(network, NetworkFormat.Matrix))),
        ["tar"] = network => Containers.Tar("web.net", Written(network, NetworkFormat.Pajek)),
    };

    [Fact]
    public void Every_sample_input_reads_as_expected() =>
        Assert.All(
            JsonDocument.Parse(File.ReadAllText(Shared.Path("inputs/expected.json"))).RootElement.EnumerateArray(),
            sample =>
            {
                string path = Shared.Path($"inputs/{sample.Text("file")}");
                if (sample.TryGetProperty("error_mentions", out JsonElement mention))
                {
                    Assert.Contains(
                        mention.GetString(),
                        Assert.Throws<CoexistException>(() => NetworkFile.Read(path)).Message
                    );
                    return;
                }
                Assert.Equal(sample.Number("networks"), NetworkFile.Read(path).Count);
                foreach (Network network in NetworkFile.Read(path))
                {
                    Assert.All(sample.EnumerateObject().Skip(2), field =>
                        Assert.Equal(field.Value.GetDouble(), InProcess.Run("describe", network)[0].Number(field.Name))
                    );
                }
            }
        );

    [Fact]
    public void All_real_networks_read_without_their_effort_margins()
    {
        Network[] all = [.. Shared.DataFiles().SelectMany(file => NetworkFile.Read(file))];
        Assert.Equal((282, 32), (all.Length, all.OfType<FoodWeb>().Count()));
        Assert.All(
            all.Where(network => network.Name is ['A', '_', 'H', 'P', ..] or "M_PL_063" or "M_PL_066" or "M_SD_031"),
            network => Assert.Contains(network.Notes, note => note.Contains("sampling effort"))
        );
    }

    [Fact]
    public void Real_networks_take_their_kinds_from_their_names_and_few_have_warnings()
    {
        Network[] all = [.. Shared.DataFiles().SelectMany(file => NetworkFile.Read(file))];
        Assert.All(all, network =>
            Assert.Equal(
                network.Name.StartsWith("A_", StringComparison.Ordinal),
                network.Kind == NetworkKind.Antagonistic
            )
        );
        Assert.InRange(all.Count(network => network.Warnings.Count > 0), 1, all.Length / 20);

        // These three have their ants in the rows.
        IEnumerable<Network> reversed = all.Where(network =>
            network.Warnings.Any(warning => warning.Contains("--transpose"))
        );
        Assert.Equal(["M_PA_001", "M_PA_003", "M_PA_004"], reversed.Select(network => network.Name));
    }

    [Fact]
    public void A_food_web_counts_each_species_once_against_the_limit()
    {
        string Chain(int species, string header) =>
            header + string.Concat(Enumerable.Range(1, species - 1).Select(i => $"\nTaxon {i},Taxon {i + 1}"));
        Assert.Equal(15_000, Read(Chain(15_000, "resource,consumer")).Species.Count);
        Refused(Chain(20_001, "resource,consumer"), "20,000 species");
        Refused(Chain(15_000, "plant,pollinator"), "20,000 species");
    }

    [Fact]
    public void Each_typed_reader_gives_its_kind_or_says_why_not()
    {
        Assert.Equal(25, NetworkFile.ReadFoodWeb(Workspace.Example("pond.csv")).Links.Count);
        Assert.Equal(0.513, NetworkFile.ReadCommunity(Workspace.Example("competitors.csv"))[0, 1]);
        Assert.Contains(
            "food-web",
            Assert.Throws<CoexistException>(() => NetworkFile.ReadBipartite(Workspace.Example("pond.csv"))).Message
        );
    }

    [Fact]
    public void A_negative_diagonal_means_the_opposite_sign() =>
        Assert.Equal(0.25, ((Community)Read("-1,-0.25\n0.5,-1", NetworkKind.InteractionMatrix))[0, 1]);

    [Theory]
    [InlineData("", "empty")]
    [InlineData(";a;b\nx;1.234;2\ny;0;1", "--decimal")]
    [InlineData("plant,pollinator,visits\na,,1\nb,,2", "two species")]
    [InlineData("plant,pollinator,May,June\na,b,1,0\nb,c,0,3\na,c,1,1", "--weight")]
    [InlineData(",a,b\n\"x,1,2\ny,0,1", "never closed")]
    [InlineData("*Vertices 2000000000\n*Arcs\n1 2", "limit")]
    [InlineData(
        "<!DOCTYPE g [<!ENTITY e SYSTEM 'secret.txt'>]><graphml><graph><node id='&e;'/></graph></graphml>",
        "XML"
    )]
    public void What_cannot_be_read_safely_is_refused_with_the_cause(string text, string mention) =>
        Refused(Encoding.UTF8.GetBytes(text), mention);

    [Fact]
    public void Limits_are_checked_before_the_memory_is_taken()
    {
        Refused(Workbooks.Zip([("xl/workbook.xml", new(' ', 1 << 20))], 520), "once unpacked");
        Refused(Encoding.UTF8.GetBytes("<graphml>" + string.Concat(Enumerable.Repeat("<data>", 100_000))), "limit");
    }

    public static TheoryData<string> Formats => [.. Writers.Keys];

    [Theory, MemberData(nameof(Formats))]
    public void What_is_written_reads_back_the_same(string format) =>
        Webs.Any(6, 6, 50)
            .Holds(web =>
            {
                // An edge list of NetworkX takes a # for a comment.
                string[] plants =
                [
                    "=SUM(A1)",
                    "a, b; c",
                    "Erica × é",
                    "say \"x\"",
                    "<b>&",
                    format == "edges" ? "1 #" : "# 1",
                ];
                string[] animals = ["-x", "o'clock", "蜂", "sp. 2", "@a", "back\\slash"];
                double[,] weights = Webs.Grid(web.RowCount, web.ColumnCount, (i, j) => web.Weights()[i, j] / 3);
                double Feeding(int i, int j)
                {
                    if (j == (i + 1) % 6 || (i, j) == (0, 2))
                        return 1;
                    return j > i + 1 ? web.Links.Count % j : 0;
                }
                Network[] networks =
                [
                    new BipartiteNetwork(weights, plants[..web.RowCount], animals[..web.ColumnCount]),
                    new FoodWeb(Webs.Grid(6, 6, Feeding), plants),
                ];
                foreach (Network network in networks)
                {
                    Network back = Read(Writers[format](network)).Single();
                    Assert.Equal(network.Kind, back.Kind);
                    Assert.Equal(Described(network), Described(back));
                }
            });

    [Fact]
    public void Mutated_bytes_give_a_network_or_a_clear_error()
    {
        byte[][] samples =
        [
            .. Writers.Values.Select(write => write(Read(MatrixText))),
            Workbooks.Of(("a", MatrixText)),
            """
            [{"species1":"a","species2":"b","connection_strength":"2"},
             {"species1":"c","species2":"b","connection_strength":""}]
            """u8.ToArray(),
            .. new[]
            {
                "Title\n" + MatrixText + "\nTotal,15,9,1.5",
                $"North\n{MatrixText}\n\nSouth\n{MatrixText}",
                "id,date,site,plant,bee,n\n1,2024-05-01,A,Rosa a,Apis b,2\n2,2024-05-02,B,Rosa c,Apis b,1",
                "source,type,target\nApis b,pollinates,Rosa a\nRosa c,pollinatedBy,Apis b",
                "scientificName,associatedTaxa\nApis b,visits: Rosa a | eats: Rosa c",
                ",,plant_ge,Rosa,Salix\n,,plant_sp,a,b\npol_ge,pol_sp,no.,1,2\nApis,b,1,2,0\nOsmia,c,2,1,1",
                "site,plant,Apis,Osmia\nA,Rosa,1,0\nB,Rosa,2,1\n,Salix,0,1",
                "0 1 1 0\n1 0 0 0\n1 0 0 1\n0 0 1 0",
            }.Select(Encoding.UTF8.GetBytes),
        ];
        Gen<byte> bytes = Gen.OneOf(Gen.Byte, Gen.Char[",;\t \n\"#*-019e."].Select(letter => (byte)letter));
        Gen.Select(
                Gen.Int[0, samples.Length - 1].Select(k => samples[k]),
                Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 12], bytes.Array[0, 3]).Array[1, 5]
            )
            .Holds(
                sample =>
                {
                    byte[] mutated = sample.Item2.Aggregate(sample.Item1, (own, edit) =>
                        edit.Item1 % (own.Length + 1) is var at
                            ? [.. own[..at], .. edit.Item3, .. own.Skip(at + edit.Item2)]
                            : own
                    );
                    Exception error = Xunit.Record.Exception(() =>
                        Assert.All(Read(mutated), network => Assert.NotEmpty(network.Links))
                    );
                    Assert.True(
                        error is null
                            || (error is CoexistException && error.Message.StartsWith("web", StringComparison.Ordinal)),
                        $"{error} in {Encoding.UTF8.GetString(mutated)}"
                    );
                },
                20_000
            );
    }

    private static byte[] Written(Network network, NetworkFormat format)
    {
        using var writer = new StringWriter();
        NetworkFile.WriteTo(network, writer, format);
        return Encoding.UTF8.GetBytes(writer.ToString());
    }
}
