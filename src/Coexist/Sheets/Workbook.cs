using System.IO.Compression;

namespace Coexist.Sheets;

/// <summary>The sheets of a workbook of any make.</summary>
internal static class Workbook
{
    private const string OpenContent = "content.xml";

    public static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The chosen sheet, or every visible one, unless it is empty. Null if this is no workbook.</summary>
    public static List<Sheet>? Read(byte[] bytes, string? chosen, Allowance allowance) =>
        AllSheets(bytes, chosen, allowance)?.FindAll(sheet => sheet.Rows.Count > 0);

    /// <summary>Runs a step on a zip file, with a plain message for any damage.</summary>
    public static T InZip<T>(byte[] bytes, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            return read(archive);
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new CoexistException(
                "it is a damaged workbook or zip file, or is protected by a password. Save or download it again.",
                error
            );
        }
    }

    private static List<Sheet>? AllSheets(byte[] bytes, string? chosen, Allowance allowance)
    {
        static bool IsExcelPart(ZipArchiveEntry entry) =>
            entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)
            || entry.FullName.StartsWith(@"xl\", StringComparison.OrdinalIgnoreCase);
        List<Sheet>? FromZip(ZipArchive archive)
        {
            if (archive.Entries.Any(IsExcelPart))
                return ExcelWorkbook.Read(bytes, chosen, allowance);
            if (archive.GetEntry(OpenContent) is not { } content)
                return null;
            allowance.Unpack(content.Length);
            return OpenDocument.Read(new StreamReader(content.Open()), chosen, allowance);
        }

        if (ExcelWorkbook.IsOld(bytes))
            return ExcelWorkbook.Read(bytes, chosen, allowance);
        return IsZip(bytes) ? InZip(bytes, FromZip) : null;
    }
}
