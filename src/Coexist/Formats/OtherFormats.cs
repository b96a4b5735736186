using System.Text;
using System.Text.RegularExpressions;

namespace Coexist.Formats;

/// <summary>Formats that are known but not read. Each is refused by name, with the way out.</summary>
internal static partial class OtherFormats
{
    private const int LengthLookedAt = 2000;
    private const string FromR = "Load it in R, and save the matrix or data frame with write.csv.";
    private const string FromPandas = "Load it with pandas, and save it with to_csv.";
    private const string FromNumPy = "Load it with NumPy, and save the matrix with savetxt.";
    private const string FromSpreadsheet = "Open it in a spreadsheet, and save it as .xlsx or CSV.";
    private const string Unpack = "Unpack it first; only .zip, .gz and .tar are unpacked on reading.";
    private const string Export = "Export the table of interactions as CSV.";
    private const string Copy = "Copy its table into a spreadsheet, and save that as .xlsx or CSV.";

    private static readonly Format RData = new("an R data file", FromR);
    private static readonly string[] REndings = [".rds", ".rda", ".rdata"];

    // By their first bytes, each written as one character.
    private static readonly (string Start, Format Format)[] Binary =
    [
        ("X\n\0\0\0", RData),
        ("RDX2\n", RData),
        ("RDX3\n", RData),
        ("RDA2\n", RData),
        ("RDA3\n", RData),
        ("PAR1\x15", new("a Parquet file", FromPandas)),
        ("ARROW1\0", new("a Feather file", FromPandas)),
        ("\x80\x04\x95", new("a Python pickle", FromPandas)),
        ("\x80\x05\x95", new("a Python pickle", FromPandas)),
        ("\x93NUMPY", new("a NumPy array", FromNumPy)),
        ("MATLAB 5.0 MAT", new("a MATLAB file", "Load it in MATLAB, and save the matrix with writematrix.")),
        ("MATLAB 7.3 MAT", new("a MATLAB file", "Load it in MATLAB, and save the matrix with writematrix.")),
        ("\x89HDF", new("an HDF5 file, as JLD2 and BIOM are", Export)),
        ("CDF\x01", new("a NetCDF file", Export)),
        ("SQLite format 3", new("an SQLite database", Export)),
        ("\0\x01\0\0Standard", new("an Access database", Export)),
        ("$FL2@", new("an SPSS file", Export)),
        ("<stata_dta>", new("a Stata file", Export)),
        ("%PDF-", new("a PDF document", Copy)),
        ("{\\rtf", new("an RTF document", Copy)),
        ("\x89PNG", new("a PNG picture", "Give the table that it shows.")),
        ("\xFF\xD8\xFF", new("a JPEG picture", "Give the table that it shows.")),
        ("BZh91AY", new("compressed with bzip2", Unpack)),
        ("\u00FD7zXZ", new("compressed with xz", Unpack)),
        ("\x28\xB5\x2F\xFD", new("compressed with Zstandard", Unpack)),
        ("7z\xBC\xAF", new("a 7-Zip archive", Unpack)),
        ("Rar!\x1A", new("a RAR archive", Unpack)),
    ];

    // Zip files, by the end of a path in them.
    private static readonly (string Entry, Format Format)[] Zipped =
    [
        ("word/document.xml", new("a Word document", Copy)),
        ("ppt/presentation.xml", new("a PowerPoint presentation", Copy)),
        ("Document.iwa", new("a Numbers spreadsheet", "In Numbers, export it to Excel or CSV.")),
        (".npy", new("a NumPy archive", FromNumPy)),
        ("Project_xml", new("a Gephi project", "In Gephi, export the graph as GraphML.")),
    ];

    // XML, by its first element.
    private static readonly (string Element, Format Format)[] Marked =
    [
        ("gexf", new("a GEXF file", "Export it as GraphML, from Gephi or with NetworkX's write_graphml.")),
        ("graph", new("an XGMML file", "In Cytoscape, export the network as GraphML.")),
        (
            "html",
            new("an HTML page, perhaps saved in place of the file that it shows", $"Download the raw file. Or: {Copy}")
        ),
        ("table", new("an HTML table", FromSpreadsheet)),
        ("workbook", new("an Excel 2003 XML file", FromSpreadsheet)),
    ];

    public static ReadOnlySpan<char> Start(string text) =>
        text.AsSpan(0, Math.Min(text.Length, LengthLookedAt)).TrimStart();

    public static void RefuseBinary(byte[] bytes, string path)
    {
        const int LongestStart = 16;
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, LongestStart));
        Format? format = Array.Find(Binary, known => start.StartsWith(known.Start, StringComparison.Ordinal)).Format;

        // R also compresses with bzip2 and xz, and can write its data as text.
        bool isRText =
            start.StartsWith("A\n2\n", StringComparison.Ordinal)
            || start.StartsWith("A\n3\n", StringComparison.Ordinal);
        if ((format is not null || isRText) && REndings.Contains(Path.GetExtension(path).ToLowerInvariant()))
            format = RData;
        format?.Refuse();
    }

    public static void RefuseZipped(string[] entries)
    {
        bool Has(string ending) => Array.Exists(entries, entry => entry.EndsWith(ending, StringComparison.Ordinal));
        Array.Find(Zipped, known => Has(known.Entry)).Format?.Refuse();
    }

    public static void RefuseText(string text)
    {
        string start = Start(text).ToString();
        string element = start.StartsWith('<') ? FirstElement().Match(start).Groups[1].Value.ToLowerInvariant() : "";
        (Array.Find(Marked, known => known.Element == element).Format ?? OfPlainText(start))?.Refuse();
    }

    private static Format? OfPlainText(string start)
    {
        bool StartsWith(string mark) => start.StartsWith(mark, StringComparison.OrdinalIgnoreCase);
        if (StartsWith("dl") && Ucinet().IsMatch(start))
            return new("a UCINET DL file", "Export it as Pajek, or as a matrix in Excel.");
        if (start.Contains('{', StringComparison.Ordinal) && Dot().IsMatch(start))
            return new("a Graphviz DOT file", "Read it with NetworkX's read_dot, and save it with write_graphml.");
        if (StartsWith("%%MatrixMarket"))
            return new("a Matrix Market file", "Read it with readMM in R, and save as.matrix of it with write.csv.");
        if (StartsWith("LEDA.GRAPH"))
            return new("a LEDA graph", "Read it with NetworkX's read_leda, and save it with write_graphml.");
        if (StartsWith("structure(c(") || StartsWith("structure(list("))
            return new("R code from dput", "Load it in R with dget, and save it with write.csv.");
        if (StartsWith("version https://git-lfs"))
            return new("a Git LFS pointer, and not the file itself", "Fetch the file with git lfs pull.");
        if (
            StartsWith("{")
            && (
                start.Contains("\"nodes\"", StringComparison.Ordinal)
                || start.Contains("\"elements\"", StringComparison.Ordinal)
            )
        )
        {
            return new("JSON with nodes and links, as NetworkX and Cytoscape write it", "Export it as GraphML.");
        }
        return null;
    }

    [GeneratedRegex(@"<([A-Za-z][\w:]*)")]
    private static partial Regex FirstElement();

    [GeneratedRegex(@"^dl[\s,]+n[rcm]?\s*[=\s]\s*\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ucinet();

    [GeneratedRegex("""^(/\*.*\*/\s*)?(strict\s+)?(di)?graph\b\s*("[^"]*"|\w*)\s*\{""")]
    private static partial Regex Dot();

    private sealed record Format(string Name, string WayOut)
    {
        public void Refuse() => throw new CoexistException($"it is {Name}, which is not read. {WayOut}");
    }
}
