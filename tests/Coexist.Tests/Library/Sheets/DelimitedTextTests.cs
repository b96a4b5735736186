using System.Text;
using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class DelimitedTextTests
{
    public static TheoryData<string> Layouts =>
        [
            "Meadow survey\n\n" + MatrixText + "\n\nCounts are visits.",
            "# saved by a script\n" + MatrixText,
            MatrixText.Replace(",0", ",").Replace("\n", "\n\n"),
            MatrixText.Replace(",0", ",-").Replace("Thymus,-", " Thymus ,NA"),
            MatrixText + "\nTotal,15,9,1.5\nUnvisited,0,0,0",
            MatrixText + "\nAll,15,9,1.5",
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

    [Theory, MemberData(nameof(Layouts))]
    public void Any_ordinary_layout_gives_the_same_network(string text) =>
        Assert.Equal(Expected, Described(Read(text)));

    [Fact]
    public void A_number_at_the_end_of_a_name_is_not_the_start_of_a_decimal() =>
        Assert.Equal(',', Sheets.SeparatorTrial.Best("plant,flowers\nPlant 01,140\nPlant 02,240\nPlant 03,65\n"));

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
        var dialects =
            from table in new[] { MatrixText, Links }
            from encoding in encodings
            from separator in ",;\t"
            from end in new[] { "\n", "\r\n", "\r" }
            select (table, encoding, separator, end);
        foreach (var (table, encoding, separator, end) in dialects)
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
}
