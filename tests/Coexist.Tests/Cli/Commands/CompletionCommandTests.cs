namespace Coexist.Tests;

public class CompletionCommandTests : WorkspaceTests
{
    [Fact]
    public void Bash_completes_commands_options_and_choices()
    {
        const string Script =
            "coexist() { \"$COEXIST\" \"$@\"; }; source <(coexist completion bash); "
            + "COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _coexist; "
            + "echo \"${COMPREPLY[*]}\"";
        Assert.Equal(
            ["analyze\n", "--rho\n", "curveball\n"],
            new[] { "coexist ana", "coexist stability --rh", "coexist structure --null cu" }.Select(line =>
                Here.Shell(Script, line).Output
            )
        );
    }
}
