using System.CommandLine;

namespace Coexist.Cli.Parsing;

/// <summary>
/// The files or names that a command works on. They stand alone, or after <paramref name="Option"/> if there is one.
/// </summary>
internal sealed record Operands(string Name, string Help, bool Many = false, string? Option = null)
{
    public static readonly Operands Networks = new(
        "FILE",
        "Networks: files, folders of them, or - for standard input.",
        Many: true
    );
    public static readonly Operands RunFolder = new("DIR", "The run folder that --out named.");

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
