using Coexist.Cli.Parsing;
using Coexist.Cli.Terminal;

namespace Coexist.Cli.Commands;

/// <summary>
/// `completion`: scripts that ask the program itself, through the parser's [suggest] directive, so that they cannot go
/// out of date.
/// </summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _coexist() {
          local line="${COMP_LINE:0:COMP_POINT}" word="${COMP_WORDS[COMP_CWORD]}" choice
          line="${line#* }"
          COMPREPLY=()
          while IFS= read -r choice; do
            [[ $choice == "$word"* && ( $word == -* || $choice != [-/]* ) ]] && COMPREPLY+=("$choice")
          done < <(coexist "[suggest:${#line}]" "$line" 2>/dev/null)
        }
        complete -o default -F _coexist coexist
        """;

    private const string Fish =
        """
            complete -c coexist -a '(set -l line (commandline -cp | string replace -r "^\S+ " "");
            """
        + " "
        + """
            coexist "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null)'
            """;

    private const string PowerShell = """
        Register-ArgumentCompleter -Native -CommandName coexist -ScriptBlock {
          param($word, $command, $cursor)
          $line = "$command".PadRight($cursor).Substring(0, $cursor) -replace '^\S+ '
          coexist "[suggest:$($line.Length)]" $line | Where-Object { $_ -like "$word*" }
        }
        """;

    public static CommandDefinition Definition =>
        new("completion")
        {
            Question = "Print a script that completes commands and options in a shell.",
            Example = "bash",
            Operands = new("SHELL", "bash, zsh, fish or powershell."),
            Act = Run,
        };

    private static int Run(Invocation call)
    {
        string script = call.Arguments[0] switch
        {
            "bash" => Bash,
            "zsh" => "autoload -U +X bashcompinit && bashcompinit\n" + Bash,
            "fish" => Fish,
            "powershell" => PowerShell,
            var other => throw new UsageException(
                $"There is no completion for {Wording.Quote(other)}. Choose bash, zsh, fish or powershell."
            ),
        };
        using TextWriter writer = StandardOutput.Open();
        writer.Write(script + "\n");
        return ExitCode.Done;
    }
}
