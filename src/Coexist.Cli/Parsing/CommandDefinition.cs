using System.CommandLine;
using Coexist.Analyses.Options;

namespace Coexist.Cli.Parsing;

/// <summary>A command, declared in terms of settings, from which its parser and help are made.</summary>
internal sealed record CommandDefinition(string Name)
{
    // Longer lists of choices go into the description.
    private const int LongestPlaceholder = 24;

    public required string Question { get; init; }

    /// <summary>Its arguments in an example.</summary>
    public required string Example { get; init; }

    public Operands? Operands { get; init; }

    public Setting[] Settings { get; init; } = [];

    /// <summary>Carries it out, and returns the exit code. Null for a command that only holds others.</summary>
    public Func<Invocation, int>? Act { get; init; }

    public CommandDefinition[] Subcommands { get; init; } = [];

    public Command Build(string parent, CancellationToken cancellation)
    {
        string fullName = $"{parent} {Name}";
        var command = new Command(Name, $"{Question}\n\nExample:\n  {fullName} {Example}");
        foreach (CommandDefinition subcommand in Subcommands)
            command.Subcommands.Add(subcommand.Build(fullName, cancellation));
        Func<ParseResult, string[]?>? operands = Operands?.AddTo(command);
        Option[] options = Array.ConvertAll(Settings, OptionFor);
        foreach (Option option in options)
            command.Options.Add(option);

        Invocation CallOf(ParseResult parsed)
        {
            string[] arguments = operands?.Invoke(parsed) ?? [];
            if (Array.Find(arguments, IsUnknownOption) is { } unknown)
                throw new UsageException($"There is no option {Wording.Quote(unknown)}. See `{fullName} --help`.");
            return new(arguments, new(Settings, Given(parsed, options)), cancellation);
        }
        if (Act is { } act)
            command.SetAction(parsed => act(CallOf(parsed)));
        return command;
    }

    private static bool IsUnknownOption(string operand) => operand is ['-', _, ..] && !Path.Exists(operand);

    private static Option OptionFor(Setting setting)
    {
        bool isFlag = setting.Placeholder.Length == 0;
        bool isWide = setting.Placeholder.Length > LongestPlaceholder;
        string choices = isWide ? $" One of: {setting.Placeholder.Replace("|", ", ", StringComparison.Ordinal)}." : "";
        string byDefault = isFlag || setting.Default is null ? "" : $" [default: {setting.Default}]";

        Option option = setting switch
        {
            { Repeats: true } => new Option<string[]>($"--{setting.Name}"),
            _ when isFlag => new Option<bool>($"--{setting.Name}"),
            _ => new Option<string>($"--{setting.Name}"),
        };
        option.HelpName = isWide ? "NAME" : setting.Placeholder;
        option.Description = setting.Help + choices + byDefault;
        if (setting.Choices.Length > 0)
            option.CompletionSources.Add(setting.Choices);
        return option;
    }

    private Dictionary<string, string> Given(ParseResult parsed, Option[] options)
    {
        Dictionary<string, string> given = [];
        for (int i = 0; i < options.Length; i++)
        {
            if (parsed.GetResult(options[i]) is not { Implicit: false } result)
                continue;
            string token = string.Join(',', result.Tokens.Select(part => part.Value));
            given[Settings[i].Name] = options[i] is Option<bool> flag ? Setting.AsText(parsed.GetValue(flag)) : token;
        }
        return given;
    }
}
