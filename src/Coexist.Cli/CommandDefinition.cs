using System.CommandLine;

namespace Coexist.Cli;

/// <summary>A command as it was given.</summary>
internal sealed record Invocation(string[] Arguments, Settings Settings, CancellationToken Cancellation)
{
    public static readonly Setting<int> Threads = Setting.Count(
        "threads",
        "The most threads to use; by default all processors. It changes no digit.",
        null,
        1,
        4096
    );
    public static readonly Setting<bool> Quiet = Setting.Flag("quiet", "Print no progress and no notes.");

    public Execution Run =>
        field ??= new()
        {
            Seed = (long)Settings.Get(Analysis.Seed),
            Threads = Settings.Optional(Threads) ?? Environment.ProcessorCount,
            Cancellation = Cancellation,
            Progress = Settings.Get(Quiet) ? null : new ProgressLine(),
        };

    public void Note(IEnumerable<string> notes, string? about = null)
    {
        if (Settings.Get(Quiet))
            return;
        foreach (string note in notes)
            Messages.Say(about is null ? $"note: {note}" : $"note: {about}: {note}");
    }
}

/// <summary>
/// The files or names that a command works on. They stand alone, or after <paramref name="Option"/> if there is one.
/// </summary>
internal sealed record Operands(string Name, string Help, bool Many = false, string? Option = null)
{
    /// <summary>Declares them, and returns how to get them.</summary>
    public Func<ParseResult, string[]?> AddTo(Command command)
    {
        if (Option is not null)
        {
            var option = new Option<string[]>(Option)
            {
                Description = Help,
                HelpName = Name,
                AllowMultipleArgumentsPerToken = true,
            };
            command.Options.Add(option);
            return parsed => parsed.GetValue(option);
        }
        Argument argument = Many
            ? new Argument<string[]>(Name) { Arity = ArgumentArity.OneOrMore }
            : new Argument<string>(Name);
        argument.Description = Help;
        command.Arguments.Add(argument);
        return parsed => parsed.GetResult(argument)?.Tokens.Select(token => token.Value).ToArray();
    }
}

/// <summary>A command, declared in terms of settings, from which its parser and help are made.</summary>
internal sealed record CommandDefinition(
    string Name,
    string Question,
    string Example,
    Operands? Operands,
    Setting[] Settings,
    Func<Invocation, int>? Act
)
{
    public CommandDefinition[] Subcommands { get; init; } = [];

    public Command Build(string parent, CancellationToken cancellation)
    {
        var command = new Command(Name, $"{Question}\n\nExample:\n  {parent} {Name} {Example}");
        foreach (CommandDefinition subcommand in Subcommands)
            command.Subcommands.Add(subcommand.Build($"{parent} {Name}", cancellation));
        Func<ParseResult, string[]?>? operands = Operands?.AddTo(command);
        Option[] options = Array.ConvertAll(Settings, Option);
        foreach (Option option in options)
            command.Options.Add(option);
        if (Act is not null)
        {
            command.SetAction(parsed =>
            {
                string[] given = operands?.Invoke(parsed) ?? [];
                if (Array.Find(given, operand => operand is ['-', _, ..] && !Path.Exists(operand)) is { } unknown)
                {
                    throw new UsageException(
                        $"There is no option {Wording.Quote(unknown)}. See `{parent} {Name} --help`."
                    );
                }
                return Act(
                    new(
                        given,
                        new(
                            Settings,
                            options
                                .Select(option => KeyValuePair.Create(option.Name[2..], Text(parsed, option) ?? ""))
                                .Where((_, i) => parsed.GetResult(options[i]) is { Implicit: false })
                        ),
                        cancellation
                    )
                );
            });
        }
        return command;
    }

    private static string? Text(ParseResult parsed, Option option) =>
        option is Option<bool> flag
            ? parsed.GetValue(flag)
                ? "true"
                : "false"
            : parsed.GetResult(option)?.Tokens.Select(token => token.Value).FirstOrDefault();

    private static Option Option(Setting setting)
    {
        Option option =
            setting.Placeholder.Length == 0
                ? new Option<bool>($"--{setting.Name}")
                : new Option<string>($"--{setting.Name}");
        bool wide = setting.Placeholder.Length > 24;
        option.HelpName = wide ? "NAME" : setting.Placeholder;
        option.Description =
            setting.Help
            + (wide ? $" One of: {setting.Placeholder.Replace("|", ", ", StringComparison.Ordinal)}." : "")
            + (setting.Default is null or "false" ? "" : $" [default: {setting.Default}]");
        if (setting.Choices.Length > 0)
            option.CompletionSources.Add(setting.Choices);
        return option;
    }
}
