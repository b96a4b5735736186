using System.Text.Json;

namespace Coexist.Tests;

public class NullChoiceTests : WorkspaceTests
{
    private const string Visits =
        "site,plant,visitor,visits\nx,Rosa,Apis,30\nx,Inula,Apis,2\nx,Inula,Bombus,9\n"
        + "y,Rosa,Apis,4\ny,Inula,Apis,4\ny,Rosa,Bombus,3\n";

    [Theory]
    [InlineData("Rosa,10\nInula,30\n", 8, 2)]
    [InlineData("flowers;plant\n0,5;rosa\n1,5;Inula\n7;Silene\n", 8, 2)]
    [InlineData("site,plant,family,abundance\nx,Rosa,R,1\nx,Inula,A,3\ny,Rosa,R,3\ny,Inula,A,1\n", 8, 6)]
    public void Abundances_are_read_as_people_keep_them(string file, double atFirstSite, double atSecondSite)
    {
        static double Expected(JsonElement record) =>
            record
                .GetProperty("link_excess")
                .EnumerateArray()
                .Single(pair => pair.Text("row_species") == "Rosa" && pair.Text("column_species") == "Apis")
                .Number("expected");
        Assert.Equal([atFirstSite, atSecondSite], WithAbundances(file).Records.Select(Expected));
    }

    [Theory]
    [InlineData("Rosa,10\n", "Inula")]
    [InlineData("Rosa,10\nRosa,10\nInula,3\n", "Add up")]
    [InlineData("plant,flowers,height\nRosa,>200,2\nInula,3,4\n", "not clear")]
    [InlineData("Rosa,10\nInula,0\n", "above 0")]
    [InlineData("plant,height,cover\nRosa,1,2\nInula,3,4\n", "abundance")]
    [InlineData("site,plant,n\nz,Rosa,1\n", "site")]
    public void Faulty_abundances_name_the_file_and_the_fault(string file, string mention)
    {
        Finished run = WithAbundances(file);
        Assert.Equal(1, run.Code);
        Assert.Contains("flowers.csv", run.Errors);
        Assert.Contains(mention, run.Errors);
    }

    [Fact]
    public void The_modules_that_a_run_writes_can_be_given_back()
    {
        string[] command =
        [
            "indices",
            Workspace.Meadow,
            "--measures",
            "nodf_within,wnoda_between",
            "--null",
            "modules",
            "--draws",
            "20",
        ];
        JsonElement found = Here.Record(command);
        IEnumerable<string> lines = found
            .GetProperty("species_indices")
            .EnumerateArray()
            .Select(row => $"{row.Text("species")},m{row.Text("weighted_module")}\n");
        JsonElement given = Here.Record([.. command, "--modules", Here.Write("modules.csv", string.Concat(lines))]);
        Assert.All(["nodf_within", "wnoda_between", "nodf_within_z"], name =>
            Assert.Equal(found.Number(name), given.Number(name))
        );
    }

    [Theory, InlineData("modules"), InlineData("null-abundances")]
    public void A_file_that_nothing_uses_gets_a_warning(string option)
    {
        JsonElement record = Here.Record("indices", Workspace.Meadow, $"--{option}", Workspace.Example("flowers.csv"));
        Assert.Contains($"--{option} has no effect", record.Text("warnings"));
    }

    private Finished WithAbundances(string file) =>
        Here.Run(
            "indices",
            Here.Write("visits.csv", Visits),
            "--measures",
            "h2_prime",
            "--null",
            "abundance",
            "--draws",
            "5",
            "--null-abundances",
            Here.Write("flowers.csv", file),
            "--format",
            "json"
        );
}
