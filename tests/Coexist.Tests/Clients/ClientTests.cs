using static Coexist.Tests.Peers;

namespace Coexist.Tests;

public class ClientTests : WorkspaceTests
{
    private static readonly string Clients = Path.Combine(Shared.Repository, "clients");

    [Fact]
    public void The_R_package_passes_its_check_with_its_tests_and_vignette()
    {
        Workspace.Needed("pandoc");
        Here.Needed(
            "Rscript",
            "-e",
            "for (name in c('generics', 'igraph', 'processx', 'repr', 'rmarkdown', 'testthat')) loadNamespace(name)"
        );
        Here.Variables["LC_ALL"] = "C.UTF-8";

        // With an empty list of packages for its repository, the check asks no server.
        Here.Write("src/contrib/PACKAGES", "");
        Here.Variables["R_PROFILE_USER"] = Here[
            Here.Write("profile.R", $"options(repos = c(CRAN = 'file://{Here.Folder}'))\n")
        ];
        Here.Call("R", "CMD", "build", $"{Clients}/r").Succeeded();
        string checks = Here.Shell(
            "R CMD check --no-manual coexist_*.tar.gz || cat coexist.Rcheck/tests/*.fail"
        ).Output;
        Assert.True(checks.Contains("Status: OK"), checks);
        Assert.Contains("FAIL 0 | WARN 0 | SKIP 0", File.ReadAllText(Here["coexist.Rcheck/tests/testthat.Rout"]));
        Assert.Contains("At equal effort", File.ReadAllText(Here["coexist.Rcheck/coexist/doc/from-bipartite.html"]));
    }

    [Fact]
    public void The_Python_package_installs_and_passes_its_tests()
    {
        Here.Needed(Python, "-c", "import networkx, pandas, setuptools, wheel, pip");
        Here.Shell(
                "cp -r \"$1/python\" source && $2 -m pip install --quiet --no-index --no-deps --no-build-isolation "
                    + "--target site ./source",
                Clients,
                Python
            )
            .Succeeded();
        Assert.True(File.Exists(Here["site/coexist/py.typed"]));
        Here.Variables["PYTHONPATH"] = Here["site"];
        string said = Here.Call(Python, "-m", "unittest", "discover", "-s", "source/tests").Succeeded().Errors;
        Assert.Matches(@"Ran \d\d+ tests.*\s+OK\s*$", said);
    }
}
