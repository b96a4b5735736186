using Coexist.Analyses.Species;
using Coexist.Results.Figures;
using Coexist.Results.Model;

namespace Coexist.Tests;

public class SpeciesColouringTests : WorkspaceTests
{
    private static readonly Network Meadow = NetworkFile.ReadBipartite(Workspace.Meadow);

    [Theory, InlineData("indices", "web"), InlineData("describe", "matrix"), InlineData("simulate", "trajectory")]
    public void Species_have_the_colours_of_the_modules_that_the_table_gives(string command, string figure)
    {
        object[] modules = InProcess.Run("indices", Meadow)[0].Column("species_indices", "module");
        var colours = InProcess
            .Run($"{command} colour-by=module", Meadow)[0]
            .Figure(figure)
            .Scene()
            .Named()
            .Where(part => !part.Subject.IsLink)
            .ToDictionary(part => part.Subject.Species[0].Name, part => part.Pen.Colour);
        var pairs = Meadow
            .Species.Select((name, i) => (Module: modules[i], Colour: colours[name]))
            .Distinct()
            .ToArray();
        Assert.True(pairs.Length > 1);
        Assert.Distinct(pairs.Select(pair => pair.Module));
        Assert.Distinct(pairs.Select(pair => pair.Colour));
    }

    [Fact]
    public void A_column_of_the_users_table_colours_the_species_and_orders_no_removal()
    {
        string table = Here[Here.Write("kinds.csv", "species,origin\nrow 1,native\nrow 2,alien\ncolumn 1,alien\n")];
        Result record = InProcess.Run(
            $"analyze tests=none runs=20 colour-by=Origin species-table={table}",
            Webs.Of("321 210 111")
        )[0];
        Assert.Empty(new[] { "native", "alien", "no value" }.Except(record.Figure("web").Scene().Texts()));
        Assert.Contains(record.Notes, note => note.Contains("for 3 of the 6 species"));
        Assert.Null(record.Find("order_by"));
    }

    [Fact]
    public void Amounts_fall_into_quarters_and_rare_categories_share_a_colour()
    {
        string[] Labels(SpeciesColours colours, int count) =>
            [.. Enumerable.Range(0, count).Select(i => colours.Kinds[colours.KindOf(i)].Label)];
        string[] numbers = [.. Enumerable.Range(1, 8).Select(k => $"{k}"), null];
        Assert.Equal(
            [
                "mm 1 to 2",
                "mm 1 to 2",
                "mm 3 to 4",
                "mm 3 to 4",
                "mm 5 to 6",
                "mm 5 to 6",
                "mm 7 to 8",
                "mm 7 to 8",
                "no value",
            ],
            Labels(SpeciesKinds.Of("mm", numbers, areCodes: false), 9)
        );
        string[] families = [.. "abcdefgg".Select(letter => $"{letter}")];
        Assert.Equal(
            ["a", "b", "c", "d", "e", "any other", "g", "g"],
            Labels(SpeciesKinds.Of("family", families, areCodes: false), 8)
        );
    }

    [Fact]
    public void Options_that_cannot_work_are_refused_or_warned_of()
    {
        string traits = Workspace.Example("traits.csv");
        Here.Run("describe", "missing.csv", "--colour-by", "family").Refused(2, "--species-table");
        Here.Run("describe", Workspace.Meadow, "--colour-by", "family", "--species-table", traits)
            .Refused(1, "traits.csv", "\"status\"");
        Assert.Contains(
            "--palette has no effect",
            Here.Run("describe", Workspace.Meadow, "--palette", "gray").Succeeded().Errors
        );
    }
}
