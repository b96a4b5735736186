using Coexist.Results.Figures;
using Coexist.Results.Names;

namespace Coexist.Results.Model;

/// <summary>
/// What every analysis returns: one flat record, with tables, figures, notes and warnings. A field or figure that
/// several parts of an analysis give is kept once.
/// </summary>
internal sealed class Result(string network)
{
    /// <summary>
    /// The setting that marks a study's summary or a comparison, whose tables are not of one network.
    /// </summary>
    public const string StudySetting = "study";
    public const string VersionSetting = "version";
    public const string FindingTableName = "findings";

    private const string NoValue = "No value for";

    private readonly List<(string Name, string Reason)> missing = [];
    private readonly List<string> notes = [];

    public string Network => network;

    public List<Entry> Entries { get; } = [];

    public List<Table> Tables { get; } = [];

    public List<Figure> Figures { get; } = [];

    /// <summary>
    /// The species that its figures, tables and findings name. Like the figures, they are not stored.
    /// </summary>
    public Cast Cast { get; set; } = Cast.None;

    /// <summary>The network whose species a report lets its reader choose.</summary>
    public Network? Explored { get; set; }

    /// <summary>What the numbers show.</summary>
    public List<Finding> Findings { get; } = [];

    public IEnumerable<string> FindingSentences => Findings.Select(finding => finding.Sentence);

    public Table FindingTable =>
        Table
            .Of(FindingTableName, "A finding per row", Findings)
            .With("topic", "what it is about", finding => finding.Topic)
            .With("claim", "what is said of the network", finding => finding.Claim)
            .With("evidence", "the numbers behind that", finding => finding.Evidence)
            .With("baseline", "what they were compared with", finding => finding.Baseline)
            .With("assumptions", "what it rests on, and where it fails", finding => finding.Assumptions)
            .With("sentence", "all of these as one text", finding => finding.Sentence);

    /// <summary>The tables, and the findings as one more if there are any.</summary>
    public IEnumerable<Table> TablesAndFindings => Findings.Count > 0 ? Tables.Append(FindingTable) : Tables;

    /// <summary>Why the result is probably not what the user wants, each with the option that settles it.</summary>
    public List<string> Warnings { get; private set; } = [];

    /// <summary>What was done, in sentences for a paper.</summary>
    public List<string> Methods { get; } = [];

    /// <summary>What was assumed or changed on reading the file.</summary>
    public List<string> Reading { get; } = [];

    /// <summary>Sources that the methods cite besides those of the fields.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>The notes of the analysis, and the reason for every null.</summary>
    public IEnumerable<string> AnalysisNotes
    {
        get
        {
            static string Explained(IGrouping<string, string> names) =>
                $"{NoValue} {string.Join(", ", names)}: {names.Key.TrimEnd('.')}.";
            return notes.Concat(missing.GroupBy(gap => gap.Reason, gap => gap.Name).Select(Explained)).Distinct();
        }
    }

    public IEnumerable<string> Notes => Reading.Concat(AnalysisNotes);

    public IEnumerable<Entry> Keys => Entries.Where(entry => entry.Field.Role == FieldRole.Key);

    /// <summary>The network, and what tells this record from its others.</summary>
    public string Title => string.Join(' ', Keys.Select(key => $"({key.Value})").Prepend(network));

    public static bool ExplainsNull(string note) => note.StartsWith(NoValue, StringComparison.Ordinal);

    public Entry? Find(string name) => Entries.Find(entry => entry.Field.Name == name);

    public double? Number(Field field) => Find(field.Name)?.Number;

    public void Note(string note) => notes.Add(note);

    /// <summary>Adds a warning that several parts of an analysis may give, once.</summary>
    public void WarnOnce(string warning)
    {
        if (!Warnings.Contains(warning))
            Warnings.Add(warning);
    }

    /// <summary>The finished record with one more warning, which this one does not get.</summary>
    public Result WithWarning(string warning)
    {
        var copy = (Result)MemberwiseClone();
        copy.Warnings = [.. Warnings.Union([warning])];
        return copy;
    }

    /// <summary>Starts a group of fields under a plain question.</summary>
    public Section Section(string question, Source? source = null) => new(this, question, source);

    /// <summary>Records a parameter.</summary>
    public void Setting(string name, string meaning, object? value, FieldRole role = FieldRole.Setting)
    {
        var field = new Field(name)
        {
            Label = name,
            Meaning = meaning,
            Role = role,
        };
        Insert(Entries.Count, field, "Settings", value);
    }

    /// <summary>Adds a detail to a main field that is already there, after those that it has.</summary>
    public void AddDetail(string mainName, Detail detail, object? value)
    {
        int place = Entries.FindIndex(entry => entry.Field.Name == mainName);
        Entry main = Entries[place];
        int earlierDetails = Entries.Skip(place + 1).TakeWhile(entry => entry.Field.Role == FieldRole.Detail).Count();
        string? reason = main.Value is null ? main.Field.WhyNull : detail.WhyNull ?? main.Field.WhyNull;
        Insert(
            place + 1 + earlierDetails,
            detail with
            {
                Source = main.Field.Source,
                WhyNull = reason,
            },
            main.Section,
            value
        );
    }

    /// <summary>Adds a table, and explains the named columns if they hold a null.</summary>
    public void Add(Table table, params (string Column, string Reason)[] whyNull)
    {
        Tables.Add(table);
        foreach (var (column, reason) in whyNull)
        {
            int place = table.IndexOf(column);
            int nulls = place < 0 ? 0 : table.Rows.Count(row => row[place] is null);
            if (nulls > 0)
                missing.Add(($"{column} in {Wording.Count(nulls, "row")}", reason));
        }
    }

    public void Add(Finding finding) => Findings.Add(finding);

    public void Add(Figure figure)
    {
        if (!HasFigure(figure.Name))
            Figures.Add(figure);
    }

    /// <summary>Lets go of the figures and the network, which can hold much memory.</summary>
    public void DropFigures()
    {
        Figures.Clear();
        Explored = null;
    }

    public bool HasFigure(string name) => Figures.Exists(figure => figure.Name == name);

    public string Cite(Source source)
    {
        Sources.Add(source);
        return source.Short;
    }

    public void Insert(int place, Field field, string section, object? value)
    {
        if (Find(field.Name) is not null)
            return;
        var entry = new Entry(field, section, Entry.Normalise(value));
        Entries.Insert(place, entry);
        if (entry.Value is not null)
            return;
        string? reason = value is null ? field.WhyNull : null;
        missing.Add((field.Name, reason ?? "the value is beyond the range of numbers"));
    }
}
