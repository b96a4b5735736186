"""What a call gives back: frames, matrices and figures."""
import os
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._errors import CoexistError
from ._worker import Reply, ask

FilePath = str | os.PathLike[str]


class Result(dict[str, pd.DataFrame]):
    """An analysis, as a dict of data frames.

    "results" has a row for each network, and the other keys are the
    command's tables, "findings", "warnings", "notes" and "errors". Printing
    it gives the findings and a few numbers.
    """

    def __init__(self, reply: Reply, call: Reply) -> None:
        tables = reply.get("tables", {})
        super().__init__({name: pd.DataFrame(tables[name]) for name in tables})
        self._call = call
        self._views = {key: reply[key] for key in reply if key != "tables"}

    def __repr__(self) -> str:
        brief = self._views.get("brief", "") + self._views["text"]
        return str(brief).rstrip()

    def __missing__(self, name: str) -> pd.DataFrame:
        raise KeyError(
            f"This result has no table {name!r}. It has: {', '.join(self)}. "
            'A single number is a column of ["results"].'
        )

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_html_(self) -> str | None:
        return self._views.get("html")

    @property
    def figures(self) -> pd.DataFrame:
        """The name and caption of each figure that plot can draw."""
        return pd.DataFrame(self._views.get("figures"))

    def tidy(self) -> pd.DataFrame:
        """Return a row for each number of each network.

        Its error and its test stand beside its value.
        """
        return pd.DataFrame(self._views.get("tidy"))

    def summary(self) -> None:
        """Print every number, each finding's assumptions, and the notes."""
        print(self._view(), end="")

    def plot(
        self, figure: str | None = None, *, network: str | None = None,
        file: FilePath | None = None,
    ) -> "Figure":
        """Draw a figure, which a notebook shows.

        Args:
            figure: Its name, as in figures; by default the first.
            network: Whose figure, if the result has several networks.
            file: A .svg, .pdf or .png to save it as.
        """
        drawn = Figure(self, figure, network)
        if file is not None:
            drawn.save(file)
        return drawn

    def _view(self, **view: str | None) -> str:
        # The engine keeps its last few results, and computes any other again.
        if "key" not in self._views:
            raise CoexistError("This call analysed nothing, so has no views.")
        view["key"] = self._views["key"]
        return str(ask({"call": self._call, "view": view})["text"])


class Figure:
    """A figure of a result.

    Attributes:
        caption: What it shows.
        svg: The figure itself.
    """

    def __init__(
        self, result: Result, name: str | None, network: str | None
    ) -> None:
        self._result = result
        self._name = name
        self._network = None if network is None else str(network)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "figure.svg")
            self.caption = self._write(path)
            self.svg = path.read_text(encoding="utf-8")

    def __repr__(self) -> str:
        return f"<Figure, which .save(file) writes: {self.caption}>"

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, file: FilePath) -> None:
        """Save it as .svg, .pdf or .png."""
        self._write(file)

    def _write(self, file: FilePath) -> str:
        path = os.path.abspath(os.path.expanduser(file))
        return self._result._view(
            figure=self._name, network=self._network, file=path
        )


def as_web(network: Reply, notes: list[str]) -> pd.DataFrame:
    weights = np.zeros((len(network["rows"]), len(network["columns"])))
    rows = np.array(network["row"], dtype=int) - 1
    columns = np.array(network["column"], dtype=int) - 1
    weights[rows, columns] = network["weight"]
    web = pd.DataFrame(weights, network["rows"], network["columns"])
    if network["guilds"]:
        web.index.name, web.columns.name = network["guilds"]
    web.attrs["notes"] = notes
    return web
