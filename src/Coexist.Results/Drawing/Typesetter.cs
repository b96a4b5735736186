using System.Text;
using Coexist.Results.Names;
using Coexist.Results.Views;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>Sets a figure's text: scientific names in italics, and each letter in a font that has it.</summary>
internal sealed class Typesetter(Cast cast, bool hasItalics)
{
    /// <summary>The size of species' names, and the smallest type in any figure.</summary>
    public const float NameSize = 9.5f;
    public const float NumberSize = 11.5f;
    public const float LabelSize = 13;

    /// <summary>The distance between two lines, as a multiple of their size.</summary>
    public const float Leading = 1.2f;

    private const int FewestLetters = 3;
    private const int LongestTellingPart = 14;
    private const int MostLetters = 200;
    private const int MostLines = 2;

    private readonly ScientificNames scientific = cast.InItalics(hasItalics);

    private (string Name, string Short)[] Abbreviations =>
        field ??= Array.ConvertAll(cast.Species, species => (species.Name, scientific.Abbreviated(species.Name)));

    /// <summary>The text, shortened if it is wider than the room: first by its genus, and then by a cut.</summary>
    public Lettering Set(string text, float size, float room = float.PositiveInfinity)
    {
        size = Math.Max(size, NameSize);
        string safe = Readable.Shorten(Readable.Safe(text), MostLetters);
        var whole = new Lettering(RunsOf(safe, 0, safe.Length), size);
        if (whole.Width > room)
            whole = Shortened(safe, size, room);
        return whole with { Species = cast.Named(text) };
    }

    /// <summary>A title or an axis' label in one or two lines, with the guilds named; none if it is empty.</summary>
    public Lettering[] Wrapped(string label, float size, float room)
    {
        List<string> lines = [];
        foreach (string word in cast.WithGuilds(label).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            bool joins =
                lines.Count == MostLines || (lines.Count > 0 && Set($"{lines[^1]} {word}", size).Width <= room);
            if (joins)
                lines[^1] += $" {word}";
            else
                lines.Add(word);
        }
        return [.. lines.Select(line => Set(line, size, room) with { Species = null })];
    }

    private static IEnumerable<TextRun> ByFont(string text, bool isItalic)
    {
        var letters = new StringBuilder();
        SKTypeface? current = null;
        foreach (Rune letter in text.EnumerateRunes())
        {
            // A space stays with the words before it, which may run from the right.
            bool stays = current is not null && Rune.IsWhiteSpace(letter) && Typefaces.Has(current, letter);
            SKTypeface? own = stays ? current : Typefaces.For(letter);
            if (own != current && letters.Length > 0)
            {
                yield return new(letters.ToString(), current, isItalic);
                letters.Clear();
            }
            current = own;
            letters.Append(letter.ToString());
        }
        if (letters.Length > 0)
            yield return new(letters.ToString(), current, isItalic);
    }

    // Where the start of a name is that of another, the word that tells them apart is kept after the cut.
    private Lettering Shortened(string name, float size, float room)
    {
        string text = scientific.Abbreviated(name);
        int shared = Abbreviations
            .Where(other => other.Name != name)
            .Select(other => text.AsSpan().CommonPrefixLength(other.Short))
            .DefaultIfEmpty()
            .Max();
        int telling = text.AsSpan(0, shared).LastIndexOfAny(" _") + 1;
        int end = Math.Min(text.Length, telling + LongestTellingPart);
        TextRun cut = new("…", Typefaces.Own, IsItalic: false);

        var shown = new Lettering(RunsOf(text, 0, text.Length), size);
        for (int kept = text.Length - 1; kept >= FewestLetters && shown.Width > room; kept--)
        {
            bool needsMore = kept <= shared && telling > FewestLetters;
            if (char.IsLowSurrogate(text[kept]) || (needsMore && kept >= telling))
                continue;
            TextRun[] more = needsMore ? RunsOf(text, telling, end) : [];
            shown = new([.. RunsOf(text, 0, kept), cut, .. more], size);
        }
        return shown;
    }

    // The italics are found in the whole text, of which only a part may be kept.
    private TextRun[] RunsOf(string text, int from, int to)
    {
        List<TextRun> runs = [];
        int start = 0;
        foreach (var (piece, isItalic) in scientific.Split(text))
        {
            int Within(int place) => Math.Clamp(place - start, 0, piece.Length);
            runs.AddRange(ByFont(piece[Within(from)..Within(to)], isItalic));
            start += piece.Length;
        }
        return [.. runs];
    }
}
