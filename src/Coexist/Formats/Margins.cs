using System.Text.RegularExpressions;

namespace Coexist.Formats;

/// <summary>Recognises rows and columns that are totals or sampling effort, not species.</summary>
internal static partial class Margins
{
    public static bool IsMarginLabel(string label) =>
        MarginLabel().IsMatch(label.Trim('"', ':', '*', ' ').Replace('_', ' ').Replace('.', ' '));

    /// <summary>
    /// If one line equals the sum of the others at every place, the number of places where that adds two values or
    /// more: the evidence that it is no accident. Otherwise −1.
    /// </summary>
    public static int SumEvidence(
        int candidate,
        IReadOnlyList<int> lines,
        IReadOnlyList<int> places,
        Func<int, int, double> value
    )
    {
        int evidence = 0;
        foreach (int place in places)
        {
            double[] parts =
            [
                .. lines.Where(line => line != candidate).Select(line => value(line, place)).Where(part => part != 0),
            ];
            if (Math.Abs(parts.Sum() - value(candidate, place)) > 1e-6 * Math.Abs(value(candidate, place)))
                return -1;
            if (parts.Length > 1)
                evidence++;
        }
        return evidence;
    }

    [GeneratedRegex(
        """
            ^(?:
              (?:(?:grand|row|col|column|marginal|sub)\s*)?(?:totals?|sums?)(?:\s+(?:of\s+)?(?:visits|visitors|interactions|links|individuals|species|counts?|records|observations|abundance|general|général|(?:no|number)\s.+))?
              |summe|gesamt|gesamtergebnis|suma|soma|somme|totale?s?|totaal|totaux|σ|∑|\(all\)
              |(?:(?:relative|floral|flower|plant|host|animal|pollinator)\s+)?abundances?
              |(?:n|no|nr|num|numbers?|frequency|\#)\s+of\s.+
              |(?:sampling\s+)?effort|sample\s+size|(?:hosts?|individuals)\s+(?:sampled|examined)|(?:observation\s+)?(?:hours|time)|frequency|degree|mean|average
            )$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex MarginLabel();
}
