"""A problem as the tutor takes it: sets of numbers, and how a function's answers fit them."""

import marshal
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from hydrokit.selfcheck.evidence import Solved
from hydrokit.selfcheck.parts import Curve, Number, Part, Series
from hydrokit.selfcheck.reply import Asker, Reply
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.selfcheck.trying import arguments_for
from hydrokit.selfcheck.verdicts import read_answer
from hydrokit.tutor.goal import NO_ANSWER, Fit, Fits, Goal, Unit


def goal_for(entry: Entry, task: Task, function: Any, parts: Sequence[Part]) -> Goal:
    sets = [Solved(entry.practice, entry.key), *entry.public]
    arguments = [arguments_for(task, solved) for solved in sets]
    asker = Asker(function, task.arguments, task.units)
    met: list[dict[Any, Fit]] = [{} for _ in sets]
    units = {given.name: given.unit for given in entry.givens}
    units |= {part.name: part.unit for step in entry.tasks for part in step.parts}
    return Goal(
        arguments=arguments,
        keys=[{part.name: solved.key[part.name] for part in task.parts} for solved in sets],
        parts=[part.name for part in parts],
        measured={p.name: _tolerance(p, entry.key) for p in parts if isinstance(p, Number | Curve)},
        units={name: Unit(unit, entry.in_si.get(unit, 1)) for name, unit in units.items()},
        landmarks=entry.landmarks.get(task.id, ((), ())),
        ask=lambda edited, place: asker.ask(arguments[place], edited),
        fits=lambda reply, place: _fits(parts, reply, sets[place].key, met[place]),
    )


def _tolerance(part: Number | Curve, key: Mapping[str, Any]) -> float:
    size = float(np.max(np.abs(key[part.name])))
    return max(part.rtol, min(part.atol / (size or 1), 0.05))


def _fits(parts: Sequence[Part], reply: Reply, key: Mapping[str, Any], met: dict[Any, Fit]) -> Fits:
    """An edit leaves most answers as they were, so `met` keeps how each has fitted."""
    fits = {}
    for part in parts:
        raw = reply.get(part.name)
        known = part.name, type(raw), raw if type(raw) is float else marshal.dumps(raw)
        if known not in met:
            met[known] = _fit(part, reply, key[part.name])
        fits[part.name] = met[known]
    return fits


def _fit(part: Part, reply: Reply, right: Any) -> Fit:
    answer = reply.get(part.name)
    if not (type(part) is Number and type(answer) is float):
        answer = read_answer(part, reply).answer
    if answer is None:
        return NO_ANSWER
    return Fit(part.credit(answer, right) == 1, _gap(part, answer, right), answer)


def _gap(part: Part, answer: Any, right: Any) -> float | None:
    if isinstance(part, Curve):
        if not part.covers(answer, right):
            return None
        inside = np.clip(answer[0], right[0][0], right[0][-1]) == answer[0]
        xs, ys = np.array(answer)[:, inside]
        answer, right = ys.sum(), part.key_at(xs, right).sum()
    elif isinstance(part, Series):
        if len(answer) != len(right):
            return None
        answer, right = sum(answer), sum(right)
    elif not isinstance(part, Number):
        return None
    return float((answer - right) / (right or 1))
