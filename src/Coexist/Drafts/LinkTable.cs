namespace Coexist.Drafts;

/// <summary>Links from places in one list of names to places in another, which may be the same list.</summary>
internal sealed record LinkTable(List<string> Rows, List<string> Columns, List<Link> Links)
{
    public bool IsSquare => Rows.Count == Columns.Count;

    public LinkTable Transposed() =>
        new(Columns, Rows, Links.ConvertAll(link => new Link(link.To, link.From, link.Weight)));
}
