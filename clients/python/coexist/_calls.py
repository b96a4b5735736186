"""Makes a call, and shapes its answer."""
import os
import sys
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._errors import CoexistWarning
from ._inputs import Json, as_inputs
from ._options import as_options
from ._result import Result, as_web
from ._worker import ask

# From the warning, through _answer and call, to the user's own line.
_USERS_FRAME = 4


def run(data: object, command: str = "analyze", **options: object) -> Any:
    """Run any command by its name.

    Args:
        data: What the command's own function takes, or None if it takes no
            networks.
        command: Such as "structure", "generate null" or "study link-scaling".
        options: The command's options, with underscores for dashes.
            True sets a flag, and from_ stands for --from.

    Returns:
        What the command's own function does: for an analysis a Result, which
        is a dict of data frames.
    """
    # Here False leaves any option out.
    options = {key: own for key, own in options.items() if own is not False}
    inputs = as_inputs(data, lone_name="network")
    if options.get("kind") != "food-web" and len(inputs) == 1:
        _label_matrix(inputs[0].get("data", {}), data)
    return _answer(command, inputs, options, _USERS_FRAME - 1)


def call(
    command: str, arguments: Mapping[str, object], data: object = None
) -> Any:
    """Do what every command's function does, given its arguments."""
    options = {
        name: value for name, value in arguments.items()
        if name not in ("data", "folder", "name")
    }
    return _answer(command, as_inputs(data), options, _USERS_FRAME)


def _label_matrix(table: Json, data: object) -> None:
    """With these labels, a square matrix too is read as two guilds."""
    is_bare = table.get("held") == "table" and table["headings"] is None
    if not is_bare or table["labels"] is not None or not table["columns"]:
        return
    columns = table["columns"]
    is_square = len(columns) == len(columns[0])
    if is_square and np.asarray(data).dtype.kind in "biuf":
        table["headings"] = [f"column {j + 1}" for j in range(len(columns))]
        table["labels"] = [f"row {i + 1}" for i in range(len(columns))]


def _answer(
    command: str, inputs: list[Json], options: dict[str, object], level: int
) -> Any:
    asked = {
        "command": command,
        "directory": os.getcwd(),
        "inputs": inputs,
        "options": as_options(options),
    }
    reply = ask({"call": asked}, quiet=bool(options.get("quiet")))
    for doubt in reply["warnings"]:
        warnings.warn(doubt, CoexistWarning, level)
    if "table" in reply:
        return pd.DataFrame(reply["table"])
    if "networks" not in reply:
        return Result(reply, asked)

    print(reply["text"], end="", file=sys.stderr)
    webs = {
        network["name"]: as_web(network, reply["notes"])
        for network in reply["networks"]
    }
    if len(webs) > 1 or options.get("count") is not None:
        return webs
    return next(iter(webs.values()))
