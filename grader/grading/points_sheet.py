"""A sheet of points given by hand: a row for a student, and a column for a problem.

It may also have a column for each answer of a paper.
"""

import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom, Student
from grader.errors import CourseError, Warn, WrongCall, a_few
from grader.gradebook.scores import AssignmentScores, Result, Status
from grader.grading.by_hand import HandMark, enter_by_hand, targets, typed_mark
from grader.grading.ledger import read_scores
from grader.grading.paper_marks import Typed, enter_answers
from grader.grading.points_columns import Columns, count_names
from grader.grading.typed_answers import MADE_A_DATE, AnswerReader
from grader.roster.directory import Directory
from grader.roster.tables import Table, read_table
from grader.speech import say
from grader.typed import typed_number
from hydrokit.spreadsheets import tidy

_NOTHING = ("", "-", "–", "—")
_SUMMARY = re.compile(
    r"(итого|всего|средн(ее|ий)|макс(имум|имальный)?|total|average|mean|max(imum)?)\W*"
    r"( (балл|по |points|score).*)?",
    re.IGNORECASE,
)


class _Row(NamedTuple):
    points: Mapping[str, str]
    comment: str
    paper: Typed


def mark_from_sheet(
    classroom: Classroom, name: str, path: Path, warn: Warn, reason: str = "", **reading: Any
) -> list[str]:
    """The students whom it marked. One faulty cell, and nothing is entered.

    An empty cell changes nothing, and nor does one that holds what the student has already; so
    the sheet of `export --assignment` can be corrected and given back.
    """
    classroom.frozen_folder(name)
    expected = say("students and problems", "студентами и задачами")
    table = read_table(path, count_names, expected, warn=warn, **reading)
    return mark_from_table(classroom, name, table, warn, reason)


def mark_from_table(
    classroom: Classroom, name: str, table: Table, warn: Warn, reason: str = ""
) -> list[str]:
    """Columns of answers are judged, and columns of points go over what the judge gives."""
    assignment = Assignment.load(classroom, name)
    reader = AnswerReader(assignment, table, warn)
    header = ["" if n in reader.places else title for n, title in enumerate(table.header)]
    columns = Columns(assignment, header, warn, bool(reader.places))
    rows: dict[str, _Row] = {}
    directory, totals, faults = Directory(classroom.everyone.values()), {}, []
    for number, cells in table.rows:
        row = [tidy(cell) for cell in cells]
        typed = {target: row[n] for n, target in columns.points.items() if row[n] not in _NOTHING}
        who, comment = [row[n] for n in columns.who], _joined(row, columns.comments)
        fits = directory.by_typed(*who)
        if not fits and _SUMMARY.fullmatch(first := next(filter(None, row), "")):
            warn(say(f"The row {first!r} was left out.", f"Строка {first!r} пропущена."))
            continue
        if len(fits) == 1 and fits <= classroom.students.keys() and columns.totals:
            totals[min(fits)] = row[columns.totals[0]]
        try:
            answers = reader.answers(cells)
            if not (typed or comment or answers):
                continue
            student = classroom.student(directory.one(*who))
            _news(assignment, student.id, typed, comment, Result(Status.NOT_GRADED))
            variant = (
                _variant(student, _joined(row, columns.variants[:1]), warn) if answers else None
            )
            read = _Row(typed, comment, Typed(student.id, answers, variant))
            if rows.setdefault(student.id, read) != read:
                raise WrongCall(
                    say(
                        f"{student.name} has a row above.", f"{student.name}: строка уже была выше."
                    )
                )
        except WrongCall as fault:
            faults.append(str(table.error(number, str(fault))))
    if faults:
        nothing = say("Nothing was entered.", "Ничего не внесено.")
        raise CourseError("\n".join([a_few(faults, "\n"), nothing]))
    before = read_scores(classroom, name) if totals else None
    marked = _enter(classroom, assignment, rows, warn, reason) if rows else []
    if before:
        _warn_of_totals(classroom, name, totals, before, warn)
    return marked


def _enter(
    classroom: Classroom, assignment: Assignment, rows: Mapping[str, _Row], warn: Warn, reason: str
) -> list[str]:
    name = assignment.name
    with classroom.change(f"mark {name} {', '.join(list(rows)[:3])}" + "…" * (len(rows) > 3)):
        papers = [row.paper for row in rows.values() if row.paper.answers]
        judged = enter_answers(classroom, name, papers, warn, reason) if papers else []
        results = read_scores(classroom, name).results
        marks = (_news(assignment, i, r.points, r.comment, results[i]) for i, r in rows.items())
        if news := [given for given in marks if given.points or given.comments]:
            enter_by_hand(classroom, name, news, reason, assignment.max_scores)
    return list(dict.fromkeys([*judged, *(given.student_id for given in news)]))


def _joined(row: Sequence[str], places: Sequence[int]) -> str:
    return " ".join(filter(None, (row[n] for n in places)))


def _variant(student: Student, text: str, warn: Warn) -> int | None:
    """A student may have sat a spare paper, or a neighbour's."""
    if text and not re.fullmatch("0*[1-9][0-9]{0,4}", text):
        raise WrongCall(say(f"{text!r} is not a variant.", f"{text!r} — не номер варианта."))
    if text and int(text) != student.variant:
        warn(
            say(
                f"{student.name} is marked by the sheet's variant {text}, not {student.variant}.",
                f"{student.name}: проверено по варианту {text} из таблицы, а не {student.variant}.",
            )
        )
    return int(text) if text else None


def _warn_of_totals(
    classroom: Classroom, name: str, typed: Mapping[str, str], before: AssignmentScores, warn: Warn
) -> None:
    """One that is neither the student's old total nor the new one was meant to be entered."""
    after = read_scores(classroom, name)

    def is_told(id_: str) -> bool:
        results = (scores.results[id_] for scores in (before, after))
        sums = [n for r in results for n in (r.total, sum(c.score for c in r.cells.values()))]
        try:
            total = typed_number(typed[id_], "", 0, math.inf)
        except WrongCall:
            return True
        return any(n is not None and abs(n - total) < 0.051 for n in sums)

    if ids := [id_ for id_ in typed if not is_told(id_)]:
        warn(
            say(
                "Beside columns of problems the total is not entered, and here it differs from "
                f"ours: {a_few(ids)}.",
                "Когда есть столбцы задач, итог из таблицы не вносится, а здесь он расходится с "
                f"нашим: {a_few(ids)}.",
            )
        )


def _news(
    assignment: Assignment, student_id: str, typed: Mapping[str, str], comment: str, now: Result
) -> HandMark:
    cells, changed = targets(assignment), {}
    for target, text in typed.items():
        if MADE_A_DATE.fullmatch(text):
            raise WrongCall(
                say(
                    f"the points for {target} have turned into a date; type them again.",
                    f"баллы за {target} превратились в дату; наберите их заново через запятую.",
                )
            )
        points = typed_mark(assignment, student_id, {target: text}).points.values()
        had = sum(now.cells[cell].score for cell in cells[target]) if now.cells else None
        awaits = any(now.cells[cell].needs_manual for cell in cells[target] if now.cells)
        wanted = None if None in points else sum(filter(None, points))
        is_same = had is not None and wanted is not None and abs(had - wanted) < 1e-3
        if not is_same or (awaits and len(cells[target]) == 1):
            changed[target] = text
    return typed_mark(assignment, student_id, changed, comment or None)
