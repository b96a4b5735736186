using Coexist.Analyses.Options;
using Coexist.Cli.Worker;

namespace Coexist.Tests;

public class BindingTests
{
    private const string Heading = "Made from the declarations by `COEXIST_RECORD=1 dotnet test`.";

    [Fact]
    public void The_clients_functions_and_help_are_those_of_the_declarations()
    {
        foreach (var (name, lines) in RBindings.Files(Heading).Append(PythonBindings.File(Heading)))
        {
            string path = Path.Combine(Shared.Repository, "clients", name);
            string text = string.Join('\n', lines) + "\n";
            if (Declarations.AreRecorded)
                File.WriteAllText(path, text);
            Assert.Equal(text, File.ReadAllText(path));
            Assert.DoesNotMatch(@"(?<![\w""=-])--(?!cpus-per-task)[a-z]", text);
        }
    }

    [Fact]
    public void Every_option_that_takes_a_file_says_what_a_client_may_give_in_its_place()
    {
        var options = ClientFunction.All(Dialect.R).SelectMany(function => function.Options, (_, own) => own.Option);
        Assert.All(options, option => Assert.Equal(option.TakesFile, option.Holds != FileHolds.Nothing));
    }
}
