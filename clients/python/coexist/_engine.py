"""Finds the engine."""
import contextlib
import os
import shutil
from pathlib import Path

from ._errors import CoexistError

_OWN = Path(__file__).parent / "engine"


def engine() -> str:
    """Return the path of the coexist command that this package uses.

    It is the one that the environment variable COEXIST names, or else the
    package's own, or else the one on the path.
    """
    chosen = os.environ.get("COEXIST")
    if chosen:
        found = shutil.which(os.path.expanduser(chosen))
        if found is None:
            raise CoexistError(
                f'The environment variable COEXIST is "{chosen}", and that '
                "command was not found. Correct it, or unset it."
            )
        return found
    found = _own() or shutil.which("coexist")
    if found is None:
        raise CoexistError(_advice())
    return found


def _own() -> str | None:
    path = _OWN / ("coexist.exe" if os.name == "nt" else "coexist")
    if not path.is_file():
        return None
    if not os.access(path, os.X_OK):
        # Some installers lose the permission.
        with contextlib.suppress(OSError):
            path.chmod(0o755)
    return str(path)


def _advice() -> str:
    note = _OWN / "why-absent.txt"
    since = f", since {note.read_text('utf-8')}" if note.is_file() else ""
    return (
        "The Coexist engine was not found: this copy of the package was "
        f"installed without one{since}. Install the wheel for your system; or "
        "install the .NET 10 SDK (https://dotnet.microsoft.com/download) and "
        "then this package again, with --force-reinstall --no-cache-dir; or "
        "set the environment variable COEXIST to a coexist command."
    )
