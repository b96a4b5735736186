using System.Diagnostics;

namespace Coexist.Tests;

public class TerminalTests : WorkspaceTests
{
    private static readonly string Meadow = Workspace.Meadow;

    [Fact]
    public void Ctrl_C_stops_the_work_and_writes_nothing()
    {
        using Process work = Here.Start(
            Workspace.Needed("env"),
            "--default-signal=INT",
            Workspace.Program,
            "feasible-area",
            Meadow,
            "--method",
            "heun",
            "--grid",
            "500",
            "--out",
            "out"
        );
        Workspace.Until(() => Directory.Exists(Here["out"]));
        Here.Shell($"kill -INT {work.Id}").Succeeded();
        Workspace.Until(() => work.HasExited);
        Assert.Equal(130, work.ExitCode);
        Assert.Empty(Directory.GetFiles(Here["out"], "*.csv"));
    }

    [Fact]
    public void A_closed_pipe_is_no_error() =>
        Assert.Equal(
            new(0, "[", ""),
            Here.Shell("set -o pipefail; \"$COEXIST\" simulate \"$1\" --format json --quiet | head -c 1", Meadow)
        );

    [Theory, InlineData("TERM=xterm", true), InlineData("TERM=xterm NO_COLOR=1", false), InlineData("TERM=dumb", false)]
    public void Colour_is_used_only_on_a_terminal_that_wants_it(string variables, bool coloured) =>
        Assert.Equal(
            coloured,
            Here.Call(
                    Workspace.Needed("script"),
                    "-qec",
                    $"env -u NO_COLOR {variables} \"$COEXIST\" describe '{Meadow}'",
                    "/dev/null"
                )
                .Succeeded()
                .Output.Contains("\e[1;36m")
        );
}
