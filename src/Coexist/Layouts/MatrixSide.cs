using Coexist.Drafts;
using Coexist.Terms;

namespace Coexist.Layouts;

/// <summary>The rows or the columns of a matrix, from which totals and sampling effort are dropped.</summary>
/// <param name="what">"row" or "column".</param>
/// <param name="names">Their names, which are blank if the matrix has none.</param>
/// <param name="remarks">Where each that is dropped is told.</param>
internal sealed class MatrixSide(string what, string[] names, Remarks remarks)
{
    // A line is a total by its values alone if it adds up several of them in this many places.
    private const int FewestTellingSums = 3;
    private const int FewestLinesWithATotal = 3;
    private const double Rounding = 1e-6;

    public string[] Names => names;

    public bool IsNamed { get; } = Array.Exists(names, name => name != "");

    /// <summary>The places of those that are species.</summary>
    public List<int> Kept { get; } = [.. Enumerable.Range(0, names.Length)];

    /// <summary>The name in brackets, to follow a place in the file.</summary>
    public string Aside(int line) => IsNamed ? $" ({Wording.Quote(names[line])})" : "";

    public void DropByLabel(Func<int, IEnumerable<string>> labels)
    {
        foreach (int line in Kept.FindAll(line => labels(line).Any(Margins.IsMarginLabel)))
            Drop(line, "it is a total or sampling effort");
    }

    /// <summary>Warns of a line at either end that is called a trait, or "flowers", and is nowhere zero.</summary>
    /// <param name="across">The other side.</param>
    /// <param name="value">The weight of a line of this side at a place on the other.</param>
    public void WarnOfDescriptions(MatrixSide across, Func<int, int, double> value)
    {
        if (Kept.Count < FewestLinesWithATotal)
            return;
        foreach (int line in new[] { Kept[0], Kept[^1] })
        {
            var heading = new Heading(names[line]);
            bool countsFlowers = what == "column" && heading.Guild is { Side: Side.Lower, Nature: Nature.Organism };
            bool mayDescribe =
                heading.IsKnown && (heading.IsTrait || countsFlowers) && !across.Names.Contains(names[line]);
            if (mayDescribe && across.Kept.TrueForAll(place => value(line, place) != 0))
            {
                remarks.Warn(
                    $"The {what} {Label(line)} was read as a species. If it is none, remove it, or name it Abundance."
                );
            }
        }
    }

    /// <param name="across">The other side.</param>
    /// <param name="value">The weight of a line of this side at a place on the other.</param>
    /// <param name="totalsAreNamed">Whether its values alone only raise a warning.</param>
    public void DropBySums(MatrixSide across, Func<int, int, double> value, bool totalsAreNamed)
    {
        if (Kept.Count < FewestLinesWithATotal)
            return;
        foreach (int line in new[] { Kept[^1], Kept[0] })
        {
            int? sums = CountSums(line, across.Kept, value);
            bool isCalledTotal = IsNamed && names[line].ToUpperInvariant() is "" or "ALL";
            if (sums >= FewestTellingSums && totalsAreNamed && !isCalledTotal)
            {
                remarks.Warn(
                    $"The {what} {Label(line)} equals the sum of the others, and was kept as a species. "
                        + "If it is a total, remove it; --keep-margins confirms that it is none."
                );
                return;
            }
            if (sums >= FewestTellingSums || (sums is not null && isCalledTotal))
            {
                Drop(line, "it is the sum of the others");
                return;
            }
            if (sums > 0)
            {
                remarks.Note(
                    $"The {what} {Label(line)} equals the sum of the others, but was kept, since the table is small "
                        + "enough for that to be chance. If it is a total, name it Total."
                );
            }
        }
    }

    private string Label(int line) => names[line] == "" ? $"number {line + 1}" : Wording.Quote(names[line].Trim('"'));

    private void Drop(int line, string reason)
    {
        Kept.Remove(line);
        remarks.Note($"Dropped the {what} {Label(line)}: {reason}, not a species. --keep-margins keeps it.");
    }

    // If a line equals the sum of the others at every place, the number of places where that adds two values or more.
    private int? CountSums(int candidate, List<int> places, Func<int, int, double> value)
    {
        int sums = 0;
        foreach (int place in places)
        {
            double[] parts =
            [
                .. Kept.Where(line => line != candidate).Select(line => value(line, place)).Where(part => part != 0),
            ];
            double total = value(candidate, place);
            if (Math.Abs(parts.Sum() - total) > Rounding * Math.Abs(total))
                return null;
            sums += parts.Length > 1 ? 1 : 0;
        }
        return sums;
    }
}
