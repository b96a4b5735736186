namespace Coexist.Tests;

public class ExtinctionFieldsTests : WorkspaceTests
{
    // Half of five species is three. Removing both rows of a complete web takes the columns with them.
    [Theory]
    [InlineData("extinctions", "of the species at random loses at least 60% of them")]
    [InlineData("extinctions from=rows", "Removing 40% of all species at random, from the rows only, loses")]
    public void The_sentence_counts_whole_species_and_names_the_pool(string command, string expected)
    {
        string path = Here[Here.Write("full.csv", ",a,b,c\np,1,1,1\nq,1,1,1")];
        Assert.Contains(expected, InProcess.Run(command, NetworkFile.ReadBipartite(path))[0].Findings[0]);
    }
}
