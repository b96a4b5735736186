"""Builds all that users install, for each platform.

That is an archive with the self-contained command, a Python wheel and an R
package that each hold it, and the .NET tool's package. docs/installing.md says
what this needs.
"""
import argparse
import base64
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent

# Each platform's tag in a wheel's name, with the oldest system of .NET 10.
WHEEL_TAGS = {
    "linux-x64": "manylinux_2_27_x86_64",
    "linux-arm64": "manylinux_2_27_aarch64",
    "win-x64": "win_amd64",
    "osx-arm64": "macosx_14_0_arm64",
}
R_NEEDS = "jsonlite, processx"
FONT_NOTICE = (
    "Inter\nCopyright 2016 The Inter Project Authors\n"
    "SIL Open Font License 1.1, https://openfontlicense.org\n"
)


def call(*command: str | Path, folder: Path, engine: str = "") -> None:
    """Run a program; the clients' own builds take the engine that is named."""
    variables = os.environ | {"COEXIST": engine}
    subprocess.run(command, cwd=folder, env=variables, check=True)


def answer(*command: str | Path) -> str:
    return subprocess.check_output(command, cwd=REPOSITORY, text=True).strip()


def project_property(name: str) -> str:
    return answer(
        "dotnet", "msbuild", "src/Coexist.Cli", f"-getProperty:{name}"
    )


def check_versions(version: str) -> None:
    declared = {
        "clients/r/DESCRIPTION": f"Version: {version}\n",
        "clients/python/pyproject.toml": f'version = "{version}"\n',
    }
    for path, line in declared.items():
        if line not in (REPOSITORY / path).read_text(encoding="utf-8"):
            sys.exit(f"{path}: give it the engine's version, {version}.")


def pack_tools(platforms: list[str], output: Path) -> None:
    call(
        "dotnet", "pack", "src/Coexist.Cli", "--output", output,
        f"-p:ToolPlatforms={'+'.join(platforms)}", folder=REPOSITORY,
    )


def unpack_engine(tool: Path, platform: str, work: Path) -> Path:
    """Take the engine from the tool's package, so that all are one build."""
    with zipfile.ZipFile(tool) as package:
        package.extractall(work / platform)
    engine = work / platform / "tools" / "any" / platform
    (engine / "DotnetToolSettings.xml").unlink()
    ending = ".exe" if platform.startswith("win") else ""
    command = engine / f"coexist{ending}"
    (engine / f"Coexist.Cli{ending}").rename(command)
    command.chmod(0o755)
    shutil.copy(REPOSITORY / "LICENSE", engine)
    (engine / "NOTICES.txt").write_text(notices(engine), encoding="utf-8")
    return engine


def notices(engine: Path) -> str:
    """Gather the licences of the libraries that the engine holds."""
    told = answer("dotnet", "nuget", "locals", "global-packages", "--list")
    cache = Path(told.split(" ", 1)[1])
    listed = json.loads((engine / "Coexist.Cli.deps.json").read_bytes())
    parts = [FONT_NOTICE]
    for name, library in listed["libraries"].items():
        if library["type"] == "project":
            continue
        folder = cache / name.removeprefix("runtimepack.").lower()
        about = next(folder.glob("*.nuspec")).read_text(encoding="utf-8")
        terms = re.findall("<(?:copyright|license)(?: [^>]*)?>([^<]*)", about)
        parts.append("\n".join([name, *terms, ""]))
        parts += [
            path.read_text(encoding="utf-8-sig", errors="replace")
            for path in sorted(folder.iterdir())
            if path.name.upper().startswith(("LICENSE", "THIRD-PARTY"))
        ]
    return "\n".join(dict.fromkeys(parts))


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def write_zip(folder: Path, target: Path, prefix: str = "") -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in files_in(folder):
            archive.write(path, prefix + path.relative_to(folder).as_posix())


def write_tar(folder: Path, target: Path, name: str) -> None:
    def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid = entry.gid = 0
        entry.uname = entry.gname = ""
        entry.mtime = int(entry.mtime)
        return entry

    # R's own untar knows this format on every system.
    with tarfile.open(
        target, "w:gz", format=tarfile.USTAR_FORMAT, compresslevel=6
    ) as archive:
        archive.add(folder, name, filter=without_owner)


def write_archive(engine: Path, name: str, output: Path) -> None:
    if (engine / "coexist.exe").exists():
        write_zip(engine, output / f"{name}.zip", prefix=f"{name}/")
    else:
        write_tar(engine, output / f"{name}.tar.gz", name)


def bare_wheel(work: Path) -> Path:
    """Build the Python package without an engine, and unpack it."""
    source = work / "python-source"
    leftovers = shutil.ignore_patterns("build", "*.egg-info", "__pycache__")
    shutil.copytree(REPOSITORY / "clients/python", source, ignore=leftovers)
    call(
        sys.executable, "-m", "pip", "wheel", "--quiet", "--no-index",
        "--no-deps", "--no-build-isolation", source,
        folder=work, engine="none",
    )
    with zipfile.ZipFile(next(work.glob("*.whl"))) as wheel:
        wheel.extractall(work / "wheel")
    return work / "wheel"


def write_wheel(bare: Path, engine: Path, tag: str, output: Path) -> None:
    def recorded(path: Path) -> str:
        digest = hashlib.sha256(path.read_bytes()).digest()
        coded = base64.urlsafe_b64encode(digest).decode().rstrip("=")
        name = path.relative_to(folder).as_posix()
        return f"{name},sha256={coded},{path.stat().st_size}\n"

    folder = bare.with_name(f"wheel-{tag}")
    shutil.copytree(bare, folder)
    shutil.copytree(engine, folder / "coexist" / "engine")
    about = next(folder.glob("*.dist-info"))
    (about / "WHEEL").write_text(
        "Wheel-Version: 1.0\nGenerator: make_release.py\n"
        f"Root-Is-Purelib: false\nTag: py3-none-{tag}\n"
    )
    (about / "RECORD").unlink()
    lines = [*map(recorded, files_in(folder)), f"{about.name}/RECORD,,\n"]
    (about / "RECORD").write_text("".join(lines))
    write_zip(folder, output / f"{about.stem}-py3-none-{tag}.whl")


def bare_r_package(work: Path, engine: Path) -> Path:
    """Build the R package and its vignette, with this machine's engine."""
    command = str(shutil.which("coexist", path=engine))
    source = REPOSITORY / "clients/r"
    call("R", "CMD", "build", source, folder=work, engine=command)
    shutil.unpack_archive(next(work.glob("coexist_*.tar.gz")), work / "r")
    package = work / "r" / "coexist"

    # With these gone, installing needs neither the SDK nor Rtools.
    for name in ("configure", "configure.win"):
        (package / name).unlink()
    shutil.rmtree(package / "tools")

    # R/needs.R says why these must not stop the installation.
    about = package / "DESCRIPTION"
    text = about.read_text(encoding="utf-8")
    text = text.replace(f"{R_NEEDS}, ", "")
    text = text.replace("Suggests: ", f"Suggests: {R_NEEDS}, ")

    # R notes who built it.
    about.write_text(re.sub("(Packaged: [^;]*);.*", r"\1; coexist", text))
    return package


def write_r_package(bare: Path, engine: Path, target: Path) -> None:
    folder = bare.with_name(target.name)
    shutil.copytree(bare, folder)
    shutil.copytree(engine, folder / "inst" / "engine")
    binaries = [f"inst/engine/{path.name}\n" for path in files_in(engine)]
    (folder / "BinaryFiles").write_text("".join(binaries))
    write_tar(folder, target, "coexist")


def build(platforms: list[str], work: Path, output: Path) -> None:
    version = project_property("Version")
    check_versions(version)
    host = project_property("NETCoreSdkPortableRuntimeIdentifier")
    if host not in platforms:
        sys.exit(f"Include {host}: the vignette is made with its engine.")

    pack_tools(platforms, output)
    engines = {
        platform: unpack_engine(
            output / f"Coexist.Tool.{platform}.{version}.nupkg", platform, work
        )
        for platform in platforms
    }
    wheel = bare_wheel(work)
    r_package = bare_r_package(work, engines[host])
    for platform, engine in engines.items():
        write_archive(engine, f"coexist-{version}-{platform}", output)
        write_wheel(wheel, engine, WHEEL_TAGS[platform], output)
        r_name = f"coexist_{version}_R_{platform}.tar.gz"
        write_r_package(r_package, engine, output / r_name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--platforms", nargs="+", choices=WHEEL_TAGS, default=list(WHEEL_TAGS)
    )
    parser.add_argument(
        "--output", type=Path, default=REPOSITORY / "artifacts" / "release"
    )
    given = parser.parse_args()
    for program in ("dotnet", "R"):
        if shutil.which(program) is None:
            sys.exit(f"{program} is not on the path. See docs/installing.md.")

    # Nothing reaches the output until all is built.
    with tempfile.TemporaryDirectory() as work:
        built = Path(work, "built")
        try:
            build(given.platforms, Path(work), built)
        except subprocess.CalledProcessError as error:
            sys.exit(f"{error.cmd[0]} failed, as shown above.")
        shutil.copytree(built, given.output, dirs_exist_ok=True)
        for path in files_in(built):
            print(f"{path.stat().st_size / 1e6:5.1f} MB  {path.name}")


if __name__ == "__main__":
    main()
