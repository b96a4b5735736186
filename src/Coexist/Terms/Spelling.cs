namespace Coexist.Terms;

/// <summary>Takes names and headings apart, whatever their capitals and punctuation.</summary>
internal static class Spelling
{
    private const int LongestOnStack = 200;
    private const string Accented = "áàâäãåçéèêëíìîïñóòôöõúùûü";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuu";

    /// <summary>A text without case, spaces or punctuation.</summary>
    public static string Key(string text)
    {
        Span<char> key = text.Length <= LongestOnStack ? stackalloc char[text.Length] : new char[text.Length];
        int length = 0;
        foreach (char letter in text)
        {
            if (char.IsLetterOrDigit(letter))
                key[length++] = Lower(letter);
        }
        return new(key[..length]);
    }

    /// <summary>A name with one plain space for each run of blanks.</summary>
    public static string SingleSpaced(string name)
    {
        bool isPlain =
            !name.AsSpan().ContainsAnyExceptInRange(' ', '~') && !name.Contains("  ", StringComparison.Ordinal);
        return isPlain
            ? name.Trim()
            : string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The words and numbers of a text in lower case: "sourceTaxon_ID2" has source, taxon, id and 2.</summary>
    public static string[] Words(string text) =>
        Spaced(text, atCapitals: true).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Those words as one text, with a space between each and the next.</summary>
    /// <param name="text">A name or a heading.</param>
    /// <param name="atCapitals">Whether a capital within a word starts another.</param>
    public static string Spaced(string text, bool atCapitals)
    {
        Span<char> spaced =
            text.Length <= LongestOnStack ? stackalloc char[2 * text.Length] : new char[2 * text.Length];
        int length = 0;
        char before = ' ';
        foreach (char letter in text)
        {
            if (char.IsLetterOrDigit(letter))
            {
                bool isCapitalWithin = atCapitals && char.IsLower(before) && char.IsUpper(letter);
                bool startsWord =
                    !char.IsLetterOrDigit(before) || char.IsDigit(before) != char.IsDigit(letter) || isCapitalWithin;
                if (startsWord && length > 0)
                    spaced[length++] = ' ';
                spaced[length++] = Plain(letter);
            }
            before = letter;
        }
        return new(spaced[..length]);
    }

    /// <summary>Whether a name is written as a genus and its species: "Apis mellifera", "Apis_sp.".</summary>
    public static bool IsBinomial(string name)
    {
        const int ShortestGenus = 3;
        int gap = name.AsSpan().IndexOfAny(" _.");
        return gap >= ShortestGenus
            && char.IsUpper(name[0])
            && char.IsLower(name[gap - 1])
            && name.AsSpan(gap + 1) is [var first, var second, ..]
            && char.IsLower(first)
            && char.IsLower(second);
    }

    /// <summary>The letters to change, add or drop (Levenshtein's distance).</summary>
    public static int Edits(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                int changed = diagonal + (letter == second[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(changed, 1 + Math.Min(row[j], row[j - 1]));
            }
        }
        return row[^1];
    }

    private static char Lower(char letter) => char.IsAsciiLetterLower(letter) ? letter : char.ToLowerInvariant(letter);

    private static char Plain(char letter)
    {
        char lower = Lower(letter);
        int place = char.IsAscii(lower) ? -1 : Accented.IndexOf(lower, StringComparison.Ordinal);
        return place < 0 ? lower : Unaccented[place];
    }
}
