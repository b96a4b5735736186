using Coexist.Formats;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class RowGroupsTests
{
    private const string Season = """
        site,year,treatment,code,observer,plant,bee,visits
        north,2023,grazed,007,AB,Rosa,Apis,1
        north,2024,grazed,007,AB,Rosa,Apis,2
        north,2024,grazed,007,CD,Salix,Apis,4
        "south, wet",2024,mown,008,AB,Rosa,Osmia,8
        """;

    [Fact]
    public void Several_columns_part_a_table_and_what_is_constant_in_every_part_is_carried()
    {
        IReadOnlyList<Network> networks = ReadAll(Season, new() { Group = "site, year" });
        Assert.Equal(
            ["web_north_2023", "web_north_2024", "web_south, wet_2024"],
            networks.Select(network => network.Name)
        );
        Assert.Equal([1, 6, 8], networks.Select(network => network.TotalWeight));
        Assert.Equal(
            new Dictionary<string, object>
            {
                ["site"] = "north",
                ["year"] = 2024.0,
                ["treatment"] = "grazed",
                ["code"] = "007",
            },
            networks[1].Attributes.ToDictionary()
        );
        Assert.DoesNotContain("year", ReadAll(Season)[1].Attributes.Keys);
    }

    [Fact]
    public void A_site_that_is_spelled_in_two_ways_is_warned_of() =>
        Warned(ReadAll(Season.Replace("north,2023", "North,2023"))[0], "\"North\", \"north\"");

    // The weights are powers of two, so their sum tells the rows.
    [Theory]
    [InlineData("year=2024", 14)]
    [InlineData("Year = 2024.0", 14)]
    [InlineData("year=2024,observer=AB", 10)]
    [InlineData("year=2023,2024", 15)]
    [InlineData("observer=AB,observer=CD", 15)]
    [InlineData("site=south, wet", 8)]
    [InlineData("site!=north", 8)]
    [InlineData("visits>1,visits<=4", 6)]
    public void Rows_are_kept_by_their_values(string where, double total) =>
        Assert.Equal(total, ReadAll(Season, new() { Where = where, Group = "none" }).Single().TotalWeight);

    [Theory]
    [InlineData("year=2024,2025", "no row has \"2025\"")]
    [InlineData("month=5", "no column \"month\"")]
    [InlineData("year=2023,observer=CD", "no row meets")]
    [InlineData("site>3", "Bounds need numbers")]
    public void A_condition_that_cannot_be_meant_is_refused(string where, string mention) =>
        Refused(Season, mention, new() { Where = where });

    [Fact]
    public void A_condition_is_not_ignored_where_there_are_no_such_rows()
    {
        Refused(MatrixText, "no column \"year\"", new() { Where = "year=2024" });
        Refused("a b {}", "--where", new() { Where = "year=2024" });
    }

    [Fact]
    public void A_bad_cell_costs_only_its_own_network()
    {
        List<FilePart> parts = FileParts.Of(
            System.Text.Encoding.UTF8.GetBytes(Season.Replace("Osmia,8", "Osmia,many")),
            "a.csv",
            new()
        );
        Assert.Equal(7, parts[0].Network.TotalWeight);
        Assert.Contains("line 5", parts[1].Fault.Message);
    }

    [Fact]
    public void A_matrix_with_a_row_for_each_site_and_date_gives_a_network_for_each_site()
    {
        const string Text =
            "site,date,plant,Apis,Osmia\nA,2024-05-01,Rosa,1,0\n,2024-05-02,Rosa,2,4\nB,2024-05-01,Rosa,0,8";
        Assert.Equal(
            [
                ["Rosa>Apis 3", "Rosa>Osmia 4"],
                ["Rosa>Osmia 8"],
            ],
            ReadAll(Text).Select(Described)
        );
        Assert.Equal(["Rosa>Apis 3", "Rosa>Osmia 12"], Plainly(Text, new() { Group = "none" }));
        Assert.Equal(
            ["Rosa>Apis 1", "Rosa>Osmia 8"],
            Plainly(Text, new() { Group = "none", Where = "date<2024-05-02" })
        );
    }

    [Fact]
    public void Ruling_out_what_is_not_there_is_warned_of() =>
        Warned(ReadAll(Season, new() { Where = "site!=North" })[0], "no row has \"North\"");

    [Fact]
    public void A_value_that_is_not_there_leaves_the_others_ruled_out()
    {
        Network south = ReadAll(Season, new() { Where = "site!=north,east" }).Single();
        Assert.Equal(8, south.TotalWeight);
        Warned(south, "Ruling out \"east\" had no effect");
    }

    [Fact]
    public void A_line_of_totals_is_no_site() => Assert.Equal(2, ReadAll(Season + "\nTotal,,,,,,,15").Count);

    [Fact]
    public void Numbered_individuals_are_samples_of_their_species() =>
        Assert.Equal(
            ["Mus>Ixodes 5", "Rattus>Pulex 2"],
            Plainly("Host,ID,Ixodes,Pulex\nMus,101,1,0\nRattus,102,0,2\nMus,103,4,0")
        );
}
