using System.Text;
using Coexist.Formats;

namespace Coexist.Tests;

public class FilePartsTests
{
    [Fact]
    public void An_empty_site_is_one_parts_fault_and_still_an_error_of_the_public_reader()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(RunCases.Sites(3, empty: 1));
        List<FilePart> parts = FileParts.Of(bytes, "plots.csv", new());
        Assert.Equal(["plots_s0", null, "plots_s2"], parts.Select(part => part.Network?.Name));
        Assert.StartsWith("plots.csv: \"s1\": it has no links", parts[1].Fault.Message);
        ReadingCases.Refused(bytes, "\"s1\": it has no links");
    }
}
