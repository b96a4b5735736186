using Coexist.Analyses.Measures;
using Coexist.Analyses.Options;
using Coexist.Cli.Commands;
using Coexist.Cli.Jobs;

namespace Coexist.Cli.Parsing;

/// <summary>What a shell may offer for the word that is being typed.</summary>
internal static class Completions
{
    /// <summary>The first argument with which the shells' scripts ask.</summary>
    public const string Request = "__complete";

    /// <summary>Each choice, with a few words after a tab. With none, the shell offers files.</summary>
    /// <param name="program">The program's commands.</param>
    /// <param name="words">The words after the program's name, up to the one being typed, which may be empty.</param>
    public static IEnumerable<string> For(CommandDefinition program, string[] words)
    {
        string typed = words.LastOrDefault("");
        string[] before = [.. words.SkipLast(1).Where(word => word != "=")];

        // Bash parts --option=value into three words; zsh and fish do not.
        if (typed.Split('=') is [['-', '-', ..] option, var value])
            return For(program, [.. before, option, value]).Select(choice => $"{option}={choice}");
        CommandDefinition command = program.PathOf(before.SkipWhile(word => word == HelpCommand.Name))[^1];
        Setting? waiting = Array.Find(command.Settings, setting => $"--{setting.Name}" == before.LastOrDefault());
        IEnumerable<(string Word, string About)> choices = waiting is { IsFlag: false }
            ? ValuesOf(waiting, command, typed).Select(value => (value, ""))
            : WordsOf(command, typed);
        return choices
            .Where(choice => choice.Word.StartsWith(typed, StringComparison.Ordinal))
            .Select(choice => choice.About.Length == 0 ? choice.Word : $"{choice.Word}\t{FirstClause(choice.About)}");
    }

    private static string FirstClause(string help) => help.Split([". ", "; "], StringSplitOptions.None)[0].TrimEnd('.');

    private static IEnumerable<(string, string)> WordsOf(CommandDefinition command, string typed)
    {
        if (!typed.StartsWith('-'))
        {
            IEnumerable<string> operands = command.Operands?.Choices ?? [];
            return command
                .Subcommands.Select(own => (own.Name, own.Question))
                .Concat(operands.Select(word => (word, "")));
        }
        (string, string)[] operand = command.Operands is { Option: { } option } own ? [(option, own.Help)] : [];
        return
        [
            .. operand,
            .. command.Settings.Select(setting => ($"--{setting.Name}", setting.Help)),
            ("--help", "Explain the command"),
        ];
    }

    private static IEnumerable<string> ValuesOf(Setting setting, CommandDefinition command, string typed)
    {
        if (setting == Presenter.OneTable)
            return command.Tables;
        if (setting.Name != MeasureChoice.Names.Name)
            return setting.Choices;
        string earlier = typed[..(typed.LastIndexOf(',') + 1)];
        return Measure.All.Select(measure => earlier + measure.Name).Distinct();
    }
}
