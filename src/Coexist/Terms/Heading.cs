namespace Coexist.Terms;

/// <summary>How exactly a column names species, from least to most.</summary>
internal enum Precision
{
    /// <summary>It holds something else, such as their sizes.</summary>
    None,
    Rank,
    Genus,
    Code,
    Species,
}

/// <summary>What the heading of a column says, word by word.</summary>
internal sealed class Heading
{
    private const Meaning Naming = Meaning.Guild | Meaning.Species | Meaning.Filler;
    private const Meaning Numbering = Meaning.Code | Meaning.Serial;
    private const Meaning Counting = Meaning.Weight | Meaning.LooseWeight | Meaning.Serial | Meaning.Record;
    private const int ShortestPart = 2;

    // A shorter word is more likely the code of a species than two words, as DEID is.
    private const int ShortestCompound = 5;
    private const int LongestCompound = 30;

    private readonly List<string> words;
    private readonly Meaning[] meanings;
    private readonly Meaning allMeanings;

    public Heading(string text)
    {
        Text = text;
        words = KnownWords(text);
        meanings = [.. words.Select(word => MeaningOf(word))];

        foreach (Meaning meaning in meanings)
            allMeanings |= meaning;

        // "Insect host" and "host plant" are hosts.
        if (Has(Meaning.Guild))
            Guild = words.Select(Vocabulary.Guild).OfType<GuildTerm>().Reverse().MaxBy(term => term.Nature);
    }

    public string Text { get; }

    /// <summary>The guild that the column is about.</summary>
    public GuildTerm? Guild { get; }

    /// <summary>How many of its words name a guild: "host" is plainer than "host plant".</summary>
    public int GuildWords => meanings.Count(meaning => meaning.HasFlag(Meaning.Guild));

    /// <summary>"No. of samples": it starts by counting.</summary>
    public bool IsTally => meanings is [var first, _, ..] && (first & (Meaning.Serial | Meaning.Weight)) != 0;

    /// <summary>Whether the vocabulary has every word.</summary>
    public bool IsKnown => IsOnly(Meaning.InHeading);

    /// <summary>How exactly a column with this heading names species.</summary>
    public Precision Precision
    {
        get
        {
            if (!Has(Meaning.Guild | Meaning.Species | Meaning.Genus | Meaning.Rank))
                return Precision.None;

            // "Gen_sp" has both parts of the name; "genus name" has one.
            bool isBinomial = Has(Meaning.Genus) && words[^1] is "sp" or "species";
            if (IsOnly(Naming) || (isBinomial && IsOnly(Naming | Meaning.Genus)))
                return Precision.Species;
            if (IsOnly(Naming | Numbering) && (meanings[0] & Meaning.Serial) == 0)
                return Precision.Code;
            if (IsOnly(Naming | Numbering | Meaning.Genus) && Has(Meaning.Genus))
                return Precision.Genus;
            bool isRank = Has(Meaning.Rank) && IsOnly(Naming | Numbering | Meaning.Genus | Meaning.Rank);
            return isRank ? Precision.Rank : Precision.None;
        }
    }

    /// <summary>"ID", "interaction_ID" and "visit no", but not "no of visits".</summary>
    public bool IsIdentifier
    {
        get
        {
            bool numbersSomething = meanings is [_, .., var last] && last.HasFlag(Meaning.Serial);
            bool countsSomething = Has(Meaning.Weight) || words is ["total", ..];
            return Has(Meaning.Code) || (numbersSomething && !countsSomething);
        }
    }

    /// <summary>"Visits", "edge.weights" and "number of records".</summary>
    public bool IsWeight => MayBeWeight && (Has(Meaning.Weight) || meanings.Count(IsCounting) > 1);

    /// <summary>Those, and "value", "number" or "visit", which are often something else.</summary>
    public bool MayBeWeight => !IsIdentifier && IsOnly(Counting) && Has(Counting & ~Meaning.Record);

    /// <summary>Whether some word of it counts, as in "no. of bees" or "visits per hour".</summary>
    public bool SpeaksOfAmounts => !IsIdentifier && Has(Counting & ~Meaning.Record);

    /// <summary>A bare "weight", which is a body's as often as a link's.</summary>
    public bool MayBeMass => words is ["weight"];

    /// <summary>Whether it speaks of a variable, as no species' name would.</summary>
    public bool IsVariable
    {
        get
        {
            // "Site 2" and "Plot B" are each one of a series, and "x" or "m" may be a code.
            bool isOfSeries =
                words is [_, .., var last]
                && (last.Length == 1 || char.IsDigit(last[0]))
                && !Has(Meaning.Trait | Meaning.Weight | Meaning.Code);
            bool isCode = words is [{ Length: <= ShortestPart }] && !Has(Numbering | Meaning.Weight);
            if (!Has(Meaning.InHeading & ~Naming) || isOfSeries || isCode)
                return false;

            // "Nb guts" is written like a species, and "Day gecko" is one.
            return IsKnown || !Spelling.IsBinomial(Text) || IsCounting(meanings[0]);
        }
    }

    /// <summary>
    /// "Body length", "host weight", or anything with a unit, such as "ITD (mm)"; but no "long-tongue bee".
    /// </summary>
    public bool IsTrait
    {
        get
        {
            bool isAmount = Has(Meaning.Weight | Meaning.LooseWeight) && !words.Contains("weight");
            bool hasUnit = meanings is [_, .., var last] && last.HasFlag(Meaning.Unit) && !isAmount;
            bool isOwnWeight = Guild is { Nature: not Nature.End } && words.Contains("weight");
            bool endsInOrganism =
                Guild?.Nature is Nature.Organism or Nature.Partner && meanings[^1].HasFlag(Meaning.Guild);
            return hasUnit || isOwnWeight || (Has(Meaning.Trait) && !endsInOrganism);
        }
    }

    public bool Has(Meaning any) => (allMeanings & any) != 0;

    /// <summary>Whether every word but the fillers has one of these meanings, and there is such a word.</summary>
    public bool IsOnly(Meaning allowed) =>
        Has(allowed) && Array.TrueForAll(meanings, meaning => (meaning & (allowed | Meaning.Filler)) != 0);

    /// <summary>"Site", "foodweb.name" or "webID", for the meanings Site and Web.</summary>
    public bool Names(Meaning thing) => Has(thing) && IsOnly(thing | Meaning.Species | Meaning.Code);

    private static bool IsCounting(Meaning meaning) => (meaning & Counting) != 0;

    private static Meaning MeaningOf(ReadOnlySpan<char> word) => Vocabulary.Of(word) & Meaning.InHeading;

    private static bool IsWord(ReadOnlySpan<char> text) => MeaningOf(text) != Meaning.Unknown;

    // Joins what the vocabulary has as one word ("food web"), and parts what it has as several ("plantspecies").
    private static List<string> KnownWords(string text)
    {
        var known = new List<string>();
        foreach (string word in Spelling.Words(text))
        {
            if (known.Count > 0 && word != "s" && IsWord(known[^1] + word))
                known[^1] += word;
            else
                known.AddRange(word.Length >= ShortestCompound && Parts(word) is { } parts ? parts : [word]);
        }
        return known;
    }

    private static string[]? Parts(string word)
    {
        if (IsWord(word))
            return [word];
        for (int cut = word.Length - ShortestPart; cut >= ShortestPart && word.Length <= LongestCompound; cut--)
        {
            if (IsWord(word.AsSpan(0, cut)) && Parts(word[cut..]) is { } rest)
                return [word[..cut], .. rest];
        }
        return null;
    }
}
