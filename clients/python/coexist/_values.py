"""Turns values into what JSON can carry: numbers, truth values and text."""
import contextlib
import datetime
import decimal
import math
import numbers
import os
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

Cell = float | bool | str | None


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_single(value: object) -> bool:
    return is_path(value) or bool(pd.api.types.is_scalar(value))


def cell(value: Any) -> Cell:
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if is_path(value):
        return str(os.fspath(value))
    if is_single(value) and pd.isna(value):
        return None
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, (numbers.Real, decimal.Decimal)):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, tuple):
        return " ".join(map(str, value))
    return str(value)


def text(value: object) -> str | None:
    """Give a name, even if it is a number."""
    plain = cell(value)
    if isinstance(plain, float) and plain.is_integer():
        return str(int(plain))
    return None if plain is None else str(plain)


def cells(values: Iterable[Any]) -> list[Cell]:
    kind = getattr(values, "dtype", None)
    convert = text if isinstance(kind, pd.CategoricalDtype) else cell
    if isinstance(kind, np.dtype) and kind.kind in "biuf":
        array = np.asarray(values)
        if np.isfinite(array).all():
            return list(array.tolist())
    if isinstance(values, pd.Series):
        # A long sheet has few distinct names and dates. -1 marks a gap.
        with contextlib.suppress(TypeError):
            places, distinct = values.factorize()
            converted = [*map(convert, distinct), None]
            return [converted[place] for place in places.tolist()]
    return [convert(value) for value in values]


def labels(index: Any) -> list[Cell] | None:
    """Give the labels of a side, unless pandas has only counted it."""
    is_counted = index.name is None and index.equals(pd.RangeIndex(len(index)))
    return None if is_counted else cells(index)
