using static Coexist.Tests.Peers;

namespace Coexist.Tests;

/// <summary>
/// Installs the clients from a git URL. A stand-in for dotnet saves the build, which needs NuGet;
/// tools/check_packages.py --from-git makes the real one.
/// </summary>
public class SourceInstallTests : WorkspaceTests
{
    private const string StandIn = """
        #!/bin/sh
        if [ "$1" = --list-sdks ]; then echo "$SDK [/sdk]"; exit; fi
        test -f "$2/Coexist.Cli.csproj" && mkdir -p "$5" || exit 1
        printf '#!/bin/sh\nexec "%s" "$@"\n' "$ENGINE" >"$5/coexist"
        chmod +x "$5/coexist"
        """;

    private const string Repository = """
        set -e
        mkdir -p clone/src/Coexist.Cli library
        cp -r "$1/clients" clone
        touch clone/src/Coexist.Cli/Coexist.Cli.csproj
        chmod +x programs/dotnet
        git -C clone init --quiet
        git -C clone add .
        git -C clone -c user.name=test -c user.email=test@localhost commit --quiet -m test
        """;

    [Theory]
    [InlineData("10.0.100", "34")]
    [InlineData("9.0.100", "install the .NET 10 SDK")]
    public void R_builds_the_engine_or_says_what_to_do(string sdk, string said)
    {
        Here.Needed("Rscript", "-e", "loadNamespace('processx'); loadNamespace('remotes')");
        Prepare(sdk);
        Here.Variables["R_LIBS"] = Here["library"];
        string install =
            $"remotes::install_git('file://{Here["clone"]}', subdir = 'clients/r', dependencies = FALSE, git = 'external')";
        Here.Call("Rscript", "-e", install).Succeeded();
        Finished used = Here.Call("Rscript", "-e", $"cat(coexist::coexist_describe('{Workspace.Meadow}')$species)");
        Assert.Contains(said, used.Code == 0 ? used.Output : used.Errors);
    }

    [Theory]
    [InlineData("10.0.100", "34")]
    [InlineData("9.0.100", "since the .NET 10 SDK was not on the path. Install the wheel")]
    public void Python_builds_the_engine_or_says_what_to_do(string sdk, string said)
    {
        Here.Needed(Python, "-c", "import pandas, setuptools, wheel, pip");
        Prepare(sdk);
        Here.Variables["PYTHONPATH"] = Here["library"];
        string[] pip = "-m pip install --no-index --no-deps --no-build-isolation --target library".Split(' ');
        Here.Call(Python, [.. pip, $"git+file://{Here["clone"]}#subdirectory=clients/python"]).Succeeded();
        Finished used = Here.Call(
            Python,
            "-c",
            $"import coexist; print(coexist.describe('{Workspace.Meadow}')['results'].species[0])"
        );
        Assert.Contains(said, used.Code == 0 ? used.Output : used.Errors);
    }

    private void Prepare(string sdk)
    {
        Workspace.Needed("git");
        Here.Write("programs/dotnet", StandIn);
        Here.Shell(Repository, Shared.Repository).Succeeded();
        Here.Variables["PATH"] = $"{Here["programs"]}:/usr/bin:/bin";
        Here.Variables["COEXIST"] = "";
        Here.Variables["ENGINE"] = Workspace.Program;
        Here.Variables["SDK"] = sdk;
    }
}
