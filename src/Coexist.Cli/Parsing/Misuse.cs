using System.CommandLine;
using Coexist.Analyses.Options;

namespace Coexist.Cli.Parsing;

/// <summary>Says what is wrong with a command line, and what may have been meant.</summary>
internal static class Misuse
{
    private const int MostErrorsTold = 2;

    /// <param name="parsed">A command line with errors.</param>
    /// <param name="path">The program, and the commands that the line names.</param>
    public static UsageException Of(ParseResult parsed, CommandDefinition[] path)
    {
        CommandDefinition command = path[^1];
        string name = CommandDefinition.NameOf(path);
        IEnumerable<string> unmatched = parsed.UnmatchedTokens;
        if (command.Subcommands.Length > 0 && unmatched.FirstOrDefault() is [not '-', ..] word)
            return OfCommand(word, command, name);
        if (unmatched.FirstOrDefault(token => token is ['-', _, ..]) is { } option)
            return OfOption(option, command, name);
        string errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Take(MostErrorsTold));
        return new($"{errors} See `{name} --help`.");
    }

    public static UsageException OfOption(string typed, CommandDefinition command, string name)
    {
        IEnumerable<string> options = command.Settings.Select(setting => $"--{setting.Name}").Append("--help");
        string meant = Suggestion.For(typed.Split('=')[0], options.Append(command.Operands?.Option).OfType<string>());
        return new($"There is no option {Wording.Quote(typed)}.{meant} See `{name} --help`.");
    }

    public static UsageException OfCommand(string typed, CommandDefinition parent, string name)
    {
        string meant = Suggestion.For(typed, parent.Subcommands.Select(command => command.Name));
        if (meant.Length == 0 && Path.Exists(typed))
            meant = $" A file comes after a command, as in `{name} {parent.Example}`.";
        return new($"There is no command {Wording.Quote(typed)}.{meant} See `{name} --help`.");
    }
}
