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
