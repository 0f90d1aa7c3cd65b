"""An assignment's marks in brief, for pages that show the whole class at once.

To know that a mark is current, its notebook has to be read. So each finding is kept in .cache/
until its stamp changes. That folder may be deleted, and nothing exported rests on it.
"""

import json
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from threading import Lock
from typing import Any, NamedTuple

from grader.classroom import Classroom
from grader.files import Damaged, read_json, write_atomically
from grader.gradebook.scores import CellScore, Result, Status
from grader.grading.stamps import stamps

JUDGED, FULL, BY_HAND, AWAITING = "jfha"
_writing = Lock()


class Glance(NamedTuple):
    """What a `Result` says of the whole work."""

    status: Status
    total: float | None
    penalty: float
    needs_manual: bool
    awaits_first_look: bool
    cells: str  # a word for each grade cell, of the letters above that apply
    is_out_of_date: bool  # `grade` would mark it
    obstacle: str  # or why it would not

    @property
    def is_absent(self) -> bool:
        return self.status is Status.NOT_HANDED_IN


class Tally(NamedTuple):
    """Of the students, in one grade cell."""

    judged: int
    full: int  # by the judge
    by_hand: int
    awaiting: int


class Glances(NamedTuple):
    name: str
    max_scores: dict[str, float]
    due: datetime | None  # in UTC
    results: dict[str, Glance]

    @property
    def max_score(self) -> float:
        return round(sum(self.max_scores.values()), 6)

    def tally(self, cell: str) -> Tally:
        place = list(self.max_scores).index(cell)
        words = (one.cells.split(" ")[place] for one in self.results.values() if one.cells)
        letters = Counter("".join(words))
        return Tally(*(letters[letter] for letter in (JUDGED, FULL, BY_HAND, AWAITING)))


def glances(
    classroom: Classroom, name: str, *, remember: bool = False, current: Mapping[str, Any] = {}
) -> Glances:
    """`current` are the stamps of marks that `grade` has just given, and so need no proof."""
    classroom.frozen_folder(name)
    path, now = classroom.root / ".cache" / f"{name}.json", stamps(classroom, name)
    known, stamped = _recall(path, name)
    changed = [id_ for id_, stamp in now.items() if not stamp or stamp != stamped.get(id_)]
    if known is None or changed or not now:
        sure = {id_ for id_ in changed if now[id_] and now[id_] == current.get(id_)}
        fresh = _read(classroom, name, changed, sure)
        known = fresh._replace(results=(known.results if known else {}) | fresh.results)
        if remember:
            _remember(path, known, stamped | now)
    return known._replace(results={id_: known.results[id_] for id_ in now})


def _read(classroom: Classroom, name: str, students: list[str], sure: set[str]) -> Glances:
    from grader.grading.graded import GradedClass  # the judge is slow to import

    graded = GradedClass(classroom, name)
    points, results = graded.assignment.max_scores, {}
    found = {id_: graded.scores.results[id_] for id_ in sure}
    if doubtful := [id_ for id_ in students if id_ not in sure]:
        found |= graded.current_scores(doubtful).results
    for id_, result in found.items():
        is_out_of_date = id_ in graded.out_of_date
        has_no_mark = result.total is None and not is_out_of_date
        results[id_] = Glance(
            result.status,
            result.total,
            result.penalty,
            result.needs_manual,
            result.awaits_first_look,
            _words(result, points),
            is_out_of_date,
            graded.left_out.get(id_, "") * has_no_mark,
        )
    return Glances(name, points, graded.scores.due, results)


def _words(result: Result, points: dict[str, float]) -> str:
    cells = result.cells
    return " ".join(_letters(cells[cell], most) for cell, most in points.items()) if cells else ""


def _letters(score: CellScore, most: float) -> str:
    return (
        JUDGED * (score.auto_score is not None)
        + FULL * (score.auto_score is not None and score.auto_score >= most - 1e-6)
        + BY_HAND * (score.manual_score is not None and not score.needs_manual)
        + AWAITING * score.needs_manual
    )


def _remember(path: Path, known: Glances, stamped: dict[str, Any]) -> None:
    # An obstacle is told in the language being spoken, so it is always found anew.
    rows = {i: (None if one.obstacle else stamped[i], *one) for i, one in known.results.items()}
    due = known.due and known.due.isoformat()
    with _writing, suppress(OSError):  # a class that cannot be written to is only slower
        write_atomically(path, json.dumps([known.max_scores, due, rows]))


def _recall(path: Path, name: str) -> tuple[Glances | None, dict[str, str | None]]:
    with suppress(OSError, Damaged, AttributeError, LookupError, TypeError, ValueError):
        points, due, rows = read_json(path)
        results = {id_: Glance(Status(row[1]), *row[2:]) for id_, row in rows.items()}
        known = Glances(name, dict(points), due and datetime.fromisoformat(due), results)
        return known, {id_: row[0] for id_, row in rows.items()}
    return None, {}
