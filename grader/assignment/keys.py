"""A variant's givens and key, for the teacher: from the bank, or as a class received them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.lookup import find_problems
from grader.classroom import Classroom
from solutions import bank
from solutions.rubric import Rubric
from solutions.variants import DEFAULT_SEED, solved_variant


class Key(NamedTuple):
    rubric: Rubric
    givens: Mapping[str, Any]
    answers: Mapping[str, Any]


def keys_for(
    ids: Sequence[str], variant: int, classroom: Classroom | None = None, name: str | None = None
) -> list[Key]:
    """An id may be a chapter's. With none, every problem of the bank or of assignment `name`.

    A problem that the class has received keeps the numbers that it was last released with.
    """
    chapters = bank.chapters()
    wanted = [i for id_ in ids for i in (chapters[id_].contents if id_ in chapters else [id_])]
    found = released_problems(classroom, name) if classroom else {}
    released = {id_: problem for id_, (_, problem) in found.items()}
    if name:
        in_it = [id_ for id_ in wanted if id_ in released or id_ in ids]
        return [
            _as_released(p, variant) for p in find_problems(in_it if ids else released, released)
        ]
    unreleased = [id_ for id_ in wanted if id_ not in released]
    among = (bank.containing(unreleased) if ids else bank.everything()) | released
    seed = classroom.settings.seed if classroom else DEFAULT_SEED
    return [
        _as_released(problem, variant)
        if isinstance(problem, FrozenProblem)
        else Key(problem.rubric, *solved_variant(problem, variant, seed))
        for problem in find_problems(wanted or among, among)
    ]


def released_problems(
    classroom: Classroom, name: str | None = None
) -> dict[str, tuple[str, FrozenProblem]]:
    """By id, each with the assignment that it was last released in."""

    def age(name: str) -> float:
        return (classroom.frozen_folder(name) / "assignment.json").stat().st_mtime

    names = [name] if name else sorted(classroom.assignment_names(), key=age)
    return {p.id: (n, p) for n in names for p in Assignment.load(classroom, n).problems}


def _as_released(problem: FrozenProblem, variant: int) -> Key:
    judge = problem.judge(variant)
    return Key(problem.rubric, judge.givens, judge.key)
