using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Coexist.Cli.Commands;

namespace Coexist.Cli.Parsing;

/// <summary>Parses a command line and carries it out.</summary>
internal static class CommandLine
{
    /// <summary>
    /// The parser. Given the first word of a command line, it holds only that command if there is one, which starts
    /// sooner.
    /// </summary>
    public static RootCommand Parser(Caller caller, string? firstWord = null)
    {
        CommandDefinition program = CommandList.ProgramFor(firstWord);
        var root = new RootCommand();
        foreach (CommandDefinition command in program.Subcommands)
            root.Subcommands.Add(command.Build(program.Name, caller));
        return root;
    }

    /// <returns>The exit code.</returns>
    public static int Run(string[] arguments, Caller caller)
    {
        IAudience audience = caller.Audience;
        if (arguments is [Completions.Request, .. var words])
        {
            Print(string.Concat(Completions.For(CommandList.Program, words).Select(choice => choice + "\n")), audience);
            return ExitCode.Done;
        }
        if (arguments.Length == 0)
        {
            HelpCommand.Explain([CommandList.Program], audience);
            return ExitCode.WrongUsage;
        }

        ParseResult parsed = Parser(caller, arguments[0]).Parse(arguments, new() { ResponseFileTokenReplacer = null });
        IEnumerable<string> commands = parsed
            .Tokens.Where(token => token.Type == TokenType.Command)
            .Select(token => token.Value);
        if (parsed.Action is HelpAction)
            return HelpCommand.Explain(CommandList.Program.PathOf(commands), audience);
        if (parsed.Errors.Count > 0)
            throw Misuse.Of(parsed, CommandList.Program.PathOf(commands));

        // The parser itself answers --version and its directives.
        using var answer = new StringWriter();
        int code = parsed.Invoke(
            new()
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = answer,
            }
        );
        Print(answer.ToString(), audience);
        return code;
    }

    private static void Print(string text, IAudience audience)
    {
        using TextWriter writer = audience.OpenOutput();
        writer.Write(text);
    }
}
