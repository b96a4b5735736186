using Coexist.Formats;
using Coexist.Results.Drawing;
using Coexist.Results.Figures;
using Coexist.Results.Model;
using Coexist.Results.Names;
using Coexist.Results.Views;

namespace Coexist.Results.Saving;

/// <summary>A file that is to be saved.</summary>
/// <param name="Name">Its path within the folder, with / between the parts.</param>
/// <param name="Write">Writes its content.</param>
/// <param name="IsLike">Whether the file at a path looks like an earlier version of it.</param>
internal sealed record ResultFile(string Name, Action<Stream> Write, Func<string, bool> IsLike);

/// <summary>The files that an output's tables and figures become. Nothing is made until it is written.</summary>
internal static class ResultFiles
{
    public static ResultFile[] OfTables(Output output)
    {
        ResultFile[] warnings = output.HasWarnings ? [OfTable("warnings", () => output.Warnings)] : [];
        return
        [
            .. warnings,
            .. OfEveryOutput(output),
            .. output.TableNames.Select(name => OfTable(name, () => output.Combined(name))),
        ];
    }

    /// <summary>The two tables that are saved whatever the command.</summary>
    public static ResultFile[] OfEveryOutput(Output output) =>
        [OfTable("results", () => output.RecordsWithWarnings), OfTable("notes", () => output.Notes)];

    /// <summary>The figures of records: in the folder itself for one network, and else in a folder for each.</summary>
    public static IEnumerable<ResultFile> OfFigures(IEnumerable<Result> results, string folder, FigureStyle style)
    {
        var networks = results.GroupBy(result => result.Network).ToArray();
        string[] names = networks.Length == 1 ? [""] : Destination.FileNames(networks.Select(network => network.Key));
        IEnumerable<ResultFile> files =
            from network in networks.Zip(names, (records, name) => (Records: records, Folder: Join(folder, name)))
            from figure in network.Records.SelectMany(result => result.Figures)
            from file in OfFigure(figure, network.Records.First().Cast, network.Folder, style)
            select file;
        return files;
    }

    public static IEnumerable<ResultFile> OfComparisons(Output output) =>
        output.Comparisons.SelectMany(figure => OfFigure(figure, Cast.None, folder: "", output.Style));

    /// <summary>A path within the folder, from parts that may be absent.</summary>
    public static string Join(params string?[] parts) =>
        string.Join('/', parts.Where(part => !string.IsNullOrEmpty(part)));

    private static ResultFile OfTable(string name, Func<Table> make) =>
        new($"{name}.csv", AtomicFile.AsUtf8(writer => CsvView.Write(make(), writer)), path =>
            UnrecordedResults.IsTable(path, make().Columns.Select(column => column.Name))
        );

    private static ResultFile[] OfFigure(Figure figure, Cast cast, string folder, FigureStyle style)
    {
        // The three files share one scene, which is let go after the last, since a batch has thousands.
        Scene? scene = null;
        Scene LaidOut() => scene ??= FigureLayout.Of(figure, style, cast);
        void WriteLast(Stream stream)
        {
            FigureFiles.Png(LaidOut(), stream);
            scene = null;
        }
        ResultFile As(string ending, Action<Stream> write) =>
            new(Join(folder, $"{figure.Name}.{ending}"), write, UnrecordedResults.IsFigure);
        return
        [
            As("svg", stream => FigureFiles.Svg(LaidOut(), stream)),
            As("pdf", stream => FigureFiles.Pdf(LaidOut(), stream)),
            As("png", WriteLast),
        ];
    }
}
