namespace Coexist;

/// <summary>Collects links that are given by species name.</summary>
internal sealed class LinkList(string part, bool keepMargins)
{
    private readonly Dictionary<string, int> rows = [], columns = [];

    public Draft Draft { get; } = new() { Part = part == "" ? null : part };

    public static LinkList In(OrderedDictionary<string, LinkList> groups, string part, ReadOptions options)
    {
        if (groups.TryGetValue(part, out LinkList? list)) return list;
        ReadLimits.Check(groups.Count + 1, ReadLimits.Networks, "networks");
        return groups[part] = new(part, options.KeepMargins);
    }

    public void Add(string row, string column, double weight)
    {
        int i = Index(rows, Draft.Rows, row), j = Index(columns, Draft.Columns, column);
        if (i >= 0 && j >= 0) Draft.Add(i, j, weight);
    }

    private int Index(Dictionary<string, int> known, List<string> names, string name)
    {
        if (known.TryGetValue(name, out int index)) return index;
        if (!keepMargins && Margins.IsMarginLabel(name))
        {
            Draft.Notes.Add($"Dropped {Wording.Quote(name)}: it is a total or sampling effort, not a species. --keep-margins keeps it.");
            return known[name] = -1;
        }
        ReadLimits.Check(rows.Count + columns.Count + 1, ReadLimits.Species, "species");
        names.Add(name);
        return known[name] = names.Count - 1;
    }
}
