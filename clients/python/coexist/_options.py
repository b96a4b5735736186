"""Passes options on. The engine knows what each takes."""
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._inputs import Json, as_held, is_graph
from ._values import cell, cells, is_single, labels, text


def as_options(options: Mapping[str, object]) -> list[Json]:
    if isinstance(where := options.get("where"), Mapping):
        conditions = {column: _alternatives(where[column]) for column in where}
        options = {**options, "where": conditions}
    return [
        {"name": name.rstrip("_").replace("_", "-"), **_option(value)}
        for name, value in options.items()
        if value is not None
    ]


def _alternatives(values: Any) -> str:
    allowed = [values] if is_single(values) else values
    return ",".join(str(text(value)) for value in allowed)


def _option(value: Any) -> Json:
    if is_single(value):
        plain = cell(value)
        if isinstance(plain, str):
            plain = os.path.expanduser(plain)
        return {"values": [plain]}
    if isinstance(value, pd.Series) and value.index.nlevels == 1:
        return {"values": cells(value), "names": labels(value.index)}
    if isinstance(value, Mapping) and all(map(is_single, value.values())):
        return {"values": cells(value.values()), "names": cells(value)}
    if _is_table(value):
        return {"data": as_held(value)}
    items = sorted(value) if isinstance(value, set) else list(value)
    if all(map(is_single, items)):
        return {"values": cells(items)}
    return {"data": as_held(items)}


def _is_table(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 1
    return (
        isinstance(value, (pd.DataFrame, pd.Series, Mapping))
        or is_graph(value, "networkx")
        or hasattr(value, "to_pandas")
        or not isinstance(value, Iterable)
    )
