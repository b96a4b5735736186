using Coexist.Results.Model;

namespace Coexist.Results.Views;

/// <summary>A main field as people read it: its value with its spread, and its other details.</summary>
internal sealed record FieldLine(Field Field, string Value, string Details)
{
    private const int FewestDigits = 3;
    private const int MostDigits = 8;

    /// <summary>A result's lines, under the questions of their sections.</summary>
    public static IEnumerable<IGrouping<string, FieldLine>> Sections(Result result) =>
        result
            .Entries.Index()
            .Where(pair => pair.Item.Field.Role == FieldRole.Main)
            .GroupBy(pair => pair.Item.Section, pair => Of(result.Entries, pair.Index));

    private static FieldLine Of(List<Entry> entries, int place)
    {
        Entry main = entries[place];
        ILookup<bool, Entry> byIsSpread = entries
            .Skip(place + 1)
            .TakeWhile(entry => entry.Field.Role == FieldRole.Detail)
            .Where(entry => entry.Value is not null)
            .ToLookup(entry => entry.Field.Label == Detail.PlusMinus);
        double? spread = byIsSpread[true].FirstOrDefault()?.Value as double?;
        IEnumerable<string> others = byIsSpread[false]
            .Select(entry => $"{entry.Field.Label} {Readable.Value(entry.Value)}");
        return new(main.Field, WithSpread(main.Value, spread), string.Join(", ", others));
    }

    // An estimate keeps the digits that its error reaches.
    private static string WithSpread(object? value, double? spread)
    {
        string text = Readable.Value(value);
        if (value is double number && spread > 0)
        {
            double reached = Math.Floor(Math.Log10(Math.Abs(number))) - Math.Floor(Math.Log10(spread.Value)) + 1;
            text = Readable.Number(number, (int)Math.Clamp(reached, FewestDigits, MostDigits));
        }
        return spread is null ? text : $"{text} ± {Readable.Number(spread, 2)}";
    }
}
