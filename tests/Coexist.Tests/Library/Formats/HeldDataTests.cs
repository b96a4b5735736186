using System.Text.Json;
using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class HeldDataTests
{
    private static readonly ReadOptions TwoGuilds = new() { Kind = NetworkKind.Mutualistic, KeepMargins = true };

    [Fact]
    public void A_matrix_keeps_every_cell_whatever_its_shape_and_labels()
    {
        Gen<double> weight = Gen.OneOf(
            Gen.Const(0.0),
            Gen.Int[1, 4].Select(count => (double)count),
            Gen.Double[1e-9, 1e9]
        );
        string[] stems = [null, "", "10", "Apis ", "#", "=", "x", "a,\"b"];
        Gen<string> stem = Gen.Int[0, stems.Length - 1].Select(place => stems[place]);
        Gen.Select(
                Gen.Select(Gen.Int[1, 9], Gen.Int[1, 6]).SelectMany((rows, columns) => weight.Array2D[rows, columns]),
                stem,
                stem,
                Gen.Bool
            )
            .Sample(Check, seed: "0000000000a1", iter: 2000, threads: 1);

        static void Check(double[,] cells, string rowStem, string columnStem, bool isMatrix)
        {
            int[] rows = [.. Enumerable.Range(0, cells.GetLength(0))];
            int[] columns = [.. Enumerable.Range(0, cells.GetLength(1))];
            cells[0, 0] = 1;
            string[] labels = rowStem is null ? null : Array.ConvertAll(rows, i => $"{rowStem}{i + 1}");
            string[] headings = columnStem is null ? null : Array.ConvertAll(columns, j => $"{columnStem}{j + 1}");
            string text = JsonSerializer.Serialize(
                new
                {
                    held = "table",
                    columns = columns.Select(j => rows.Select(i => cells[i, j])),
                    labels,
                    headings,
                    is_matrix = isMatrix || labels is null,
                }
            );
            Network read = ReadAll(text, TwoGuilds).Single();
            var expected =
                from i in rows
                from j in columns
                where cells[i, j] != 0
                select (labels?[i] ?? $"row {i + 1}", headings?[j] ?? $"column {j + 1}", cells[i, j]);
            Assert.Equal(
                expected,
                read.Links.Select(link => (read.Species[link.From], read.Species[link.To], link.Weight))
            );
        }
    }

    [Theory]
    [InlineData("plant", "pollinator", "visits")]
    [InlineData("host_id", "parasite_id", "n")]
    [InlineData("from", "to", "weight")]
    public void Codes_under_the_headings_of_two_guilds_are_a_list(params string[] headings)
    {
        Network read = ReadAll(Frame(headings, [11, 11, 12], [7, 8, 7], [2, 3, 4])).Single();
        Assert.Equal(["11>7 2", "11>8 3", "12>7 4"], Described(read));
    }

    [Fact]
    public void Codes_under_other_headings_are_never_silently_a_matrix()
    {
        Gen<int[]> Codes(int least, int most, int count) => Gen.Int[least, most].Array[count];
        Gen.Int[2, 60]
            .SelectMany(count => Gen.Select(Codes(1, 9, count), Codes(21, 40, count), Codes(1, 30, count)))
            .Sample(Check, seed: "0000000000a2", iter: 300, threads: 1);

        static void Check(int[] first, int[] second, int[] counts)
        {
            Network read = ReadAll(Frame(["blomst", "insekt", "antal"], first, second, counts)).Single();
            bool isList = read.TotalWeight == counts.Sum() && !read.Species.Contains("antal");
            Assert.True(isList || read.Warnings.Any(warning => warning.Contains("--layout long")));
        }
    }

    [Fact]
    public void A_sparse_matrix_stays_one_under_the_headings_of_a_list()
    {
        const string Text = """
            {"held":"table","columns":[[1,0,2,0],[0,3,1,1]],"headings":["sp1","sp2"],"is_matrix":true}
            """;
        Assert.Equal(8, ReadAll(Text).Single().TotalWeight);
    }

    [Fact]
    public void A_sparse_frame_without_labels_is_plainly_a_matrix() =>
        Assert.Equal(
            ["row 1>Apis 5", "row 2>Bombus 2", "row 2>Osmia 1"],
            Plainly(Frame(["Apis", "Bombus", "Osmia"], [5, 0], [0, 2], [0, 1]))
        );

    [Theory]
    [InlineData("X", 4, 0)]
    [InlineData("plant", 4, 0)]
    [InlineData("Apis", 8, 1)]
    [InlineData("sp1", 8, 1)]
    [InlineData("Plant 1", 8, 1)]
    public void A_first_column_that_counts_up_names_the_rows_only_if_its_heading_agrees(
        string heading,
        int links,
        int warnings
    )
    {
        Network read = ReadAll(
                Frame([heading, "Bombus", "Osmia", "Syrphus"], [1, 2, 3, 4], [0, 2, 0, 0], [5, 0, 0, 1], [0, 0, 3, 0])
            )
            .Single();
        Assert.Equal((links, warnings), (read.Links.Count, read.Warnings.Count));
    }

    [Theory]
    [InlineData("""{"held":"table","columns":[]}""", "no rows")]
    [InlineData("""{"held":"table","columns":[[1,2],[1]]}""", "differ in length")]
    [InlineData("""{"held":"table","columns":[[1,"Inf"],[1,1]],"is_matrix":true}""", "not a number")]
    [InlineData("""{"held":"table","columns":7}""", "as CSV")]
    [InlineData("""{"held":"function"}""", "\"function\"")]
    [InlineData("""{"held":"graph","is_directed":true,"size":1,"nodes":{},"from":[1],"to":[2],"edges":{}}""", "edge 1")]
    [InlineData(
        """{"held":"graph","is_directed":true,"size":2,"nodes":{"name":["a"]},"from":[],"to":[],"edges":{}}""",
        "differ in length"
    )]
    public void What_is_no_network_is_refused(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<CoexistException>(() => ReadAll(text)).Message);

    private static string Frame(string[] headings, params int[][] columns) =>
        JsonSerializer.Serialize(
            new
            {
                held = "table",
                columns,
                headings,
            }
        );
}
