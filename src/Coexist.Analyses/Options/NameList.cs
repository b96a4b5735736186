namespace Coexist.Analyses.Options;

/// <summary>
/// The names that an option takes, in any case. Ours come first, then another package's, and last ours with spaces,
/// dots or hyphens for underscores.
/// </summary>
/// <param name="own">Our names.</param>
/// <param name="foreign">Other names, each with one of ours that it stands for.</param>
/// <param name="example">A well-known one of ours.</param>
internal sealed class NameList(
    IEnumerable<string> own,
    IEnumerable<(string Theirs, string Ours)> foreign,
    string example
)
{
    private const int MostSuggested = 6;

    /// <summary>Our names for one that was typed; none if it is unknown.</summary>
    public string[] Find(string typed)
    {
        string[] exact = [.. own.Where(name => AreSame(name, typed)).Take(1)];
        if (exact.Length > 0)
            return exact;
        string spaced = typed.Replace('.', ' ');
        string[] translated = [.. foreign.Where(name => AreSame(name.Theirs, spaced)).Select(name => name.Ours)];
        return translated.Length > 0 ? translated : [.. own.Where(name => AreSame(name, Underscored(typed))).Take(1)];
    }

    public bool IsOwn(string typed) => own.Any(name => AreSame(name, typed));

    /// <summary>An option that takes these names with commas between them, and gives ours.</summary>
    /// <param name="name">The option.</param>
    /// <param name="help">What it does.</param>
    /// <param name="byDefault">Its default.</param>
    /// <param name="whyAbsent">Why a name is not among them, if that is known.</param>
    public Setting<string[]> Option(string name, string help, string? byDefault, Func<string, string?> whyAbsent)
    {
        string[] Known(string typed)
        {
            if (Find(typed) is { Length: > 0 } found)
                return found;
            string advice = whyAbsent(typed) ?? Listing(typed);
            throw new UsageException($"--{name} has no {Wording.Quote(typed)}. {advice}.");
        }
        return new(name, "A,B", help, byDefault, text => [.. Split(text).SelectMany(Known)]);
    }

    public static string[] Split(string text) => text.Split(',', StringSplitOptions.TrimEntries);

    private static bool AreSame(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    private static string Underscored(string typed) => string.Join('_', typed.Split(' ', '.', '-'));

    private string Listing(string typed)
    {
        string listing = $"`coexist measures` lists all names, such as {example}";
        string part = Underscored(typed);
        string[] longer = [.. own.Where(name => name.Contains(part, StringComparison.OrdinalIgnoreCase)).Distinct()];
        if (part.Length == 0 || longer.Length == 0)
            return $"{Suggestion.For(typed, own)} {listing}".TrimStart();
        return $"It has {Wording.List(longer, name => name, MostSuggested)}, and {listing}";
    }
}
