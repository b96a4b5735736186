using CsCheck;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class WorkbookTests : WorkspaceTests
{
    [Fact]
    public void A_workbook_gives_a_network_per_sheet_and_hides_no_fault()
    {
        byte[] workbook = Workbooks.Of(
            ("north", "Survey\n\n" + MatrixText),
            ("south", Links),
            ("notes", "Counted in May")
        );
        Assert.All(Read(workbook), network => Assert.Equal(Expected, Described(network)));
        Assert.Equal(["web_north", "web_south"], Read(workbook).Select(network => network.Name));
        Assert.Single(Read(workbook, new() { Sheet = "south" }));
        Refused(Workbooks.Of(("a", MatrixText.Replace("12", "=B3+1"))), "formula");
        Refused(Workbooks.Of(("a", MatrixText.Replace("12", "#DIV/0!"))), "#DIV/0!");
    }

    [Theory]
    [InlineData("species,family\nApis m,Apidae\nOsmia é,Megachilidae\nBombus t,Apidae")]
    [InlineData("species,body length (mm),mass\nApis m,12.1,90\nOsmia é,9,60")]
    [InlineData("site,latitude,longitude\nNorth,51.2,0.1\nSouth,50.3,1.4")]
    [InlineData("Plants,,Bees\nErica a,,Apis m\nThymus v,,Osmia é\nSalvia o,,Bombus t")]
    [InlineData("code,name\nApimel,Apis mellifera\nBomter,Bombus terrestris\nOsmbic,Osmia bicornis")]
    [InlineData("site,plant,flowers\nA,Erica a,40\nA,Thymus,12\nB,Erica a,7")]
    public void A_side_sheet_is_passed_over_with_a_note(string side)
    {
        Network network = Read(Workbooks.Of(("Sheet1", side), ("Sheet2", Links))).Single();
        Assert.Equal(Expected, Described(network));
        Assert.Contains(network.Notes, note =>
            note.StartsWith("Passed over sheet \"Sheet1\"", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_network_with_a_bad_cell_is_not_taken_for_a_side_sheet() =>
        Refused(Workbooks.Of(("a", MatrixText.Replace("12", "many")), ("b", Links)), "\"many\"");

    [Fact]
    public void A_formatted_cell_in_the_far_corner_costs_nothing() =>
        Assert.Equal(
            Expected,
            Described(
                Read(Workbooks.Of("<row r='1048576'><c r='XFD1048576' s='0'/></row>", ("a", MatrixText))).Single()
            )
        );

    [Fact]
    public void An_open_spreadsheet_hides_no_fault_and_keeps_to_the_limits()
    {
        string table = Containers.OdsTable(Read(MatrixText));
        const string Twelve = "<table:table-cell office:value='12'><text:p>12</text:p></table:table-cell>";
        Assert.Contains(Twelve, table);
        byte[] With(string cell) => Containers.Ods(table.Replace(Twelve, cell));
        Refused(With("<table:table-cell><text:p>#DIV/0!</text:p></table:table-cell>"), "is an error");
        Refused(With("<table:table-cell table:formula='of:=1+1'/>"), "formula");
        Refused(With("<table:table-cell office:value='1' table:number-columns-repeated='2000000000'/>"), "limit");
        Refused(Containers.Ods(table.Replace("rows-repeated='1'", "rows-repeated='2000000000'")), "limit");

        string comment =
            "<table:table-cell><office:annotation><text:p>checked</text:p></office:annotation><text:p>12</text:p></table:table-cell>";
        Assert.Equal(Expected, Described(Read(With(comment)).Single()));
    }

    [Theory, InlineData(3), InlineData(3000)]
    public void An_error_cell_of_an_old_workbook_is_no_blank(int rows)
    {
        string python = Here.Needed("/usr/bin/python3", "-c", "import xlwt");
        const string Script = """
            import sys, xlwt
            rows = int(sys.argv[1])
            book = xlwt.Workbook()
            for name in ('good', 'bad'):
                sheet = book.add_sheet(name)
                for j in (1, 2):
                    sheet.write(0, j, f'bee{j}')
                for i in range(1, rows + 1):
                    sheet.write(i, 0, f'plant{i}')
                    sheet.write(i, 1, 1 + i % 3)
            sheet.row(1).set_cell_error(2, '#N/A!')
            sheet.row(rows).set_cell_error(2, '#REF!')
            book.save('old.xls')
            """;
        Here.Call(python, "-c", Script, $"{rows}").Succeeded();
        byte[] workbook = File.ReadAllBytes(Here["old.xls"]);
        Refused(workbook, $"row {rows + 1} (\"plant{rows}\"), column 3 (\"bee2\"): #REF! is an error");
        Assert.Equal(rows, Read(workbook, new() { Sheet = "good" }).Single().Links.Count);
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
                MatrixText
            )
            .Succeeded();
        Assert.Equal(Expected, Described(NetworkFile.ReadBipartite(Here["old.xls"])));
    }
}
