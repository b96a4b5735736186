using static Coexist.Tests.Peers;

namespace Coexist.Tests;

public class ClientTests : WorkspaceTests
{
    private static readonly string Clients = Path.Combine(Shared.Repository, "clients");

    [Fact]
    public void The_R_package_installs_and_passes_its_tests()
    {
        Here.Needed("Rscript", "-e", "library(jsonlite)");
        Here.Variables["R_LIBS"] = Here.Folder;
        Here.Variables["LC_ALL"] = "C.UTF-8";
        Here.Call("R", "CMD", "INSTALL", "--library=.", $"{Clients}/r").Succeeded();
        Here.Call("Rscript", $"{Clients}/r/tests/client.R").Succeeded();
    }

    [Fact]
    public void The_Python_package_installs_and_passes_its_tests()
    {
        Here.Needed(Python, "-c", "import pandas, setuptools, wheel, pip");
        Here.Shell(
                "cp -r \"$1/python\" source && $2 -m pip install --quiet --no-index --no-deps --no-build-isolation "
                    + "--target site ./source",
                Clients,
                Python
            )
            .Succeeded();
        Assert.True(File.Exists(Here["site/coexist/py.typed"]));
        Here.Variables["PYTHONPATH"] = Here["site"];
        Assert.Contains("Ran 4 tests", Here.Call(Python, $"{Clients}/python/tests/test_client.py").Succeeded().Errors);
    }
}
