"""Installs the linux-x64 files of a release, and runs the main job in each.

No dotnet is on the path, except to install the tool and to build from git.
"""
import argparse
import os
import shutil
import sys
import tempfile
from pathlib import Path

from trial import (
    MEADOW, REPOSITORY, Place, check_report, only, require, unpack_command,
)

PLATFORM = "linux-x64"
R_JOB = """
library(coexist)
stopifnot(startsWith(coexist_engine(), system.file(package = "coexist")))
web <- as.matrix(read.csv("meadow.csv", row.names = 1, check.names = FALSE))
found <- coexist_analyze(web, report = "r.html")
plot(found, "web", file = "r.png")
cat(sprintf("%.17g", found$log10_feasibility))
"""
PYTHON_JOB = """
import coexist, pandas, sys
assert coexist.engine().startswith(sys.prefix)
web = pandas.read_csv("meadow.csv", index_col=0)
found = coexist.analyze(web, report="python.html")
found.plot("web", file="python.png")
print(found["results"].log10_feasibility[0])
"""
PIP_INSTALL = "-m pip install --no-index --no-deps --no-build-isolation"


def without_dotnet(work: Path) -> Place:
    """Give a path with the system's programs, but neither dotnet nor ours."""
    programs = work / "programs"
    programs.mkdir()
    for program in Path("/usr/bin").iterdir():
        if program.name not in ("dotnet", "coexist"):
            (programs / program.name).symlink_to(program)
    shutil.copy(MEADOW, work)
    variables = {"PATH": str(programs), "HOME": str(work), "LANG": "C.UTF-8"}
    return Place(work, variables)


def check_command(clean: Place, command: Path) -> float:
    """Return the number that every other way of installing must give too."""
    job = ["analyze", "meadow.csv", "--report", "own.html", "--out", "own"]
    found = clean.records(command, *job)
    check_report(clean.folder / "own.html")
    require((clean.folder / "own/web.pdf").exists(), "No figure was drawn.")
    return float(found[0]["log10_feasibility"])


def check_no_libssl(clean: Place, command: Path) -> None:
    log = clean.folder / "libraries"
    traced = {"LD_DEBUG": "files", "LD_DEBUG_OUTPUT": str(log)}
    Place(clean.folder, clean.variables | traced).call(
        command, "study", "link-scaling", "--out", "run", "--report",
        "run.html", "--networks", REPOSITORY / "examples" / "webs",
    )
    loaded = only(clean.folder, "libraries.*").read_text()
    require("libcoreclr" in loaded, "The libraries were not traced.")
    require("libssl" not in loaded, "A run folder needs libssl.")


def check_python(installer: Place, clean: Place, source: str) -> float:
    folder = Path(tempfile.mkdtemp(dir=clean.folder))
    clean.call(
        sys.executable, "-m", "venv", "--without-pip",
        "--system-site-packages", folder,
    )
    installer.call(folder / "bin/python", *PIP_INSTALL.split(), source)
    number = float(clean.call(folder / "bin/python", "-c", PYTHON_JOB))
    check_report(clean.folder / "python.html")
    return number


def check_r(installer: Place, clean: Place, install: str) -> float:
    library = {"R_LIBS": tempfile.mkdtemp(dir=clean.folder)}
    installer = Place(installer.folder, installer.variables | library)
    installer.call("Rscript", "-e", install)
    user = Place(clean.folder, clean.variables | library)
    number = float(user.call("Rscript", "-", text=R_JOB))
    check_report(clean.folder / "r.html")
    return number


def check_bare_r(clean: Place, install: str) -> None:
    """With only R's own packages it must install, and then name the rest."""
    library = tempfile.mkdtemp(dir=clean.folder)
    variables = {"R_LIBS_SITE": library, "R_ENVIRON": os.devnull}
    bare = Place(clean.folder, clean.variables | variables)
    bare.call("Rscript", "-e", install)
    said = bare.call("Rscript", "-e", "cat(try(coexist::coexist_measures()))")
    require("install.packages(" in said, f"A bare R was told: {said}")


def check_tool(with_sdk: Place, clean: Place, release: Path) -> float:
    # A cache of its own keeps an earlier package of this version out.
    own_cache = {"NUGET_PACKAGES": str(clean.folder / "packages")}
    Place(with_sdk.folder, with_sdk.variables | own_cache).call(
        "dotnet", "tool", "install", "--tool-path", "tool",
        "--source", release, "Coexist.Tool",
    )
    return check_command(clean, clean.folder / "tool" / "coexist")


def check(release: Path, work: Path, from_git: bool) -> None:
    clean = without_dotnet(work)
    with_sdk = Place(work, dict(os.environ, COEXIST="", PYTHONPATH=""))
    command = unpack_command(release, PLATFORM, work)
    expected = check_command(clean, command)
    check_no_libssl(clean, command)
    print("The archive works, without libssl.")

    def same(name: str, found: float) -> None:
        require(found == expected, f"{name} gives {found}, not {expected}.")
        print(f"{name} installs and gives the same result.", flush=True)

    wheel = only(release, "*x86_64.whl")
    package = only(release, f"*_R_{PLATFORM}.tar.gz")
    same("The wheel", check_python(clean, clean, str(wheel)))
    install = f"install.packages('{package}', repos = NULL)"
    same("The R package", check_r(clean, clean, install))
    check_bare_r(clean, install)
    same("The .NET tool", check_tool(with_sdk, clean, release))
    if not from_git:
        return

    url = REPOSITORY.as_uri()
    source = f"git+{url}#subdirectory=clients/python"
    same("Python's git URL", check_python(with_sdk, clean, source))
    install = (
        f"remotes::install_git('{url}', subdir = 'clients/r', "
        "dependencies = FALSE, git = 'external')"
    )
    same("R's git URL", check_r(with_sdk, clean, install))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="what make_release wrote")
    parser.add_argument(
        "--from-git", action="store_true",
        help="also build both clients from the last commit of this clone",
    )
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        check(given.release.resolve(), Path(work), given.from_git)


if __name__ == "__main__":
    main()
