using System.Runtime.InteropServices;
using System.Text.Json;
using Coexist.Sheets;

namespace Coexist.Formats;

/// <summary>A client's matrix or data frame. Unlike a file, it knows which cells are its header and labels.</summary>
internal sealed class HeldTable
{
    // A blank corner would let the header of a single column pass for a title.
    private const string PlainCorner = "name";

    private readonly string[][] columns;
    private readonly string[]? labels;

    public HeldTable(JsonElement json)
    {
        static bool HoldsText(JsonElement values) => JsonMarshal.GetRawUtf8Value(values).Contains((byte)'"');
        JsonElement? Part(string name) =>
            json.TryGetProperty(name, out JsonElement part) && part.ValueKind != JsonValueKind.Null ? part : null;
        string[]? Texts(string name) => Part(name) is { } part ? HeldData.CellsOf(part) : null;

        JsonElement[] values = [.. json.GetProperty("columns").EnumerateArray()];
        Height = values.Length > 0 ? values[0].GetArrayLength() : 0;
        ReadLimits.Check((long)Height * values.Length, ReadLimits.Cells, "cells");
        if (Height == 0)
            throw new CoexistException("it has no rows or no columns. Check how it was selected.");

        columns = Array.ConvertAll(values, HeldData.CellsOf);
        Headings = Texts("headings");
        labels = Texts("labels");
        bool isEven = columns.Append(labels ?? columns[0]).All(column => column.Length == Height);
        if (!isEven || (Headings?.Length ?? Width) != Width)
            throw new CoexistException("its columns or names differ in length. Give each cell one value.");

        TextColumns = [.. Enumerable.Range(0, Width).Where(j => HoldsText(values[j]))];
        HasNamedRows = Part("labels") is { } given && HoldsText(given);
        IsMatrix = Part("is_matrix")?.GetBoolean() == true;
        Sides = Array.FindAll(Texts("sides") ?? [], side => side != "");
    }

    public int Height { get; }

    public int Width => columns.Length;

    public string[]? Headings { get; }

    /// <summary>Whether it is a matrix by its type, and not a data frame.</summary>
    public bool IsMatrix { get; }

    public bool HasLabels => labels is not null;

    /// <summary>Whether its labels are text. Numbers may be codes, or only left over from a selection of rows.</summary>
    public bool HasNamedRows { get; }

    /// <summary>The columns that the user holds as text, factors or dates, even if they look like numbers.</summary>
    public int[] TextColumns { get; }

    public double ShareOfAbsent => columns.Average(column => column.Average(cell => IsAbsent(cell) ? 1.0 : 0));

    /// <summary>What a matrix calls its rows and its columns, such as "plant" and "pollinator".</summary>
    public string[] Sides { get; }

    /// <summary>Whether its labels are no species: they recur, or are what R makes of repeated row numbers.</summary>
    public bool HasLeftoverLabels =>
        labels is not null && (labels.Distinct().Count() < labels.Length || labels.All(EndsInRowNumber));

    /// <summary>Whether a matrix has a row or column for records without a name, as a table with NA has.</summary>
    public bool HasNamelessLine => IsMatrix && (labels ?? []).Concat(Headings ?? []).Contains(HeldData.Missing);

    /// <summary>Its cells, with the rows numbered from 1 below the header, and without any nameless line.</summary>
    public Sheet AsSheet(bool withLabels)
    {
        bool IsNamed(string[]? names, int place) => !IsMatrix || names?[place] != HeldData.Missing;
        int[] kept = [.. Enumerable.Range(0, Width).Where(j => IsNamed(Headings, j))];
        string[]? side = withLabels ? labels : null;
        CellRow RowAt(int i)
        {
            string[] cells = Array.ConvertAll(kept, j => columns[j][i]);
            return new(i + 1, side is null ? cells : [side[i], .. cells]);
        }
        List<CellRow> rows =
        [
            .. Enumerable.Range(0, Height).Where(i => IsNamed(labels, i)).Select(RowAt).Where(row => row.Filled > 0),
        ];
        if (Headings is { } all)
        {
            string[] header = Array.ConvertAll(kept, j => all[j]);
            string corner = Sides.Length > 0 ? string.Join('\\', Sides) : PlainCorner;
            rows.Insert(0, new(0, side is null ? header : [corner, .. header]));
        }
        return new(rows, Separator: null);
    }

    private static bool EndsInRowNumber(string label) =>
        label[(label.LastIndexOf('.') + 1)..] is { Length: > 0 } ending && ending.All(char.IsAsciiDigit);

    private static bool IsAbsent(string cell) => cell is "0" or "false" or HeldData.Missing;
}
