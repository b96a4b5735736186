using System.Globalization;
using Coexist.Results.Views;

namespace Coexist.Analyses.Options;

/// <summary>
/// One option, declared once. The command line, its help and a run's manifest are all made from these.
/// </summary>
/// <param name="Name">The option without its dashes.</param>
/// <param name="Placeholder">What stands for its value in the help; empty for a flag.</param>
/// <param name="Help">What it does.</param>
/// <param name="Default">The value it has unless given; null if that depends on the case.</param>
internal abstract record Setting(string Name, string Placeholder, string Help, string? Default)
{
    /// <summary>The values to offer on completion.</summary>
    public string[] Choices { get; init; } = [];

    /// <summary>Whether the command line may give it several times, which is as if with commas between.</summary>
    public bool Repeats { get; init; }

    /// <summary>Whether a value that is neither a choice nor a number names an input file.</summary>
    public bool TakesFile => Placeholder.Contains("FILE", StringComparison.Ordinal);

    /// <summary>What that file holds.</summary>
    public FileHolds Holds { get; init; }

    /// <summary>Whether such a value is a list of names where there is no such file.</summary>
    public bool TakesNames { get; init; }

    public bool IsFlag => Placeholder.Length == 0;

    public string FieldName => Name.Replace('-', '_');

    public static double? AsNumber(string? text)
    {
        bool parses = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return parses && double.IsFinite(value) ? value : null;
    }

    /// <summary>A value as the command line would spell it.</summary>
    public static string AsText(object value) =>
        value switch
        {
            string text => text,
            bool truth => truth ? "true" : "false",
            Enum member => Wording.Hyphenated(member),
            Measure measure => measure.Name,
            NullModel model => model.Name,
            System.Collections.IEnumerable items => string.Join(',', items.Cast<object>().Select(AsText)),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    public static Setting<double> Number(string name, string help, string? byDefault, double least, double most)
    {
        string rule = $"from {Readable.Number(least)} to {Readable.Number(most)}";
        return Number(name, help, byDefault, rule, value => value >= least && value <= most);
    }

    public static Setting<double> Number(
        string name,
        string help,
        string? byDefault,
        string rule,
        Func<double, bool> allows
    )
    {
        double Parse(string text)
        {
            if (AsNumber(text) is not { } value || !allows(value))
                throw Wrong(name, $"a number {rule}", text);
            return value;
        }
        return new(name, "X", help, byDefault, Parse);
    }

    public static Setting<int> Count(string name, string help, string? byDefault, int least, int most)
    {
        int Parse(string text)
        {
            if (AsNumber(text) is not { } value || !double.IsInteger(value) || value < least || value > most)
                throw Wrong(name, $"a whole number from {least} to {most}", text);
            return (int)value;
        }
        return new(name, "N", help, byDefault, Parse);
    }

    public static Setting<bool> Flag(string name, string help)
    {
        bool Parse(string text)
        {
            if (text is not ("true" or "false"))
                throw Wrong(name, "true or false", text);
            return text == "true";
        }
        return new(name, "", help, "false", Parse);
    }

    public static Setting<string> Text(
        string name,
        string placeholder,
        string help,
        string? byDefault = null,
        params string[] choices
    )
    {
        string Parse(string text)
        {
            if (text.Length == 0)
                throw Wrong(name, "given a value", text);
            return text;
        }
        return new(name, placeholder, help, byDefault, Parse) { Choices = choices };
    }

    public static Setting<string> Choice(string name, string help, string? byDefault, params string[] choices)
    {
        string Parse(string text)
        {
            if (!choices.Contains(text))
                throw new UsageException(
                    Wrong(name, $"one of {string.Join(", ", choices)}", text).Message + Suggestion.For(text, choices)
                );
            return text;
        }
        return new(name, string.Join('|', choices), help, byDefault, Parse) { Choices = choices };
    }

    public static Setting<T> Choice<T>(string name, string help, string? byDefault)
        where T : struct, Enum
    {
        string[] choices = [.. Enum.GetValues<T>().Select(member => Wording.Hyphenated(member))];
        Setting<string> words = Choice(name, help, byDefault, choices);
        T Parse(string text) => Wording.Member<T>(words.Parse(text)) ?? default;
        return new(name, words.Placeholder, help, byDefault, Parse) { Choices = choices };
    }

    /// <summary>Several values with commas between them.</summary>
    public static Setting<T[]> List<T>(Setting<T> item, string placeholder)
    {
        T[] Parse(string text) => [.. text.Split(',', StringSplitOptions.TrimEntries).Select(item.Parse)];
        return new(item.Name, placeholder, item.Help, item.Default, Parse);
    }

    public static UsageException Wrong(string name, string rule, string given) =>
        new($"--{name} must be {rule}, not {Wording.Quote(given)}.");

    public abstract void Check(string text);
}

/// <inheritdoc/>
internal sealed record Setting<T>(string Name, string Placeholder, string Help, string? Default, Func<string, T> Parse)
    : Setting(Name, Placeholder, Help, Default)
{
    public override void Check(string text) => Parse(text);
}
