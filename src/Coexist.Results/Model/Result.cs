namespace Coexist.Results;

/// <summary>What every analysis returns: one flat record, with tables, figures and notes.</summary>
internal sealed class Result(string network)
{
    private readonly List<(string Name, string Reason)> missing = [];
    private readonly List<string> notes = [];

    public string Network => network;

    public List<Entry> Entries { get; } = [];

    public List<Table> Tables { get; } = [];

    public List<Figure> Figures { get; } = [];

    /// <summary>What the numbers show, in plain sentences.</summary>
    public List<string> Findings { get; } = [];

    /// <summary>What was done, in sentences for a paper.</summary>
    public List<string> Methods { get; } = [];

    /// <summary>What was assumed or changed on reading the file.</summary>
    public List<string> Reading { get; } = [];

    /// <summary>Sources that the methods cite besides those of the fields.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>The notes of the analysis, and the reason for every null.</summary>
    public IEnumerable<string> AnalysisNotes =>
        notes
            .Concat(
                missing
                    .GroupBy(gap => gap.Reason, gap => gap.Name)
                    .Select(names => $"No value for {string.Join(", ", names)}: {names.Key.TrimEnd('.')}.")
            )
            .Distinct();

    public IEnumerable<string> Notes => Reading.Concat(AnalysisNotes);

    public IEnumerable<Entry> Keys => Entries.Where(entry => entry.Field.Role == FieldRole.Key);

    /// <summary>The network, and what tells this record from its others.</summary>
    public string Title => string.Join(' ', Keys.Select(key => $"({key.Value})").Prepend(network));

    public double? this[string field] => Value(field) as double?;

    public object? Value(string field) => Entries.Find(entry => entry.Field.Name == field)?.Value;

    public void Note(string note) => notes.Add(note);

    /// <summary>Gives the reason why a field, or some cells of a column, are null.</summary>
    public void Explain(string name, string reason) => missing.Add((name, reason));

    /// <summary>Adds a table, and explains the named columns if they hold a null.</summary>
    public void Add(Table table, params (string Column, string Reason)[] whyNull)
    {
        Tables.Add(table);
        foreach (var (column, reason) in whyNull)
        {
            if (
                table.IndexOf(column) is >= 0 and var place
                && table.Rows.Count(row => row[place] is null) is > 0 and var count
            )
            {
                Explain($"{column} in {Wording.Count(count, "row")}", reason);
            }
        }
    }

    /// <summary>Starts a group of fields under a plain question.</summary>
    public Section Section(string question, Source? source = null) => new(this, question, source);

    /// <summary>Records a parameter. One that several parts of an analysis share is recorded once.</summary>
    public void Setting(string name, string meaning, object? value, FieldRole role = FieldRole.Setting)
    {
        if (!Entries.Exists(entry => entry.Field.Name == name))
            Entries.Add(new(new(name, name, "", meaning, "Settings", role, null), Entry.Normalise(value)));
    }

    public string Cite(Source source)
    {
        Sources.Add(source);
        return source.Short;
    }
}

/// <summary>Declares fields where their values are computed.</summary>
internal sealed class Section(Result result, string question, Source? source)
{
    private string? lastReason;

    public Section Add(
        string name,
        string label,
        string scale,
        string meaning,
        object? value,
        string? whyNull = null,
        Source? from = null
    ) =>
        Put(
            new(name, label, scale, meaning, question, FieldRole.Main, from ?? source),
            value,
            lastReason = whyNull ?? lastReason
        );

    /// <summary>A value shown with the last main field, after a short mark such as "±" or "z".</summary>
    public Section Detail(string name, string mark, string meaning, object? value, string? whyNull = null)
    {
        Entry main = result.Entries.FindLast(entry => entry.Field.Role == FieldRole.Main)
            ?? throw new InvalidOperationException("A detail needs a main field.");
        return Put(
            main.Field with
            {
                Name = name,
                Label = mark,
                Scale = "",
                Meaning = meaning,
                Role = FieldRole.Detail,
            },
            value,
            main.Value is null ? lastReason : whyNull ?? lastReason
        );
    }

    private Section Put(Field field, object? value, string? whyNull)
    {
        result.Entries.Add(new(field, Entry.Normalise(value)));
        if (result.Entries[^1].Value is null)
        {
            result.Explain(
                field.Name,
                value is null && whyNull is not null ? whyNull : "the value is beyond the range of numbers"
            );
        }
        return this;
    }
}
