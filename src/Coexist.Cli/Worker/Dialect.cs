using System.Text.RegularExpressions;
using Coexist.Analyses.Options;
using Coexist.Cli.Commands;
using Coexist.Cli.Parsing;
using Coexist.Results.Views;

namespace Coexist.Cli.Worker;

/// <summary>How a language spells commands and options, and messages put into that spelling.</summary>
internal sealed partial record Dialect
{
    public static readonly Dialect R = new()
    {
        FunctionPrefix = "coexist_",
        Assignment = " = ",
        True = "TRUE",
        Advice = "summary(x) gives those, with every number",
        PlotCall = "plot(x, name)",
        NotesPlace = "x$notes",
    };
    public static readonly Dialect Python = new()
    {
        FunctionPrefix = "coexist.",
        Assignment = "=",
        True = "True",
        ReservedWords = ["from", "lambda", "in"],
        Advice = ".summary() gives those, with every number",
        PlotCall = ".plot(name)",
        NotesPlace = "[\"notes\"]",
    };

    private static readonly Lazy<ILookup<string, Setting>> Declared = new(() =>
        Within(CommandList.Program).ToLookup(setting => setting.Name)
    );

    public required string FunctionPrefix { get; init; }

    public required string Assignment { get; init; }

    public required string True { get; init; }

    public string[] ReservedWords { get; init; } = [];

    /// <summary>How to see what the short view leaves out.</summary>
    public required string Advice { get; init; }

    public required string PlotCall { get; init; }

    public required string NotesPlace { get; init; }

    public static Dialect Named(string? language) => language == "python" ? Python : R;

    public string Function(string command) => FunctionPrefix + command.Replace(' ', '_').Replace('-', '_');

    public string Argument(string option) => option.Replace('-', '_') + (ReservedWords.Contains(option) ? "_" : "");

    /// <summary>A message with "--kind food-web" as `kind = "food-web"`, and "`coexist compare`" as its function.</summary>
    public string Translate(string message)
    {
        string text = string.Join('\n', OptionFiles.Hidden(message).Split('\n').Select(Readable.Safe));
        text = UnknownOptionPattern().Replace(text, typed => Argument(typed.Groups["name"].Value));
        if (text.Contains("`coexist ", StringComparison.Ordinal))
            text = CommandPattern().Replace(text, AsCall);
        return text.Contains("--", StringComparison.Ordinal) ? OptionPattern().Replace(text, AsArgument) : text;
    }

    private static IEnumerable<Setting> Within(CommandDefinition command) =>
        command.Settings.Concat(command.Subcommands.SelectMany(Within));

    [GeneratedRegex("`coexist (?<command>[a-z][a-z -]*?)(?<options> --[^`]*)?`")]
    private static partial Regex CommandPattern();

    [GeneratedRegex("""(?<=no option ")--(?<name>[^"]*)""")]
    private static partial Regex UnknownOptionPattern();

    // An option, and the word or quotation after it, which may be its value.
    [GeneratedRegex(
        """(?<![\w-])--(?<name>[a-z][a-z0-9]*(-[a-z0-9]+)*)( (?<next>"[^"]*"|\w([\w,.|-]*\w)?)(?<stop>[.,]?))?"""
    )]
    private static partial Regex OptionPattern();

    // Whether the word after an option is its value, and not the rest of the sentence.
    private static bool IsValue(string word, bool endsClause, Setting setting)
    {
        if (setting.Choices.Contains(word) || setting.Placeholder.Split('|').Contains(word))
            return true;
        if (word is "none" or "all" || IsLiteral(word))
            return true;

        // Any word can head a column.
        return setting.Placeholder is "COLUMN" or "COLUMNS" && endsClause;
    }

    private static bool IsLiteral(string word) => word.StartsWith('"') || Setting.AsNumber(word) is not null;

    // As FILE and DIR are.
    private static bool IsPlaceholder(string word) =>
        !IsLiteral(word) && word.Any(char.IsUpper) && !word.Any(char.IsLower);

    private string AsCall(Match found)
    {
        string function = Function(found.Groups["command"].Value);
        string options = found.Groups["options"].Value.Trim();
        if (options == "--help")
            return $"help({function})";
        IEnumerable<string> arguments = OptionPattern().Matches(options).Select(option => AsArgument(option).Trim('`'));
        return $"{function}({string.Join(", ", arguments)})";
    }

    private string AsArgument(Match found)
    {
        string name = found.Groups["name"].Value;
        string next = found.Groups["next"].Value;
        string stop = found.Groups["stop"].Value;
        string rest = next == "" ? "" : $" {next}{stop}";
        Setting[] settings = [.. Declared.Value[name]];

        if (settings.Length == 0)
            return found.Value;
        if (settings[0].IsFlag)
            return $"`{Argument(name)}{Assignment}{True}`{rest}";
        if (IsPlaceholder(next))
            return $"`{Argument(name)}`{stop}";
        bool hasValue = next != "" && settings.Any(setting => IsValue(next, endsClause: stop != "", setting));
        if (!hasValue)
            return $"`{Argument(name)}`{rest}";
        string value = IsLiteral(next) ? next : $"\"{next}\"";
        return $"`{Argument(name)}{Assignment}{value}`{stop}";
    }
}
