#!/usr/bin/env python3
"""Times every command at the usual size, at ten times it, and at its limit.

The webs are random, with skewed degrees and counts of visits. Each command
runs once with its defaults, from a cold start. One that forecasts a long wait
is stopped, and its forecast is given. The table is printed as Markdown.
"""

import argparse
import os
import random
import re
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from itertools import accumulate
from multiprocessing import Process
from pathlib import Path

USUAL = 200
LARGEST_SMALLER_GUILD = 1500
LINKS_PER_SPECIES = {"mutualistic": 5, "antagonistic": 5, "food-web": 10}
COMPETING_SHARE = 0.2
MOST_SECONDS = 150
MOST_MEGABYTES = 2048
FORECAST = re.compile(r"will probably take ((?:about|more than) [\d.]+ \w+)\.")


@dataclass(frozen=True)
class Row:
    """A command, with the most species that it takes of a kind of web."""

    command: str
    kind: str
    limit: int


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: int
    code: int
    said: str

    @property
    def forecast(self) -> str | None:
        found = FORECAST.search(self.said)
        return found[1] if found else None

    @property
    def is_sound(self) -> bool:
        ended = self.code == 0 or self.forecast is not None
        return ended and self.megabytes <= MOST_MEGABYTES

    def __str__(self) -> str:
        if self.forecast:
            return f"Forecasts {self.forecast} after {self.seconds:.0f} s"
        digits = 1 if self.seconds < 10 else 0
        return f"{self.seconds:.{digits}f} s, {self.megabytes} MB"


ROWS = [
    Row("describe", "mutualistic", 20000),
    Row("convert --to graphml", "mutualistic", 20000),
    Row("analyze", "mutualistic", 20000),
    Row("analyze", "antagonistic", 20000),
    Row("analyze", "food-web", 20000),
    Row("stability", "mutualistic", 20000),
    Row("stability", "interaction-matrix", 3000),
    Row("feasibility", "mutualistic", 20000),
    Row("feasibility", "interaction-matrix", 3000),
    Row("structure", "mutualistic", 5000),
    Row("structure", "food-web", 5000),
    Row("indices", "mutualistic", 5000),
    Row("indices", "food-web", 3000),
    Row("motifs", "mutualistic", 4000),
    Row("motifs", "food-web", 20000),
    Row("simulate", "mutualistic", 3000),
    Row("simulate", "interaction-matrix", 3000),
    Row("feasible-area", "mutualistic", 1500),
    Row("persistence", "mutualistic", 3000),
    Row("extinctions", "mutualistic", 20000),
    Row("extinctions", "antagonistic", 20000),
    Row("extinctions", "food-web", 1500),
    Row("what-if --remove s0", "mutualistic", 20000),
    Row("what-if --remove s0", "food-web", 3000),
    Row("what-if --protect 10", "mutualistic", 20000),
    Row("what-if --rank species", "mutualistic", 20000),
    Row("flows", "antagonistic", 3000),
    Row("sampling", "mutualistic", 5000),
    Row("compare", "mutualistic", 5000),
    Row("generate null", "mutualistic", 20000),
    Row("generate matching-centrality", "mutualistic", 3000),
]


def skewed(members: range) -> list[float]:
    """Cumulative chances that fall as the square root of the rank."""
    return list(accumulate((1 + rank) ** -0.5 for rank in range(len(members))))


def two_guilds(species: int, links: int,
               chance: random.Random) -> set[tuple[int, int]]:
    rows = range(min(species // 2, LARGEST_SMALLER_GUILD))
    columns = range(len(rows), species)
    of_rows, of_columns = skewed(rows), skewed(columns)
    pairs = {(rows[place % len(rows)], column)
             for place, column in enumerate(columns)}
    while len(pairs) < links:
        lacking = links - len(pairs)
        pairs.update(zip(
            chance.choices(rows, cum_weights=of_rows, k=lacking),
            chance.choices(columns, cum_weights=of_columns, k=lacking)))
    return pairs


def food_web(species: int, links: int,
             chance: random.Random) -> set[tuple[int, int]]:
    """The first tenth are basal; the others eat species before them."""
    consumers = range(species // 10, species)
    pairs = {(basal, chance.choice(consumers))
             for basal in range(consumers[0])}
    pairs.update((chance.randrange(own), own) for own in consumers)
    while len(pairs) < links:
        consumer = chance.choice(consumers)
        pairs.add((chance.randrange(consumer), consumer))
    return pairs


def competitors(species: int, chance: random.Random) -> str:
    """A stable matrix of competition, in which no two species are alike."""
    strongest = species ** -0.5

    def effect() -> str:
        competes = chance.random() < COMPETING_SHARE
        return f"{strongest * chance.random():.5f}" if competes else "0"
    rows = (",".join("1" if i == j else effect() for j in range(species))
            for i in range(species))
    return "\n".join(rows) + "\n"


def table(kind: str, species: int, chance: random.Random) -> str:
    if kind == "interaction-matrix":
        return competitors(species, chance)
    make = food_web if kind == "food-web" else two_guilds
    pairs = make(species, LINKS_PER_SPECIES[kind] * species, chance)
    heading = "plant,pollinator" if kind == "mutualistic" else "prey,predator"
    lines = (f"s{i},s{j},{int(chance.paretovariate(1.5))}\n"
             for i, j in sorted(pairs))
    return f"{heading},count\n{''.join(lines)}"


def write_web(path: Path, kind: str, species: int, seed: int) -> None:
    path.write_text(table(kind, species, random.Random(seed)))


def web(folder: Path, kind: str, species: int, seed: int) -> str:
    path = folder / f"{kind}-{species}-{seed}.csv"
    if not path.exists():
        # In a process of its own, since a command inherits our peak memory.
        maker = Process(target=write_web, args=(path, kind, species, seed))
        maker.start()
        maker.join()
    return str(path)


def measure(command: list[str], most_seconds: float) -> Timing:
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL,
                               stderr=subprocess.PIPE, text=True)
    deadline = threading.Timer(most_seconds, process.kill)
    deadline.start()
    said = ""
    for line in process.stderr or []:
        said = line.strip()
        if FORECAST.search(said):
            process.kill()
            break
    _, status, usage = os.wait4(process.pid, 0)
    deadline.cancel()
    return Timing(time.monotonic() - start, usage.ru_maxrss // 1024,
                  os.waitstatus_to_exitcode(status), said)


def time_row(row: Row, species: int, folder: Path,
             options: argparse.Namespace) -> Timing:
    seeds = [1, 2] if row.command == "compare" else [1]
    files = [web(folder, row.kind, species, seed) for seed in seeds]
    command = [options.program, *row.command.split(), *files]
    timing = measure([*command, "--kind", row.kind], options.most_seconds)
    if not timing.is_sound:
        print(f"{row.command}, {row.kind}, {species} species: {timing}; "
              f"{timing.said}", file=sys.stderr, flush=True)
    return timing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the coexist command")
    parser.add_argument("--only", default="",
                        help="time only the commands that match this pattern")
    parser.add_argument("--most-seconds", type=float, default=MOST_SECONDS,
                        help="stop a command after so long, as a failure")
    parser.add_argument("--webs", type=Path,
                        help="a folder in which to keep the webs")
    options = parser.parse_args()

    print(f"| Command | Web | {USUAL} species | {10 * USUAL:,} | Limit "
          "| At the limit |\n|---|---|---|---|---|---|")
    failures = 0
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.webs or Path(temporary)
        for row in ROWS:
            if not re.search(options.only, f"{row.command} {row.kind}"):
                continue
            sizes = [USUAL, min(10 * USUAL, row.limit), row.limit]
            timings = {size: time_row(row, size, folder, options)
                       for size in dict.fromkeys(sizes)}
            failures += sum(not own.is_sound for own in timings.values())
            print(f"| `{row.command}` | {row.kind} | {timings[USUAL]} "
                  f"| {timings.get(10 * USUAL, '–')} | {row.limit:,} "
                  f"| {timings[row.limit]} |", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
