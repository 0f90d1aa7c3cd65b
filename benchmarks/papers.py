"""`hydrocourse paper` for a made-up class, and how often guesses are carried on paper.

python benchmarks/papers.py [--students 300] [--problems 1.4,1.8,2.1,3.16,4.1]
"""

import argparse
import time
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from pypdf import PdfReader

from grader.assignment.release import release_chapter
from grader.classroom import Settings, Student
from grader.export.paper import Papers
from grader.roster.new_class import new_class
from hydrokit.selfcheck.parts import Number
from solutions import bank
from solutions.paper_judge import mark_paper
from solutions.variants import solved_variant


def printing(students: int, problems: list[str], folder: Path) -> None:
    people = [
        Student(f"s{n}", "Made-up", f"Student {n}", "", n, group=f"G-{n % 12}")
        for n in range(1, students + 1)
    ]
    classroom = new_class(folder / "class", Settings("ru", "benchmark", "UTC"), people)
    release_chapter(classroom, None, problems, name="test")
    cpu, clock = time.process_time(), time.perf_counter()
    printed = Papers.of_class(classroom, "test").write(folder / "test.pdf", classroom)
    cpu, clock = time.process_time() - cpu, time.perf_counter() - clock
    pages = [len(PdfReader(path).pages) for path in printed[:2]]
    print(
        f"{students} papers of {len(problems)} problems: {cpu:.0f} s of CPU, {clock:.0f} s in all; "
        f"{pages[0]} pages, and {pages[1]} of keys"
    )


def carrying() -> None:
    """Honest work with one slip of the pen, and guesses within a factor of three of the key."""
    random, spoilt, carried, guesses, lucky = Random(0), 0, 0, 0, 0
    for problem in (p for chapter in bank.chapters().values() for p in chapter.problems):
        rubric, (givens, key) = problem.rubric, solved_variant(problem, 1)
        numbers = [part.name for part in rubric.parts if type(part) is Number]
        for name in numbers[:-1]:
            slip = {name: key[name] * random.choice((0.1, 0.6, 0.85, 1.2, 1.7))}
            work = {**rubric.forgiving.run(givens, slip).answers, **slip}
            typed = {n: float(f"{a:.4g}") if n in numbers else a for n, a in work.items()}
            for verdict in mark_paper(rubric, givens, key, typed):
                part = verdict.part
                if part.name != name and verdict.answer is not None:
                    is_spoilt = part.credit(verdict.answer, key[part.name]) < 1
                    spoilt += is_spoilt
                    carried += is_spoilt and verdict.credit == 1
        for _ in range(5):
            guess = {n: float(f"{key[n] * 3 ** random.uniform(-1, 1):.3g}") for n in numbers}
            guesses += len(numbers)
            lucky += sum(v.status == "carried" for v in mark_paper(rubric, givens, key, guess))
    print(f"Answers spoilt by an earlier slip of the pen: {spoilt}; carried: {carried}")
    print(f"Guessed answers: {guesses}; carried by chance: {lucky}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--problems", default="1.4,1.8,2.1,3.16,4.1")
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        printing(options.students, options.problems.split(","), Path(scratch))
    carrying()
