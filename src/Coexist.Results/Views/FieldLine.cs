using Coexist.Results.Model;

namespace Coexist.Results.Views;

/// <summary>A main field as people read it: its value with its standard error, and its other details.</summary>
internal sealed record FieldLine(Field Field, string Value, string Details)
{
    private const int ErrorDigits = 2;
    private const int FewestDigits = 3;
    private const int MostDigits = 8;

    /// <summary>A result's lines, under the questions of their sections.</summary>
    public static IEnumerable<IGrouping<string, FieldLine>> Sections(Result result) =>
        result
            .Entries.Index()
            .Where(pair => pair.Item.Field.Role == FieldRole.Main)
            .GroupBy(pair => pair.Item.Section, pair => Of(result, pair.Index));

    /// <summary>The lines of those main fields that the result has a value for, in the order given.</summary>
    public static IEnumerable<FieldLine> Named(Result result, IEnumerable<string> names) =>
        names
            .Select(name => result.Entries.FindIndex(entry => entry.Field.Name == name))
            .Where(place => place >= 0 && result.Entries[place] is { Value: not null, Field.Role: FieldRole.Main })
            .Select(place => Of(result, place));

    private static FieldLine Of(Result result, int place)
    {
        List<Entry> entries = result.Entries;
        Entry main = entries[place];
        Entry[] details =
        [
            .. entries
                .Skip(place + 1)
                .TakeWhile(entry => entry.Field.Role == FieldRole.Detail)
                .Where(entry => entry.Value is not null),
        ];
        double? Labelled(string label) => Array.Find(details, entry => entry.Field.Label == label)?.Value as double?;
        double? standardError = Labelled(Detail.StandardError);
        string value = ToDigitsOf(main.Value, standardError ?? Labelled(Detail.ErrorBound));
        if (standardError is not null)
            value += $" ± {Readable.Number(standardError, ErrorDigits)} SE";
        IEnumerable<Entry> others = details.Where(entry => entry.Field.Label != Detail.StandardError);
        Field field = main.Field with
        {
            Label = result.Cast.WithGuilds(main.Field.Label),
            Meaning = result.Cast.WithGuilds(main.Field.Meaning),
        };
        return new(field, value, string.Join(", ", others.Select(InWords)));
    }

    private static string InWords(Entry detail)
    {
        bool isBound = detail.Field.Label == Detail.ErrorBound;
        string value = isBound ? Readable.Number(detail.Value as double?, ErrorDigits) : Readable.Value(detail.Value);
        return $"{detail.Field.Label} {value}";
    }

    // An estimate keeps the digits that its error reaches.
    private static string ToDigitsOf(object? value, double? error)
    {
        if (value is not double number || !(error > 0))
            return Readable.Value(value);
        double reached = Math.Floor(Math.Log10(Math.Abs(number))) - Math.Floor(Math.Log10(error.Value)) + 1;
        return Readable.Number(number, (int)Math.Clamp(reached, FewestDigits, MostDigits));
    }
}
