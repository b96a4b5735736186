using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Coexist.Analyses.Options;
using Coexist.Cli.Commands;
using Coexist.Cli.Jobs;
using Coexist.Cli.Parsing;
using Coexist.Cli.Worker;

namespace Coexist.Tests;

/// <summary>A command as a function of R or Python, with its help in that language's words.</summary>
internal sealed class ClientFunction(CommandDefinition[] path, Dialect dialect)
{
    // These shape only what a terminal prints.
    private static readonly Setting[] Unneeded = [Presenter.Format, Presenter.OneTable, Presenter.Full];

    private CommandDefinition Definition => path[^1];

    private bool IsR => dialect == Dialect.R;

    public string Command => CommandDefinition.NameOf(path);

    public string Name => dialect.Function(Command);

    public string Question =>
        Command switch
        {
            "convert" => "A table or file as matrices, or saved in another format.",
            "download" => "Networks from the Web of Life database.",
            _ => Definition.Question,
        };

    public Product Gives => path[0].Gives;

    public (string Heading, Setting Option)[] Options =>
        [.. OptionGroups.Of([.. Definition.Settings.Except(Unneeded)])];

    /// <summary>The first argument; null if there is none.</summary>
    public string Operand =>
        Definition.Operands switch
        {
            null => null,
            { AreNetworks: true } => IsR ? "x" : "data",
            { Name: "DIR" } => "folder",
            _ => "name",
        };

    public bool IsOperandOptional => Definition.Operands is { IsOptional: true } or { Option: not null };

    public string OperandHelp
    {
        get
        {
            if (!Definition.Operands.AreNetworks)
                return dialect.Translate(Definition.Operands.Help);
            string one = IsR
                ? "A matrix or table with plants, hosts or resources in the rows; a data frame, with a row per link "
                    + "or as such a matrix; an igraph graph; or a path"
                : "A 2-D array with plants, hosts or resources in the rows; a data frame, with a row per link or as "
                    + "such a matrix; a NetworkX or igraph graph; or a path";
            string several = IsR
                ? " For several networks, a list of those, or a 3-D array whose last dimension is the web."
                : " For several networks, a dict or list of those, or a 3-D array whose first axis is the web.";
            return $"{one}.{(Definition.Operands.Many ? several : "")}";
        }
    }

    public string Returns
    {
        get
        {
            string tables = string.Join(", ", Definition.Tables.Except(["findings"]));
            string further = tables == "" ? "" : $" Depending on the options, its tables are {tables}.";
            return Gives switch
            {
                Product.Table => "A data frame.",
                Product.Networks when IsR =>
                    "A matrix, with plants or resources in the rows. With `count`, or where there are several, a "
                        + "named list of them. The attribute \"notes\" says what was assumed.",
                Product.Networks =>
                    "A data frame that holds the matrix, with plants or resources in the rows. With `count`, or "
                        + "where there are several, a dict of them. attrs[\"notes\"] says what was assumed.",
                _ when Command == ExamplesCommand.Name => "A result without tables, which prints where the files are.",
                _ => $"A result: the data frames `results` and `findings`, with notes and figures.{further}",
            };
        }
    }

    public bool ExampleReadsFiles => Definition.Example.Contains("examples/", StringComparison.Ordinal);

    /// <summary>The arguments of the command's own example.</summary>
    public IEnumerable<string> ExampleArguments
    {
        get
        {
            var words = new Queue<string>(CommandLineParser.SplitCommandLine(Definition.Example));
            while (words.TryDequeue(out string word))
            {
                Setting option = Array.Find(Definition.Settings, own => $"--{own.Name}" == word);
                if (option is not null)
                {
                    string value = option.IsFlag ? dialect.True : Listed(words.Dequeue());
                    yield return dialect.Argument(option.Name) + dialect.Assignment + value;
                }
                else if (word != Definition.Operands?.Option)
                {
                    yield return Literal(word);
                }
            }
        }
    }

    public static IEnumerable<ClientFunction> All(Dialect dialect)
    {
        static IEnumerable<CommandDefinition[]> Leaves(CommandDefinition[] path) =>
            path[^1].Subcommands is [] ? [path] : path[^1].Subcommands.SelectMany(next => Leaves([.. path, next]));
        return CommandList
            .Program.Subcommands.Where(command => command.Gives != Product.Nothing)
            .SelectMany(command => Leaves([command]))
            .Select(path => new ClientFunction(path, dialect));
    }

    public static string Literal(string text) => Setting.AsNumber(text) is null ? $"\"{text}\"" : text;

    /// <summary>Pieces with spaces between them, in lines that fit.</summary>
    public static IEnumerable<string> Wrapped(IEnumerable<string> pieces, string firstIndent, string indent)
    {
        const int Width = 79;
        string line = null;
        foreach (string piece in pieces)
        {
            if (line is not null && line.Length + 1 + piece.Length > Width)
            {
                yield return line;
                line = indent + piece;
            }
            else
            {
                line = line is null ? firstIndent + piece : $"{line} {piece}";
            }
        }
        if (line is not null)
            yield return line;
    }

    public static IEnumerable<string> WithCommas(string[] items) =>
        items.Select((item, place) => place < items.Length - 1 ? item + "," : item);

    public string HelpOf(Setting option)
    {
        if (option == Invocation.Quiet)
            return "Show no progress.";
        string help = option.Help.Replace("Give it again for more", $"Give a {(IsR ? "vector" : "list")} for more");
        help = help.Replace(" Without it, one network goes to standard output.", "");
        help = help.Replace("with commas between them or one to a line of a file", "by name or in a file");
        help = help.Replace("plants,bees", Listed("plants,bees"));
        help = Regex.Replace(help, @"--(sbatch)=", "--$1 ");
        string[] choices = option.Placeholder.Any(char.IsUpper)
            ? []
            : option.Placeholder.Split('|', StringSplitOptions.RemoveEmptyEntries);
        string listed = choices.Length < 2 ? "" : $" One of {string.Join(", ", choices.Select(Literal))}.";
        string byDefault =
            IsR || option.IsFlag || option.Default is null ? "" : $" Default: {Literal(option.Default)}.";
        return dialect.Translate(help) + listed + InPlaceOfFile(option) + byDefault;
    }

    private string Listed(string text)
    {
        if (!text.Contains(','))
            return Literal(text);
        string items = string.Join(", ", text.Split(',').Select(Literal));
        return IsR ? $"c({items})" : $"[{items}]";
    }

    private string InPlaceOfFile(Setting option) =>
        option.Holds switch
        {
            FileHolds.Names when !option.Help.Contains("again") =>
                $" A {(IsR ? "vector" : "list")} of names can stand for the file.",
            FileHolds.Values =>
                $" A {(IsR ? "named vector" : "dict, a Series")} or a data frame can stand for the file.",
            FileHolds.Table => " A data frame or a matrix can stand for the file.",
            _ => "",
        };
}
