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
    )
    {
        AreNetworks = true,
    };
    public static readonly Operands RunFolder = new("DIR", "The run folder that --out named.");

    /// <summary>Whether a client may give networks that it holds in their place.</summary>
    public bool AreNetworks { get; init; }

    public bool IsOptional { get; init; }

    /// <summary>The values to offer on completion; none for files.</summary>
    public string[] Choices { get; init; } = [];

    /// <summary>How help spells them.</summary>
    public string Usage
    {
        get
        {
            string usage = $"{Option} <{Name}>{(Many ? "..." : "")}".TrimStart();
            return IsOptional ? $"[{usage}]" : usage;
        }
    }

    /// <summary>Declares them, and returns how to get them.</summary>
    public Func<ParseResult, string[]?> AddTo(Command command)
    {
        if (Option is not null)
        {
            var option = new Option<string[]>(Option) { AllowMultipleArgumentsPerToken = true };
            command.Options.Add(option);
            return parsed => parsed.GetValue(option);
        }

        Argument argument = Many
            ? new Argument<string[]>(Name) { Arity = ArgumentArity.OneOrMore }
            : new Argument<string>(Name);
        if (IsOptional)
            argument.Arity = Many ? ArgumentArity.ZeroOrMore : ArgumentArity.ZeroOrOne;
        command.Arguments.Add(argument);
        return parsed => parsed.GetResult(argument)?.Tokens.Select(token => token.Value).ToArray();
    }
}
