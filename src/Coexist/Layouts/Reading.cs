namespace Coexist.Layouts;

/// <summary>The ways to read a table. Where two have equal evidence, the earlier is taken.</summary>
internal enum Layout
{
    /// <summary>A matrix with the same species along both sides.</summary>
    Adjacency,
    Matrix,

    /// <summary>A row per link or per visit, with species by name.</summary>
    LongTable,

    /// <summary>A row per link, with species by number.</summary>
    EdgeList,
    NotANetwork,
}

/// <summary>A way to read a table, with all that speaks for it.</summary>
internal sealed class Reading(Layout layout, params IEnumerable<Evidence> found)
{
    private readonly Evidence[] evidence = [.. found.Where(one => one.Weight > 0).OrderByDescending(one => one.Weight)];

    public Layout Layout => layout;

    public int Score => evidence.Sum(one => one.Weight);

    /// <summary>The weightiest evidence, as a clause.</summary>
    public string Reason => evidence.FirstOrDefault()?.Reason ?? "nothing else fits";

    public bool IsMatrix => layout is Layout.Matrix or Layout.Adjacency;

    public string Name =>
        layout switch
        {
            Layout.Adjacency => "an adjacency matrix",
            Layout.Matrix => "a matrix",
            Layout.LongTable => "a list of links",
            Layout.EdgeList => "a list of links between numbered species",
            _ => "no network",
        };

    /// <summary>The options that ask for this reading.</summary>
    public string Option =>
        layout switch
        {
            Layout.Adjacency or Layout.Matrix => "--layout matrix",
            Layout.LongTable => "--layout long, with --row-species and --column-species",
            _ => "--layout long",
        };
}
