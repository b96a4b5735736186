"""Turns what users hold into the tables and graphs that the engine reads."""
import os
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence, ValuesView
from typing import Any

import numpy as np
import pandas as pd
from pandas.core.groupby import DataFrameGroupBy

from ._errors import CoexistError, CoexistWarning
from ._values import Cell, cells, is_path, is_single, labels, text

Json = dict[str, Any]


def as_inputs(data: Any, lone_name: str | None = None) -> list[Json]:
    """Give the networks of a call: a path, an object, or several."""
    if data is None:
        return []
    if isinstance(data, (Iterator, ValuesView)):
        data = list(data)
    several = _members(data)
    if several is None:
        return [_input(data, None if is_path(data) else lone_name)]
    if not several:
        raise CoexistError("data is empty. Give at least one network.")
    return [_input(member, name) for name, member in several]


def as_held(data: Any) -> Json:
    """Give one object. The engine says what is wrong with an unknown one."""
    if is_graph(data, "networkx"):
        return _networkx(data)
    if is_graph(data, "igraph"):
        return _igraph(data)
    frame = _as_frame(data)
    if frame is None:
        return {"held": type(data).__name__}
    is_bare = isinstance(data, np.ndarray) or hasattr(data, "toarray")
    return _table(frame, is_matrix=is_bare and data.dtype.names is None)


def _input(data: Any, name: str | None) -> Json:
    if is_path(data):
        return {"name": name, "path": os.path.expanduser(data)}
    return {"name": name, "data": as_held(data)}


def _members(data: Any) -> list[tuple[str | None, Any]] | None:
    """Give the named networks of a collection; None for a single one."""
    if isinstance(data, DataFrameGroupBy):
        return [(text(key), frame) for key, frame in data]
    if isinstance(data, np.ndarray) and data.ndim == 3:
        return [(None, layer) for layer in data]
    if isinstance(data, Mapping):
        named = [(text(key), value) for key, value in data.items()]
    elif isinstance(data, (list, tuple)):
        named = [(None, value) for value in data]
    else:
        return None

    # Plain columns or rows make one table.
    is_table = named and all(_is_flat(value) for _, value in named)
    return None if is_table else named


def _is_flat(values: Any) -> bool:
    if isinstance(values, Mapping):
        values = list(values.values())
    if isinstance(values, pd.Series):
        return bool(values.index.nlevels == 1)
    if isinstance(values, np.ndarray):
        return values.ndim == 1
    is_sequence = isinstance(values, Sequence) and not is_path(values)
    return is_sequence and all(map(is_single, values))


def _as_frame(data: Any) -> Any:
    if hasattr(data, "toarray"):
        data = data.toarray()
    elif hasattr(data, "to_pandas"):
        data = data.to_pandas()
    if isinstance(data, pd.Series):
        return data.to_frame("weight" if data.name is None else data.name)
    try:
        return None if is_single(data) else pd.DataFrame(data)
    except (TypeError, ValueError):
        return None


def _table(frame: Any, is_matrix: bool) -> Json:
    # pivot_table and crosstab name both sides. Any other named index is a
    # column like the rest.
    frame = _without_level_of_values(frame)
    sides = [*frame.index.names, *frame.columns.names]
    is_pivoted = None not in sides
    if is_pivoted and len(sides) > 2:
        return _table(_as_links(frame), is_matrix=False)
    if not is_pivoted and None not in frame.index.names:
        frame = frame.reset_index(allow_duplicates=True)
    _warn_if_stacked(frame.index)
    _warn_if_stacked(frame.columns)
    columns = [cells(column) for _, column in frame.items()]
    return {
        "held": "table",
        "columns": columns,
        "headings": labels(frame.columns),
        "labels": labels(frame.index),
        "is_matrix": is_matrix or is_pivoted,
        "sides": cells(sides) if is_pivoted else None,
    }


def _without_level_of_values(frame: Any) -> Any:
    """Drop the level that pivot_table adds for the one column it sums."""
    columns = frame.columns
    if columns.nlevels == 1 or columns.names[0] is not None:
        return frame
    is_constant = columns.get_level_values(0).nunique() == 1
    is_pivoted = None not in columns.names[1:]
    return frame.droplevel(0, axis=1) if is_constant and is_pivoted else frame


def _as_links(pivoted: Any) -> Any:
    """Give a row for each cell, so that a level of sites parts the webs."""
    links = pivoted.melt(ignore_index=False, value_name="weight").reset_index()
    return links[links["weight"].notna()].reset_index(drop=True)


def _warn_if_stacked(side: Any) -> None:
    """Tell a stack of webs, as from concat, from names in two parts."""
    distinct = side.get_level_values(-1).nunique()
    if side.nlevels > 1 and 2 * distinct <= len(side):
        warnings.warn(
            "The levels of a MultiIndex were joined into names of species, "
            "although the last level repeats. If these are several webs, "
            "give a dict of frames.", CoexistWarning,
        )


def is_graph(data: object, package: str) -> bool:
    module = sys.modules.get(package)
    return module is not None and isinstance(data, module.Graph)


def _networkx(graph: Any) -> Json:
    place = {node: k for k, node in enumerate(graph.nodes)}
    edges = list(graph.edges(data=True))
    nodes = _by_attribute([own for _, own in graph.nodes(data=True)])
    return _graph(
        graph.is_directed(), len(place),
        ends=[(place[first], place[second]) for first, second, _ in edges],
        nodes={**nodes, "id": cells(place)},
        edges=_by_attribute([own for _, _, own in edges]),
    )


def _igraph(graph: Any) -> Json:
    nodes = _by_attribute([node.attributes() for node in graph.vs])
    if "_nx_name" in nodes:
        nodes["id"] = nodes.pop("_nx_name")
    return _graph(
        graph.is_directed(), graph.vcount(), ends=graph.get_edgelist(),
        nodes=nodes,
        edges=_by_attribute([edge.attributes() for edge in graph.es]),
    )


def _by_attribute(owners: list[Json]) -> dict[str, list[Cell]]:
    names = dict.fromkeys(name for own in owners for name in own)
    return {
        str(name): cells(own.get(name) for own in owners) for name in names
    }


def _graph(
    is_directed: bool, size: int, ends: list[tuple[int, int]],
    nodes: Json, edges: Json,
) -> Json:
    return {
        "held": "graph",
        "is_directed": bool(is_directed),
        "size": size,
        "nodes": nodes,
        "from": [first + 1 for first, _ in ends],
        "to": [second + 1 for _, second in ends],
        "edges": edges,
    }
