using Coexist.Drafts;
using Coexist.Layouts;
using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Formats;

/// <summary>
/// Reads a client's table. One with text is read as its file would be. One of numbers alone is a matrix or a list of
/// links between codes, which its type, labels and headings decide.
/// </summary>
internal sealed class HeldReading
{
    // Codes and counts in a list of links are seldom zero.
    private const double LeastAbsentInPlainMatrix = 0.25;
    private const int MostColumnsOfPlainList = 3;
    private const string FirstColumnDoubt =
        "The first column was read as a species, but may number the rows. "
        + "--label-columns 0 confirms that, and --label-columns 1 takes it for their names.";

    private readonly HeldTable table;
    private readonly ReadOptions options;

    // The table without its labels.
    private readonly TableProfile bare;

    public HeldReading(HeldTable table, ReadOptions options)
    {
        this.table = table;
        this.options = options;
        Sheet sheet = table.AsSheet(withLabels: false);
        if (sheet.Rows.Count == 0)
            throw new CoexistException("all its cells are blank. Check how it was selected.");
        bare = new(sheet);
    }

    private bool HasWords => table.TextColumns.Any(column => bare.At(column)?.IsText == true);

    private bool IsChosen =>
        options.Layout is not null || (options.RowSpecies ?? options.ColumnSpecies ?? options.Weight) is not null;

    private bool HeadsTwoGuilds => LongTableEvidence.HeadedSpecies(bare) is not null;

    private bool LooksLikeList => !new LayoutChoice(bare, options, name: "").Winner.IsMatrix;

    private int HeaderRows => options.HeaderRows ?? (table.Headings is null ? 0 : 1);

    public List<Draft> Read()
    {
        if (HasWords)
        {
            ReadOptions known = table.Headings is null ? options : options with { HeaderRows = HeaderRows };
            return SheetReader.Read(table.AsSheet(withLabels: table.HasNamedRows), known, name: "");
        }
        if (IsChosen)
            return LooksLikeList ? AsList(options) : AsMatrix();
        if (table.HasNamedRows)
            return AsMatrix();
        if (HeadsTwoGuilds)
            return AsList(options);
        if (table.IsMatrix)
            return AsMatrix();
        if (table is { TextColumns: [var rows, var columns], Width: <= MostColumnsOfPlainList, Headings: { } headings })
            return AsList(options with { RowSpecies = headings[rows], ColumnSpecies = headings[columns] });
        return LooksLikeList ? AsList(options) : AsMatrix();
    }

    private List<Draft> AsList(ReadOptions chosen) =>
        SheetReader.Read(bare.Sheet, chosen with { HeaderRows = HeaderRows }, name: "");

    private List<Draft> AsMatrix()
    {
        bool withLabels = table.HasNamedRows || (table.HasLabels && !StartsWithCodes());
        int? labelColumns = null;
        if (withLabels || StartsWithCodes())
            labelColumns = 1;
        else if (table.IsMatrix || table.Headings is null)
            labelColumns = 0;
        ReadOptions asMatrix = options with
        {
            Layout = TableLayout.Matrix,
            HeaderRows = HeaderRows,
            LabelColumns = options.LabelColumns ?? labelColumns,
        };

        List<Draft> drafts = SheetReader.Read(table.AsSheet(withLabels), asMatrix, name: "");
        if (asMatrix.LabelColumns is null && drafts is [{ Fault: not null }])
        {
            drafts = SheetReader.Read(bare.Sheet, asMatrix with { LabelColumns = 0 }, name: "");
            drafts.ForEach(draft => draft.Remarks.Warn(FirstColumnDoubt));
        }
        if (!IsChosen && WhyItMayBeList() is { } reason)
        {
            string doubt =
                $"Read as a matrix, with a species in each column, although {reason}. --layout matrix confirms that. "
                + "If each row is a link, give --layout long, with --row-species and --column-species.";
            drafts.ForEach(draft => draft.Remarks.Warnings.Insert(0, doubt));
        }
        return drafts;
    }

    // Whether a frame's first column names its rows by number.
    private bool StartsWithCodes()
    {
        if (table.IsMatrix || table.HasNamedRows || table.Width == 1)
            return false;
        var heading = new Heading(table.Headings?[0] ?? "");
        return table.TextColumns is [0] || heading is { IsKnown: true, Guild.Side: Side.Lower };
    }

    private string? WhyItMayBeList()
    {
        if (HeadsTwoGuilds)
            return "its headings name two guilds";
        if (table.HasNamedRows)
            return null;
        if (LooksLikeList)
            return "its first two columns could be the codes of species";
        bool isDenseFrame = table is { IsMatrix: false, Headings: not null, ShareOfAbsent: < LeastAbsentInPlainMatrix };
        return isDenseFrame ? "it has only numbers, few zeros and no names for its rows" : null;
    }
}
