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
    private const int MostLetters = 200;
    private const int MostLines = 2;

    /// <summary>The text, shortened if it is wider than the room: first by its genus, and then at its end.</summary>
    public Lettering Set(string text, float size, float room = float.PositiveInfinity)
    {
        size = Math.Max(size, NameSize);
        string safe = Readable.Shorten(Readable.Safe(text), MostLetters);
        var whole = new Lettering(RunsOf(safe, safe.Length), size);
        if (whole.Width > room)
            whole = Shortened(hasItalics ? cast.Scientific.Abbreviated(safe) : safe, size, room);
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

    private Lettering Shortened(string text, float size, float room)
    {
        var shown = new Lettering(RunsOf(text, text.Length), size);
        for (int kept = text.Length - 1; kept >= FewestLetters && shown.Width > room; kept--)
        {
            if (!char.IsLowSurrogate(text[kept]))
                shown = new([.. RunsOf(text, kept), new("…", Typefaces.Own, IsItalic: false)], size);
        }
        return shown;
    }

    // The italics are found in the whole text, of which only the first letters may be kept.
    private TextRun[] RunsOf(string text, int kept)
    {
        List<TextRun> runs = [];
        foreach (var (piece, isItalic) in (hasItalics ? cast.Scientific : ScientificNames.None).Split(text))
        {
            runs.AddRange(ByFont(piece[..Math.Clamp(kept, 0, piece.Length)], isItalic));
            kept -= piece.Length;
        }
        return [.. runs];
    }
}
