using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class KindEvidenceTests
{
    [Theory]
    [InlineData("host,parasite", NetworkKind.Antagonistic, "hosts", "parasites")]
    [InlineData("Bird,Parasite", NetworkKind.Antagonistic, "birds", "parasites")]
    [InlineData("host plant,pollinator", NetworkKind.Mutualistic, "hosts", "pollinators")]
    [InlineData("prey,predator", NetworkKind.Antagonistic, "prey", "predators")]
    [InlineData("plant,insect", NetworkKind.Mutualistic, "plants", "insects")]
    [InlineData("from,to", NetworkKind.Mutualistic, "", "")]
    public void Headings_give_the_kind_and_the_guilds_names(
        string header,
        NetworkKind kind,
        string rows,
        string columns
    )
    {
        var web = (BipartiteNetwork)Read(header + "\nUna,Prima\nUna,Secunda\nDuo,Secunda");
        Assert.Equal(
            (kind, rows, columns, "Una"),
            (web.Kind, web.RowGuild ?? "", web.ColumnGuild ?? "", web.Species[0])
        );
        Assert.Equal(columns, web.Transposed().RowGuild ?? "");
        Assert.Empty(web.Warnings);
    }

    [Theory]
    [InlineData(
        ",Larva,Nympha,Piscis,Avis,Rana\nAlga,1,1,0,0,1\nHerba,1,0,0,0,1\nFolium,1,0,0,0,0\nLarva,0,0,1,1,0\nNympha,0,0,1,0,0",
        8
    )]
    [InlineData(",Larva una (N=2),Piscis (N=3)\nAlga,1,0\nLarva una (CG),0,1\nPiscis (P),0,0", 3)]
    [InlineData("0 1 1 0\n0 0 1 1\n0 0 0 1\n0 0 0 0", 4)]
    [InlineData(",4,5,7\n1,1,0,0\n2,1,1,0\n4,0,1,1\n5,0,0,1", 5)]
    public void A_food_web_is_found_from_less_than_a_full_overlap_with_a_warning(string text, int species) =>
        Assert.Equal(species, Assert.IsType<FoodWeb>(Warned(Read(text), "--kind food-web")).Species.Count);

    [Fact]
    public void One_shared_name_or_a_suffix_is_warned_of_and_not_merged()
    {
        Warned(Read(",Larva una,Piscis\nAlga,1,0\nHerba,1,0\nLarva una,0,1"), "\"Larva una\"", "--kind food-web");
        Warned(Read(",Larva una_pred,Larva duo_pred\nAlga,1,1\nLarva una,0,1\nLarva duo,1,0"), "suffix", "--names");
        Assert.Equal(3, Plainly(",Unidentified,Apis\nUnidentified,1,0\nRosa,1,1").Length);
    }

    [Theory]
    [InlineData(",a,b\na,1,0.4\nb,0.2,1", 0.4)]
    [InlineData(",a,b\nb,0.2,1\na,1,0.4", 0.2)]
    [InlineData("-1,-0.25\n0.5,-1", 0.25)]
    public void A_signed_or_unit_diagonal_square_is_an_interaction_matrix(string text, double offDiagonal) =>
        Assert.Equal(offDiagonal, Assert.IsType<Community>(Warned(Read(text), "--kind interaction-matrix"))[0, 1]);

    [Theory, InlineData(",a,b,c\nx,1,-1,0\ny,0,1,1"), InlineData(",a,b,c\na,0,1,-1\nb,0,0,1\nc,1,1,0")]
    public void A_stray_negative_is_no_reason_to_advise_that(string text)
    {
        string message = Assert.Throws<CoexistException>(() => Read(text)).Message;
        Assert.Contains("-1 is negative", message);
        Assert.DoesNotContain("interaction-matrix", message);
    }

    [Fact]
    public void A_webs_symmetric_adjacency_matrix_gives_the_web_back() =>
        Webs.Any(6, 6, 9)
            .Where(web => web.Species.Count > 2)
            .Holds(web =>
            {
                double Weight(int i, int j) =>
                    web.Links.FirstOrDefault(link => (link.From, link.To) == (Math.Min(i, j), Math.Max(i, j))).Weight;
                IEnumerable<string> rows = web.Species.Select(
                    (name, i) => $"{name},{string.Join(',', web.Species.Select((_, j) => Weight(i, j)))}"
                );
                string text = string.Join('\n', rows.Prepend($",{string.Join(',', web.Species)}"));
                Assert.Equal(Described(web), Described(Warned(Read(text), "symmetric")));
                Assert.Equal(Described(web), Described(Read(text, NetworkKind.Mutualistic)));
                Assert.Equal(Described(web.Transposed()), Described(ReadAll(text, new() { Transpose = true })[0]));
            });

    [Fact]
    public void A_symmetric_matrix_without_two_guilds_is_warned_of() =>
        Assert.IsType<FoodWeb>(Warned(Read(",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0"), "symmetric", "twice"));

    [Fact]
    public void A_list_with_either_guild_first_can_be_parted()
    {
        const string Text = "Rosa,Apis,1\nApis,Salix,2\nSalix,Osmia,3\nRosa,Osmia,4";
        Warned(Read(Text), "either order", "--kind mutualistic");
        Assert.Equal(
            ["Rosa>Apis 1", "Rosa>Osmia 4", "Salix>Apis 2", "Salix>Osmia 3"],
            Plainly(Text, new() { Kind = NetworkKind.Mutualistic })
        );
    }

    [Theory]
    [InlineData("Pollinator,Una,Duo\nPrima,1,0\nSecunda,1,2")]
    [InlineData(",Una,Duo\nApis mellifera,1,0\nBombus terrestris,1,2")]
    [InlineData(",Detritus,Larva,Piscis\nDetritus,0,0,0\nLarva,1,0,0\nPiscis,1,1,0")]
    [InlineData("""[{"species1":"a","species2":"b","connection_strength":"2"}]""")]
    public void A_web_that_seems_the_wrong_way_round_is_warned_of_until_it_is_turned(string text)
    {
        Warned(Read(text), "give --transpose");
        Assert.Empty(ReadAll(text, new() { Transpose = true })[0].Warnings);
    }

    [Fact]
    public void Most_real_webs_of_pollinators_are_warned_of_when_they_are_turned()
    {
        string[] files = [.. Shared.DataFiles().Where(file => file.Contains("M_PL_"))];
        bool IsWarned(string file) =>
            NetworkFile
                .Read(file, new() { Transpose = true })[0]
                .Warnings.Any(warning => warning.Contains("in the rows"));
        Assert.InRange(files.Count(IsWarned), 0.8 * files.Length, files.Length);
    }
}
