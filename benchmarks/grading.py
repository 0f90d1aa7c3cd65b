"""Our commands against nbgrader's stock steps, on the same submissions of chapter 1.

python benchmarks/grading.py [round] [quick] [fresh] [scale] [dask] [--students 200] [--stock 20]

round  init to export, and `grade` alone, against stock nbgrader
quick  the commands that should be instant, against importing nbgrader.api
fresh  a new process for each submission, as on Windows and macOS
scale  ten times the students
dask   the same marks from a cluster on this computer
"""

import argparse
import contextlib
import os
import shutil
import subprocess
import sys
import time
from functools import cached_property
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom
from grader.demo.made_up import made_up_notebook, made_up_students
from grader.export.sheets import STUDENT_COLUMNS, csv_text, student_cells
from grader.files import read_json

PARTS = ("round", "quick", "fresh", "scale", "dask")
OURS, NBGRADER = ("-m", "grader"), ("-m", "nbgrader")
WITHOUT_FORK = (
    "-c",
    "import grader.sandbox.slot as s; s.CAN_FORK = False; import grader.cli as c; c.main()",
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(folder: Path, *words: str, memory: bool = False) -> Cost:
    """Wall time with start-up; and the peak of the whole tree, with shared pages counted once."""
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment["PATH"] = str(Path(sys.executable).parent) + os.pathsep + environment["PATH"]
    start, peak = time.perf_counter(), 0
    with (folder / "benchmark.log").open("wb") as log:
        command = [sys.executable, *words]
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        while memory and process.poll() is None:
            with contextlib.suppress(psutil.Error):
                top = psutil.Process(process.pid)
                tree = (top, *top.children(recursive=True))
                peak = max(peak, sum(member.memory_full_info().pss for member in tree))
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(0.5)
    if process.wait():
        sys.exit((folder / "benchmark.log").read_text(encoding="utf-8")[-2000:])
    return Cost(time.perf_counter() - start, peak / 2**20)


class Class:
    """Made up, and taken as far as `collect` by the commands."""

    def __init__(self, folder: Path, size: int) -> None:
        self.folder, self.size, self.costs = folder, size, dict[str, float]()
        (folder / "inbox").mkdir(parents=True)
        students = made_up_students(size, "en")
        roster = csv_text([STUDENT_COLUMNS, *map(student_cells, students)])
        (folder / "roster.csv").write_text(roster, encoding="utf-8")
        self.time("init", "collected", "--roster", "roster.csv", "--seed", "hydrocourse")
        self.time("release", "collected", "ch1")
        classroom = Classroom(folder / "collected")
        assignment = Assignment.load(classroom, "ch1")
        released = read_json(classroom.notebook("release", "ch1"))
        for student in students:
            notebook = made_up_notebook(released, assignment, student)
            (folder / "inbox" / f"{student.id}.ipynb").write_bytes(notebook)
        self.time("collect", "collected", "ch1", "inbox")

    def time(self, *words: str) -> None:
        self.costs[words[0]] = measure(self.folder, *OURS, *words).seconds

    def copy(self, name: str) -> str:
        shutil.copytree(self.folder / "collected", self.folder / name)
        return name

    def marks(self, name: str) -> bytes:
        measure(self.folder, *OURS, "export", name, "--assignment", "ch1", "--output", "marks.csv")
        return (self.folder / "marks.csv").read_bytes()

    @cached_property
    def graded(self) -> str:
        self.time("grade", self.copy("graded"), "ch1")
        return "graded"


def stock_costs(ours: Class, sample: int) -> dict[str, float]:
    """For the whole class. A step's time beyond its start-up is scaled from a sample."""
    folder = ours.folder / "stock"
    shutil.copytree(ours.folder / "collected" / "source", folder / "source")
    for student in sorted((ours.folder / "collected" / "submitted").iterdir())[:sample]:
        shutil.copytree(student, folder / "submitted" / student.name)
    start_up = measure(folder, *NBGRADER, "--version").seconds
    costs = {}
    for words, is_scaled in (
        (["db", "student", "import", "../roster.csv"], False),
        (["generate_assignment", "ch1", "--no-db"], False),
        (["autograde", "ch1"], True),
        (["generate_feedback", "ch1"], True),
        (["export"], False),
    ):
        seconds = measure(folder, *NBGRADER, *words).seconds
        scaled = start_up + (seconds - start_up) * ours.size / sample
        costs[words[0]] = scaled if is_scaled else seconds
        if "--no-db" in words:  # its own stubs would not match the cells that were handed out
            shutil.copy(ours.folder / "collected" / "gradebook.db", folder)
    return costs


def show(label: str, seconds: float, verdict: str = "") -> None:
    print(f"{label:34} {seconds:8.2f} s  {verdict}", flush=True)


def whole_round(ours: Class, stock: dict[str, float]) -> None:
    ours.time("feedback", ours.graded, "ch1")
    ours.time("export", ours.graded, "--output", "marks.xlsx")
    for step, seconds in stock.items():
        show(f"nbgrader {step}", seconds)
    for command, seconds in ours.costs.items():
        show(command, seconds)
    grade, whole = ours.costs["grade"], sum(ours.costs.values())
    show("grade alone", grade, f"{stock['autograde'] / grade:.0f} times stock; target 100")
    show("the round", whole, f"{sum(stock.values()) / whole:.1f} times stock; target 20")


def quick_commands(ours: Class) -> None:
    def usual(*words: str) -> float:
        return median(measure(ours.folder, *words).seconds for _ in range(5))

    root, student = ours.graded, next(iter(Classroom(ours.folder / ours.graded).students))
    show("import nbgrader.api", yardstick := usual("-c", "import nbgrader.api"))
    for words, target in (
        (["--help"], 0.25),
        (["status", root], 0.25),
        (["grade", root, "ch1"], 0.5),
        (["adjust", root, "ch1", "--late-penalty", "10"], 0.25),
        (["extend", root, "ch1", student, "2030-03-08"], 0.25),
    ):
        seconds = usual(*OURS, *words)
        show(words[0], seconds, f"{seconds / yardstick:.2f} of it; target under {target}")


def fresh_processes(ours: Class, stock: dict[str, float]) -> None:
    seconds = measure(ours.folder, *WITHOUT_FORK, "grade", ours.copy("fresh"), "ch1").seconds
    show(
        "grade, with no fork", seconds, f"{stock['autograde'] / seconds:.1f} times stock; target 5"
    )
    print("The same marks:", ours.marks("fresh") == ours.marks(ours.graded))


def ten_times(ours: Class) -> None:
    small = measure(ours.folder, *OURS, "grade", ours.copy("small"), "ch1", memory=True)
    show(f"grade {ours.size}", small.seconds, f"{small.megabytes:.0f} MB")
    large = Class(ours.folder / "large", 10 * ours.size)
    cost = measure(large.folder, *OURS, "grade", "collected", "ch1", memory=True)
    verdict = f"{cost.megabytes:.0f} MB; {cost.seconds / small.seconds:.1f} times; target 10"
    show(f"grade {large.size}", cost.seconds, verdict)


def on_a_cluster(ours: Class) -> None:
    from distributed import LocalCluster

    local = {"host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
        words = ("grade", ours.copy("dask"), "ch1", "--scheduler", cluster.scheduler_address)
        show("grade on Dask", measure(ours.folder, *OURS, *words).seconds)
    print("The same marks:", ours.marks("dask") == ours.marks(ours.graded))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("parts", nargs="*", help="all of them by default")
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--stock", type=int, default=20, help="submissions that nbgrader gets")
    options = parser.parse_args()
    parts = options.parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no part {unknown.pop()}")
    with TemporaryDirectory() as scratch:
        ours = Class(Path(scratch), options.students)
        is_compared = {"round", "fresh"} & set(parts)
        stock = stock_costs(ours, min(options.stock, ours.size)) if is_compared else {}
        if "round" in parts:
            whole_round(ours, stock)
        if "fresh" in parts:
            fresh_processes(ours, stock)
        if "scale" in parts:
            ten_times(ours)
        if "dask" in parts:
            on_a_cluster(ours)
        if "quick" in parts:
            quick_commands(ours)


if __name__ == "__main__":
    main()
