using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace Coexist.Results.Drawing;

/// <summary>The font that is part of the program, and the system's for the letters that it lacks.</summary>
internal static class Typefaces
{
    private static readonly Lazy<SKTypeface> Embedded = new(Load);
    private static readonly Lazy<string[]> SystemFiles = new(FindSystemFiles);
    private static readonly ConcurrentDictionary<Rune, SKTypeface?> ByLetter = [];

    // The system's fonts that have been needed, which are tried first so that a word stays in one.
    private static readonly List<SKTypeface> Borrowed = [];
    private static readonly Lock Searching = new();

    public static SKTypeface Own => Embedded.Value;

    /// <summary>A font that has the letter; null if there is none.</summary>
    public static SKTypeface? For(Rune letter) => ByLetter.GetOrAdd(letter, Find);

    public static bool CanDraw(string text) => text.EnumerateRunes().All(letter => For(letter) is not null);

    public static bool Has(SKTypeface typeface, Rune letter)
    {
        using var font = new SKFont(typeface);
        return font.ContainsGlyph(letter.Value);
    }

    private static SKTypeface? Find(Rune letter)
    {
        if (Has(Own, letter))
            return Own;
        lock (Searching)
        {
            if (Borrowed.Find(typeface => Has(typeface, letter)) is { } known)
                return known;
            SKTypeface? found = SKFontManager.Default.MatchCharacter(letter.Value) ?? FromSystemFiles(letter);
            if (found is not null)
                Borrowed.Add(found);
            return found;
        }
    }

    // On Linux the drawing library does without fontconfig, and so cannot look a letter up.
    private static SKTypeface? FromSystemFiles(Rune letter)
    {
        foreach (string file in SystemFiles.Value)
        {
            SKTypeface? typeface = SKTypeface.FromFile(file);
            if (typeface is { IsBold: false, IsItalic: false } && Has(typeface, letter))
                return typeface;
            typeface?.Dispose();
        }
        return null;
    }

    private static string[] FindSystemFiles()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string[] folders =
        [
            $"{home}/.local/share/fonts",
            $"{home}/.fonts",
            "/usr/local/share/fonts",
            "/usr/share/fonts",
        ];
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true };
        return
        [
            .. folders
                .Where(Directory.Exists)
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*", everywhere))
                .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".ttf" or ".otf" or ".ttc")
                .OrderByDescending(file => file.Contains("Sans", StringComparison.Ordinal))
                .ThenBy(file => Path.GetFileName(file).Length)
                .ThenBy(file => file, StringComparer.Ordinal),
        ];
    }

    private static SKTypeface Load()
    {
        using Stream? bytes = typeof(Typefaces).Assembly.GetManifestResourceStream("Inter.ttf");
        return (bytes is null ? null : SKTypeface.FromData(SKData.Create(bytes)))
            ?? throw new CoexistException(
                "The font for figures could not be loaded, and no figure is drawn without its text. "
                    + "Install Coexist again."
            );
    }
}
