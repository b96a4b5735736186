using Coexist.Terms;

namespace Coexist.Analyses.Options;

/// <summary>Guesses which name was meant by one that is mistyped or cut short.</summary>
internal static class Suggestion
{
    private const int MostSuggested = 3;
    private const int LettersPerSlip = 4;
    private const int ShortestStart = 3;

    /// <summary>A question after a space, to follow a sentence; empty if no name is near.</summary>
    public static string For(string typed, IEnumerable<string> names)
    {
        string key = Spelling.Key(typed);
        int mostSlips = 1 + (key.Length / LettersPerSlip);
        int Slips(string name)
        {
            string own = Spelling.Key(name);
            bool startsAlike = key.Length >= ShortestStart && own.StartsWith(key, StringComparison.Ordinal);
            return Math.Min(Spelling.Edits(key, own), startsAlike ? 1 : int.MaxValue);
        }
        IGrouping<int, string>? nearest = names.Distinct().GroupBy(Slips).MinBy(same => same.Key);
        if (nearest is null || nearest.Key > Math.Min(mostSlips, key.Length / 2))
            return "";
        return $" Did you mean {string.Join(" or ", nearest.Take(MostSuggested))}?";
    }
}
