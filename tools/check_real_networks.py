#!/usr/bin/env python3
"""Runs every command on all the real networks in ../shared that it suits.

A fault is an error, a command that does not end, a number that is not
finite, or a null that neither a note nor the field reference explains. The
costliest analyses run at less than their usual effort.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from typing import Any

from trial import REPOSITORY

DATA = REPOSITORY.parent / "shared" / "data"
MOST_SECONDS = 1800

# Each group's files, and how they are read.
GROUPS: dict[str, tuple[str, list[str]]] = {
    "mutualistic": ("web-of-life/M_*", []),
    "antagonistic": ("web-of-life/A_*", []),
    "two-level": ("energy-flows/*.csv", ["--kind", "antagonistic"]),
    "streams": ("nz-streams/*.csv", []),
    "flow networks": ("flow-networks/*.paj", []),
}
MUTUALISTIC = ["mutualistic"]
TWO_GUILDS = [*MUTUALISTIC, "antagonistic", "two-level"]
ALL = list(GROUPS)

COMMANDS = {
    "describe": ALL,
    "analyze": ALL,
    "structure": ALL,
    "indices --measures all": ALL,
    "motifs": ALL,
    "extinctions": ALL,
    "stability": MUTUALISTIC,
    "feasibility": MUTUALISTIC,
    "simulate": MUTUALISTIC,
    "feasible-area --grid 4": MUTUALISTIC,
    "persistence --trials 100 --architectures 0": TWO_GUILDS,
    "flows": TWO_GUILDS,
    "what-if --protect 1": TWO_GUILDS,
    "what-if --rank species --runs 20 --tests none": ALL,
    "sampling --subsamples 5": TWO_GUILDS,
    "compare --subsamples 5": ALL,
    "convert --to pajek": ALL,
}

# A command may refuse a network that it cannot answer for, with the reason.
REFUSALS = re.compile(r"No flow has these margins|judged only from counts")
NOT_FINITE = re.compile(r"\bNaN\b|\bInfinity\b|beyond the range of numbers")


def documented_nulls() -> set[str]:
    """The columns whose meaning says when they are null."""
    reference = (REPOSITORY / "docs" / "fields.md").read_text()
    return set(re.findall(r"`(\w+)`[^`\n]*\bnull\b", reference))


def nulls(record: dict[str, Any]) -> set[str]:
    """The fields and columns of a record that lack a value."""
    found = {name for name, value in record.items() if value is None}
    for name, rows in record.items():
        if isinstance(rows, list) and name not in ("notes", "findings"):
            found.update(column for row in rows
                         for column, value in row.items() if value is None)
    return found


def faults_of(record: dict[str, Any], documented: set[str]) -> Iterator[str]:
    explained = set(re.findall(r"\w+", " ".join(record["notes"])))
    for name in sorted(nulls(record) - explained - documented):
        yield f"{name} is null without a reason"
    if found := NOT_FINITE.search(json.dumps(record)):
        yield f"it has \"{found[0]}\""


def check(program: str, command: str, group: str) -> tuple[int, list[str]]:
    """The number of refusals, and the faults."""
    pattern, reading = GROUPS[group]
    files = [str(path) for path in sorted(DATA.glob(pattern))]
    with tempfile.TemporaryDirectory() as folder:
        converts = command.startswith("convert")
        output = ["--out", folder] if converts else ["--format", "json"]
        try:
            done = subprocess.run(
                [program, *command.split(), *files, *reading, *output],
                capture_output=True, text=True, timeout=MOST_SECONDS)
        except subprocess.TimeoutExpired:
            return 0, [f"it did not end in {MOST_SECONDS} s"]

    errors = re.findall(r"^error: (.*)", done.stderr, re.M)
    faults = [error for error in errors if not REFUSALS.search(error)]
    refusals = len(errors) - len(faults)
    if done.returncode != (1 if errors else 0):
        faults.append(f"its exit code was {done.returncode}")
    documented = documented_nulls()
    counts = Counter(fault for record in json.loads(done.stdout or "[]")
                     for fault in faults_of(record, documented))
    faults += [f"{fault}, in {count} records"
               for fault, count in counts.items()]
    return refusals, faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the coexist command")
    parser.add_argument("--only", default="",
                        help="run only the commands that match this pattern")
    options = parser.parse_args()
    if not DATA.is_dir():
        parser.error(f"the real networks are absent from {DATA}")

    total = 0
    for command, groups in COMMANDS.items():
        for group in groups:
            if not re.search(options.only, f"{command} ({group})"):
                continue
            start = time.monotonic()
            refusals, faults = check(options.program, command, group)
            print(f"{command} ({group}): {time.monotonic() - start:.0f} s, "
                  f"{refusals} refused, {len(faults)} faults", flush=True)
            for fault in faults:
                print(f"    {fault}", flush=True)
            total += len(faults)
    return 1 if total else 0


if __name__ == "__main__":
    sys.exit(main())
