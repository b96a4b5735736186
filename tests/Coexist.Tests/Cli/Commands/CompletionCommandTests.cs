namespace Coexist.Tests;

public class CompletionCommandTests : WorkspaceTests
{
    private const string Bash = """
        source <(coexist completion bash)
        read -r -a COMP_WORDS <<<"$1"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _coexist
        echo "${COMPREPLY[*]}"
        """;

    // An interactive zsh without any set-up is sent each line and a tab. Its `coexist` then notes what it was given.
    private const string Zsh = """
        zmodload zsh/zpty
        zpty shell zsh -f -i
        zpty -w shell "$1"
        zpty -w shell 'coexist() { if [[ $1 == __complete ]]; then command coexist "$@"; else print -r -- "$*" >>lines; fi }'
        shift
        for line in "$@"; do zpty -w shell "$line"$'\t'; done
        zpty -w shell 'exit'
        while zpty -r shell; do :; done >screen
        cat lines
        """;

    private static readonly (string Typed, string Whole)[] Cases =
    [
        ("ana", "analyze"),
        ("stability --rh", "stability --rho"),
        ("structure --null cu", "structure --null curveball"),
        ("study link-s", "study link-scaling"),
        ("extinctions --table casc", "extinctions --table cascades"),
        ("indices --measures nodf,h2_p", "indices --measures nodf,h2_prime"),
    ];

    public CompletionCommandTests()
    {
        Directory.CreateDirectory(Here["bin"]);
        File.CreateSymbolicLink(Here["bin/coexist"], Workspace.Program);
        Here.Variables["PATH"] = Here["bin"] + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        Here.Variables["HOME"] = Here.Folder;
        Here.Variables["TERM"] = "dumb";
        Here.Write("meadow.csv", "");
    }

    [Fact]
    public void Bash_completes_commands_options_and_choices() =>
        Assert.All(Cases, own =>
            Assert.Equal(own.Whole.Split(' ')[^1], Here.Shell(Bash, $"coexist {own.Typed}").Output.Trim())
        );

    [Theory]
    [InlineData("source <(coexist completion zsh)")]
    [InlineData("coexist completion zsh >_coexist; fpath=($PWD $fpath); autoload -Uz compinit; compinit -u")]
    public void Zsh_completes_them_and_files_whether_sourced_or_installed(string setUp)
    {
        string[] typed = [.. Cases.Select(own => $"coexist {own.Typed}"), "coexist analyze mea"];
        Finished finished = Here.Call(Workspace.Needed("zsh"), ["-f", "-c", Zsh, "zsh", setUp, .. typed]).Succeeded();
        Assert.Equal([.. Cases.Select(own => own.Whole), "analyze meadow.csv"], finished.Output.TrimEnd().Split('\n'));
    }

    [Fact]
    public void Fish_offers_only_what_fits_each_with_its_meaning()
    {
        string[] Offered(string typed) =>
            Here.Call(
                    Workspace.Needed("fish"),
                    "--no-config",
                    "-c",
                    $"coexist completion fish | source; complete -C 'coexist {typed}'"
                )
                .Succeeded()
                .Output.TrimEnd()
                .Split('\n');
        Assert.All(Cases, own => Assert.Equal(own.Whole.Split(' ')[^1], Offered(own.Typed).Single().Split('\t')[0]));
        Assert.Contains("describe\tHow was my file read?", Offered(""));
        Assert.All(Offered(""), line => Assert.Matches("^[a-z][a-z-]+\t", line));
        Assert.Equal(["csv", "json", "table"], Offered("analyze --format ").Order());
        Assert.Equal(["--palette=grey"], Offered("analyze --palette=g"));
        Assert.Equal(["meadow.csv"], Offered("analyze mea"));
    }
}
