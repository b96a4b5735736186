namespace Coexist.Terms;

/// <summary>The words that the reader knows, from the text files of this folder.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, Meaning> Meanings = [];
    private static readonly Dictionary<string, Meaning>.AlternateLookup<ReadOnlySpan<char>> MeaningsOfSpans =
        Meanings.GetAlternateLookup<ReadOnlySpan<char>>();
    private static readonly Dictionary<string, GuildTerm> Guilds = [];
    private static readonly Dictionary<string, LinkTerm> Interactions = [];
    private static readonly Dictionary<string, LinkTerm> Databases = [];

    static Vocabulary()
    {
        foreach (string[] line in Lines("words.txt"))
            Learn(line[^1], Member<Meaning>(line[0]) ?? default);
        foreach (string[] line in Lines("guilds.txt"))
        {
            Side side = Member<Side>(line[0]) ?? default;
            var term = new GuildTerm(
                side,
                Member<Nature>(line[1]) ?? default,
                Member<NetworkKind>(line[2]),
                Text(line[3])
            );
            Learn(line[^1], Meaning.Guild);
            Enter(Guilds, line[^1], term);
        }
        foreach (string[] line in Lines("interactions.txt"))
        {
            NetworkKind kind = Member<NetworkKind>(line[0]) ?? default;
            Enter(Interactions, line[^1], new(kind, Member<Side>(line[1]), Text(line[2]), Text(line[3])));
        }
        foreach (string[] line in Lines("databases.txt"))
            Databases.Add(line[0], new(Member<NetworkKind>(line[1]) ?? default, null, Text(line[2]), Text(line[3])));
    }

    /// <summary>What a word in lower case, or its singular, means.</summary>
    public static Meaning Of(ReadOnlySpan<char> word)
    {
        if (MeaningsOfSpans.TryGetValue(word, out Meaning meaning))
            return meaning;
        return IsPlural(word) && MeaningsOfSpans.TryGetValue(word[..^1], out meaning) ? meaning : Meaning.Unknown;
    }

    /// <summary>Whether a whole text, such as a sheet's name, has one of these meanings.</summary>
    public static bool Means(string text, Meaning meanings) => (Of(Spelling.Key(text)) & meanings) != 0;

    public static GuildTerm? Guild(string word) =>
        Guilds.GetValueOrDefault(word) ?? (IsPlural(word) ? Guilds.GetValueOrDefault(word[..^1]) : null);

    /// <summary>
    /// What species such as "Plant 01" and "Plant 02" are called; null unless all start with that word.
    /// </summary>
    public static string? GuildOfNames(IEnumerable<string> names)
    {
        static string FirstWord(string name) => Spelling.Key(string.Concat(name.TakeWhile(char.IsLetter)));
        return names.Select(FirstWord).Distinct().Take(2).ToArray() is [var word] ? Guild(word)?.Name : null;
    }

    public static LinkTerm? Interaction(string phrase) => Interactions.GetValueOrDefault(Spelling.Key(phrase));

    /// <summary>What a name such as A_HP_008 says of its network.</summary>
    public static LinkTerm? DatabaseName(string name)
    {
        const int Digits = 3;
        foreach (var (start, term) in Databases)
        {
            bool isLongEnough = name.Length >= start.Length + Digits;
            if (
                isLongEnough
                && name.StartsWith(start, StringComparison.Ordinal)
                && name[start.Length..][..Digits].All(char.IsAsciiDigit)
            )
            {
                return term;
            }
        }
        return null;
    }

    // "Is" and "ms" are no plurals.
    private static bool IsPlural(ReadOnlySpan<char> word) => word is [_, _, .., 's'];

    private static string? Text(string cell) => cell == "" ? null : cell;

    private static T? Member<T>(string hyphenated)
        where T : struct, Enum =>
        hyphenated == ""
            ? null
            : Enum.Parse<T>(hyphenated.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

    private static void Learn(string words, Meaning meaning)
    {
        foreach (string word in words.Split(' '))
            Meanings[word] = Meanings.GetValueOrDefault(word) | meaning;
    }

    private static void Enter<T>(Dictionary<string, T> table, string words, T term)
    {
        foreach (string word in words.Split(' '))
            table.Add(word, term);
    }

    private static IEnumerable<string[]> Lines(string file)
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(file) ?? Stream.Null);
        while (reader.ReadLine() is { } line)
        {
            if (line is not ("" or ['#', ..]))
                yield return line.Split('|', StringSplitOptions.TrimEntries);
        }
    }
}
