using Coexist.Sheets;
using Coexist.Terms;

namespace Coexist.Drafts;

/// <summary>Collects links that are given by species name.</summary>
internal sealed class LinkList(string? part, bool keepMargins)
{
    private const int Margin = -1;

    private readonly Dictionary<string, int> rows = [];
    private readonly Dictionary<string, int> columns = [];

    public Draft Draft { get; } = new() { Part = part == "" ? null : part };

    public void Add(string row, string column, double weight)
    {
        int i = Index(rows, Draft.Rows, row);
        int j = Index(columns, Draft.Columns, column);
        if (i != Margin && j != Margin)
            Draft.Add(i, j, weight);
    }

    /// <summary>Adds a link if both names have been seen on these sides before.</summary>
    public bool TryAddKnown(string row, string column, double weight)
    {
        if (!rows.TryGetValue(row, out int i) || !columns.TryGetValue(column, out int j))
            return false;
        if (i != Margin && j != Margin)
            Draft.Add(i, j, weight);
        return true;
    }

    private int Index(Dictionary<string, int> known, List<string> names, string name)
    {
        if (!known.TryGetValue(name, out int index))
        {
            index = IndexOfNew(known, names, name);
            known[name] = index;
        }
        return index;
    }

    private int IndexOfNew(Dictionary<string, int> known, List<string> names, string name)
    {
        if (!keepMargins && Margins.IsMarginLabel(name))
        {
            Draft.Remarks.Note(
                $"Dropped {Wording.Quote(name)}: it is a total or sampling effort, not a species. "
                    + "--keep-margins keeps it."
            );
            return Margin;
        }

        // Names that look the same are one species.
        string look = Spelling.SingleSpaced(name);
        if (known.TryGetValue(look, out int index))
        {
            if (index != Margin)
            {
                names[index] = look;
                Draft.Remarks.Note(
                    $"Took spellings of {Wording.Quote(look)} that differ only in their spaces as one species."
                );
            }
            return index;
        }

        // The two sides may be the same species, so their sum is checked once the kind is known.
        ReadLimits.Check(names.Count + 1, ReadLimits.Species, "species");
        known[look] = names.Count;
        names.Add(name);
        return known[look];
    }
}
