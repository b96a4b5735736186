using System.Text.RegularExpressions;

namespace Coexist.Results.Names;

/// <summary>
/// Finds the genera and epithets among a network's names, to set them in italics. Only their form tells them from
/// common names, so a network in which most two-word names are not Latin gets none.
/// </summary>
internal sealed partial class ScientificNames
{
    private const double LeastLatinShare = 0.7;

    // Words that have the form of a genus or an epithet, and are none.
    private static readonly HashSet<string> PlainWords = new(
        (
            "unidentified unknown undetermined undescribed indet other others species morphospecies morpho taxon "
            + "plant plants animal visitor pollinator host parasite small large big little great common wild red "
            + "black white yellow green blue brown benthic pelagic terrestrial organic suspended dissolved juvenile "
            + "adult algae bacteria detritus diatoms larva larvae pupae fauna flora matter carbon zooplankton "
            + "phytoplankton plankton clover flower spider fishes flies bees beetles invertebrates insectos complex "
            + "and var subsp ssp near"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    // Each binomial, each with its genus cut to a letter, and each genus of an unnamed species.
    private readonly HashSet<string> known = [];

    public ScientificNames(IEnumerable<string> names)
    {
        Match[] starts = [.. names.Select(name => Start().Match(name)).Where(start => start.Success)];
        Match[] twoWords = Array.FindAll(starts, start => start.Groups["epithet"].Success);
        Match[] latin = Array.FindAll(twoWords, start => IsGenus(start) && IsEpithet(start));
        if (latin.Length < LeastLatinShare * twoWords.Length)
            return;
        foreach (Match start in latin)
        {
            known.Add(start.Value);
            known.Add($"{start.Value[0]}. {start.Groups["epithet"].Value}");
        }
        known.UnionWith(starts.Except(twoWords).Where(IsGenus).Select(start => start.Value));
    }

    public static ScientificNames None { get; } = new([]);

    /// <summary>A text in pieces, each upright or in italics.</summary>
    public IEnumerable<(string Text, bool IsItalic)> Split(string text)
    {
        int done = 0;
        foreach (Match name in Candidates().Matches(text).Where(name => known.Contains(name.Value)))
        {
            if (name.Index > done)
                yield return (text[done..name.Index], false);
            yield return (name.Value, true);
            done = name.Index + name.Length;
        }
        if (done < text.Length)
            yield return (text[done..], false);
    }

    /// <summary>"Knautia arvensis" as "K. arvensis". Any other name stays as it is.</summary>
    public string Abbreviated(string name)
    {
        Match start = Start().Match(name);
        Group epithet = start.Groups["epithet"];
        return epithet.Success && known.Contains(start.Value) ? $"{name[0]}. {name[epithet.Index..]}" : name;
    }

    private static bool IsGenus(Match start)
    {
        string word = start.Groups["genus"].Value;
        return !PlainWords.Contains(word) && !HigherTaxon().IsMatch(word);
    }

    private static bool IsEpithet(Match start)
    {
        string word = start.Groups["epithet"].Value;
        return !PlainWords.Contains(word) && LatinEnding().IsMatch(word);
    }

    // A capitalised word before "sp." or the like, or before an epithet.
    [GeneratedRegex(@"^(?<genus>[A-Z][a-z]{2,})((?=[ _.](spp?|cf|aff)(?![a-z]))|[ _.](?<epithet>[a-z][a-z-]{2,}))")]
    private static partial Regex Start();

    [GeneratedRegex(@"\b([A-Z][a-z]{2,}(?=[ _.](spp?|cf|aff)(?![a-z]))|([A-Z][a-z]{2,}[ _.]|[A-Z]\. )[a-z][a-z-]{2,})")]
    private static partial Regex Candidates();

    [GeneratedRegex("(idae|inae|aceae|oidea|ini|(Di|Hymeno|Coleo|Lepido|Hemi|Hetero|Ortho|Tricho|Thysano)ptera)$")]
    private static partial Regex HigherTaxon();

    [GeneratedRegex("(a|ae|i|o|[aeiouy]s|[ae]ns|um|[aeiy]x|[eou]r|on|ale|are|nse|tre|ile|ne|ceps|ops)$")]
    private static partial Regex LatinEnding();
}
