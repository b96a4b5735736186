#!/usr/bin/env python3
"""Compares this checkout with the released build.

Both run every analysis and every quick study on a sample of the real
networks in ../shared. Every released field and table must have the same
value to rounding, and each estimate of feasibility must agree within its
errors. The released R, Python and C# examples must run unchanged. Changes
of wording, order or figures are listed, and do not fail; nor do the results
that have been corrected.
"""

import argparse
import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

RELEASE = "3da86f7"
REPOSITORY = Path(__file__).resolve().parent.parent
SHARED = REPOSITORY.parent / "shared"
PROGRAM = "src/Coexist.Cli/bin/Release/net10.0/Coexist.Cli"

# Binary and weighted, from a handful of species to over two hundred.
MUTUALISTIC = ["M_PL_013", "M_PL_016", "M_PL_025", "M_PL_036", "M_SD_001",
               "M_SD_012", "M_SD_030", "M_PA_003"]
ANTAGONISTIC = ["A_HP_001", "A_HP_015", "A_PH_004"]

FOR_ANY_WEB = [
    "describe",
    "analyze",
    "analyze --null equiprobable --draws 20 --measures nodf,h2_prime",
    "structure",
    "structure --null curveball --draws 10",
    "structure --null fixed-rows --draws 40 --measures nodf,generality",
    "indices",
    "indices --null shuffle --draws 5 --species-columns basic",
    "extinctions --draws 100",
    "extinctions --order rarest --independent basal --threshold 0.3",
]
FOR_TWO_GUILDS = [
    "structure --margins observed --null bascompte --draws 40 --measures nodf",
    "structure --null fixed-columns --draws 40 --measures temperature",
    "indices --null patefield --draws 40 --measures h2_prime,weighted_nodf",
    "indices --null vazquez --draws 40 --measures shannon_diversity",
    "extinctions --order most-connected --from rows --draws 0",
    "flows",
    "flows --margins equal --draws 50",
]
FOR_COMMUNITIES = [
    "stability --abundances sampled --draws 10",
    "stability --abundances 2",
    "feasibility --growth-rates 1",
    "simulate",
    "persistence --trials 100 --architectures 4 --growth-rates 1"
    " --abundances 1 --effective-competition",
]
FOR_MUTUALISTIC = [
    "stability --rho 0.05 --delta observed --noise 0.1 --sweep 4",
    "stability --rho 0 --delta 1 --gamma0 0.6",
    "feasibility --removals --sweep 3 --tolerance 0.05",
    "simulate --model lotka-volterra --gamma0 2",
    "simulate --model weighted --beta0 0.6 --until 20",
    "feasible-area --grid 12",
    "feasible-area --grid 12 --predict-only",
    "feasible-area --grid 2 --method heun --competition soft",
]
STUDIES = ["hybrid-architectures", "competition", "structural-stability",
           "link-scaling", "maxent-nestedness"]

# Values may differ by this share, or by this much near zero.
ROUNDING = 1e-9

# The release sampled these, and gave each one's standard error beside it.
ESTIMATES = ["log10_feasibility", "log10_overlap", "removal_effect"]
ERRORS_APART = 5
FROM_ESTIMATES = [f"{name}_se" for name in ESTIMATES] + [
    "feasibility_per_species", "overlap_share"]

# Its error stalled above this where its weights had collapsed. Those values
# were wrong, and are not compared.
COLLAPSED = 0.3

# These divide by a cosine, which magnifies rounding where that is near zero.
DEVIATIONS = ["eta_rows", "eta_columns"]
DEVIATION_ROUNDING = 1e-6

# Results that were wrong in the release: one predicted eigenvalue, the draws
# of its vazquez model, and what rests on feeding in a web with non-living
# compartments.
OF_EIGENVALUE = r"^unsimplified_leading_eigenvalue$"
OF_DRAWS = r"_(null_mean|null_sd|z|p_greater|p_less)$"
OF_FEEDING = r"trophic_level|omnivory|generality|vulnerability"

# These are null where they are outside their range or of too few points.
OF_FITS = r"predicted_|r_squared|correlation"

# The release's studies sampled to this tolerance, and kept no error.
STUDY_TOLERANCE = 0.1


@dataclass(frozen=True)
class Case:
    """A command. With a report, what people read is compared too."""

    arguments: list[str]
    title: str
    report: bool = False


def real(names: list[str]) -> list[str]:
    return [str(SHARED / "data/web-of-life" / f"{n}.csv") for n in names]


def sample(folder: str, every: int) -> list[str]:
    files = sorted((SHARED / "data" / folder).iterdir())
    return [str(f) for f in files if f.stem != "README"][::every]


def cases() -> Iterator[Case]:
    meadow = "examples/meadow.csv"
    web_commands = FOR_ANY_WEB + FOR_TWO_GUILDS
    groups = [
        ("mutualistic", real(MUTUALISTIC), "",
         web_commands + FOR_COMMUNITIES + FOR_MUTUALISTIC),
        ("antagonistic", real(ANTAGONISTIC) + sample("energy-flows", 7),
         "--kind antagonistic", web_commands + ["persistence --trials 100"]),
        ("food webs", sample("nz-streams", 9) + sample("flow-networks", 7),
         "", FOR_ANY_WEB),
        ("matrix", ["examples/competitors.csv"], "--kind interaction-matrix",
         ["describe", "analyze"] + FOR_COMMUNITIES),
        ("sites", [str(SHARED / "inputs/two-sites.csv")], "", ["analyze"]),
    ]
    for name, files, reading, commands in groups:
        for command in commands:
            words = f"{command} {reading}".split()
            title = f"{command} ({name})"
            yield Case(words + files, title)
            yield Case(words + files[:1], title, report=True)
    yield Case(["feasibility", meadow, "--overlap", meadow], "overlap")
    yield Case(["analyze", "examples/webs"], "many webs", report=True)
    networks = str(SHARED / "data/web-of-life")
    for study in STUDIES:
        words = ["study", study, "--networks", networks]
        yield Case(words, f"study {study}")
        yield Case(words, f"study {study}", report=True)


def are_close(old: Any, new: Any, distance: float = ROUNDING) -> bool:
    if type(old) not in (int, float) or type(new) not in (int, float):
        return bool(old == new)
    return math.isclose(old, new, rel_tol=ROUNDING, abs_tol=distance)


def agrees(old: dict[str, Any], new: dict[str, Any], key: str) -> bool:
    """Whether two estimates are within a few of their combined errors."""
    errors = [row.get(f"{key}_se") or 0 for row in (old, new)]
    if errors[0] > COLLAPSED:
        return True
    error = math.hypot(*errors) if f"{key}_se" in old else STUDY_TOLERANCE
    return are_close(old[key], new[key], ERRORS_APART * error + ROUNDING)


def differences(old: Any, new: Any, place: str) -> Iterator[str]:
    """Where the new value lacks or changes something of the old one."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            if key not in new:
                yield f"{place}.{key} is gone"
            elif key in ESTIMATES:
                if not agrees(old, new, key):
                    yield f"{place}.{key} was {old[key]} and is {new[key]}"
            elif key in DEVIATIONS and old[key]:
                distance = DEVIATION_ROUNDING * old[key]
                if not are_close(old[key], new[key], distance):
                    yield f"{place}.{key} was {old[key]} and is {new[key]}"
            elif key not in ["notes", "version", *FROM_ESTIMATES]:
                yield from differences(old[key], new[key], f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            yield f"{place} had {len(old)} rows and has {len(new)}"
        for index, (before, after) in enumerate(zip(old, new)):
            yield from differences(before, after, f"{place}[{index}]")
    elif not are_close(old, new):
        yield f"{place} was {old!r} and is {new!r}"


def without(value: Any, pattern: str) -> Any:
    """A record without the fields and columns whose names match."""
    if isinstance(value, list):
        return [without(item, pattern) for item in value]
    if isinstance(value, dict):
        return {key: without(item, pattern) for key, item in value.items()
                if not re.search(pattern, key)}
    return value


def comparable(old: Any, new: Any, case: Case) -> Any:
    """A released record without its wrong results, in the new one's order."""
    old = without(old, OF_EIGENVALUE)
    if "vazquez" in case.arguments:
        old = without(old, OF_DRAWS)
    if any("as non-living" in note for note in new["notes"]):
        old = without(old, f"{OF_DRAWS}|{OF_FEEDING}")
    for row in old.get("net_effects", []):
        # Its scan failed where it took a rounded zero for an eigenvalue.
        if row["net_effect_share"] is None:
            row.clear()
            old.pop("mean_r_squared", None)
    if "species_table" in old:
        rows = new["species_table"]
        order = [(row["species"], row.get("guild")) for row in rows]
        old["species_table"].sort(
            key=lambda row: order.index((row["species"], row.get("guild"))))
    return {key: value for key, value in old.items()
            if new.get(key, 0) is not None or not re.search(OF_FITS, key)}


def run(checkout: Path, case: Case) -> tuple[int, str, str]:
    """The exit code, standard output, and report of one command."""
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder) / "report.html"
        view = ["--report", str(page)] if case.report else ["--format", "json"]
        command = [str(checkout / PROGRAM), *case.arguments, *view]
        done = subprocess.run(command, cwd=REPOSITORY, text=True,
                              capture_output=True)
        report = page.read_text() if page.exists() else ""
        return done.returncode, done.stdout, report


def compare(released: Path, case: Case) -> bool:
    old, new = run(released, case), run(REPOSITORY, case)
    faults = list(differences(old[0], new[0], "the exit code"))
    if not case.report:
        records = [json.loads(output or "[]") for output in (old[1], new[1])]
        kept = [comparable(a, b, case) for a, b in zip(*records)]
        kept += records[0][len(kept):]
        faults += differences(kept, records[1], "records")
    if faults:
        print(f"DIFFERS   {case.title}: {'; '.join(faults[:3])}", flush=True)
    elif old != new:
        view = "the terminal or report" if case.report else "the JSON"
        print(f"reworded  {case.title}: {view}", flush=True)
    return not faults


def example(page: Path, language: str) -> str:
    pattern = f"^```{language}\n(.*?)^```$"
    return "".join(re.findall(pattern, page.read_text(), re.M | re.S))


def run_examples(released: Path, work: Path) -> None:
    """The released clients and examples, against this checkout."""
    def call(*command: str | Path, script: str = "") -> None:
        subprocess.run(command, cwd=released, env=os.environ | variables,
                       input=script, text=True, check=True,
                       stdout=subprocess.DEVNULL)

    # The released calls run with the released clients, and with today's.
    page = released / "docs/clients.md"
    for clients in (released / "clients", REPOSITORY / "clients"):
        variables = {"COEXIST": str(REPOSITORY / PROGRAM), "R_LIBS": str(work),
                     "PYTHONPATH": str(clients / "python")}
        call("R", "CMD", "INSTALL", f"--library={work}", clients / "r")
        call("Rscript", "-", script=example(page, "r"))
        call("/usr/bin/python3", "-W", "ignore", "-",
             script=example(page, "python"))

    project = work / "example"
    call("dotnet", "new", "console", "--output", project)
    call("dotnet", "add", project, "reference", REPOSITORY / "src/Coexist")
    program = example(released / "docs/library.md", "csharp")
    (project / "Program.cs").write_text(program)
    call("dotnet", "run", "--project", project)
    print("The released R, Python and C# examples run unchanged.")


def build(checkout: Path) -> None:
    command = ["dotnet", "build", "src/Coexist.Cli", "-c", "Release"]
    subprocess.run(command, cwd=checkout, check=True,
                   stdout=subprocess.DEVNULL)


def export_release(folder: Path) -> Path:
    archive = folder / "release.tar"
    subprocess.run(["git", "archive", f"--output={archive}", RELEASE],
                   cwd=REPOSITORY, check=True)
    shutil.unpack_archive(archive, folder / "release")
    return folder / "release"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--released", type=Path,
                        help=f"a checkout of {RELEASE} to reuse")
    parser.add_argument("--only", default="",
                        help="run only the commands that match this pattern")
    options = parser.parse_args()
    if not SHARED.is_dir():
        parser.error(f"the real networks are absent from {SHARED}")

    chosen = [case for case in cases() if re.search(options.only, case.title)]
    if not chosen:
        parser.error("no command matches --only")
    with tempfile.TemporaryDirectory() as folder:
        released = (options.released or export_release(Path(folder))).resolve()
        build(released)
        build(REPOSITORY)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            same = list(pool.map(lambda case: compare(released, case), chosen))
        if not options.only:
            run_examples(released, Path(folder))
    print(f"{sum(same)} of {len(same)} commands give the released values.")
    return 0 if all(same) else 1


if __name__ == "__main__":
    sys.exit(main())
