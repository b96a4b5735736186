using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class LayoutChoiceTests
{
    private const string Body = "\nErica a,12,0,1.5\nSalvia sp. 2,3,7,0\nThymus,0,2,0";

    [Theory, InlineData("X"), InlineData("NA"), InlineData("0"), InlineData("-"), InlineData("2024")]
    public void The_corner_may_hold_anything(string corner) => Assert.Equal(Expected, Plainly(corner + MatrixText));

    [
        Theory,
        InlineData("Apis,Bombus,13"),
        InlineData("Apis,12,13"),
        InlineData("Bee,Fly,Ant"),
        InlineData("x,y,n"),
        InlineData("DEID,NOAT,Long-tongue bee"),
        InlineData("Site A,Site B,Site C")
    ]
    public void Columns_may_have_any_names(string names)
    {
        var web = (BipartiteNetwork)Read($"plant,{names}{Body}");
        Assert.Equal(names.Split(','), web.Species.Skip(web.RowCount));
        Assert.Equal(25.5, web.TotalWeight);
    }

    [Fact]
    public void Codes_traits_and_remarks_beside_a_matrix_are_no_species() =>
        Assert.Equal(
            Expected,
            Plainly(
                "ID,Species,Height (cm),Apis m,Bombus sp. 1,Osmia é,Habitat\n"
                    + "1,Erica a,40,12,0,1.5,heath\n2,Salvia sp. 2,55,3,7,0,verge\n3,Thymus,8,0,2,0,verge"
            )
        );

    [Fact]
    public void The_Interaction_Web_Databases_layout_is_turned_by_its_headings()
    {
        const string Text = ",,plant_ge,Rosa,Salix\n,,plant_sp,a,b\npol_ge,pol_sp,no.,1,2\nApis,m,1,2,0\nOsmia,e,2,1,4";
        string[] links = ["Rosa a>Apis m 2", "Rosa a>Osmia e 1", "Salix b>Osmia e 4"];
        Assert.Equal(links, Plainly(Text));
        Assert.Equal(
            links,
            Plainly(
                Text,
                new()
                {
                    HeaderRows = 3,
                    LabelColumns = 3,
                    Transpose = true,
                }
            )
        );
    }

    [Theory]
    [InlineData("North\n{0}\n\nSouth\n{0}", "web_North web_South")]
    [InlineData("North{0}\nSouth{0}", "web_North web_South")]
    [InlineData("{0}\n{0}\n\n{0}", "web_1 web_2 web_3")]
    [InlineData("North\n{1}\n\nSouth\n{1}", "web_North web_South")]
    [InlineData("{0}\n\ncode,name,family\nA1,Apis m,Apidae\nB1,Bombus t,Apidae", "web")]
    public void Stacked_tables_are_read_one_by_one(string pattern, string names)
    {
        IReadOnlyList<Network> networks = ReadAll(pattern.Replace("{0}", MatrixText).Replace("{1}", Links));
        Assert.Equal(names.Split(' '), networks.Select(network => network.Name));
        Assert.All(networks, network => Assert.Equal(Expected, Described(network)));
    }

    [Fact]
    public void A_row_of_words_in_a_matrix_is_an_error_and_no_new_table() =>
        Refused(MatrixText.Replace("3,7,0", "few,many,some"), "\"few\" is not a number");

    [Fact]
    public void Numbered_links_are_a_list_by_their_headings_and_otherwise_a_doubt()
    {
        const string Pairs = "1,11\n1,12\n2,12\n2,13";
        string[] links = ["1>11 1", "1>12 1", "2>12 1", "2>13 1"];
        Assert.Equal(links, Plainly("node_from,node_to\n" + Pairs));
        Assert.Equal(links, Plainly(Pairs, new() { Layout = TableLayout.LongTable }));
        Assert.Equal(8, Warned(Read(Pairs), "--layout matrix", "--layout long").Links.Count);

        string many = string.Join('\n', Enumerable.Range(0, 30).Select(k => $"{k / 6} {10 + (k % 6)}"));
        Assert.Equal(30, Warned(Read(many), "--layout matrix").TotalWeight);
    }

    [Fact]
    public void A_long_table_with_many_numbers_is_no_matrix()
    {
        string[] rows =
        [
            .. Enumerable.Range(0, 12).Select(k => $"Piscis {"abc"[k % 3]}x,Alga {"abcd"[k % 4]}x,{k},7,{k % 5},3"),
        ];
        Network network = Warned(Read(string.Join('\n', rows.Prepend("u,v,p,q,r,t"))), "--weight");
        Assert.Equal((7, 12), (network.Species.Count, network.Links.Count));
    }

    [Fact]
    public void A_table_that_is_no_network_is_refused_or_read_with_a_warning()
    {
        Refused("species,family\nApis m,Apidae\nBombus t,Apidae", "no network");
        Warned(Read("species,height,mass\nRosa a,1.5,20\nSalix b,7,300"), "no network");
    }

    [Theory]
    [InlineData(MatrixText + "\nBody length (mm),11,14,9", "\"Body length (mm)\"")]
    [InlineData("plant,Flowers,Apis,Osmia\nRosa,120,1,0\nSalix,33,2,4", "\"Flowers\"")]
    [InlineData(MatrixText + Body, "more than once")]
    [InlineData(",sp1,sp2,sp3\nsp1,1,2,0\nsp2,3,1,1", "codes")]
    public void A_line_that_may_be_no_species_of_its_own_is_warned_of(string text, string mention) =>
        Warned(Read(text), mention);
}
