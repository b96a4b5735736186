namespace Coexist.Tests;

public class SafeTextTests : WorkspaceTests
{
    [Fact]
    public void Names_stay_text_in_CSV_SVG_and_the_terminal_and_numbers_are_left_alone()
    {
        Here.Write("web.csv", ",@a,\"\e[31mred\",<script>\n=1+1,1,2,1\n-b,3,1,0\n+c,1,0,0\n");
        Finished finished = Here.Run("indices", "web.csv", "--out", "out").Succeeded();
        Assert.DoesNotContain('\e', finished.Output + finished.Errors);
        string table = File.ReadAllText(Here["out/species_indices.csv"]);
        Assert.All(new[] { ",'=1+1,", ",'-b,", ",'+c,", ",'@a," }, guarded => Assert.Contains(guarded, table));
        Assert.Contains(",0.2,-1,", Here.Run("stability", "web.csv", "--delta", "-1", "--format", "csv").Output);
        Assert.Contains(
            "<script>",
            System
                .Xml.Linq.XElement.Load(Here["out/web.svg"])
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value)
        );
    }
}
