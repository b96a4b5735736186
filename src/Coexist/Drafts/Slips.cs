using System.Runtime.InteropServices;

namespace Coexist.Drafts;

/// <summary>
/// Finds names that are one slip of the pen apart: a letter changed, added, lost, or exchanged with the next. Such
/// names become equal when each loses at most one letter, so only names with an equal remainder are compared.
/// </summary>
internal static class Slips
{
    // In a shorter word a letter is a code, as in "sp. a"; and a name of one word needs more to tell.
    private const int ShortestWord = 4;
    private const int ShortestName = 6;

    private const ulong HashBase = 0x9E3779B97F4A7C15;

    /// <param name="names">Distinct names, in lower case and with single spaces between their words.</param>
    public static List<(string First, string Second)> Among(string[] names)
    {
        var owners = new Dictionary<ulong, Owners>(names.Sum(name => name.Length + 1));
        foreach (var (index, name) in names.Index())
        {
            if (name.Length >= ShortestName)
                AddRemainders(name, index, owners);
        }

        // More than two names with one remainder are a series, as "planta", "plantb" and "plantc" are.
        var pairs = new List<(int First, int Second)>();
        foreach (var (count, first, last) in owners.Values)
        {
            if (count == 2 && IsSlip(names[first], names[last]))
                pairs.Add((first, last));
        }
        return [.. pairs.Distinct().Order().Select(pair => (names[pair.First], names[pair.Second]))];
    }

    // Polynomial hashes of the name, and of what is left without each letter. Of a double letter, one is enough.
    private static void AddRemainders(string name, int index, Dictionary<ulong, Owners> owners)
    {
        void Add(ulong remainder)
        {
            ref Owners own = ref CollectionsMarshal.GetValueRefOrAddDefault(owners, remainder, out bool isKnown);
            own = new(own.Count + 1, isKnown ? own.First : index, index);
        }
        ulong[] ofStart = new ulong[name.Length + 1];
        for (int at = 0; at < name.Length; at++)
            ofStart[at + 1] = (ofStart[at] * HashBase) + name[at];
        Add(ofStart[^1]);

        ulong ofEnd = 0;
        ulong power = 1;
        for (int at = name.Length - 1; at >= 0; at--)
        {
            bool isRepeat = at > 0 && name[at - 1] == name[at];
            if (!char.IsDigit(name[at]) && !isRepeat)
                Add((ofStart[at] * power) + ofEnd);
            ofEnd += name[at] * power;
            power *= HashBase;
        }
    }

    private static bool IsSlip(string first, string second)
    {
        var (longer, shorter) = first.Length >= second.Length ? (first, second) : (second, first);
        int at = longer.AsSpan().CommonPrefixLength(shorter);
        if (at == longer.Length || char.IsDigit(longer[at]))
            return false;
        ReadOnlySpan<char> rest = longer.AsSpan(at + 1);
        if (longer.Length > shorter.Length)
            return rest.SequenceEqual(shorter.AsSpan(at)) && (longer[at] == ' ' || IsInLongWord(longer, at));

        bool isChanged = rest.SequenceEqual(shorter.AsSpan(at + 1));
        bool isExchanged =
            rest.Length > 0
            && rest[0] == shorter[at]
            && longer[at] == shorter[at + 1]
            && rest[1..].SequenceEqual(shorter.AsSpan(at + 2));

        // Macrophytes are not microphytes.
        bool isOfSize = at > 0 && longer.AsSpan(at - 1) is ['m', 'a' or 'i', 'c', 'r', 'o', ..];
        return ((isChanged && !isOfSize) || isExchanged) && !char.IsDigit(shorter[at]) && IsInLongWord(longer, at);
    }

    private static bool IsInLongWord(string name, int at)
    {
        int start = name.LastIndexOf(' ', at) + 1;
        int end = name.IndexOf(' ', at) is >= 0 and var space ? space : name.Length;
        return end - start >= ShortestWord;
    }

    // The names that have one remainder.
    private readonly record struct Owners(int Count, int First, int Last);
}
