namespace Coexist.Comparing;

/// <summary>Which species of a link a web does not have.</summary>
[Flags]
internal enum Lack
{
    None = 0,
    RowSpecies = 1,
    ColumnSpecies = 2,
    Both = RowSpecies | ColumnSpecies,
}
