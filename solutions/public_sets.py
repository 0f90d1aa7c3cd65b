"""The sets of givens that `check` tries after the practice one. Their keys are public.

A typed-in constant or a lost small term can look right at one point. The sets are picked so that
between them every given varies, every term matters and every branch is met.
"""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from itertools import islice
from random import Random
from types import SimpleNamespace
from typing import Any

from hydrokit.selfcheck.parts import Choice, Number, YesNo
from solutions.problem import Problem
from solutions.reference import Run
from solutions.rubric import Rubric
from solutions.variants import MOST_DRAWS, draw, objection

Givens = dict[str, Any]
Drawn = tuple[Givens, dict[str, Any]]  # with their key
Mistake = Callable[[Givens], Run]

COUNT = 4
CANDIDATES = 48
EASILY_HIDDEN = ("term", "sign", "power", "branch")
CLEARLY = 2  # tolerances: a mistake that shows by less may hide behind a student's rounding


def public_sets(problem: Problem, taken: Collection[Mapping[str, Any]] = ()) -> list[Givens]:
    """None is among `taken`, the students' variants, nor a row of the book's table."""
    rubric = problem.rubric
    taken = [*taken, *({**rubric.practice, **row} for row in problem.table.values())]
    mistakes = list(_hidden_mistakes(rubric))
    fresh = (found for found in _sound_draws(problem) if found[0] not in taken)
    drawn = list(islice(fresh, CANDIDATES))
    chosen = _most_telling(problem, drawn, mistakes)
    # These seldom hide from all the sets, so they have a say only where they do.
    tried = [(dict(rubric.practice), rubric.practice_key), *(s for s in drawn if s[0] in chosen)]
    unseen = [one for one in _mix_ups(rubric) if not _shows_on_any(rubric, one, tried)]
    if unseen := [one for one in unseen if _shows_on_any(rubric, one, drawn)]:
        return _most_telling(problem, drawn, mistakes + unseen)
    return chosen


def _most_telling(problem: Problem, drawn: list[Drawn], mistakes: list[Mistake]) -> list[Givens]:
    rubric = problem.rubric
    candidates = [(givens, _what_it_shows(rubric, givens, key, mistakes)) for givens, key in drawn]
    shown = _what_it_shows(rubric, dict(rubric.practice), rubric.practice_key, [])
    chosen: list[Givens] = []
    while candidates and len(chosen) < COUNT:
        # Of equally telling sets, the one least like those already chosen.
        best = max(candidates, key=lambda c: (len(c[1] - shown), _novelty(c[0], chosen)))
        candidates.remove(best)
        givens, shows = best
        if givens not in chosen and objection(problem, givens) is None:
            chosen.append(givens)
            shown |= shows
    return chosen


def shows_up(rubric: Rubric, mistaken: Run, key: Mapping[str, Any], widen: float = 1) -> bool:
    """Whether a run of a mistaken solution would lose a point."""
    return mistaken.error is not None or any(
        part.credit(mistaken.answers[part.name], key[part.name], widen) < 1 for part in rubric.parts
    )


def _hidden_mistakes(rubric: Rubric) -> Iterator[Mistake]:
    """Those that the practice numbers do not clearly show."""

    def typed_in(name: str) -> Mistake:
        return lambda givens: rubric.forgiving.run(givens | {name: rubric.practice[name]})

    yield from map(typed_in, rubric.practice)
    for edit in (edit for edit in rubric.edits if edit.kind in EASILY_HIDDEN):
        if not shows_up(rubric, edit.reference.run(rubric.practice), rubric.practice_key, CLEARLY):
            yield edit.reference.run


def _mix_ups(rubric: Rubric) -> Iterator[Mistake]:
    """One velocity head too many; and a given taken for a result of its kind, as h for H."""

    def one_more(name: str) -> Mistake:
        return lambda givens: rubric.forgiving.run(givens | {name: givens[name] + 1})

    def taken_for(name: str, part: str) -> Mistake:
        return lambda givens: rubric.forgiving.run(givens, {part: givens[name]})

    for given in (g for g in rubric.givens if isinstance(rubric.practice[g.name], int | float)):
        if given.name.startswith("zeta"):
            yield one_more(given.name)
        for part in rubric.parts[:-1]:
            is_alike = (part.name[0].lower(), part.unit) == (given.name[0].lower(), given.unit)
            if is_alike and type(part) is Number:
                yield taken_for(given.name, part.name)


def _shows_on_any(rubric: Rubric, mistake: Mistake, sets: list[Drawn]) -> bool:
    return any(shows_up(rubric, mistake(givens), key) for givens, key in sets)


def _what_it_shows(
    rubric: Rubric, givens: Givens, key: Mapping[str, Any], mistakes: list[Mistake]
) -> set[Hashable]:
    shown: set[Hashable] = {name for name in givens if givens[name] != rubric.practice[name]}
    shown |= {(p.name, key[p.name]) for p in rubric.parts if isinstance(p, Choice | YesNo)}
    for number, mistake in enumerate(mistakes):
        run = mistake(givens)
        if shows_up(rubric, run, key):
            shown.add(number)
            if shows_up(rubric, run, key, CLEARLY):
                shown.add((number, CLEARLY))
    return shown


def _novelty(givens: Givens, chosen: list[Givens]) -> int:
    return sum(all(value != other[name] for other in chosen) for name, value in givens.items())


def _sound_draws(problem: Problem) -> Iterator[Drawn]:
    """The slower part of vetting is left for the few that are chosen."""
    random = Random(f"public/{problem.id}")
    bases = _sound_draws(problem.builds_on) if problem.builds_on else None
    for _ in range(MOST_DRAWS):
        base = next(bases, None) if bases else ({}, {})
        if base is None:
            return
        givens = draw(problem, random, base[0])
        run = problem.rubric.reference.run(givens)
        if not run.error and (not problem.vet or problem.vet(SimpleNamespace(**run.variables))):
            yield givens, run.answers
