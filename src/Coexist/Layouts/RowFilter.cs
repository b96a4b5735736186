using System.Globalization;
using Coexist.Drafts;
using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The conditions of --where. A row must meet one for each column that is named, and every bound.</summary>
internal static class RowFilter
{
    private const string Option = "--where";

    // A longer sign comes before the shorter one within it.
    private static readonly string[] Signs = ["!=", "<=", ">=", "==", "=", "<", ">"];

    /// <summary>The text, if it is a list of conditions.</summary>
    public static string Checked(string where)
    {
        Parse(where);
        return where;
    }

    public static List<CellRow> Apply(string? where, TableColumns table, List<CellRow> rows, Remarks remarks) =>
        where is null ? rows : Kept(where, table, rows, remarks);

    private static List<CellRow> Kept(string where, TableColumns table, List<CellRow> rows, Remarks remarks)
    {
        List<CellRow> kept = rows;
        foreach (Condition condition in Parse(where))
        {
            ColumnProfile column = table.Get(condition.Column, Option);
            string[] values = [.. rows.Select(row => row[column.Index]).Distinct()];
            HashSet<string> allowed = [.. values.Where(condition.Allows)];
            if (condition.Unmatched(values) is [_, ..] absent)
            {
                string lack =
                    $"no row has {Wording.List(absent)} in {table.Label(column)}. "
                    + $"Give {Option} one of {Wording.List(values, TableColumns.MostListed)}.";
                if (condition.Sign == "=")
                    throw new CoexistException(lack);
                remarks.Warn($"Ruling out {Wording.List(absent)} had no effect, since {lack}");
            }
            kept = kept.FindAll(row => allowed.Contains(row[column.Index]));
        }
        if (kept.Count == 0)
            throw new CoexistException($"no row meets {Option} {Wording.Quote(where)}. Loosen the conditions.");
        remarks.Note(
            $"Kept the {kept.Count} of {Wording.Count(rows.Count, "row")} that meet {Option} {Wording.Quote(where)}."
        );
        return kept;
    }

    // "year=2023,2024,site!=north": a piece without a sign is one more value.
    private static List<Condition> Parse(string where)
    {
        var conditions = new List<Condition>();
        foreach (string piece in where.Split(','))
        {
            int at = piece.AsSpan().IndexOfAny("!<>=");
            string? sign = at > 0 ? Array.Find(Signs, sign => piece.AsSpan(at).StartsWith(sign)) : null;
            if (sign is null && conditions is [.., { IsBound: false } last])
                last.Values.Add(piece);
            else if (sign is null)
                throw new UsageException($"{Option} must be conditions such as year=2024, not {Wording.Quote(where)}.");
            else
                Add(conditions, new(piece[..at].Trim(), sign == "==" ? "=" : sign, [piece[(at + sign.Length)..]]));
        }
        return conditions;
    }

    private static void Add(List<Condition> conditions, Condition added)
    {
        bool IsSame(Condition other) => other.Sign == "=" && added.Sign == "=" && other.Column == added.Column;
        added.Values.InsertRange(0, conditions.Where(IsSame).SelectMany(other => other.Values));
        conditions.RemoveAll(IsSame);
        conditions.Add(added);
    }

    private sealed record Condition(string Column, string Sign, List<string> Values)
    {
        public bool IsBound => Sign is not ("=" or "!=");

        // The commas may also be those of a single value.
        private string AsOneValue => string.Join(',', Values);

        public bool Allows(string cell)
        {
            if (!IsBound)
                return (Sign == "=") == (AreEqual(cell, AsOneValue) || Values.Exists(value => AreEqual(cell, value)));
            if (cell == "" || CellValues.IsMissing(cell))
                return false;
            int order = Compare(cell, Values[0].Trim());
            return order == 0 ? Sign.EndsWith('=') : (order < 0) == Sign.StartsWith('<');
        }

        /// <summary>The values that are asked for or ruled out, and that no cell has.</summary>
        public string[] Unmatched(string[] cells)
        {
            bool IsFound(string value) => Array.Exists(cells, cell => AreEqual(cell, value));
            return IsBound || IsFound(AsOneValue)
                ? []
                : [.. Values.Where(value => !IsFound(value)).Select(value => value.Trim())];
        }

        private static bool AreEqual(string cell, string value) =>
            cell == value.Trim()
            || (
                !value.Contains(',')
                && CellValues.Roughly(cell) is { } number
                && number == CellValues.Roughly(value.Trim())
            );

        private static DateOnly? AsDate(string text) =>
            DateOnly.TryParseExact(
                text.Split('T', ' ')[0],
                "yyyy-MM-dd",
                CultureInfo.InvariantCulture,
                default,
                out DateOnly date
            )
                ? date
                : null;

        private int Compare(string cell, string bound)
        {
            if (CellValues.Roughly(cell) is { } number && CellValues.Roughly(bound) is { } limit)
                return number.CompareTo(limit);
            if (AsDate(cell) is { } date && AsDate(bound) is { } last)
                return date.CompareTo(last);
            throw new CoexistException(
                $"{Option} cannot tell whether {Wording.Quote(cell)} {Sign} {Wording.Quote(bound)}. "
                    + "Bounds need numbers, or dates written as 2024-05-31."
            );
        }
    }
}
