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
    private readonly string corner;

    public HeldTable(JsonElement json)
    {
        static bool HoldsText(JsonElement values) =>
            values.EnumerateArray().Any(value => value.ValueKind == JsonValueKind.String);
        JsonElement? Part(string name) =>
            json.TryGetProperty(name, out JsonElement part) && part.ValueKind != JsonValueKind.Null ? part : null;
        string[]? Texts(string name) => Part(name) is { } part ? HeldData.CellsOf(part) : null;

        JsonElement[] values = [.. json.GetProperty("columns").EnumerateArray()];
        Height = values.Length > 0 ? values[0].GetArrayLength() : 0;
        ReadLimits.Check((long)Height * values.Length, ReadLimits.Cells, "cells");
        if (Height == 0)
            throw new CoexistException("it has no rows or no columns. Check how it was selected.");

        columns = Array.ConvertAll(values, HeldData.CellsOf);
        TextColumns = [.. Enumerable.Range(0, Width).Where(j => HoldsText(values[j]))];
        Headings = Texts("headings");
        labels = Texts("labels");
        HasNamedRows = Part("labels") is { } given && HoldsText(given);
        IsMatrix = Part("is_matrix")?.GetBoolean() == true;
        string[] sides = Array.FindAll(Texts("sides") ?? [], side => side != "");
        corner = sides.Length > 0 ? string.Join(" \\ ", sides) : PlainCorner;

        bool isEven = columns.Append(labels ?? columns[0]).All(column => column.Length == Height);
        if (!isEven || (Headings?.Length ?? Width) != Width)
            throw new CoexistException("its columns or names differ in length. Give each cell one value.");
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

    /// <summary>Its cells, with the rows numbered from 1 below the header.</summary>
    public Sheet AsSheet(bool withLabels)
    {
        string[]? side = withLabels ? labels : null;
        CellRow RowAt(int i)
        {
            string[] cells = Array.ConvertAll(columns, column => column[i]);
            return new(i + 1, side is null ? cells : [side[i], .. cells]);
        }
        List<CellRow> rows = [.. Enumerable.Range(0, Height).Select(RowAt).Where(row => row.Filled > 0)];
        if (Headings is not null)
            rows.Insert(0, new(0, side is null ? Headings : [corner, .. Headings]));
        return new(rows, Separator: null);
    }

    private static bool IsAbsent(string cell) => cell is "0" or "false" or "NA";
}
