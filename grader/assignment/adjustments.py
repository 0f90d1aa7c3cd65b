"""Turn the instructor's typed changes to an assignment into its policy."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.lookup import find_problems
from grader.assignment.policy import Policy, deadline
from grader.classroom import Classroom
from grader.errors import WrongCall, unknown
from grader.gradebook.register import due_date, set_due_date
from grader.speech import say
from grader.typed import typed_number
from hydrokit.selfcheck.parts import Part

WIDEST_TOLERANCE = 25  # percent
_FLAGS = {
    "late_percent": "--late-penalty",
    "late_cap_percent": "--late-cap",
    "seconds": "--seconds",
}


class Adjusted(NamedTuple):
    assignment: Assignment
    policy: Policy
    due: datetime | None
    needs_grading: bool
    too_wide: list[str]  # problems that the practice answers now earn, if a tolerance was given


def adjust(
    classroom: Classroom,
    name: str,
    *,
    points: Mapping[str, str] | None = None,
    tolerances: Mapping[str, str] | None = None,
    reset: bool = False,
    due: str | None = None,
    groups: Sequence[str] = (),
    late_percent: float | None = None,
    late_cap_percent: float | None = None,
    seconds: float | None = None,
) -> Adjusted:
    """What is not given stays as it is. A `due` of "none" takes the deadline away.

    With `groups`, `due` is theirs alone, and "none" gives them the class's again.
    """
    groups = [classroom.group(typed) for typed in groups]
    released = Assignment.as_released(classroom, name)
    due_time = deadline(due, classroom.settings.timezone) if due and due != "none" else None
    numbers = {
        "late_percent": late_percent,
        "late_cap_percent": late_cap_percent,
        "seconds": seconds,
    }
    given: dict[str, Any] = {field: value for field, value in numbers.items() if value is not None}
    if groups and (not due or given or points or tolerances or reset):
        raise WrongCall(
            say(
                "A group can have its own --due, and nothing else.",
                "Для отдельной группы можно задать только срок: --due.",
            )
        )
    typed = [
        *(f"--points {what}={value}" for what, value in (points or {}).items()),
        *(f"--tolerance {what}={value}" for what, value in (tolerances or {}).items()),
        *(f"{_FLAGS[field]} {value:g}" for field, value in given.items()),
        *(f"--group {group}" for group in groups),
        *["--reset"] * reset,
        *[f"--due {due}"] * bool(due),
    ]
    with classroom.change(" ".join(["adjust", name, *typed])):
        before = Policy.load(classroom, name)
        policy = replace(deepcopy(before), **given)
        if reset:
            policy.points, policy.tolerances = {}, {}
        set_points(policy, released, points or {})
        set_tolerances(policy, released, tolerances or {})
        for group in groups:
            policy.group_deadlines.pop(group, None)
            if due_time:
                policy.group_deadlines[group] = due_time.astimezone(UTC).isoformat()
        if policy != before:
            policy.save(classroom, name)
        if due and not groups:
            set_due_date(classroom, name, due_time)
    adjusted = released.under(policy)
    too_wide = earned_by_practice_answers(adjusted) if tolerances else []
    needs_grading = policy != before or bool(due)
    return Adjusted(adjusted, policy, due_date(classroom, name), needs_grading, too_wide)


def set_points(policy: Policy, released: Assignment, wanted: Mapping[str, str]) -> None:
    """A problem's points are shared among its parts in our proportions."""
    for target, typed in wanted.items():
        points = typed_number(typed, f"--points {target}", 0, 1000)
        for problem, name in _resolve(released, target):
            if name == "written":
                policy.points[f"{problem.id}:written"] = points
                continue
            parts = _parts(problem, name)
            total = sum(part.points for part in parts)
            for part in parts:
                share = points * part.points / total if total else points / len(parts)
                policy.points[f"{problem.id}:{part.name}"] = share


def set_tolerances(policy: Policy, released: Assignment, wanted: Mapping[str, str]) -> None:
    """`all` only widens, since some parts are read off curves and need what they have."""
    for target, typed in wanted.items():
        rtol = (
            typed_number(typed.rstrip("% "), f"--tolerance {target}", 0.01, WIDEST_TOLERANCE) / 100
        )
        changes = {
            f"{problem.id}:{part.name}": max(rtol, vars(part)["rtol"]) if target == "all" else rtol
            for problem, name in _resolve(released, target)
            for part in _parts(problem, name)
            if hasattr(part, "rtol")
        }
        if not changes:
            raise WrongCall(
                say(
                    f"{target} has no answer that is compared within a tolerance.",
                    f"В {target} нет ответов, которые сравниваются с допуском.",
                )
            )
        policy.tolerances |= changes


def earned_by_practice_answers(adjusted: Assignment) -> list[str]:
    """Problems whose tolerance is now so wide that the public practice key fits some variant."""
    return [
        problem.id
        for problem in adjusted.problems
        if any(
            part.numeric and part.credit(problem.rubric.practice_key[part.name], key[part.name])
            for part in problem.rubric.parts
            for key in problem.keys
        )
    ]


def _resolve(assignment: Assignment, target: str) -> list[tuple[FrozenProblem, str]]:
    if target == "all":
        return [(problem, "") for problem in assignment.problems]
    id_, _, name = target.partition(":")
    if not id_.strip():
        raise WrongCall(say(f"{target!r} names no problem.", f"В {target!r} не указана задача."))
    [problem] = find_problems([id_], {problem.id: problem for problem in assignment.problems})
    names = [part.name for part in problem.rubric.parts] + ["written"] * bool(problem.question)
    if name and name not in names:
        raise unknown(say(f"part of {id_}", f"в задаче {id_} пункта"), name, names)
    return [(problem, name)]


def _parts(problem: FrozenProblem, name: str) -> list[Part]:
    return [part for part in problem.rubric.parts if name in ("", part.name)]
