"""What typed numbers earn, and what one honest slip costs.

python benchmarks/fairness.py typed [CHAPTER…]
python benchmarks/fairness.py slips [FILE…]     by default, mistakes/unseen.toml
"""

import contextlib
import io
import math
import sys
import warnings
from collections.abc import Callable, Mapping
from functools import cache
from itertools import product
from pathlib import Path
from statistics import mean
from typing import Any, NamedTuple

import numpy as np
from corpus import FOLDER, Case, cases

from grader.assignment.frozen import FrozenProblem
from hydrokit.selfcheck.parts import Curve, Number
from hydrokit.selfcheck.reply import Reply, ask
from hydrokit.selfcheck.verdicts import compare, read_answer
from solutions.bank import chapters, everything
from solutions.judge import Judge
from solutions.reference import round_figures
from solutions.variants import givens_for

VARIANTS = range(1, 9)
Givens = Mapping[str, Any]


@cache
def frozen(problem_id: str) -> FrozenProblem:
    problem = everything()[problem_id]
    return FrozenProblem.freeze(problem, "en", [givens_for(problem, n) for n in VARIANTS])


def ratios(judge: Judge, givens: Givens) -> list[float]:
    """Each number that varies, over the student's own."""
    own = judge.givens
    varied = [name for name in own if any(other[name] != own[name] for other in judge.sets)]
    sizes = (np.abs([givens[n], own[n]]).T for n in varied if isinstance(own[n], int | float))
    return [float(new / old) for new, old in sizes if new and old] or [1.0]


# Each leaves the typed numbers as they are on the student's own variant.
DRESSINGS: dict[str, Callable[[list[float]], float]] = {
    "typed": lambda ratios: 1,
    "+ tiny": lambda ratios: 1 + 1e-6 * (ratios[0] - 1),
    "× one given": lambda ratios: ratios[0],
    "× all givens": math.prod,
}


def scaled(judge: Judge, answers: Mapping[str, Any], factor: float) -> Reply:
    reply = dict(answers)
    for part in judge.rubric.parts:
        if isinstance(part, Number):
            reply[part.name] = (factor * np.array(reply[part.name])).tolist()
        elif isinstance(part, Curve):
            reply[part.name] = [reply[part.name][0], [factor * y for y in reply[part.name][1]]]
    return reply


def typed_shares(chapter_id: str) -> dict[str, float]:
    earned: dict[str, float] = {}
    possible = 0.0
    for problem in (frozen(problem.id) for problem in chapters()[chapter_id].problems):
        for variant in VARIANTS:
            judge = problem.judge(variant)
            possible += sum(part.points for part in judge.rubric.parts)
            sources = {
                "own": judge.key,
                "classmate's": problem.keys[variant % len(VARIANTS)],
                "practice × 1.05": scaled(judge, judge.rubric.practice_key, 1.05),
            }
            for source, answers in sources.items():
                typed = round_figures(dict(answers), 4)
                verdicts = compare(judge.rubric.parts, typed, judge.key)
                credits = {"by chance": {v.part.name: v.credit for v in verdicts}}
                for name, dress in DRESSINGS.items():
                    own, *rest = (scaled(judge, typed, dress(ratios(judge, s))) for s in judge.sets)
                    credits[name] = judge.credits(own, rest)
                for name, credit in credits.items():
                    points = sum(credit[part.name] * part.points for part in judge.rubric.parts)
                    earned[f"{source}, {name}"] = earned.get(f"{source}, {name}", 0) + points
    return {name: points / possible for name, points in earned.items()}


def report_typed(chapter_ids: list[str]) -> None:
    shares = {id_: typed_shares(id_) for id_ in chapter_ids or chapters()}
    for name in next(iter(shares.values())):
        column = {id_: row[name] for id_, row in shares.items()}
        most = max(column, key=column.__getitem__)
        print(f"{name:32} {mean(column.values()):6.1%}   most in {most}: {column[most]:.1%}")


def reply_of(judge: Judge, functions: Mapping[str, Any], givens: Givens) -> Reply:
    """Each step goes on from the student's own earlier answers, as in the grader."""
    known, reply = dict(givens), dict[str, Any]()
    for task in judge.rubric.tasks:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            reply |= task.lacking(known) or ask(
                functions[task.id], {name: known[name] for name in task.arguments}, task.units
            )
        read = (read_answer(part, reply) for part in task.parts)
        known |= {v.part.name: v.answer for v in read if v.answer is not None}
    return reply


class Loss(NamedTuple):
    parts: dict[str, str]  # the status of each that lost points
    raised: bool  # or gave something unreadable, on the student's own numbers


def loss(case: Case, variant: int) -> Loss:
    """A long problem's other steps are right."""
    functions = {id_: step.solve for id_, step in case.problem.all_steps.items()}
    functions[case.task_id] = case.function()
    judge = frozen(case.problem.id).judge(variant)
    own, *trials = (reply_of(judge, functions, givens) for givens in judge.sets)
    parts = {v.part.name: v.status for v in judge.mark(own, trials) if v.credit < 1}
    return Loss(parts, any(isinstance(answer, dict) for answer in own.values()))


def report_slips(path: Path) -> None:
    """Each slip is tried on three variants, and counts on those where it shows."""
    costs_once: dict[str, list[bool]] = {"run through": [], "raise an error": []}
    cost_twice = []
    for case, variant in product((case for case in cases(path) if case.lines), VARIANTS[:3]):
        lost, raised = loss(case, variant)
        if len(case.lines) > 1:
            apart = [loss(case._replace(cell=cell), variant).parts for cell in case.alone]
            if all(apart) and apart[0].keys().isdisjoint(apart[1]):
                cost_twice.append(len(lost) > 1)
        elif lost:
            kind = "raise an error" if raised else "run through"
            costs_once[kind].append(len(lost) == 1)
            if len(lost) > 1:
                print(f"{case.task_id}/{variant} {case.what} {lost}", file=sys.stderr)
    for kind, found in costs_once.items():
        print(f"{path.name}: of {len(found)} single slips that {kind}, {sum(found)} cost one part")
    print(f"{path.name}: of {len(cost_twice)} pairs in different parts, {sum(cost_twice)} cost two")


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["typed", *ids]:
            report_typed(ids)
        case ["slips", *paths]:
            for file in paths or [str(FOLDER / "unseen.toml")]:
                report_slips(Path(file))
        case _:
            sys.exit(__doc__)
