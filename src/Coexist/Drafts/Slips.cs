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

    private const int SlotsPerRemainder = 16;

    // Their product is 1, modulo 2⁶⁴.
    private const ulong HashBase = 0x9E3779B97F4A7C15;
    private const ulong InverseOfBase = 0xF1DE83E19937733D;

    /// <param name="names">Distinct names, in lower case and with single spaces between their words.</param>
    public static List<(string First, string Second)> Among(string[] names)
    {
        // A slip leaves the digits alone, so a name with digits of its own has no partner.
        long[] digits = Array.ConvertAll(names, HashOfDigits);
        long[] sorted = [.. digits];
        Array.Sort(sorted);
        var remainders = new List<Remainder>();
        for (int index = 0; index < names.Length; index++)
        {
            if (names[index].Length >= ShortestName && StandsTwice(digits[index], sorted))
                AddRemainders(names[index], index, remainders);
        }

        // More than two names with one remainder are a series, as "planta", "plantb" and "plantc" are.
        var pairs = new List<(int First, int Second)>();
        foreach (IGrouping<ulong, Remainder> alike in MaybeShared(remainders).GroupBy(remainder => remainder.Hash))
        {
            if (alike.Count() == 2 && IsSlip(names[alike.First().Name], names[alike.Last().Name]))
                pairs.Add((alike.First().Name, alike.Last().Name));
        }
        return [.. pairs.Distinct().Order().Select(pair => (names[pair.First], names[pair.Second]))];
    }

    private static long HashOfDigits(string name)
    {
        ulong hash = 0;
        foreach (char letter in name)
            hash = char.IsAsciiDigit(letter) ? (hash * HashBase) + letter : hash;
        return (long)hash;
    }

    private static bool StandsTwice(long value, long[] sorted)
    {
        int at = Array.BinarySearch(sorted, value);
        return (at > 0 && sorted[at - 1] == value) || (at + 1 < sorted.Length && sorted[at + 1] == value);
    }

    // Nearly all remainders are alone in their slot of a small table, and need no more looking at.
    private static List<Remainder> MaybeShared(List<Remainder> remainders)
    {
        byte[] counts = new byte[(SlotsPerRemainder * remainders.Count) + 1];
        int Slot(Remainder remainder) => (int)Math.BigMul(remainder.Hash * HashBase, (ulong)counts.Length, out _);
        foreach (Remainder remainder in remainders)
            counts[Slot(remainder)] = (byte)Math.Min(counts[Slot(remainder)] + 1, 2);
        return remainders.FindAll(remainder => counts[Slot(remainder)] > 1);
    }

    // Polynomial hashes of the name, and of what is left without each letter. Of a double letter, one is enough.
    private static void AddRemainders(string name, int index, List<Remainder> remainders)
    {
        ulong whole = 0;
        foreach (char letter in name)
            whole = (whole * HashBase) + letter;
        remainders.Add(new(whole, index));

        // From the end backwards, with the hashes of the letters before and after the one that is left out.
        ulong before = whole;
        ulong after = 0;
        ulong power = 1;
        for (int at = name.Length - 1; at >= 0; at--)
        {
            before = (before - name[at]) * InverseOfBase;
            bool isRepeat = at > 0 && name[at - 1] == name[at];
            if (!char.IsDigit(name[at]) && !isRepeat)
                remainders.Add(new((before * power) + after, index));
            after += name[at] * power;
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

    private readonly record struct Remainder(ulong Hash, int Name);
}
