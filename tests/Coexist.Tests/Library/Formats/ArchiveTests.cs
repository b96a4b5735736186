using System.Text;
using Coexist.Formats;
using static Coexist.Tests.ReadingCases;

namespace Coexist.Tests;

public class ArchiveTests
{
    private static readonly byte[] Matrix = Encoding.UTF8.GetBytes(MatrixText);

    [Fact]
    public void A_zip_file_gives_its_networks_and_passes_over_the_rest()
    {
        IReadOnlyList<Network> networks = Read(
            Containers.Zip(
                ("2023/meadow.csv", Matrix),
                ("2024/meadow.csv.gz", Containers.Gzip(Matrix)),
                ("A_HP_001.xlsx", Workbooks.Of(("a", MatrixText))),
                ("species.csv", "species,family\nApis m,Apidae\nBombus t,Apidae"u8.ToArray()),
                ("README", "Counted in May"u8.ToArray()),
                ("__MACOSX/._meadow.csv", [0, 5, 22])
            )
        );
        Assert.Equal(["web_2023_meadow", "web_2024_meadow", "web_A_HP_001"], networks.Select(network => network.Name));
        Assert.All(networks, network => Assert.Equal(Expected, Described(network)));
        Assert.Equal(NetworkKind.Antagonistic, networks[2].Kind);
    }

    [Fact]
    public void A_faulty_file_in_it_is_named_and_costs_no_other()
    {
        byte[] bad = Encoding.UTF8.GetBytes(MatrixText.Replace("12", "many"));
        List<FilePart> parts = FileParts.Of(Containers.Zip(("bad.csv", bad), ("good.csv", Matrix)), "all.zip", new());
        Assert.StartsWith("all.zip: the packed file \"bad.csv\": line 2", parts[0].Fault.Message);
        Assert.Equal(Expected, Described(parts[1].Network));
    }

    [Fact]
    public void What_is_unpacked_is_held_to_the_limits()
    {
        Refused(Containers.Gzip(new byte[1 << 20], repeats: 257), "once unpacked");
        Refused(Enumerable.Range(0, 6).Aggregate(Matrix, (bytes, _) => Containers.Gzip(bytes)), "layers");
    }

    // Half a file would otherwise be read as a smaller web.
    [Fact]
    public void A_file_that_is_cut_short_or_changed_is_refused()
    {
        byte[] whole = Containers.Gzip(Encoding.UTF8.GetBytes(RunCases.Sites(20)));
        for (int length = 2; length < whole.Length; length++)
            Refused(whole[..length], "again");

        byte[] zip = Containers.Zip(("web.csv", Matrix));
        int checksum = zip.AsSpan().IndexOf("PK\x01\x02"u8) + 16;
        zip[checksum] ^= 1;
        Refused(zip, "damaged");
    }

    [Theory]
    [InlineData("X\n\0\0\0\x03", "write.csv")]
    [InlineData("PAR1\x15\0", "Parquet")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("<?xml version='1.0'?>\n<gexf><graph/></gexf>", "GEXF")]
    [InlineData("<!DOCTYPE html>\n<html></html>", "HTML")]
    [InlineData("dl n=4 format=edgelist1\ndata:\n1 2", "UCINET")]
    [InlineData("digraph G {\n a -> b\n}", "DOT")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3", "Matrix Market")]
    [InlineData("{\"directed\": false, \"nodes\": [], \"links\": []}", "GraphML")]
    public void Another_known_format_is_named_also_when_it_is_compressed(string start, string mention)
    {
        Refused(Encoding.Latin1.GetBytes(start), mention);
        Refused(Containers.Gzip(Encoding.Latin1.GetBytes(start)), mention);
    }

    [Theory]
    [InlineData("a/web.csv b/web.csv b/other.csv", "a_web b_web other")]
    [InlineData("x/2023/in/web.csv x/2024/in/web.csv", "2023_in_web 2024_in_web")]
    [InlineData("a/web.csv a/web.xlsx", "web_csv web_xlsx")]
    [InlineData("a/web.csv.gz a/web.csv.gz", "web web")]
    public void Files_of_one_name_are_told_apart(string paths, string stems) =>
        Assert.Equal(stems.Split(' '), FileNames.DistinctStems(paths.Split(' ')));
}
