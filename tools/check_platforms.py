"""Runs the Windows build of a release under Wine, and the ARM one under QEMU.

Each must give what the linux-x64 build does. The Mac build is not run. On
Debian this needs wine, wine64, qemu-user, libc6-arm64-cross and
libstdc++6-arm64-cross.
"""
import argparse
import json
import math
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from trial import (
    MEADOW, REPOSITORY, Place, check_report, require, unpack_command,
)

EMULATORS: dict[str, list[str]] = {
    "linux-x64": [],
    "win-x64": ["wine"],
    "linux-arm64": ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"],
}
AWKWARD_FOLDER = "Größe & 花 (50%) it's"
AWKWARD_NAMES = ["Erica × darleyensis", "<b>Apis</b>", "=1+1", "花"]

# Windows keeps these names for devices, or does not tell them apart.
AWKWARD_SITES = ["CON", "nul.1", "a:b*?", "North", "north."]

# The systems' mathematical libraries differ in their last digits.
TOLERANCE = 1e-9
LEAST_DIFFERENCE = 1e-12

# Enough for the runtime to collect and recompile several times.
CALLS_OF_A_SESSION = 1000


class Trial:
    """One build, in a folder with an awkward name."""

    def __init__(self, release: Path, platform: str, work: Path) -> None:
        self.folder = work / platform / AWKWARD_FOLDER
        self.folder.mkdir(parents=True)
        command = unpack_command(release, platform, self.folder)
        self.command = [*EMULATORS[platform], str(command)]
        self.place = Place(self.folder, os.environ | {
            "WINEPREFIX": str(work / "wine"), "WINEDEBUG": "-all",
            "LC_ALL": "C.UTF-8",
        })

    def records(self, *arguments: str) -> Any:
        return self.place.records(*self.command, *arguments)

    def main_job(self) -> Any:
        shutil.copy(MEADOW, self.folder / "prairie été.csv")
        found = self.records(
            "analyze", "prairie été.csv", "--report", "le rapport.html",
            "--out", "results #1",
        )
        check_report(self.folder / "le rapport.html")
        for ending in ("svg", "pdf", "png"):
            figure = self.folder / "results #1" / f"web.{ending}"
            require(figure.stat().st_size > 0, f"{figure} is empty.")
        return found

    def awkward_names(self) -> Any:
        lines = [
            f"{site},{plant},Bombus {k},{1 + k}\n"
            for site in AWKWARD_SITES
            for place, plant in enumerate(AWKWARD_NAMES)
            for k in range(place + 1)
        ]
        sheet = "site,plant,pollinator,visits\n" + "".join(lines)
        (self.folder / "花.csv").write_text(sheet, encoding="utf-8")
        found = self.records("describe", "花.csv", "--out", "sites")
        drawn = list((self.folder / "sites").rglob("matrix.png"))
        require(len(drawn) == len(AWKWARD_SITES), f"Only {drawn} were drawn.")
        self.place.call(*self.command, "convert", "花.csv", "--out", "webs")
        written = self.records("describe", "webs")
        require(len(written) == len(AWKWARD_SITES), "A site's file is lost.")
        return found

    def resumed_run(self) -> Any:
        shutil.copytree(REPOSITORY / "examples/webs", self.folder / "many")
        job = ["extinctions", "many", "--out", "run", "--no-figures"]
        job += ["--runs", "200000", "--threads", "1"]
        self.kill_after_a_task(job)
        status = self.records("status", "run")[0]
        require(0 < status["done"] < status["tasks"], "No run was cut short.")
        return self.records("resume", "run", "--no-figures")

    def kill_after_a_task(self, job: list[str]) -> None:
        def has_finished_one() -> bool:
            logs = self.folder.glob("run/tasks/*.jsonl")
            return any(b"\n" in log.read_bytes() for log in logs)

        with subprocess.Popen(
            [*self.command, *job], cwd=self.folder, env=self.place.variables,
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
        ) as running:
            while running.poll() is None and not has_finished_one():
                time.sleep(0.01)
            running.kill()

        # Wine takes a moment to release the locks of a program that is gone.
        time.sleep(2)

    def worker(self) -> Any:
        table = {"held": "table", "columns": [[1, 2, 3, 4], [5, 0, 0, 6]],
                 "labels": AWKWARD_NAMES, "headings": ["Apis", "Bombus"]}
        values = {"name": "margins", "values": [1] * 6,
                  "names": [*AWKWARD_NAMES, "Apis", "Bombus"]}
        request = {"id": 1, "call": {
            "command": "structure", "directory": ".",
            "inputs": [{"data": table}], "options": [values],
        }}
        line = json.dumps(request, separators=(",", ":"))
        with subprocess.Popen(
            [*self.command, "worker"], env=self.place.variables, text=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE,
        ) as worker:
            assert worker.stdin and worker.stdout
            for _ in range(CALLS_OF_A_SESSION):
                print(line, file=worker.stdin, flush=True)
                reply = last_reply(worker.stdout)
                require("tables" in reply, f"The worker said {reply}.")
        return reply["tables"]


def last_reply(lines: Iterable[str]) -> Any:
    for reply in map(json.loads, lines):
        if "started" not in reply and "progress" not in reply:
            return reply
    return {}


def differences(ours: Any, theirs: Any, place: str) -> list[str]:
    if isinstance(ours, dict) and isinstance(theirs, dict):
        keys = ours | theirs
        pairs = [(key, ours.get(key), theirs.get(key)) for key in keys]
    elif isinstance(ours, list) and isinstance(theirs, list):
        if len(ours) != len(theirs):
            return [f"{place}: {len(theirs)} items, not {len(ours)}"]
        pairs = [(k, *both) for k, both in enumerate(zip(ours, theirs))]
    elif is_same(ours, theirs):
        return []
    else:
        return [f"{place}: {theirs!r}, not {ours!r}"]
    return [
        difference for key, first, second in pairs
        for difference in differences(first, second, f"{place}/{key}")
    ]


def is_same(ours: Any, theirs: Any) -> bool:
    if isinstance(ours, (int, float)) and isinstance(theirs, (int, float)):
        return math.isclose(
            ours, theirs, rel_tol=TOLERANCE, abs_tol=LEAST_DIFFERENCE
        )
    return bool(ours == theirs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="what make_release wrote")
    release = parser.parse_args().release.resolve()
    for program in ("wine", "qemu-aarch64"):
        require(shutil.which(program) is not None, f"Install {program}.")

    failures = 0
    steps = [
        Trial.main_job, Trial.awkward_names, Trial.resumed_run, Trial.worker,
    ]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as work:
        trials = {name: Trial(release, name, Path(work)) for name in EMULATORS}
        native = trials.pop("linux-x64")
        for step in steps:
            expected = step(native)
            for platform, trial in trials.items():
                found = differences(expected, step(trial), step.__name__)
                verdict = "\n  ".join(["differs", *found]) if found else "same"
                print(f"{platform}, {step.__name__}: {verdict}", flush=True)
                failures += bool(found)
    print("osx-arm64 is not run.")
    require(failures == 0, f"{failures} trials differ from linux-x64.")


if __name__ == "__main__":
    main()
