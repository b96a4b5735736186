using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Coexist.Analyses.Extinctions;
using Coexist.Analyses.Options;
using Coexist.Formats;
using Coexist.Sheets;

namespace Coexist.Cli.Worker;

/// <summary>An option as a client gives it: values that may have names, or a table in place of a file.</summary>
internal sealed class OptionValue(Setting setting, JsonElement option)
{
    private readonly JsonElement[] given = option.ItemsAt("values");

    private string[] Values => field ??= Array.ConvertAll(given, TextOf);

    private string[]? Names => option.At("names") is { } names ? HeldData.CellsOf(names) : null;

    /// <summary>What follows the option on a command line; null if it is left out.</summary>
    public string? AsText()
    {
        if (option.At("data") is { } table)
            return OfTable(table);
        if (setting.IsFlag)
            return IsSet() ? Setting.AsText(true) : null;
        RefuseUnusable();

        string text = setting.Holds switch
        {
            FileHolds.Names => OfSpecies(),
            FileHolds.Values => OfValues(),
            FileHolds.Table when Names is [_, _, ..] => throw new UsageException(
                $"--{setting.Name} takes a data frame or a file's path, and not named values."
            ),
            FileHolds.Nothing when setting == ReadSettings.Where && Names is { } columns => Equalities(columns),
            _ => string.Join(',', Values),
        };
        setting.Check(text);
        return text;
    }

    // A path or a condition keeps its spaces.
    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.ToString() : HeldData.Cell(value);

    private static string Quoted(string cell) => CsvText.Text(cell, alwaysQuote: true);

    private bool IsSet()
    {
        if (given is not [{ ValueKind: JsonValueKind.True or JsonValueKind.False } truth])
            throw new UsageException($"`{setting.FieldName}` must be one truth value.");
        return truth.GetBoolean();
    }

    private void RefuseUnusable()
    {
        if (given.Length == 0 || Values.Contains(""))
            throw new UsageException($"--{setting.Name} is empty. Give it a value, or leave it out.");
        if (Names is null && Array.Exists(given, value => value.ValueKind is JsonValueKind.True or JsonValueKind.False))
            throw new UsageException($"--{setting.Name} takes no truth value. {setting.Help}");
        int missing = Array.FindIndex(given, value => value.ValueKind == JsonValueKind.Null);
        if (missing >= 0)
        {
            string whose = Names is { } names ? $" for {Wording.Quote(names[missing])}" : "";
            throw new UsageException($"--{setting.Name} has a missing value{whose}. Give it one, or leave it out.");
        }
    }

    private string OfTable(JsonElement table)
    {
        if (setting.Holds == FileHolds.Nothing)
            throw new UsageException($"--{setting.Name} takes plain values, and not a table or another object.");
        return OptionFiles.Write(setting, JsonMarshal.GetRawUtf8Value(table));
    }

    private string OfSpecies()
    {
        if (Values is [var only] && !MustBeName(only))
            return only;

        // The record then shows the names themselves.
        if (setting.TakesNames && !Values.Any(name => name.Contains(',', StringComparison.Ordinal)))
            return string.Join(',', Values);
        return AsFile(Values.Select(Quoted));
    }

    // Only --independent has a use for one species, and cannot tell it from a choice or a path itself.
    private bool MustBeName(string text)
    {
        if (setting.Name != RemovalSettings.Independent.Name || setting.Choices.Contains(text) || Path.Exists(text))
            return false;
        return !FileNames.EndsAsTable(text) && Suggestion.For(text, setting.Choices) == "";
    }

    private string OfValues()
    {
        bool takesGuilds = setting.Name == RuleSettings.Reliance.Name;
        if (Names is not { } names)
        {
            if (Values.Length == 1 || (takesGuilds && Values.Length == 2))
                return string.Join(',', Values);
            throw new UsageException(
                $"--{setting.Name} has {Values.Length} values without names. Name each by what it belongs to."
            );
        }
        if (takesGuilds && names.All(name => name is "rows" or "columns"))
            return Equalities(names);
        bool areNumbers = Array.TrueForAll(given, value => value.ValueKind == JsonValueKind.Number);
        return AsFile(names.Zip(Values, (name, value) => $"{Quoted(name)},{(areNumbers ? value : Quoted(value))}"));
    }

    private string Equalities(string[] names) =>
        string.Join(',', names.Zip(Values, (name, value) => name == "" ? value : $"{name}={value}"));

    private string AsFile(IEnumerable<string> lines) =>
        OptionFiles.Write(setting, Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n"));
}
