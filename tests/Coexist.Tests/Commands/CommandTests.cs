using System.Diagnostics;
using System.Text.Json;
using Coexist.Numerics;
using Coexist.Results;

namespace Coexist.Tests;

public class CommandTests : WorkspaceTests
{
    private static readonly string Meadow = Workspace.Meadow;

    [Fact]
    public void The_main_job_reads_well_and_gives_the_reference_values()
    {
        Finished shown = Here.Run("analyze", Shared.File("M_PL_016")).Succeeded();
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

    [Theory]
    [InlineData(1, "no such file", "describe absent.csv")]
    [InlineData(1, "empty.csv: it is empty", "describe empty.csv")]
    [InlineData(1, "square", "stability wide.csv --kind interaction-matrix")]
    [InlineData(0, "singular", "feasibility ones.csv --kind interaction-matrix")]
    [InlineData(2, "--rho", "stability wide.csv --rho 1")]
    [InlineData(2, "--tolerance", "feasibility wide.csv --tolerance -1")]
    [InlineData(2, "--threshold", "extinctions wide.csv --threshold 0")]
    [InlineData(2, "--rhoo", "stability wide.csv --rhoo 0.1")]
    [InlineData(2, "--help", "frobnicate")]
    [InlineData(2, "nodf", "structure wide.csv --measures nested")]
    [InlineData(1, "--kind", "stability wide.csv --kind antagonistic")]
    [InlineData(1, "\"Z\" is not a species", "extinctions wide.csv --order unknown.txt")]
    [InlineData(1, "no value for \"B\"", "simulate wide.csv --growth-rates partial.csv")]
    [InlineData(1, "\"y\", \"z\" cannot be supplied", "flows wide.csv --margins equal")]
    [InlineData(0, "cannot be supplied", "analyze wide.csv --kind antagonistic")]
    [InlineData(0, "no longer assured", "persistence wide.csv --gamma0 2 --architectures 0")]
    [InlineData(0, "incentre", "persistence wide.csv --rho 0 --architectures 0")]
    [InlineData(0, "without bound", "simulate wide.csv --gamma0 5 --handling-time 0")]
    [InlineData(1, "connectance", "generate in-block --connectance 0.9")]
    [InlineData(1, "nothing can be written", "describe wide.csv --out empty.csv")]
    [InlineData(1, "never overwrites", "describe wide.csv --report ./wide.csv")]
    [InlineData(1, "never overwrites", "convert wide.csv --to long --out .")]
    [InlineData(1, "never overwrites", "describe results.csv --out .")]
    [InlineData(2, "--networks", "study competition")]
    public void What_goes_wrong_is_said_clearly(int code, string mention, string command)
    {
        const string Wide = ",x,y,z\nA,1,1,1\nB,1,0,0\n";
        foreach (
            var (name, text) in new[]
            {
                ("empty.csv", ""),
                ("wide.csv", Wide),
                ("results.csv", Wide),
                ("ones.csv", "1,1\n1,1"),
                ("unknown.txt", "A\nZ"),
                ("partial.csv", "A,1\nx,1\ny,1\nz,1"),
            }
        )
        {
            Here.Write(name, text);
        }
        Finished finished = Here.Run(command.Split(' '));
        finished.Refused(code, mention);
        Assert.True(code != 2 || finished.Output.Length == 0);
        Assert.Equal([Wide, Wide], [File.ReadAllText(Here["wide.csv"]), File.ReadAllText(Here["results.csv"])]);
    }

    [Fact]
    public void One_bad_file_is_reported_and_the_rest_are_done()
    {
        Here.Write("webs/a.csv", "1,1\n1,0");
        Here.Write("webs/b.csv", "1,oops\n1,0\n0,1");
        Here.Write("webs/references.csv", "ID,Reference\nM_PL_001,A study");
        Finished finished = Here.Shell("cat webs/a.csv | \"$COEXIST\" describe webs - --format csv");
        finished.Refused(1, "b.csv", "oops", "Passed over");
        Assert.Equal(
            ["network", "a", "stdin"],
            finished.Output.TrimEnd().Split('\n').Select(line => line.Split(',')[0])
        );
    }

    [Fact]
    public void Threads_and_locale_change_no_byte_of_tables_or_figures()
    {
        string[] Files(string threads, string locale)
        {
            Here.Variables["LC_ALL"] = Here.Variables["LANG"] = locale;
            Here.Run("analyze", Meadow, "--threads", threads, "--out", locale).Succeeded();
            return [.. Here.Tables(locale), File.ReadAllText(Here[$"{locale}/web.svg"])];
        }
        Assert.Equal(Files("1", "de_DE.UTF-8"), Files("2", "tr_TR.UTF-8"));
    }

    [Theory, InlineData("DOTNET_EnableAVX512"), InlineData("DOTNET_EnableAVX2")]
    public void Narrower_vectors_agree(string setting)
    {
        string[][] commands =
        [
            ["analyze", Meadow],
            ["flows", Meadow],
            ["feasible-area", Meadow, "--grid", "12", "--competition", "weighted"],
            ["persistence", Meadow, "--architectures", "0"],
        ];
        JsonProperty[] Numbers() =>
            [
                .. commands
                    .SelectMany(command => Here.Record(command).EnumerateObject())
                    .Where(field => field.Value.ValueKind == JsonValueKind.Number),
            ];
        JsonProperty[] widest = Numbers();
        Here.Variables[setting] = "0";
        Assert.All(widest.Zip(Numbers()), pair =>
            Expect.Close(pair.First.Value.GetDouble(), pair.Second.Value.GetDouble(), 1e-7, pair.First.Name)
        );
    }

    [Theory]
    [InlineData("analyze null=patefield draws=20")]
    [InlineData("persistence architectures=3 trials=64")]
    [InlineData("feasible-area grid=6")]
    [InlineData("flows")]
    [InlineData("simulate model=weighted points=3")]
    [InlineData("extinctions order=most-connected from=rows")]
    public void Shuffling_a_labelled_file_changes_no_result(string command)
    {
        BipartiteNetwork web = NetworkFile.ReadBipartite(Meadow);
        var random = new RandomStream(1, "test");
        int[] rows = random.Permutation(web.RowCount);
        int[] columns = random.Permutation(web.ColumnCount);
        var shuffled = new BipartiteNetwork(
            Webs.Grid(rows.Length, columns.Length, (i, j) => web.Weights()[rows[i], columns[j]]),
            [.. rows.Select(i => web.Species[i])],
            [.. columns.Select(j => web.Species[web.RowCount + j])]
        );
        IEnumerable<string> Content(Network network) =>
            Analyses
                .Run(command, network)
                .SelectMany(result =>
                    result
                        .Entries.Select(entry => $"{entry.Field.Name} {entry.Value}")
                        .Concat(result.Findings)
                        .Concat(
                            result.Tables.SelectMany(table =>
                                table
                                    .Rows.Select(row =>
                                        string.Join(' ', row.Where((_, j) => table.Columns[j].Name != "position"))
                                    )
                                    .Order(StringComparer.Ordinal)
                            )
                        )
                );
        Assert.Equal(Content(web), Content(shuffled));
    }

    [Fact]
    public void Names_stay_text_in_CSV_SVG_and_the_terminal_and_numbers_are_left_alone()
    {
        Here.Write("web.csv", ",@a,\"\e[31mred\",<script>\n=1+1,1,2,1\n-b,3,1,0\n+c,1,0,0\n");
        Finished finished = Here.Run("indices", "web.csv", "--out", "out").Succeeded();
        Assert.DoesNotContain('\e', finished.Output + finished.Errors);
        string table = File.ReadAllText(Here["out/species_indices.csv"]);
        Assert.All(new[] { ",'=1+1,", ",'-b,", ",'+c,", ",'@a," }, guarded => Assert.Contains(guarded, table));
        Assert.Contains(",0.2,-1,", Here.Run("stability", "web.csv", "--delta", "-1", "--format", "csv").Output);
        Assert.Contains(
            "<script>",
            System
                .Xml.Linq.XElement.Load(Here["out/web.svg"])
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value)
        );
    }

    [Fact]
    public void Figures_keep_their_text_on_a_machine_without_fonts()
    {
        Here.Run("describe", Meadow, "--out", "with").Succeeded();
        Here.Variables["FONTCONFIG_FILE"] = Here[Here.Write("fonts.conf", "<fontconfig/>")];
        Here.Run("describe", Meadow, "--out", "without").Succeeded();
        Assert.Equal(1, File.ReadAllText(Here["without/matrix.svg"]).AsSpan().Count(">Plant 01<"));
        Assert.Equal(File.ReadAllBytes(Here["with/matrix.png"]), File.ReadAllBytes(Here["without/matrix.png"]));
    }

    [Fact]
    public void Ctrl_C_stops_the_work_and_writes_nothing()
    {
        using Process work = Here.Start(
            Workspace.Needed("env"),
            "--default-signal=INT",
            Workspace.Program,
            "feasible-area",
            Meadow,
            "--method",
            "heun",
            "--grid",
            "500",
            "--out",
            "out"
        );
        Workspace.Until(() => Directory.Exists(Here["out"]));
        Here.Shell($"kill -INT {work.Id}").Succeeded();
        Workspace.Until(() => work.HasExited);
        Assert.Equal(130, work.ExitCode);
        Assert.Empty(Directory.GetFiles(Here["out"], "*.csv"));
    }

    [Fact]
    public void A_closed_pipe_is_no_error() =>
        Assert.Equal(
            new(0, "[", ""),
            Here.Shell("set -o pipefail; \"$COEXIST\" simulate \"$1\" --format json --quiet | head -c 1", Meadow)
        );

    [
        Theory,
        InlineData("stability"),
        InlineData("feasibility"),
        InlineData("structure"),
        InlineData("indices"),
        InlineData("simulate"),
        InlineData("feasible-area"),
        InlineData("persistence"),
        InlineData("flows")
    ]
    public void A_web_past_the_limit_is_refused_within_a_small_memory(string command)
    {
        Here.Write(
            "huge.csv",
            "plant,pollinator\n"
                + string.Concat(Enumerable.Range(0, 9000).Select(i => $"p{i},a{i}\np{i},a{(i + 1) % 9000}\n"))
        );
        Here.Variables["DOTNET_GCHeapHardLimit"] = "0x10000000";
        Here.Run(command, "huge.csv").Refused(1, "is limited to");
    }

    [Fact]
    public void The_growth_rates_for_given_abundances_lead_back_to_them()
    {
        Here.Write(
            "abundances.csv",
            string.Concat(NetworkFile.ReadBipartite(Meadow).Species.Select((name, i) => $"{name},{1 + (i % 3)}\n"))
        );
        Here.Shell(
                "\"$COEXIST\" persistence \"$1\" --architectures 0 --abundances abundances.csv --table "
                    + "equilibrium_rates | cut -d, -f2- > rates.csv",
                Meadow
            )
            .Succeeded();
        JsonElement end = Here.Record("simulate", Meadow, "--growth-rates", "rates.csv").GetProperty("equilibrium");
        Expect.Close(
            Enumerable.Range(0, 34).Select(i => 1.0 + (i % 3)),
            end.EnumerateArray().Select(row => row.Number("abundance")),
            1e-7
        );
    }

    [Theory, InlineData("TERM=xterm", true), InlineData("TERM=xterm NO_COLOR=1", false), InlineData("TERM=dumb", false)]
    public void Colour_is_used_only_on_a_terminal_that_wants_it(string variables, bool coloured) =>
        Assert.Equal(
            coloured,
            Here.Call(
                    Workspace.Needed("script"),
                    "-qec",
                    $"env -u NO_COLOR {variables} \"$COEXIST\" describe '{Meadow}'",
                    "/dev/null"
                )
                .Succeeded()
                .Output.Contains("\e[1;36m")
        );

    [Fact]
    public void Generated_webs_are_files_that_read_back()
    {
        Here.Run("generate", "null", Meadow, "--count", "3", "--out", "draws").Succeeded();
        Assert.All(Directory.GetFiles(Here["draws"]), file =>
            Assert.Equal(NetworkFile.ReadBipartite(Meadow).Species, NetworkFile.ReadBipartite(file).Species)
        );
        Assert.Equal(3, Directory.GetFiles(Here["draws"]).Select(File.ReadAllText).Distinct().Count());
        Assert.Equal(
            180,
            Here.Shell(
                    "\"$COEXIST\" generate in-block --row-blocks 5,15 --column-blocks 20,10 --connectance 0.3 | "
                        + "\"$COEXIST\" describe - --format json"
                )
                .Records[0]
                .Number("links")
        );
    }

    [Fact]
    public void Bash_completes_commands_options_and_choices()
    {
        const string Script =
            "coexist() { \"$COEXIST\" \"$@\"; }; source <(coexist completion bash); "
            + "COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _coexist; "
            + "echo \"${COMPREPLY[*]}\"";
        Assert.Equal(
            ["analyze\n", "--rho\n", "curveball\n"],
            new[] { "coexist ana", "coexist stability --rh", "coexist structure --null cu" }.Select(line =>
                Here.Shell(Script, line).Output
            )
        );
    }

    [Fact]
    public void A_sample_of_real_networks_and_degenerate_ones_leaves_no_null_unexplained()
    {
        Network[] sample =
        [
            .. Shared
                .DataFiles()
                .Where((_, i) => i % 14 == 0)
                .Select(file => Shared.Network(Path.GetFileNameWithoutExtension(file)))
                .Where(network => network.Species.Count < 130),
            Webs.Of("1"),
            Webs.Of("1234"),
            Webs.Of("11 11"),
            Webs.Of("10 01", NetworkKind.Antagonistic),
            new FoodWeb(Webs.Digits("01 10")),
            Webs.MeanField(1, 0),
            Webs.MeanField(3, 1.5),
        ];
        foreach (Network network in sample)
        {
            string[] commands =
                network.Kind == NetworkKind.Mutualistic
                    ?
                    [
                        "analyze",
                        "simulate points=3",
                        "feasible-area grid=5",
                        "persistence architectures=3 trials=64",
                        "flows margins=observed",
                    ]
                    : ["analyze"];
            foreach (Result result in commands.SelectMany(command => Analyses.Run(command, network)))
            {
                string notes = string.Join(' ', result.Notes);
                Assert.DoesNotContain("beyond the range", notes);
                Assert.All(result.Entries.Where(entry => entry.Value is null), entry =>
                    Assert.Contains(entry.Field.Name, notes)
                );
                Assert.All(result.Figures.Where(_ => network.Species.Count < 10), figure =>
                    Assert.Contains("<text", FigureFiles.Svg(figure, figure.Panels()))
                );
            }
        }
    }
}
