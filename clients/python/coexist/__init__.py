"""Analyse ecological networks with the coexist command."""
import csv
import json
import os
import shutil
import subprocess
import tempfile
import warnings
from pathlib import Path
from typing import Any

import pandas as pd

__all__ = ["CoexistError", "CoexistWarning", "run"]


class CoexistError(RuntimeError):
    """The command failed, or was not found."""


class CoexistWarning(UserWarning):
    """A warning, or a note on what was assumed or why a value is missing."""


def run(
    data: object, command: str = "analyze", **options: object
) -> dict[str, pd.DataFrame]:
    """Run an analysis or a study.

    The command must be on the path, or named by the variable COEXIST.

    Args:
        data: A matrix with plants, hosts or resources in the rows; a data
            frame, as such a matrix or with a row per link; the path of a
            file or folder; or None for a study that needs no networks.
        command: An analysis such as "structure", or "study link-scaling".
        options: The command's options, with underscores for dashes.
            True sets a flag, and from_ stands for --from.

    Returns:
        "results", with a row per record, and then each table by its name.
    """
    program = shutil.which(os.environ.get("COEXIST", "coexist"))
    if program is None:
        raise CoexistError(
            "The coexist command was not found. Install it, or set the "
            "environment variable COEXIST to its path."
        )
    with tempfile.TemporaryDirectory() as folder:
        inputs = _inputs(data, Path(folder))
        if command.startswith("study") and inputs:
            inputs.insert(0, "--networks")
        finished = subprocess.run(
            [program, *command.split(), *inputs, *_options(options),
             "--format=json", "--quiet"],
            stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
        )
    if finished.returncode != 0:
        raise CoexistError(_errors(finished.stderr))
    records = json.loads(finished.stdout)
    for record in records:
        doubts = [row["message"] for row in record.get("warnings", [])]
        for note in [*doubts, *record.pop("notes")]:
            warnings.warn(f"{record['network']}: {note}", CoexistWarning, 2)
    return _frames(records)


def _errors(messages: str) -> str:
    """Keep what was said of the failure, without the warnings."""
    return "\n".join(
        line.removeprefix("error: ")
        for line in messages.strip().splitlines()
        if not line.startswith("warning: ")
    )


def _inputs(data: object, folder: Path) -> list[str]:
    """Pass a path on; a matrix or data frame goes through a file."""
    if data is None:
        return []
    if isinstance(data, (str, os.PathLike)):
        return [os.path.abspath(data)]
    frame = pd.DataFrame(data)
    is_list = not all(map(pd.api.types.is_numeric_dtype, frame.dtypes))
    if not is_list:
        frame = frame.astype(float)
        frame.index = _labels(frame.index, "row")
        frame.columns = _labels(frame.columns, "column")
    path = folder / "network.csv"
    frame.to_csv(
        path, index=not is_list, na_rep="NA", quoting=csv.QUOTE_NONNUMERIC
    )
    layout = [] if is_list else ["--layout=matrix", "--label-columns=1"]
    return [str(path), *layout]


def _labels(index: pd.Index, stem: str) -> list[str]:
    if isinstance(index, pd.RangeIndex):
        return [f"{stem} {k + 1}" for k in range(len(index))]
    return [
        " ".join(map(str, label)) if isinstance(label, tuple) else str(label)
        for label in index
    ]


def _options(options: dict[str, object]) -> list[str]:
    arguments = []
    for name, value in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        if isinstance(value, (list, tuple)):
            value = ",".join(map(str, value))
        if value is not None and value is not False:
            arguments.append(flag if value is True else f"{flag}={value}")
    return arguments


def _frames(records: list[dict[str, Any]]) -> dict[str, pd.DataFrame]:
    """Give each table's rows the columns that say whose they are."""
    rows: dict[str, list[dict[str, Any]]] = {"results": records}
    for record in records:
        keys = () if "study" in record else ("network", "competition")
        head = {key: record[key] for key in keys if key in record}
        for name in [k for k, v in record.items() if isinstance(v, list)]:
            table = rows.setdefault(name, [])
            table.extend({**head, **row} for row in record.pop(name))
    return {name: pd.DataFrame(table) for name, table in rows.items()}
