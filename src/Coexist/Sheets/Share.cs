namespace Coexist.Sheets;

/// <summary>The shares by which the reader judges rows, columns and names.</summary>
internal static class Share
{
    public static bool IsMost(int part, int whole) => 2 * part > whole;

    public static bool IsHalf(int part, int whole) => 2 * part >= whole;

    public static bool IsAThird(int part, int whole) => 3 * part >= whole;

    public static bool Most<T>(IReadOnlyCollection<T> items, Func<T, bool> holds) =>
        IsMost(items.Count(holds), items.Count);
}
