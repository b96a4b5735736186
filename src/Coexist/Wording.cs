using System.Globalization;

namespace Coexist;

/// <summary>Pieces of messages that quote a user's text.</summary>
internal static class Wording
{
    public static string Quote(string text)
    {
        const int Longest = 80;
        const string Cut = "...";
        return $"\"{(text.Length > Longest ? text[..(Longest - Cut.Length)] + Cut : text)}\"";
    }

    /// <summary>A number with commas between its thousands.</summary>
    public static string Grouped(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The first few names, and how many more there are.</summary>
    public static string List(IEnumerable<string> names, int most = 5) => List(names, Quote, most);

    /// <summary>The same for things that have labels of their own.</summary>
    public static string List<T>(IEnumerable<T> things, Func<T, string> label, int most)
    {
        T[] all = [.. things];
        string more = all.Length > most ? $" and {all.Length - most} more" : "";
        return string.Join(", ", all.Take(most).Select(label)) + more;
    }

    public static string Count(long count, string one, string? many = null) =>
        $"{count} {(count == 1 ? one : many ?? one + "s")}";

    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    /// <summary>A member's name as the command line spells it: FoodWeb is food-web.</summary>
    public static string Hyphenated(Enum member) =>
        string.Concat(
            member
                .ToString()
                .Select((letter, i) => (char.IsUpper(letter) && i > 0 ? "-" : "") + char.ToLowerInvariant(letter))
        );

    public static T? Member<T>(string? hyphenated)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(member => Hyphenated(member) == hyphenated).Cast<T?>().FirstOrDefault();
}
