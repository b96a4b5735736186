namespace Coexist.Sheets;

/// <summary>What the workbook library does not tell of a sheet. Rows and columns count from 0.</summary>
internal sealed class SheetSurvey
{
    /// <summary>Errors and formulas without a value, which the library passes off as empty cells.</summary>
    public Dictionary<(int Row, int Column), string> Faults { get; } = [];

    /// <summary>For each row that holds anything, its length; null if that is not known.</summary>
    public Dictionary<int, int>? Lengths { get; set; }

    public void AddError(int row, int column, string error) => Faults[(row, column)] = error == "#N/A" ? "NA" : error;
}
