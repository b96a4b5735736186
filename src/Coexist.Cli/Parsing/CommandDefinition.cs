using System.CommandLine;
using Coexist.Analyses.Options;
using Coexist.Cli.Commands;

namespace Coexist.Cli.Parsing;

/// <summary>What a command gives an R or Python session.</summary>
internal enum Product
{
    Result,
    Networks,
    Table,

    /// <summary>Only a terminal has a use for it.</summary>
    Nothing,
}

/// <summary>A command, declared in terms of settings, from which its parser and help are made.</summary>
internal sealed record CommandDefinition(string Name)
{
    public required string Question { get; init; }

    /// <summary>Its arguments in an example.</summary>
    public required string Example { get; init; }

    public Operands? Operands { get; init; }

    public Setting[] Settings { get; init; } = [];

    /// <summary>Carries it out, and returns the exit code. Null for a command that only holds others.</summary>
    public Func<Invocation, int>? Act { get; init; }

    public CommandDefinition[] Subcommands { get; init; } = [];

    /// <summary>The heading under which its parent's help lists it.</summary>
    public string Group { get; init; } = "Commands";

    /// <summary>The tables that it can give.</summary>
    public string[] Tables { get; init; } = [];

    public Product Gives { get; init; }

    /// <summary>The words that call the last of these commands.</summary>
    public static string NameOf(CommandDefinition[] path) => string.Join(' ', path.Select(step => step.Name));

    /// <summary>This command, and those under it that the first words name in turn.</summary>
    public CommandDefinition[] PathOf(IEnumerable<string> words)
    {
        CommandDefinition? next = Array.Find(Subcommands, command => command.Name == words.FirstOrDefault());
        return [this, .. next?.PathOf(words.Skip(1)) ?? []];
    }

    public CommandDefinition Under(string heading) => this with { Group = heading };

    public Command Build(string parent, Caller caller)
    {
        string fullName = $"{parent} {Name}";
        var command = new Command(Name);
        foreach (CommandDefinition subcommand in Subcommands)
            command.Subcommands.Add(subcommand.Build(fullName, caller));
        Func<ParseResult, string[]?>? operands = Operands?.AddTo(command);
        Option[] options = Array.ConvertAll(Settings, OptionFor);
        foreach (Option option in options)
            command.Options.Add(option);

        Invocation CallOf(ParseResult parsed)
        {
            string[] arguments = operands?.Invoke(parsed) ?? [];
            if (Array.Find(arguments, IsUnknownOption) is { } unknown)
                throw Misuse.OfOption(unknown, this, fullName);
            if (Name != ExamplesCommand.Name)
                ExamplesCommand.CheckWritten(arguments);
            string[]? labels = caller.Given?.Select(file => file.Label).ToArray();
            return new(labels ?? arguments, new(Settings, Given(parsed, options)), caller);
        }
        if (Act is { } act)
            command.SetAction(parsed => act(CallOf(parsed)));
        return command;
    }

    private static bool IsUnknownOption(string operand) => operand is ['-', _, ..] && !Path.Exists(operand);

    private static Option OptionFor(Setting setting)
    {
        Option option = setting switch
        {
            { Repeats: true } => new Option<string[]>($"--{setting.Name}"),
            { IsFlag: true } => new Option<bool>($"--{setting.Name}"),
            _ => new Option<string>($"--{setting.Name}"),
        };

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
