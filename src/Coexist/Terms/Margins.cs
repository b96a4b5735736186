using System.Text.RegularExpressions;

namespace Coexist.Terms;

/// <summary>Recognises rows and columns that are totals or sampling effort, not species.</summary>
internal static partial class Margins
{
    public static bool IsMarginLabel(string label) =>
        MarginLabel().IsMatch(label.Trim('"', ':', '*', ' ').Replace('_', ' ').Replace('.', ' '));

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
