using Coexist.Drafts;
using Coexist.Numerics;
using Coexist.Sheets;

namespace Coexist.Layouts;

/// <summary>The numbers of one matrix, with the rows and columns that are species.</summary>
internal sealed class MatrixCells
{
    // Fewer negative entries than this, beside an empty diagonal, are more likely slips or codes than signs.
    private const double LeastNegativeShare = 0.25;

    private readonly Sheet sheet;
    private readonly MatrixFrame frame;
    private readonly List<CellRow> body;
    private readonly ReadOptions options;
    private readonly Matrix weights;

    /// <param name="sheet">The sheet.</param>
    /// <param name="frame">Its header and columns.</param>
    /// <param name="body">The rows of this matrix.</param>
    /// <param name="labels">The columns that name them.</param>
    /// <param name="options">The user's choices.</param>
    public MatrixCells(Sheet sheet, MatrixFrame frame, List<CellRow> body, List<int> labels, ReadOptions options)
    {
        this.sheet = sheet;
        this.frame = frame;
        this.body = body;
        this.options = options;
        string[] rowNames = MatrixNames.OfRows(body, labels);
        string[] columnNames = MatrixNames.OfColumns(frame);
        MatrixNames.NameNumberedColumns(frame, body, rowNames, columnNames);
        Rows = new("row", rowNames, Remarks);
        Columns = new("column", columnNames, Remarks);
        if (!options.KeepMargins)
        {
            Rows.DropByLabel(i => frame.Labels.Select(label => body[i][label]));
            Columns.DropByLabel(j => frame.Header.Select(header => header[frame.Columns[j]]));
        }

        weights = new(rowNames.Length, columnNames.Length);
        bool isSigned = ReadWeights();
        if (!options.KeepMargins && !isSigned)
        {
            Rows.DropBySums(Columns, (i, j) => weights[i, j], options.TotalsAreNamed);
            Columns.DropBySums(Rows, (j, i) => weights[i, j], options.TotalsAreNamed);
            Rows.WarnOfDescriptions(Columns, (i, j) => weights[i, j]);
            Columns.WarnOfDescriptions(Rows, (j, i) => weights[i, j]);
        }
        RefuseNameless();
    }

    public MatrixSide Rows { get; }

    public MatrixSide Columns { get; }

    private Remarks Remarks { get; } = new();

    /// <param name="sumsRepeats">Whether rows of one name are samples of one species.</param>
    public Draft ToDraft(bool sumsRepeats)
    {
        ReadLimits.Check(Math.Max(Rows.Kept.Count, Columns.Kept.Count), ReadLimits.Species, "species");
        var draft = new Draft { IsMatrix = true };
        draft.Remarks.After(Remarks);
        draft.Columns.AddRange(Columns.Kept.Select(j => Columns.Names[j]));
        var placeOfName = new Dictionary<string, int>();
        foreach (int i in Rows.Kept)
        {
            string name = Rows.Names[i];
            if (placeOfName.TryAdd(name, draft.Rows.Count) || !sumsRepeats)
                draft.Rows.Add(name);
            int row = sumsRepeats ? placeOfName[name] : draft.Rows.Count - 1;
            for (int column = 0; column < Columns.Kept.Count; column++)
                draft.Add(row, column, weights[i, Columns.Kept[column]]);
        }
        return draft;
    }

    private string Cell(int i, int j) => body[i][frame.Columns[j]];

    private IEnumerable<string> FilledCells()
    {
        foreach (int i in Rows.Kept)
        {
            foreach (int j in Columns.Kept)
            {
                if (Cell(i, j) is not "0" and var cell)
                    yield return cell;
            }
        }
    }

    private CoexistException Faulty(int i, int j, string fault) =>
        new($"{sheet.Place(body[i])}{Rows.Aside(i)}, column {frame.Columns[j] + 1}{Columns.Aside(j)}: {fault}");

    private string? WhyColumnIsText(int j)
    {
        if (Rows.Kept.Count < 2 || !Rows.Kept.TrueForAll(i => CellValues.IsText(Cell(i, j))))
            return null;
        return "the whole column is text. If a second table starts there, move it below the first or to a sheet of its "
            + "own; otherwise remove the column, or move it before the numbers.";
    }

    // Whether they are strengths with signs.
    private bool ReadWeights()
    {
        var values = new CellValues(FilledCells(), sheet.Separator, options.DecimalMark);
        var negatives = new List<(int Row, int Column)>();
        int entries = 0;
        foreach (int i in Rows.Kept)
        {
            foreach (int j in Columns.Kept)
            {
                double? value = values.Read(Cell(i, j));
                if (value == 0)
                    continue;
                if (CellValues.Fault(Cell(i, j), value, signed: true) is { } fault)
                    throw Faulty(i, j, WhyColumnIsText(j) ?? fault);
                weights[i, j] = value ?? 0;
                entries++;
                if (value < 0)
                    negatives.Add((i, j));
            }
        }
        Remarks.Notes.AddRange(values.TakeNotes());
        if (options.Kind == NetworkKind.InteractionMatrix || negatives.Count == 0)
            return options.Kind == NetworkKind.InteractionMatrix;

        bool hasStrengths =
            Diagonal() is { } diagonal && (!diagonal.Contains(0) || negatives.Count >= LeastNegativeShare * entries);
        if (hasStrengths && options.Kind is null)
            return true;
        var (row, column) = negatives[0];
        string advice = hasStrengths ? " For a matrix of interaction strengths, give --kind interaction-matrix." : "";
        throw Faulty(row, column, CellValues.Fault(Cell(row, column), weights[row, column], signed: false) + advice);
    }

    // Each species' entry with itself; null unless both sides have the same species.
    private double[]? Diagonal()
    {
        var names = new LinkTable(
            Rows.Kept.ConvertAll(i => Rows.Names[i]),
            Columns.Kept.ConvertAll(j => Columns.Names[j]),
            []
        );
        int[] rowOf = NameMatching.Match(names);
        if (NameMatching.SameOrder(names, rowOf))
            rowOf = [.. Enumerable.Range(0, rowOf.Length)];
        if (!names.IsSquare || rowOf.Contains(NameMatching.NoRow))
            return null;
        return [.. rowOf.Select((row, column) => weights[Rows.Kept[row], Columns.Kept[column]])];
    }

    private void RefuseNameless()
    {
        foreach (int i in Rows.Kept.Where(i => frame.Labels.Count > 0))
        {
            if (CellValues.ErrorIn(Rows.Names[i]) is { } error)
                throw new CoexistException($"{sheet.Place(body[i])}: {error}");
            if (Rows.Names[i] == "" && Columns.Kept.Exists(j => weights[i, j] != 0))
            {
                throw new CoexistException(
                    $"{sheet.Place(body[i])} has numbers but no name. "
                        + "Name the species, or give --header-rows if the row belongs to the header."
                );
            }
        }
        foreach (int j in Columns.Kept.Where(j => frame.Header.Count > 0))
        {
            if (CellValues.ErrorIn(Columns.Names[j]) is { } error)
                throw new CoexistException($"the heading of column {frame.Columns[j] + 1}: {error}");
            int linked = Columns.Names[j] == "" ? Rows.Kept.FindIndex(i => weights[i, j] != 0) : -1;
            if (linked >= 0)
            {
                throw new CoexistException(
                    $"column {frame.Columns[j] + 1} has a number on "
                        + $"{sheet.Place(body[Rows.Kept[linked]])} but no name. "
                        + "Name the species, remove the number, or give --label-columns."
                );
            }
        }
    }
}
