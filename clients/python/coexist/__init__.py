"""Analyse ecological networks: structure, coexistence and extinctions.

There is a function for each command of Coexist, such as analyze, structure
and generate_null. They share one engine, which starts with the first call.
"""
from . import _commands
from ._calls import run
from ._commands import *  # noqa: F401, F403
from ._engine import engine
from ._errors import CoexistError, CoexistWarning
from ._result import Figure, Result

__all__ = ["CoexistError", "CoexistWarning", "Figure", "Result"]
__all__ += ["engine", "run"]
__all__ += _commands.__all__
