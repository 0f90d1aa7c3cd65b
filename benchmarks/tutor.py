"""What `check` says to each mistake in these files: `python benchmarks/tutor.py FILE… [--list]`."""

import argparse
import contextlib
import io
import re
import time
import warnings
from collections import Counter
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import mean, median, quantiles
from typing import NamedTuple

from corpus import Case, cases

from hydrokit import check
from hydrokit.selfcheck.session import session
from hydrokit.selfcheck.sheet import BUILT_IN, Sheet
from hydrokit.tutor.words import CAUSES
from solutions.problem import Problem

OUTCOMES = {
    "right line": "and no cause that the mistake rules out",
    "false cause": "on the right line",
    "wrong line": "",
    "several lines": "that follow each other, with the mistake among them",
    "slip named": "from the numbers alone, with no line",
    "step only": "",
    "nothing": "but which parts are wrong",
    "passed": "as right on all the sets",
}
NUMBER, NAME = r"\d[\d.]*(?:e-?\d+)?", r"[^\W\d]\w*"
_A_CONSTANT = rf"{NUMBER}|pi|g"
# A cause is false if the mistake adds, drops or moves no token of the sort that it speaks of.
TOUCHES = {
    "sign": r"[-+()]", "order": r"-", "brackets": r"[()]", "times": r"[*/]", "upside_down": r"/",
    "power": rf"\*\*|\*|sqrt|-|{NUMBER}", "root": rf"\*\*|sqrt|cbrt|{NUMBER}",
    "gravity": rf"g|{NUMBER}|[()]",
    "lost_term": r"[-+,]|\+=|-=", "extra_term": r"[-+,]", "constant_term": NUMBER,
    "overwritten": r"\+=?|-=?",
    "lost_factor": r"[*/,]", "extra_factor": r"[*/]", "complement": r"-", "typed": NUMBER + '|"',
    "number": NUMBER, "some_number": NUMBER, "factor": _A_CONSTANT, "variable": NAME,
    "function": NAME, "extra_function": NAME, "lost_function": NAME, "lost_argument": ",",
    "comparison": r"[<>]=?", "arguments": NAME, "exchanged": f"{NAME}|{NUMBER}",
    "index": rf"{NAME}|{NUMBER}|-",
}  # fmt: skip


class Result(NamedTuple):
    outcome: str
    seconds: float
    said: str


@cache
def _built(chapter: str) -> Sheet:
    return Sheet.load(BUILT_IN / f"{chapter}.json")


def sheet_for(chapter: str, problem: Problem) -> Sheet:
    """The built public sets, with all else as today's code makes it."""
    built = next(entry for entry in _built(chapter).entries if entry.id == problem.id)
    entry = problem.rubric.sheet_entry({}, [solved.givens for solved in built.public])
    return replace(_built(chapter), entries=[entry])


def examine(case: Case, right: Case, sheet: Sheet) -> Result:
    function, printed = case.function(), io.StringIO()
    session.sheet = sheet  # only now: the chapter's first cell opens the built one
    with contextlib.redirect_stdout(printed):
        start = time.perf_counter()
        check(case.task_id, function)
        seconds = time.perf_counter() - start
    text = printed.getvalue()
    said = re.search(r"Likely slip(?:, lines? (\d+)(?:–(\d+))?)?.*?: (.*)", text)
    if all(verdict.status == "right" for verdict in session.verdicts[case.task_id]):
        return Result("passed", seconds, "")
    if not said:
        return Result("step only" if "The first step" in text else "nothing", seconds, "")
    if not said[1]:
        return Result("slip named", seconds, said[0])
    named = range(int(said[1]), int(said[2] or said[1]) + 1)
    slips = zip(case.lines, case.alone, strict=True)
    meant = [cell for line, cell in slips if line in named]
    if not meant:
        return Result("wrong line", seconds, said[0])
    if all(is_ruled_out(said[3], right.cell, cell) for cell in meant):
        return Result("false cause", seconds, said[0])
    return Result("several lines" if named[1:] else "right line", seconds, said[0])


def is_ruled_out(words: str, right: str, wrong: str) -> bool:
    """As far as the two cells show. Words of a problem's own, or about units, are not judged."""
    before, after = (
        re.findall(rf"{NUMBER}|{NAME}|\*\*|[-+<>]=|\S", cell) for cell in (right, wrong)
    )
    while before and after and before[0] == after[0]:
        del before[0], after[0]
    while before and after and before[-1] == after[-1]:
        del before[-1], after[-1]
    spoken = [
        (kind, found)
        for kind, cause in CAUSES.items()
        if (
            found := re.search(
                "(?:^|, or )" + re.escape(cause.en).replace(r"\{\}", r"(\S+)"), words
            )
        )
    ]

    def fits(kind: str, names: tuple[str, ...]) -> bool:
        if kind in ("variable", "function", "extra_function", "typed"):  # it names the culprit
            return not set(re.findall(rf"{NUMBER}|{NAME}", names[0])).isdisjoint(after)
        return any(re.fullmatch(TOUCHES.get(kind, ".*"), token) for token in before + after)

    return bool(spoken) and not any(fits(kind, found.groups()) for kind, found in spoken)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--list", action="store_true", help="show every case, and what was said")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    rights: list[Result] = []
    wrongs: list[Result] = []
    for case in (case for path in options.files for case in cases(path)):
        if not case.what:
            right, sheet = case, sheet_for(case.chapter, case.problem)
            examine(case, right, sheet)  # the imports are not the check's time
        result = examine(case, right, sheet)
        (wrongs if case.what else rights).append(result)
        if options.list and (case.what or result.outcome != "passed"):
            what = case.what or "THE RIGHT SOLUTION"
            where = f"{case.task_id} {case.lines} {result.seconds:.2f} s"
            print(f"{result.outcome}: {where} {what} → {result.said}")
    tally = Counter(result.outcome for result in wrongs)
    print(f"{len(wrongs)} mistakes on {len(rights)} problems")
    for outcome, note in OUTCOMES.items():
        print(
            f"  {outcome:14}{tally[outcome]:4}{tally[outcome] / len(wrongs):8.1%}  {note}".rstrip()
        )
    refused = sum(result.outcome != "passed" for result in rights)
    print(f"right solutions refused: {refused} of {len(rights)}")
    for name, results in (("a right answer", rights), ("a mistake", wrongs)):
        times = [1000 * result.seconds for result in results]
        ninth = quantiles(times * 2, n=10, method="inclusive")[-1]
        figures = {"median": median(times), "mean": mean(times), "90 %": ninth, "most": max(times)}
        print(f"{name}:", ", ".join(f"{label} {ms:.0f} ms" for label, ms in figures.items()))


if __name__ == "__main__":
    main()
