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
    [InlineData(
        "source_taxon_name,source_taxon_path,interaction_type,target_taxon_name\nApis,a | "
            + "b,visits,Rosa\nOsmia,a | c,visits,Rosa"
    )]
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

    [
        Theory,
        InlineData("No. of bees"),
        InlineData("Bees seen"),
        InlineData("Flowers visited"),
        InlineData("Captures"),
        InlineData("No. samples")
    ]
    public void Counts_beside_a_date_are_the_weights_under_any_heading(string heading) =>
        Assert.Equal(
            10,
            Read($"Date,Plant,Bee,{heading}\n1/5/24,Rosa,Apis,1\n1/5/24,Rosa,Osmia,5\n2/5/24,Salix,Apis,4").TotalWeight
        );

    [Fact]
    public void Numbers_that_may_be_no_weights_are_never_summed_in_silence()
    {
        const string Rows = "\nMus,Pulex,3,1\nMus,Pulex,2,1\nRattus,Pulex,3,2";
        Refused("Host,Parasite,Weight,Number" + Rows, "--weight");
        Warned(Read("Host,Parasite,Camera,Plot" + Rows), "\"Camera\"", "--weight");
        Assert.Equal(4, Read("Host,Parasite,Host weight,Number" + Rows).TotalWeight);
    }

    [Theory]
    [InlineData("Host plant,Host,Parasitoid\nOak,Una,Prima\nOak,Duo,Prima", "Una")]
    [InlineData("Bat,Fly\nUna,Prima\nUna,Secunda", "Una")]
    [InlineData("Tick,Bird\nPrima,Una\nSecunda,Una", "Una")]
    public void The_hosts_are_in_the_rows(string text, string host) => Assert.Equal(host, Read(text).Species[0]);

    // GloBI leaves the species' own column blank for a genus or a family.
    [Fact]
    public void Of_two_columns_for_one_side_the_full_one_is_taken() =>
        Assert.Equal(
            ["Rosa>Apis una 1", "Rosa>Diptera 1", "Rosa>Osmia 1"],
            Plainly(
                "sourceTaxonSpeciesName,sourceTaxonName,interactionTypeName,targetTaxonName\n"
                    + "Apis una,Apis una,visits,Rosa\n,Osmia,visits,Rosa\n,Diptera,visits,Rosa"
            )
        );
}
