using System.Text.RegularExpressions;

namespace Coexist.Formats;

/// <summary>Decides which column of a table is the same species as which row.</summary>
internal static partial class NameMatching
{
    /// <summary>
    /// For each column its row, or −1. Equal names pair first; then names that differ only in case, punctuation (R
    /// turns spaces into dots) or a sample size such as "(N=10)", if that leaves no choice.
    /// </summary>
    public static int[] Match(List<string> rows, List<string> columns)
    {
        int[] rowOf = [.. columns.Select(_ => -1)];
        Pair(name => name, unique: false);
        Pair(Loose, unique: true);
        return rowOf;

        void Pair(Func<string, string> key, bool unique)
        {
            HashSet<int> taken = [.. rowOf];
            ILookup<string, int> free = Enumerable
                .Range(0, rows.Count)
                .Where(i => !taken.Contains(i))
                .ToLookup(i => key(rows[i]));
            foreach (
                IGrouping<string, int> group in Enumerable
                    .Range(0, columns.Count)
                    .Where(j => rowOf[j] < 0)
                    .GroupBy(j => key(columns[j]))
                    .Where(group => group.Key != "")
                    .ToList()
            )
            {
                if (unique && (group.Count() > 1 || free[group.Key].Count() > 1))
                    continue;
                foreach (var (column, row) in group.Zip(free[group.Key]))
                    rowOf[column] = row;
            }
        }
    }

    /// <summary>
    /// Whether a square matrix lists the same species in the same order along both sides, some under other spellings.
    /// </summary>
    public static bool SameOrder(List<string> rows, List<string> columns, int[] rowOf)
    {
        if (rows.Count != columns.Count)
            return false;
        int n = rows.Count;
        int agreed = Enumerable
            .Range(0, n)
            .Count(j => rowOf[j] == j || (rowOf[j] < 0 && Alike(Loose(rows[j]), Loose(columns[j]))));
        bool unnamed = rows.TrueForAll(IsPlaceholder) || columns.TrueForAll(IsPlaceholder);
        bool crossed = Enumerable.Range(0, n).Any(j => rowOf[j] >= 0 && rowOf[j] != j);
        return !crossed
            && (
                unnamed || (rowOf.Count(row => row >= 0) >= n / 4.0 && (agreed == n || (n >= 20 && agreed >= 0.85 * n)))
            );
    }

    /// <summary>A blank, a number, or what R and pandas put where there was no name.</summary>
    public static bool IsPlaceholder(string name) =>
        name == "" || CellValues.IsNumber(name) || (name is ['V' or 'X', .. var rest] && int.TryParse(rest, out _));

    private static bool Alike(string a, string b) =>
        a.AsSpan().CommonPrefixLength(b) >= 5
        && string.Concat(a.Where(char.IsDigit)) == string.Concat(b.Where(char.IsDigit));

    private static string Loose(string name) => ColumnRoles.Key(SampleSize().Replace(name, ""));

    [GeneratedRegex(@"\([nN] ?=[^()]*\)$")]
    private static partial Regex SampleSize();
}
