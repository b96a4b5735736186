using Coexist.Analyses.Options;
using Coexist.Results.Views;

namespace Coexist.Cli.Parsing;

/// <summary>A command's help, made from its definition.</summary>
internal static class HelpText
{
    /// <param name="path">The program, and each command down to the one to explain.</param>
    /// <param name="writer">Gets the text.</param>
    /// <param name="terminal">Its width and colours.</param>
    public static void Write(CommandDefinition[] path, TextWriter writer, TerminalStyle terminal)
    {
        CommandDefinition command = path[^1];
        string name = CommandDefinition.NameOf(path);
        var view = new TerminalView(writer, terminal);
        view.WriteParagraph(command.Question);
        writer.WriteLine($"\nUsage:\n  {name}{Usage(command)}\n\nExample:\n  {name} {command.Example}");

        (string Heading, string Term, string Text)[] lines =
        [
            .. command.Subcommands.Select(own => (own.Group, own.Name, own.Question)),
            .. new[] { command.Operands }.OfType<Operands>().Select(own => ("Arguments", own.Usage, own.Help)),
            .. OptionGroups.Of(command.Settings).Select(own => (own.Heading, Term(own.Option), Meaning(own.Option))),
        ];
        view.WriteGlossary(lines.ToLookup(line => line.Heading, line => (line.Term, line.Text)));

        writer.WriteLine();
        if (command.Subcommands.Length > 0)
            view.WriteParagraph($"`{name} COMMAND --help` gives a command's options and an example.");
        if (path.Length == 1)
            view.WriteParagraph($"`{name} --version` gives the version.");
        if (command.Example.Contains("examples/", StringComparison.Ordinal))
            view.WriteParagraph($"`{path[0].Name} examples` writes the files that the examples read.");
    }

    private static string Meaning(Setting setting)
    {
        string choices = IsWide(setting)
            ? $" One of: {setting.Placeholder.Replace("|", ", ", StringComparison.Ordinal)}."
            : "";
        string byDefault = setting.IsFlag || setting.Default is null ? "" : $" [default: {setting.Default}]";
        return setting.Help + choices + byDefault;
    }

    private static string Usage(CommandDefinition command)
    {
        if (command.Subcommands.Length > 0)
            return " COMMAND [options]";
        string operands = command.Operands is { } own ? $" {own.Usage}" : "";
        return command.Settings.Length > 0 ? $"{operands} [options]" : operands;
    }

    // Longer lists of choices go into the meaning.
    private static bool IsWide(Setting setting)
    {
        const int LongestPlaceholder = 24;
        return setting.Placeholder.Length > LongestPlaceholder;
    }

    private static string Term(Setting setting) =>
        setting.IsFlag ? $"--{setting.Name}" : $"--{setting.Name} <{(IsWide(setting) ? "NAME" : setting.Placeholder)}>";
}
