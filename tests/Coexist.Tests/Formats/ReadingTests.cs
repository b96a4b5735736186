using System.Text;
using System.Text.Json;
using CsCheck;

namespace Coexist.Tests;

public class ReadingTests : WorkspaceTests
{
    private const string Matrix = ",Apis m,Bombus sp. 1,Osmia é\nErica a,12,0,1.5\nSalvia sp. 2,3,7,0\nThymus,0,2,0";
    private const string Links =
        "plant,pollinator,visits\nErica a,Apis m,12\nErica a,Osmia é,1.5\nSalvia sp. 2,Apis m,3\nSalvia sp. "
        + "2,Bombus sp. 1,7\nThymus,Bombus sp. 1,2";

    private static readonly string[] Expected =
    [
        "Erica a>Apis m 12",
        "Erica a>Osmia é 1.5",
        "Salvia sp. 2>Apis m 3",
        "Salvia sp. 2>Bombus sp. 1 7",
        "Thymus>Bombus sp. 1 2",
    ];

    public static TheoryData<string> Layouts =>
        [
            "Meadow survey\n\n" + Matrix + "\n\nCounts are visits.",
            "# saved by a script\n" + Matrix,
            Matrix.Replace(",0", ",").Replace("\n", "\n\n"),
            Matrix.Replace(",0", ",-").Replace("Thymus,-", " Thymus ,NA"),
            Matrix + "\nTotal,15,9,1.5\nUnvisited,0,0,0",
            Matrix + "\nAll,15,9,1.5",
            "\"Apis m\" \"Bombus sp. 1\" \"Osmia é\"\n\"Erica a\" 12 0 1.5\n\"Salvia sp. 2\" 3 7 0\n\"Thymus\" 0 2 0",
            "\"Apis m\" \"Bombus sp. 1\" \"Osmia é\"\n\"Erica a\" 12,0 0,0 1,5\n\"Salvia sp. "
                + "2\" 3,0 7,0 0,0\n\"Thymus\" 0,0 2,0 0,0",
            ",Apis,Bombus,Osmia\n,m,sp. 1,é\nErica a,12,0,1.5\nSalvia sp. 2,3,7,0\nThymus,0,2,0",
            ",Num. of hosts sampled,Apis m,Bombus sp. 1,Osmia é,Remarks\nErica a,40,12,0,1.5,checked\nSalvia sp. "
                + "2,9,3,7,0,\nThymus,5,0,2,0,wet",
            "Apis m,Bombus sp. 1,Osmia é,Plant\n12,0,1.5,Erica a\n3,7,0,Salvia sp. 2\n0,2,0,Thymus",
            Links.Replace("Apis m,12", "Apis m,5\nErica  a,Apis\u00A0m,7"),
            Links[(Links.IndexOf('\n') + 1)..],
            "higher,lower,webID,freq\nApis m,Erica a,w,12\nOsmia é,Erica a,w,1.5\nApis m,Salvia sp. "
                + "2,w,3\nBombus sp. 1,Salvia sp. 2,w,7\nBombus sp. 1,Thymus,w,2",
        ];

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
                        Assert.Equal(field.Value.GetDouble(), Analyses.Run("describe", network)[0][field.Name])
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

    [Theory, MemberData(nameof(Layouts))]
    public void Any_ordinary_layout_gives_the_same_network(string text) =>
        Assert.Equal(Expected, Described(Read(text)));

    [Fact]
    public void Encodings_separators_and_line_ends_change_nothing()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Encoding[] encodings =
        [
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            new UnicodeEncoding(false, false),
            Encoding.GetEncoding(1252),
        ];
        foreach (
            var (table, encoding, separator, end) in from table in new[] { Matrix, Links }
            from encoding in encodings
            from separator in ",;\t"
            from end in new[] { "\n", "\r\n", "\r" }
            select (table, encoding, separator, end)
        )
        {
            string text = table
                .Replace(',', separator)
                .Replace("1.5", separator == ',' ? "1.5" : "1,5")
                .Replace("\n", end);
            Assert.Equal(Expected, Described(Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]).Single()));
        }
    }

    [Fact]
    public void Names_that_end_in_numbers_are_not_taken_for_decimal_commas() =>
        Assert.Equal(
            ["Plant 1>Bee 1 6", "Plant 1>Bee 2 3", "Plant 2>Bee 1 4"],
            Described(Read("row,column,weight\nPlant 1,Bee 1,6\nPlant 1,Bee 2,3\nPlant 2,Bee 1,4"))
        );

    [Fact]
    public void One_stray_byte_does_not_split_a_species() =>
        Assert.Equal(
            ["a>Osmia é 3"],
            Described(Read([.. "plant,bee\na,Osmia é\na,Osmia é\na,Osmia "u8, 0xE9]).Single())
        );

    [Fact]
    public void A_workbook_gives_a_network_per_sheet_and_hides_no_fault()
    {
        byte[] workbook = Workbooks.Of(("north", "Survey\n\n" + Matrix), ("south", Links), ("notes", "Counted in May"));
        Assert.All(Read(workbook), network => Assert.Equal(Expected, Described(network)));
        Assert.Equal(["web_north", "web_south"], Read(workbook).Select(network => network.Name));
        Assert.Single(Read(workbook, new() { Sheet = "south" }));
        Refused(Workbooks.Of(("a", Matrix.Replace("12", "=B3+1"))), "formula");
        Refused(Workbooks.Of(("a", Matrix.Replace("12", "#DIV/0!"))), "#DIV/0!");
    }

    [Fact]
    public void An_old_workbook_reads_like_a_new_one()
    {
        string python = Here.Needed("/usr/bin/python3", "-c", "import xlwt");
        Here.Call(
                python,
                "-c",
                "import sys, xlwt\nbook = xlwt.Workbook()\nsheet = book.add_sheet('a')\nfor i, row in "
                    + "enumerate(sys.argv[1].split('\\n')):\n"
                    + "    for j, cell in enumerate(row.split(',')): sheet.write(i, j, float(cell) if i and j else "
                    + "cell)\nbook.save('old.xls')",
                Matrix
            )
            .Succeeded();
        Assert.Equal(Expected, Described(NetworkFile.ReadBipartite(Here["old.xls"])));
    }

    [Theory, InlineData("type", "boolean", "false", "true"), InlineData("bipartite", "long", "0", "1")]
    public void GraphMl_marks_its_guilds_as_igraph_or_NetworkX_do(
        string name,
        string type,
        string row,
        string column
    ) =>
        Assert.Equal(
            ["p>a 1"],
            Described(
                Read(
                    $"<graphml><key id='k' for='node' attr.name='{name}' attr.type='{type}'/><graph "
                        + $"edgedefault='undirected'><node id='a'><data key='k'>{column}</data></node>"
                        + $"<node id='p'><data key='k'>{row}</data></node><edge source='a' "
                        + "target='p'/></graph></graphml>"
                )
            )
        );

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
    [InlineData("plant,pollinator,height,mass\na,b,1,2\nb,c,2,3", "--weight")]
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

    [
        Theory,
        InlineData(NetworkFormat.Matrix),
        InlineData(NetworkFormat.LongTable),
        InlineData(NetworkFormat.GraphMl),
        InlineData(NetworkFormat.Pajek)
    ]
    public void What_is_written_reads_back_the_same(NetworkFormat format) =>
        Webs.Any(6, 6, 50)
            .Holds(web =>
            {
                string[] plants = ["=SUM(A1)", "a, b; c", "Erica × é", "say \"x\"", "<b>&", "# 1"];
                string[] animals = ["-x", "o'clock", "蜂", "sp. 2", "@a", "back\\slash"];
                double[,] weights = Webs.Grid(web.RowCount, web.ColumnCount, (i, j) => web.Weights()[i, j] / 3);
                Network[] networks =
                [
                    new BipartiteNetwork(weights, plants[..web.RowCount], animals[..web.ColumnCount]),
                    new FoodWeb(Webs.Grid(6, 6, (i, j) => j == (i + 1) % 6 ? 1
                            : j > i + 1 ? web.Links.Count % j
                            : 0), plants),
                ];
                foreach (Network network in networks)
                {
                    Network back = Read(Written(network, format));
                    Assert.Equal(network.Kind, back.Kind);
                    Assert.Equal(Described(network), Described(back));
                }
            });

    [Fact]
    public void Mutated_bytes_give_a_network_or_a_clear_error()
    {
        byte[][] samples =
        [
            .. Enum.GetValues<NetworkFormat>().Select(format => Encoding.UTF8.GetBytes(Written(Read(Matrix), format))),
            Workbooks.Of(("a", Matrix)),
            """[{"species1":"a","species2":"b","connection_strength":"2"},{"species1":"c","species2":"b","connection_strength":""}]"""u8.ToArray(),
            Encoding.UTF8.GetBytes("Title\n" + Matrix + "\nTotal,15,9,1.5"),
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
                6000
            );
    }

    private static IReadOnlyList<Network> Read(byte[] bytes, ReadOptions options = null) =>
        NetworkFile.Read(new MemoryStream(bytes), "web", options);

    private static Network Read(string text, NetworkKind? kind = null) =>
        Read(Encoding.UTF8.GetBytes(text), new() { Kind = kind }).Single();

    private static void Refused(byte[] bytes, string mention) =>
        Assert.Contains(mention, Assert.Throws<CoexistException>(() => Read(bytes)).Message);

    private static string Written(Network network, NetworkFormat format)
    {
        using var writer = new StringWriter();
        NetworkFile.WriteTo(network, writer, format);
        return writer.ToString();
    }

    private static string[] Described(Network network) =>
        [
            .. network
                .Links.Select(link =>
                    FormattableString.Invariant(
                        $"{network.Species[link.From]}>{network.Species[link.To]} {link.Weight}"
                    )
                )
                .Order(StringComparer.Ordinal),
        ];
}
