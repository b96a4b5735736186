using Coexist.Analyses.Options;
using Coexist.Cli.Parsing;

namespace Coexist.Cli.Commands;

/// <summary>`completion`: scripts that ask the program itself, so that they cannot go out of date.</summary>
internal static class CompletionCommand
{
    private const string Bash = $$"""
        _coexist() {
          local choice
          COMPREPLY=()
          while IFS=$'\t' read -r choice _; do
            COMPREPLY+=("$choice")
          done < <(coexist {{Completions.Request}} "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
        }
        complete -o default -F _coexist coexist
        """;

    // It works when it is sourced, and as a file named _coexist in a folder of fpath.
    private const string Zsh = $$"""
        #compdef coexist
        _coexist() {
          local -a choices
          choices=(${(f)"$(coexist {{Completions.Request}} "${(@)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
          choices=(${choices/$'\t'/:})
          if (( $#choices )); then _describe choice choices; else _files; fi
        }
        if [[ $funcstack[1] == _coexist ]]; then
          _coexist
        else
          (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
          compdef _coexist coexist
        fi
        """;

    private const string Fish = $$"""
        function __coexist_complete
            set -l before (commandline -opc)
            set -l typed (commandline -ct)
            set -e before[1]
            set -l choices (coexist {{Completions.Request}} $before "$typed" 2>/dev/null)
            if set -q choices[1]
                printf '%s\n' $choices
            else
                __fish_complete_path "$typed"
            end
        end
        complete -c coexist -e
        complete -c coexist -f -a '(__coexist_complete)'
        """;

    // Windows PowerShell drops an empty argument, so this asks through the parser's own directive.
    private const string PowerShell = """
        Register-ArgumentCompleter -Native -CommandName coexist -ScriptBlock {
          param($word, $command, $cursor)
          $line = "$command".PadRight($cursor).Substring(0, $cursor) -replace '^\S+ '
          coexist "[suggest:$($line.Length)]" $line | Where-Object { $_ -like "$word*" }
        }
        """;

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = Bash,
        ["zsh"] = Zsh,
        ["fish"] = Fish,
        ["powershell"] = PowerShell,
    };

    public static CommandDefinition Definition =>
        new("completion")
        {
            Question = "Print a script that completes commands and options in a shell.",
            Example = "bash",
            Operands = new("SHELL", "bash, zsh, fish or powershell.") { Choices = [.. Scripts.Keys] },
            Gives = Product.Nothing,
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        string shell = call.Arguments[0];
        if (!Scripts.TryGetValue(shell, out string? script))
        {
            throw new UsageException(
                $"There is no completion for {Wording.Quote(shell)}.{Suggestion.For(shell, Scripts.Keys)} "
                    + "Choose bash, zsh, fish or powershell."
            );
        }
        using TextWriter writer = call.Audience.OpenOutput();
        writer.Write(script.ReplaceLineEndings("\n") + "\n");
        return ExitCode.Done;
    }
}
