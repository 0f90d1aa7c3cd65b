"""How soon the desk's pages open, in a real browser, for 300 students and ten assignments.

python benchmarks/desk.py [--keep FOLDER]

The assignments share the 96 problems of chapters 1 to 4. Fifteen made-up students are graded for
real, and the others hand in copies of their work.
"""

import argparse
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import psutil

from grader.assignment.frozen import Assignment
from grader.assignment.release import release_chapter
from grader.classroom import Classroom, Settings
from grader.demo.made_up import made_up_notebook, made_up_students
from grader.files import read_json, write_atomically
from grader.grading.run import grade
from grader.roster.new_class import new_class
from solutions.bank import chapters

STUDENTS, ORIGINALS = 300, 15
SHARES = {"ch1": 2, "ch2": 3, "ch3": 3, "ch4": 2}  # assignments from each chapter


def make_class(root: Path) -> None:
    students = [
        replace(student, variant=n % ORIGINALS + 1, group=f"G{n // 25 + 1}")
        for n, student in enumerate(made_up_students(STUDENTS, "en"))
    ]
    classroom = new_class(root, Settings("en", "desk", "UTC"), students)
    for chapter, count in SHARES.items():
        for share in range(count):
            name = f"{chapter}-{share + 1}"
            ids = [problem.id for problem in chapters()[chapter].problems[share::count]]
            release_chapter(classroom, chapter, ids, name=name, due="2030-03-01")
            assignment = Assignment.load(classroom, name)
            released = read_json(classroom.notebook("release", name))
            for student in students[:ORIGINALS]:
                notebook = made_up_notebook(released, assignment, student)
                write_atomically(classroom.notebook("submitted", name, student.id), notebook)
            grade(classroom, name)
            for student in students[ORIGINALS:]:
                original = students[student.variant - 1].id
                for kind in ("submitted/{}/{}/*", "autograded/{}/{}/*", "results/{}/{}.json"):
                    for path in root.glob(kind.format(original, name)):
                        copy = path.relative_to(root).as_posix().replace(original, student.id)
                        write_atomically(root / copy, path.read_bytes())
            grade(classroom, name)


def measure(root: Path) -> None:
    from playwright.sync_api import sync_playwright

    classroom = Classroom(root)
    name, cell = next(
        (name, problem.written_cell)
        for name in classroom.assignment_names()
        for problem in Assignment.load(classroom, name).problems
        if problem.question
    )
    check = next(iter(Assignment.load(classroom, name).max_scores))
    command = [sys.executable, "-m", "grader", "desk", str(root), "--no-browser"]
    server = psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    try:
        address = server.stdout.readline().strip()
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()

            def visit(label: str, url: str) -> None:
                time.sleep(1)  # for the last page to be painted
                began, used = time.perf_counter(), _cpu(server)
                assert page.goto(url).ok  # type: ignore[union-attr]
                page.evaluate("new Promise(requestAnimationFrame)")
                wall = time.perf_counter() - began
                ours, others = (now - then for now, then in zip(_cpu(server), used, strict=True))
                print(f"{label:40} {wall:.2f} s; CPU: server {ours:.2f} s, browser {others:.2f} s")

            visit("the first page after starting", address)
            screens = ["", "marks", "students", "term", "history", "bank"]
            screens += [f"{tab}?name={name}" for tab in ("handout", "intake", "marking", "return")]
            screens += [f"work?name={name}&student=s002", f"slips?name={name}&cell={check}"]
            for screen in (*screens, f"question?name={name}&cell={cell}"):
                visit(screen or "assignments", address.partition("?")[0] + screen)
            waits = [_next_answer(page) for _ in range(30)]
            print(f"the next answer: median {median(waits):.0f} ms, slowest {max(waits):.0f} ms")
            page.wait_for_selector(".saving", state="detached")
            visit("marks, after marking", address.partition("?")[0] + "marks")
    finally:
        server.terminate()


def _cpu(server: psutil.Process) -> tuple[float, float]:
    browser = [one for one in psutil.Process().children(recursive=True) if "chrom" in one.name()]
    return sum(server.cpu_times()[:2]), sum(sum(one.cpu_times()[:2]) for one in browser)


def _next_answer(page: Any) -> float:
    """From Enter to the frame that shows the next student's words."""
    page.wait_for_timeout(500)  # a very quick reader
    page.keyboard.type("0.5")
    return page.evaluate(
        """async () => {
            const answer = document.querySelector("#answer"), before = answer.dataset.student;
            const began = performance.now();
            document.querySelector("#mark").requestSubmit();
            do await new Promise(requestAnimationFrame);
            while ([before, ""].includes(answer.dataset.student));
            return performance.now() - began;
        }"""
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, help="make the class here, or use the one here")
    with TemporaryDirectory() as scratch:
        root = parser.parse_args().keep or Path(scratch, "class")
        if not root.exists():
            make_class(root)
        measure(root)


if __name__ == "__main__":
    main()
