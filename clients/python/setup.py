"""Builds the engine into a package that is installed from source.

Without it the package still installs, since a coexist command can serve.
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

PROJECT = Path(__file__).resolve().parent.parent.parent / "src/Coexist.Cli"
FIRST_SDK = 10


def has_sdk() -> bool:
    if shutil.which("dotnet") is None:
        return False
    listed = subprocess.run(
        ["dotnet", "--list-sdks"], capture_output=True, text=True
    )
    lines = listed.stdout.splitlines()
    return any(int(line.split(".")[0]) >= FIRST_SDK for line in lines)


def build_engine(folder: Path) -> str | None:
    """Return why there is no engine, or None."""
    if not has_sdk():
        return "the .NET 10 SDK was not on the path"
    if not PROJECT.is_dir():
        return "its source was not beside the package"
    with tempfile.TemporaryDirectory() as artifacts:
        finished = subprocess.run([
            "dotnet", "publish", str(PROJECT), "--use-current-runtime",
            "--output", str(folder.resolve()), "--disable-build-servers",
            "--artifacts-path", artifacts, "-p:RunAnalyzers=false",
        ])
    if finished.returncode == 0:
        return None
    shutil.rmtree(folder, ignore_errors=True)
    return "its build failed, as `pip install --verbose` shows"


class BuildWithEngine(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        folder = Path(self.build_lib, "coexist", "engine")
        shutil.rmtree(folder, ignore_errors=True)
        if os.environ.get("COEXIST"):
            return
        reason = build_engine(folder)
        if reason is not None:
            # pip hides this, so the first call tells it too.
            print(f"No engine was built, since {reason}.", file=sys.stderr)
            folder.mkdir(parents=True)
            (folder / "why-absent.txt").write_text(reason, encoding="utf-8")


setup(cmdclass={"build_py": BuildWithEngine})
