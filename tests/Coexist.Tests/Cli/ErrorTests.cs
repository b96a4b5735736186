namespace Coexist.Tests;

public class ErrorTests : WorkspaceTests
{
    [Theory]
    [InlineData(1, "no such file", "describe absent.csv")]
    [InlineData(1, "empty.csv: it is empty", "describe empty.csv")]
    [InlineData(1, "square", "stability wide.csv --kind interaction-matrix")]
    [InlineData(0, "singular", "feasibility ones.csv --kind interaction-matrix")]
    [InlineData(2, "--rho", "stability wide.csv --rho 1")]
    [InlineData(2, "--tolerance", "feasibility wide.csv --tolerance -1")]
    [InlineData(2, "--threshold", "extinctions wide.csv --threshold 0")]
    [InlineData(2, "--rhoo", "stability wide.csv --rhoo 0.1")]
    [InlineData(2, "--help", "frobnicate")]
    [InlineData(2, "nodf", "structure wide.csv --measures nested")]
    [InlineData(1, "--kind", "stability wide.csv --kind antagonistic")]
    [InlineData(1, "\"Z\" is not a species", "extinctions wide.csv --order unknown.txt")]
    [InlineData(1, "no value for \"B\"", "simulate wide.csv --growth-rates partial.csv")]
    [InlineData(1, "\"y\", \"z\" cannot be supplied", "flows wide.csv --margins equal")]
    [InlineData(0, "cannot be supplied", "analyze wide.csv --kind antagonistic")]
    [InlineData(0, "no longer assured", "persistence wide.csv --gamma0 2 --architectures 0")]
    [InlineData(0, "incentre", "persistence wide.csv --rho 0 --architectures 0")]
    [InlineData(0, "without bound", "simulate wide.csv --gamma0 5 --handling-time 0")]
    [InlineData(1, "connectance", "generate in-block --connectance 0.9")]
    [InlineData(1, "nothing can be written", "describe wide.csv --out empty.csv")]
    [InlineData(1, "never overwrites", "describe wide.csv --report ./wide.csv")]
    [InlineData(1, "never overwrites", "convert wide.csv --to long --out .")]
    [InlineData(1, "never overwrites", "describe results.csv --out .")]
    [InlineData(2, "--networks", "study competition")]
    public void What_goes_wrong_is_said_clearly(int code, string mention, string command)
    {
        const string Wide = ",x,y,z\nA,1,1,1\nB,1,0,0\n";
        foreach (
            var (name, text) in new[]
            {
                ("empty.csv", ""),
                ("wide.csv", Wide),
                ("results.csv", Wide),
                ("ones.csv", "1,1\n1,1"),
                ("unknown.txt", "A\nZ"),
                ("partial.csv", "A,1\nx,1\ny,1\nz,1"),
            }
        )
        {
            Here.Write(name, text);
        }
        Finished finished = Here.Run(command.Split(' '));
        finished.Refused(code, mention);
        Assert.True(code != 2 || finished.Output.Length == 0);
        Assert.Equal([Wide, Wide], [File.ReadAllText(Here["wide.csv"]), File.ReadAllText(Here["results.csv"])]);
    }

    [Fact]
    public void One_bad_file_is_reported_and_the_rest_are_done()
    {
        Here.Write("webs/a.csv", "1,1\n1,0");
        Here.Write("webs/b.csv", "1,oops\n1,0\n0,1");
        Here.Write("webs/references.csv", "ID,Reference\nM_PL_001,A study");
        Finished finished = Here.Shell("cat webs/a.csv | \"$COEXIST\" describe webs - --format csv");
        finished.Refused(1, "b.csv", "oops", "Passed over");
        Assert.Equal(
            ["network", "a", "stdin"],
            finished.Output.TrimEnd().Split('\n').Select(line => line.Split(',')[0])
        );
    }

    [
        Theory,
        InlineData("stability"),
        InlineData("feasibility"),
        InlineData("structure"),
        InlineData("indices"),
        InlineData("simulate"),
        InlineData("feasible-area"),
        InlineData("persistence"),
        InlineData("flows")
    ]
    public void A_web_past_the_limit_is_refused_within_a_small_memory(string command)
    {
        Here.Write(
            "huge.csv",
            "plant,pollinator\n"
                + string.Concat(Enumerable.Range(0, 9000).Select(i => $"p{i},a{i}\np{i},a{(i + 1) % 9000}\n"))
        );
        Here.Variables["DOTNET_GCHeapHardLimit"] = "0x10000000";
        Here.Run(command, "huge.csv").Refused(1, "is limited to");
    }
}
