using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;

namespace Coexist.Cli.Commands;

/// <summary>`help`, which gives what --help gives.</summary>
internal static class HelpCommand
{
    public const string Name = "help";

    public static CommandDefinition Definition =>
        new(Name)
        {
            Question = "List the commands, or explain one.",
            Example = "analyze",
            Operands = new("COMMAND", "The command to explain.", Many: true) { IsOptional = true },
            Gives = Product.Nothing,
            Act = Run,
        };

    /// <param name="path">The program, and each command down to the one to explain.</param>
    /// <param name="audience">Gets the text.</param>
    public static int Explain(CommandDefinition[] path, IAudience audience)
    {
        using TextWriter writer = audience.OpenOutput();
        HelpText.Write(path, writer, StandardOutput.Style());
        return ExitCode.Done;
    }

    private static int Run(Invocation call)
    {
        CommandDefinition[] path = CommandList.Program.PathOf(call.Arguments);
        if (call.Arguments.ElementAtOrDefault(path.Length - 1) is { } unknown)
            throw Misuse.OfCommand(unknown, path[^1], CommandDefinition.NameOf(path));
        return Explain(path, call.Audience);
    }
}
