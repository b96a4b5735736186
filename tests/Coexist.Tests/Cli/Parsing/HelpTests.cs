using System.CommandLine;

namespace Coexist.Tests;

public class HelpTests
{
    [Fact]
    public void Every_example_in_the_help_is_a_valid_command()
    {
        static IEnumerable<Command> All(Command command) => command.Subcommands.SelectMany(All).Prepend(command);
        RootCommand root = Cli.Program.Commands(default);
        foreach (Command command in All(root))
        {
            string example = command.Description.Split("Example:\n  coexist ")[1];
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
