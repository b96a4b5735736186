using Coexist.Drafts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>Which rows of a matrix are its header, and which columns its labels and its numbers.</summary>
internal sealed class MatrixFrame
{
    private readonly TableProfile table;
    private readonly ReadOptions options;
    private readonly Remarks remarks;

    public MatrixFrame(TableProfile table, ReadOptions options, Remarks remarks)
    {
        this.table = table;
        this.options = options;
        this.remarks = remarks;
        var rows = new MatrixRows(table, options.HeaderRows, remarks);
        Header = rows.Header;
        Body = rows.Body;
        int width = Body.Concat(Header).Max(row => row.Cells.Count);
        ReadLimits.Check((long)width * Body.Count, ReadLimits.Cells, "cells");
        Columns = [.. Enumerable.Range(0, width).Where(j => Body.Concat(Header).Any(row => row[j] != ""))];
        HasGaps = Columns[^1] - Columns[0] >= Columns.Count;

        MoveLastNamesFirst();
        TakeLabels(options.LabelColumns ?? CountTextLabels());
        if (Columns.Count == 0)
        {
            throw new CoexistException(
                "it holds no columns of numbers. Check the separator, or give --layout long for a list of links."
            );
        }
        if (Header.Count == 0 && options.HeaderRows is null)
            FindHeaderOfNumbers();
        if (options.LabelColumns is null)
            FindLabelsOfNumbers();
        SetDescriptionsAside();
    }

    public List<CellRow> Header { get; }

    public List<CellRow> Body { get; }

    /// <summary>The columns that name the rows.</summary>
    public List<int> Labels { get; } = [];

    /// <summary>The columns of numbers.</summary>
    public List<int> Columns { get; }

    /// <summary>Columns of remarks, dates, traits and the like, which are not species.</summary>
    public List<int> Descriptions { get; } = [];

    /// <summary>Whether blank columns were passed over inside the table.</summary>
    public bool HasGaps { get; }

    public CellRow LastHeader => Header.Count > 0 ? Header[^1] : CellRow.None;

    private static bool IsTaken(Evidence evidence, string question)
    {
        if (evidence.Weight == Evidence.WeakWeight)
            throw new CoexistException(question);
        return evidence.Weight == Evidence.StrongWeight;
    }

    private void TakeLabels(int count)
    {
        Labels.AddRange(Columns.Take(count));
        Columns.RemoveRange(0, Math.Min(count, Columns.Count));
    }

    // The first column holds names if most of it is text; any further one only if all of it is.
    private bool HoldsNames(int column)
    {
        string[] cells = [.. Body.Select(row => row[column]).Where(cell => cell != "")];
        int texts = cells.Count(CellValues.IsText);
        if (column == Columns[0] && Labels.Count == 0)
            return Share.IsMost(texts, cells.Length);
        return (texts > 1 || texts == Body.Count) && !cells.Any(CellValues.IsNumber);
    }

    // Up to the last column of names. A column before that may also number or describe the rows, or only hold a title.
    private int CountTextLabels()
    {
        int count = 0;
        foreach (var (place, column) in Columns.Index())
        {
            if (HoldsNames(column) && (place == count || place < Columns.Count - 1))
                count = place + 1;
            else if (place > 0 && !IsDescription(column) && !IsCodes(column))
                break;
        }
        return count;
    }

    private bool IsCodes(int column) => new Heading(LastHeader[column]).IsOnly(Meaning.Code | Meaning.Serial);

    private void MoveLastNamesFirst()
    {
        int last = Columns[^1];
        bool startsWithNumbers =
            Columns.Count > 2 && LastHeader[Columns[0]] != "" && !HoldsNames(Columns[0]) && !HoldsNames(Columns[1]);
        if (
            !startsWithNumbers
            || Vocabulary.Means(LastHeader[last], Meaning.Remark)
            || !Body.TrueForAll(row => CellValues.IsText(row[last]))
        )
        {
            return;
        }
        remarks.Note("The last column was read as the row names.");
        Columns.Remove(last);
        Columns.Insert(0, last);
    }

    private string[] Weights(IEnumerable<int> columns)
    {
        IEnumerable<CellRow> surelyData = Body.Skip(Header.Count == 0 ? 1 : 0);
        return [.. surelyData.SelectMany(row => columns.Select(j => row[j])).Distinct()];
    }

    private void FindHeaderOfNumbers()
    {
        int side = Labels.Count > 0 ? Labels[^1] : Columns[0];
        int[] inner = [.. Columns.Where(j => j != side)];
        if (Body.Count < 2 || inner.Length == 0)
            return;
        string corner = Body[0][side];
        string[] down = [.. Body.Skip(1).Select(row => row[side])];
        bool blankMayBeZero = Labels.Count == 0 && corner == "";
        if (blankMayBeZero && down.Where(cell => cell != "").Distinct().Count() < down.Length)
            return;

        var labels = new NumberLabels([.. inner.Select(j => Body[0][j])], corner, () => Weights(inner))
        {
            OtherSide = down,
        };
        Evidence evidence = labels.Weigh(blankMayBeZero);
        string place = table.Sheet.Place(Body[0]);
        if (!IsTaken(evidence, $"{place} may hold column names or numbers. Give --header-rows 1 or --header-rows 0."))
            return;
        Header.Add(Body[0]);
        Body.RemoveAt(0);
        remarks.Note(
            $"The first row was read as column names, although it holds numbers, since {evidence.Reason}; "
                + "--header-rows 0 reads it as data."
        );
    }

    // Beside names, a column of numbers is a label only if its heading says so, or it has none and counts the rows.
    private void FindLabelsOfNumbers()
    {
        if (Columns.Count < 2)
            return;
        int side = Columns[0];
        string[] down = [.. Body.Select(row => row[side])];
        string corner =
            Header.Count == 0
                ? "0"
                : Header.Select(row => row[side]).LastOrDefault(NumberLabels.IsCornerWord) ?? LastHeader[side];
        if (Labels.Count > 0)
        {
            bool countsRows =
                Header.Count > 0
                && down.Length > 2
                && new NumberRun(down).CountsUp
                && (corner == "" || (Header.Count > 1 && NumberLabels.IsCornerWord(corner)));
            if (!countsRows && !IsCodes(side))
                return;
        }

        var labels = new NumberLabels(down, corner, () => Weights(Columns.Skip(1)))
        {
            OtherSide = [.. Columns.Skip(1).Select(j => LastHeader[j])],
        };
        Evidence evidence = labels.Weigh(blankMayBeZero: false);
        int count = Labels.Count;
        string question =
            $"column {side + 1} may hold row names or numbers. "
            + $"Give --label-columns {count + 1} or --label-columns {count}.";
        if (!IsTaken(evidence, question))
            return;
        remarks.Note(
            $"Column {side + 1} was read as row names, although it holds numbers, since {evidence.Reason}; "
                + $"--label-columns {count} reads it as data."
        );
        TakeLabels(1);
        TakeLabels(Columns.SkipLast(1).TakeWhile(HoldsNames).Count());
    }

    // Its heading is all words of the vocabulary, and speaks of something other than a species. A place can head a
    // column of counts too, as in a table of species by sites, but those have zeros.
    private bool IsDescription(int column)
    {
        if (table.At(column) is not { } profile || profile.Heading.Text != LastHeader[column])
            return Vocabulary.Means(LastHeader[column], Meaning.Remark);
        if (!profile.Heading.IsKnown || !profile.Heading.IsVariable)
            return false;
        if (profile.IsEmpty)
            return profile.Heading.Has(Meaning.Remark);
        return profile.Content switch
        {
            Content.Date or Content.Coordinate => profile.IsText || !profile.HasZeros,
            Content.Identifier => profile.Heading.IsIdentifier && profile.IsUnique,
            Content.Category => profile.IsText || !(profile.HasZeros || profile.HasGaps),
            _ => profile.Heading.IsTrait && !profile.HasZeros,
        };
    }

    private void SetDescriptionsAside()
    {
        bool HoldsNumbers(int column) => table.At(column)?.IsNumeric == true;
        List<int> found = Header.Count == 0 ? [] : Columns.FindAll(IsDescription);

        // Numbers are set aside only where they are the exception.
        int species = Columns.Count - found.Count;
        if (options.KeepMargins || found.Count(HoldsNumbers) >= species)
            found.RemoveAll(HoldsNumbers);
        if (found.Count == Columns.Count)
            return;
        Descriptions.AddRange(found);
        Columns.RemoveAll(found.Contains);
        foreach (int column in found)
        {
            string keeping = HoldsNumbers(column) ? ", which is not a species. --keep-margins keeps it" : "";
            string remark = $"Passed over the column {Wording.Quote(LastHeader[column])}{keeping}.";
            if (table.At(column) is { IsNumeric: true, LooksCounted: true, Content: not Content.Identifier })
                remarks.Warn(remark);
            else
                remarks.Note(remark);
        }
    }
}
