using System.CommandLine;
using Coexist.Cli.Commands;
using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;

namespace Coexist.Tests;

public class HelpTests
{
    [Fact]
    public void Every_example_in_the_help_is_a_valid_command()
    {
        static IEnumerable<CommandDefinition[]> All(CommandDefinition[] path) =>
            path[^1].Subcommands.SelectMany(command => All([.. path, command])).Prepend(path);
        RootCommand root = CommandLine.Parser(new(new TerminalAudience(), default));
        foreach (CommandDefinition[] path in All([CommandList.Program]))
        {
            using var help = new StringWriter();
            HelpText.Write(path, help, new(Width: 100, Colour: false));
            string example = help.ToString().Split("Example:\n  coexist ")[1].Split('\n')[0].TrimEnd();
            ParseResult parsed = root.Parse(example);
            Assert.Empty(parsed.Errors);
            foreach (string word in example.Split(' '))
            {
                if (word.StartsWith("examples/", StringComparison.Ordinal))
                    Assert.True(Path.Exists(Path.Combine(Shared.Repository, word)), word);
                if (word.StartsWith("--", StringComparison.Ordinal))
                    Assert.Contains(parsed.CommandResult.Command.Options, option => option.Name == word);
            }
        }
    }
}
