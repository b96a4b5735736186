using System.Buffers.Binary;

namespace Coexist.Sheets;

/// <summary>Finds the error cells of an .xls file, in its stream of BIFF records.</summary>
internal static class XlsSurvey
{
    // A record is its type and its length, of two bytes each, and then its content.
    private const int RecordHead = 4;
    private const int FormulaCell = 0x06;
    private const int Password = 0x2F;
    private const int SheetEntry = 0x85;
    private const int TruthOrErrorCell = 0x205;
    private const int StartOfSheet = 0x809;

    // A cell starts with its row, column and format.
    private const int CellHead = 6;

    /// <summary>The worksheets in their order.</summary>
    public static List<SheetSurvey> Of(byte[] bytes)
    {
        ReadOnlySpan<byte> stream = new CompoundFile(bytes).Stream("Workbook", "Book");
        var surveys = new List<SheetSurvey>();
        var startingAt = new Dictionary<int, SheetSurvey>();
        SheetSurvey? current = null;
        int at = 0;
        while (at + RecordHead <= stream.Length)
        {
            int type = Word(stream[at..]);
            int length = Math.Min(Word(stream[(at + 2)..]), stream.Length - at - RecordHead);
            ReadOnlySpan<byte> content = stream.Slice(at + RecordHead, length);
            if (type == Password)
                break;

            // An entry has the sheet's place in the stream, its visibility, and 0 for a worksheet.
            if (type == SheetEntry && content is [_, _, _, _, _, 0, ..])
            {
                surveys.Add(new());
                startingAt[BinaryPrimitives.ReadInt32LittleEndian(content)] = surveys[^1];
            }
            if (type == StartOfSheet && startingAt.TryGetValue(at, out SheetSurvey? started))
                current = started;
            if (length > CellHead && ErrorIn(type, content[CellHead..]) is { } error)
                current?.AddError(Word(content), Word(content[2..]), error);
            at += RecordHead + length;
        }
        return surveys;
    }

    private static int Word(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    private static string? ErrorIn(int type, ReadOnlySpan<byte> value)
    {
        // A code and then 1, where 0 would make it a truth value.
        if (type == TruthOrErrorCell && value is [var ownCode, 1, ..])
            return ErrorText(ownCode);

        // A result that ends in two bytes of ones is no number, and one that starts with 2 is an error.
        if (type == FormulaCell && value is [2, _, var resultCode, _, _, _, 0xFF, 0xFF, ..])
            return ErrorText(resultCode);
        return null;
    }

    private static string ErrorText(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#VALUE!",
        };
}
