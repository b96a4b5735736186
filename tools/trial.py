"""What the checks of a release share."""
import json
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

REPOSITORY = Path(__file__).resolve().parent.parent
MEADOW = REPOSITORY / "examples" / "meadow.csv"


@dataclass
class Place:
    """A folder in which programs run with only these variables."""

    folder: Path
    variables: dict[str, str] = field(default_factory=dict)

    def call(self, *command: str | Path, text: str = "") -> str:
        finished = subprocess.run(
            command, cwd=self.folder, env=self.variables, input=text,
            capture_output=True, encoding="utf-8", errors="replace",
        )
        said = finished.stdout + finished.stderr
        require(finished.returncode == 0, f"{command} failed:\n{said}")
        return finished.stdout

    def records(self, *command: str | Path) -> Any:
        return json.loads(self.call(*command, "--format", "json", "--quiet"))


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(complaint)


def only(folder: Path, pattern: str) -> Path:
    found = list(folder.glob(pattern))
    require(len(found) == 1, f"{folder} must have one {pattern}.")
    return found[0]


def unpack_command(release: Path, platform: str, work: Path) -> Path:
    ending = "zip" if platform.startswith("win") else "tar.gz"
    archive = only(release, f"coexist-*-{platform}.{ending}")
    shutil.unpack_archive(archive, work)
    name = "coexist.exe" if ending == "zip" else "coexist"
    return only(work, f"coexist-*-{platform}/{name}")


def check_report(path: Path) -> None:
    page = path.read_text(encoding="utf-8")
    require("<h2>Findings</h2>" in page and "<svg" in page, f"{path} is bare.")
