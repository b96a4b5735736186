using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class FieldSheetTests
{
    private static readonly (string Heading, Func<int, string> Cell)[] Extras =
    [
        ("interaction_ID", row => $"{101 + row}"),
        ("Sample no", row => $"{1 + (row / 3)}"),
        ("Date", row => $"0{1 + (row % 9)}/05/24"),
        ("Year", row => $"{2023 + (row % 2)}"),
        ("decimalLatitude", row => $"51.{row % 7}"),
        ("Long", row => $"-3.{row % 5}"),
        ("Observer", row => row % 2 == 0 ? "AB" : "CD"),
        ("Plot", row => $"{1 + (row % 4)}"),
        ("Plant family", row => row % 2 == 0 ? "Rosaceae" : "Fabaceae"),
        ("Flower abundance", row => $"{10 + (row % 6)}"),
        ("Remarks", row => row % 5 == 0 ? "on a leaf" : ""),
    ];

    [Fact]
    public void Whatever_else_a_sheet_records_its_links_are_its_visits() =>
        Gen.Select(Webs.Any(6, 6, 4), Gen.Int, Gen.Bool)
            .Holds(
                sample =>
                {
                    var (web, seed, hasCounts) = sample;
                    var random = new Random(seed);
                    Link[] rows =
                    [
                        .. web.Links.SelectMany(link => Enumerable.Repeat(link, hasCounts ? 1 : (int)link.Weight)),
                    ];
                    random.Shuffle(rows);
                    (string Heading, Func<int, string> Cell)[] columns =
                    [
                        ("Plant_species", row => web.Species[rows[row].From]),
                        ("Insect species", row => web.Species[rows[row].To]),
                        hasCounts
                            ? ("No. of visits", row => $"{rows[row].Weight}")
                            : ("Time", row => $"10:{10 + (row % 50)}"),
                        .. Extras.Where(_ => random.Next(2) == 0),
                    ];
                    random.Shuffle(columns);
                    IEnumerable<string> lines = rows.Select(
                        (_, row) => string.Join(',', columns.Select(column => column.Cell(row)))
                    );
                    string text = string.Join(
                        '\n',
                        lines.Prepend(string.Join(',', columns.Select(column => column.Heading)))
                    );
                    Assert.Equal(Described(web), Described(Read(text)));
                },
                400
            );

    [Theory, InlineData("Tube"), InlineData("visit"), InlineData("Jaar")]
    public void Numbers_that_look_like_no_counts_are_not_summed(string heading)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 12).Select(row => $"P{row % 2},A{row % 3},{2001 + row}");
        Network network = Warned(Read(string.Join('\n', rows.Prepend($"plant,bee,{heading}"))), heading, "--weight");
        Assert.Equal(12, network.Links.Sum(link => link.Weight));
    }

    [Theory]
    [InlineData(
        "sourceTaxonId,sourceTaxonName,interactionTypeName,targetTaxonName\nT:1,Apis,pollinates,Rosa\nT:2,Rosa,pollinatedBy,Osmia"
    )]
    [InlineData(
        "animalGenericName,animalScientificName,plantScientificName,eventDate\nA,Apis,Rosa,2018-07-05\nO,Osmia,Rosa,2018-07-06"
    )]
    [InlineData(
        "occurrenceID,scientificName,associatedTaxa\n7,Apis,visits flowers of: "
            + "Rosa\n8,Osmia,\"\"\"visits\"\":\"\"Rosa\"\"\""
    )]
    [InlineData("Source,Target,Type,Id,Label,Weight\nRosa,Apis,Undirected,0,,1\nRosa,Osmia,Undirected,1,,1")]
    [InlineData("plant,pollinator\nRosa,Apis\nplant,pollinator\nRosa,Osmia\nSalix,none\nSalix,NA\nErica,")]
    [InlineData("Rosa Apis {}\nRosa Osmia {}")]
    public void Exports_are_read_by_their_headings(string text) =>
        Assert.Equal(["Rosa>Apis 1", "Rosa>Osmia 1"], Plainly(text));

    [Fact]
    public void An_epithet_keeps_its_genus() =>
        Assert.Equal(
            ["Rosa alba>Apis 1", "Salix alba>Apis 1"],
            Plainly("plant_genus,plant_species,bee\nRosa,alba,Apis\nSalix,alba,Apis")
        );

    [Fact]
    public void Mixed_types_of_link_are_warned_of_and_can_be_parted()
    {
        const string Text = "source,interaction type,target\nApis,visits,Rosa\nOsmia,visits,Rosa\nAphis,eats,Rosa";
        Warned(Read(Text), "--where", "--group");
        IReadOnlyList<Network> parted = ReadAll(Text, new() { Group = "interaction type" });
        Assert.Equal([NetworkKind.Mutualistic, NetworkKind.Antagonistic], parted.Select(network => network.Kind));
    }

    [Fact]
    public void A_row_with_one_name_is_a_basal_species_or_a_doubt()
    {
        Assert.Equal(["Grass>Hare 1", "Hare>Lynx 1"], Plainly("consumer,resource\nGrass,\nHare,Grass\nLynx,Hare"));
        Warned(Read("plant,bee\nRosa,Apis\nRosa,Osmia\n,Bombus\nSalix,Apis"), "line 4", "\"Bombus\"");
        Refused("plant,bee\nRosa,Apis\n,Osmia\n,Bombus\nSalix,Apis", "the name above");
    }

    [Fact]
    public void Columns_that_no_heading_explains_are_guessed_aloud_or_asked_for()
    {
        Warned(Read("Habitat,Taxon A,Flower\nmeadow,Apis una,Rosa alba\nverge,Apis una,Rosa nana"), "--column-species");
        Refused("plant,herbivore,parasitoid\na,b,c\na,d,c", "--column-species");
    }
}
