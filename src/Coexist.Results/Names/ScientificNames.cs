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
            + "and or of in on to var subsp ssp near"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] ItalicParts = ["genus", "subgenus", "epithet"];

    // Each scientific name up to the end of its epithet, in full and abbreviated; and the abbreviations of only one.
    private readonly HashSet<string> known = [];
    private readonly HashSet<string> unambiguous = [];

    public ScientificNames(IEnumerable<string> names)
    {
        Match[] starts = [.. names.Select(StartOf).OfType<Match>()];
        Match[] twoWords = Array.FindAll(starts, start => start.Groups["epithet"].Success);
        Match[] latin = Array.FindAll(twoWords, start => IsGenus(start) && IsEpithet(start));
        if (latin.Length < LeastLatinShare * twoWords.Length)
            return;
        known.UnionWith(starts.Except(twoWords).Where(IsGenus).Concat(latin).Select(start => start.Value));
        known.UnionWith(latin.Select(WithInitial));
        unambiguous.UnionWith(
            latin
                .DistinctBy(start => start.Value)
                .CountBy(WithInitial)
                .Where(same => same.Value == 1)
                .Select(same => same.Key)
        );
    }

    public static ScientificNames None { get; } = new([]);

    /// <summary>A text in pieces, each upright or in italics.</summary>
    public IEnumerable<(string Text, bool IsItalic)> Split(string text)
    {
        int done = 0;
        foreach (
            var (start, end) in Names().Matches(text).Where(name => known.Contains(name.Value)).SelectMany(Italics)
        )
        {
            if (start > done)
                yield return (text[done..start], false);
            yield return (text[start..end], true);
            done = end;
        }
        if (done < text.Length)
            yield return (text[done..], false);
    }

    /// <summary>"Knautia arvensis" as "K. arvensis", unless another species would read the same.</summary>
    public string Abbreviated(string name) =>
        StartOf(name) is { } start && known.Contains(start.Value) && unambiguous.Contains(WithInitial(start))
            ? WithInitial(start) + name[start.Length..]
            : name;

    private static Match? StartOf(string name) =>
        Names().Match(name) is { Success: true, Index: 0 } start ? start : null;

    private static string WithInitial(Match start) => $"{start.Value[0]}. {start.Groups["rest"].Value}";

    // A genus and an epithet with only a space between them are one piece.
    private static IEnumerable<(int Start, int End)> Italics(Match name)
    {
        Group[] parts = [.. ItalicParts.Select(part => name.Groups[part]).Where(part => part.Success)];
        bool areAdjacent = parts is [var genus, var epithet] && epithet.Index == genus.Index + genus.Length + 1;
        return areAdjacent
            ? [(name.Index, name.Index + name.Length)]
            : parts.Select(part => (part.Index, part.Index + part.Length));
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

    [GeneratedRegex(
        """
            \b(?<genus> [A-Z][a-z]{2,} | [A-Z]\.(?=[ ]) )
            ( [ _]\( (?<subgenus>[A-Z][a-z]+) \) )?
            (
                (?= [ _.]spp?(?![a-z]) )                       # an unnamed species
              | [ _.] (?<rest>
                    ( (× | x | cf\.? | aff\.? | nr\.?) [ _] )?   # a hybrid, or a doubt
                    (?<epithet> [a-z][a-z-]+ (/[a-z]+)* )
                )
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Names();

    [GeneratedRegex("(idae|inae|aceae|oidea|ini|(Di|Hymeno|Coleo|Lepido|Hemi|Hetero|Ortho|Tricho|Thysano)ptera)$")]
    private static partial Regex HigherTaxon();

    [GeneratedRegex("(a|ae|i|o|[aeiouy]s|[ae]ns|um|[aeiy]x|[eou]r|on|ale|are|nse|tre|ile|ne|ceps|ops)$")]
    private static partial Regex LatinEnding();
}
