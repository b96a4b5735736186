using System.Globalization;

namespace Coexist.Studies;

/// <summary>A command was given wrongly.</summary>
internal sealed class UsageException(string message) : Exception(message);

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

    /// <summary>Whether a value that is neither a choice nor a number names an input file.</summary>
    public bool TakesFile => Placeholder.Contains("FILE", StringComparison.Ordinal);

    public string FieldName => Name.Replace('-', '_');

    public static double? AsNumber(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    public static Setting<double> Number(string name, string help, string? byDefault, double least, double most) =>
        Number(name, help, byDefault, $"from {Readable.Number(least)} to {Readable.Number(most)}", value =>
            value >= least && value <= most
        );

    public static Setting<double> Number(
        string name,
        string help,
        string? byDefault,
        string rule,
        Func<double, bool> allows
    ) =>
        new(name, "X", help, byDefault, text =>
            AsNumber(text) is { } value && allows(value) ? value : throw Wrong(name, $"a number {rule}", text)
        );

    public static Setting<int> Count(string name, string help, string? byDefault, int least, int most) =>
        new(name, "N", help, byDefault, text =>
            AsNumber(text) is { } value && double.IsInteger(value) && value >= least && value <= most
                ? (int)value
                : throw Wrong(name, $"a whole number from {least} to {most}", text)
        );

    public static Setting<bool> Flag(string name, string help) => new(name, "", help, "false", text => text == "true");

    public static Setting<string> Text(
        string name,
        string placeholder,
        string help,
        string? byDefault = null,
        params string[] choices
    ) =>
        new(name, placeholder, help, byDefault, text =>
            text.Length > 0 ? text : throw Wrong(name, "given a value", text)
        )
        {
            Choices = choices,
        };

    public static Setting<string> Choice(string name, string help, string? byDefault, params string[] choices) =>
        new(name, string.Join('|', choices), help, byDefault, text =>
            choices.Contains(text) ? text : throw Wrong(name, $"one of {string.Join(", ", choices)}", text)
        )
        {
            Choices = choices,
        };

    public static Setting<T> Choice<T>(string name, string help, string? byDefault)
        where T : struct, Enum
    {
        Setting<string> words = Choice(
            name,
            help,
            byDefault,
            [.. Enum.GetValues<T>().Select(member => Wording.Hyphenated(member))]
        );
        return new(name, words.Placeholder, help, byDefault, text => Wording.Member<T>(words.Parse(text)) ?? default)
        {
            Choices = words.Choices,
        };
    }

    /// <summary>Several values with commas between them.</summary>
    public static Setting<T[]> List<T>(Setting<T> item, string placeholder) =>
        new(item.Name, placeholder, item.Help, item.Default, text =>
            Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), part => item.Parse(part))
        );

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
