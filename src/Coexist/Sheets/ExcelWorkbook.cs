using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Coexist.Sheets;

/// <summary>Excel workbooks (.xlsx and .xls) to cells.</summary>
internal static class ExcelWorkbook
{
    // The library clears a whole row's cells for each row that it passes, filled or not.
    private const long MostCellsPassed = 4_000_000_000;

    public static bool IsOld(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The chosen sheet, or every visible one.</summary>
    public static List<Sheet> Read(byte[] bytes, string? chosen, Allowance allowance)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            List<SheetSurvey> byPlace = IsOld(bytes) ? XlsSurvey.Of(bytes) : [];
            Dictionary<string, SheetSurvey> byName = IsOld(bytes) ? [] : XlsxSurvey.Of(bytes, allowance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<string> names = SheetNames(reader);
            int? only = chosen is null ? null : Worksheet.PlaceOf(chosen, names);
            var sheets = new List<Sheet>();
            foreach (var (place, name) in names.Index())
            {
                SheetSurvey survey = byName.GetValueOrDefault(name) ?? byPlace.ElementAtOrDefault(place) ?? new();
                if (only is null ? reader.VisibleState == "visible" : place == only)
                    sheets.Add(Cells(reader, survey, allowance));
                reader.NextResult();
            }
            return sheets;
        }
        catch (Exception error) when (error is not CoexistException)
        {
            // The workbook library reports damage through exceptions of many types.
            throw new CoexistException(
                "it is not an Excel workbook, or is damaged or protected by a password. Save it again as .xlsx or CSV.",
                error
            );
        }
    }

    private static List<string> SheetNames(IExcelDataReader reader)
    {
        var names = new List<string>();
        do
        {
            names.Add(reader.Name);
        } while (reader.NextResult());
        reader.Reset();
        return names;
    }

    private static Sheet Cells(IExcelDataReader reader, SheetSurvey survey, Allowance allowance)
    {
        int rowCount = survey.Lengths is null ? reader.RowCount : survey.Lengths.Keys.Max() + 1;
        long mostPassed = survey.Lengths is null ? ReadLimits.Cells : MostCellsPassed;
        ReadLimits.Check((long)rowCount * reader.FieldCount, mostPassed, "cells up to its farthest corner");

        var sheet = new Worksheet(reader.Name, allowance);
        string[] cells = new string[reader.FieldCount];
        for (int row = 0; row < rowCount && reader.Read(); row++)
        {
            int length = Math.Min(survey.Lengths?.GetValueOrDefault(row) ?? cells.Length, cells.Length);
            for (int column = 0; column < length; column++)
            {
                object? value = reader.GetValue(column);
                cells[column] = value is null ? survey.Faults.GetValueOrDefault((row, column), "") : Text(value);
            }
            sheet.Add(row + 1, cells.AsSpan(0, length));
        }
        return sheet.ToSheet();
    }

    private static string Text(object value) =>
        value switch
        {
            double number => CsvText.Number(number),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.ReplaceLineEndings(" ").Trim() ?? "",
        };
}
