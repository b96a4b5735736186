namespace Coexist.Formats;

/// <summary>Collects links that are given by species name.</summary>
internal sealed class LinkList(string part, bool keepMargins)
{
    private readonly Dictionary<string, int> rows = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly HashSet<string> anyCase = new(StringComparer.OrdinalIgnoreCase);

    public Draft Draft { get; } = new() { Part = part == "" ? null : part };

    public static LinkList In(OrderedDictionary<string, LinkList> groups, string part, ReadOptions options)
    {
        if (groups.TryGetValue(part, out LinkList? list))
            return list;
        ReadLimits.Check(groups.Count + 1, ReadLimits.Networks, "networks");
        groups[part] = new(part, options.KeepMargins);
        return groups[part];
    }

    public void Add(string row, string column, double weight)
    {
        int i = Index(rows, Draft.Rows, row);
        int j = Index(columns, Draft.Columns, column);
        if (i >= 0 && j >= 0)
            Draft.Add(i, j, weight);
    }

    // −1 for a margin.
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
        const int LongestCode = 3;
        if (!keepMargins && Margins.IsMarginLabel(name))
        {
            Draft.Notes.Add(
                $"Dropped {Wording.Quote(name)}: it is a total or sampling effort, not a species. "
                    + "--keep-margins keeps it."
            );
            return -1;
        }

        // Names that look the same are one species. Those that differ in case may be codes, and stay apart.
        string look = string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (known.TryGetValue(look, out int index))
        {
            if (index >= 0)
            {
                names[index] = look;
                Draft.Notes.Add(
                    $"Took spellings of {Wording.Quote(look)} that differ only in their spaces as one species."
                );
            }
            return index;
        }

        ReadLimits.Check(Draft.Rows.Count + Draft.Columns.Count + 1, ReadLimits.Species, "species");
        if (!anyCase.Add((known == rows ? "r" : "c") + look) && look.Length > LongestCode)
        {
            Draft.Notes.Add(
                $"{Wording.Quote(name)} differs from another name only in its capitals, and was kept as a "
                    + "species of its own."
            );
        }
        known[look] = names.Count;
        names.Add(name);
        return known[look];
    }
}
