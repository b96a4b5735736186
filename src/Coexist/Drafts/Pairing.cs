using Coexist.Sheets;

namespace Coexist.Drafts;

/// <summary>A draft's links, and what its rows and columns have in common.</summary>
internal sealed class Pairing
{
    private const int FewestLargelyShared = 2;

    private Pairing(Draft draft, LinkTable table, int[] rowOf)
    {
        Draft = draft;
        Table = table;
        RowOf = rowOf;
        IsSameOrder = draft.IsMatrix && NameMatching.SameOrder(table, rowOf);
        Shared =
        [
            .. table.Columns.Where((name, j) => rowOf[j] != NameMatching.NoRow && !NameMatching.IsPlaceholder(name)),
        ];
    }

    public Draft Draft { get; }

    public LinkTable Table { get; }

    /// <summary>For each column, the row of the same species.</summary>
    public int[] RowOf { get; }

    /// <summary>Whether it is a square matrix whose k-th row and k-th column can be one species.</summary>
    public bool IsSameOrder { get; }

    /// <summary>The names, other than mere numbers, that stand on both sides.</summary>
    public string[] Shared { get; }

    /// <summary>The columns that were paired with a row only by leaving out a suffix.</summary>
    public int[] PairedDespiteSuffix { get; private init; } = [];

    public int SmallerSide => Math.Min(Table.Rows.Count, Table.Columns.Count);

    /// <summary>Whether the two sides are plainly the same species: half of the smaller one is on the other.</summary>
    public bool LargelyOverlaps
    {
        get
        {
            bool isHalfShared = Shared.Length >= FewestLargelyShared && Share.IsHalf(Shared.Length, SmallerSide);
            return Draft.HasOneSet || isHalfShared || (IsSameOrder && Shared.Length > 0);
        }
    }

    /// <summary>Each column's place in one list of species, which has the rows and then the unpaired columns.</summary>
    public int[] Places => field ??= PlacesInOneList(IsSameOrder);

    /// <summary>The links within that list.</summary>
    public List<Link> OneSetLinks => field ??= Table.Links.ConvertAll(link => link with { To = Places[link.To] });

    public int OneSetSize => Math.Max(Table.Rows.Count, Places.Max() + 1);

    public static Pairing Of(Draft draft, LinkTable table)
    {
        if (draft.HasOneSet)
            return new(draft, table, [.. Enumerable.Range(0, table.Rows.Count)]);
        if (draft.HasTwoGuilds)
            return new(draft, table, [.. table.Columns.Select(_ => NameMatching.NoRow)]);
        return new(draft, table, NameMatching.Match(table));
    }

    public Pairing DespiteSuffixes()
    {
        if (Draft.HasOneSet || Draft.HasTwoGuilds || IsSameOrder)
            return this;
        int[] more = NameMatching.MatchDespiteSuffixes(Table, RowOf);
        int[] added = [.. Enumerable.Range(0, more.Length).Where(j => more[j] != RowOf[j])];
        return added.Length == 0 ? this : new(Draft, Table, more) { PairedDespiteSuffix = added };
    }

    public int[] PlacesInOneList(bool byPosition)
    {
        int next = Table.Rows.Count;
        int[] places = new int[RowOf.Length];
        for (int j = 0; j < places.Length; j++)
        {
            if (byPosition)
                places[j] = j;
            else
                places[j] = RowOf[j] == NameMatching.NoRow ? next++ : RowOf[j];
        }
        return places;
    }
}
