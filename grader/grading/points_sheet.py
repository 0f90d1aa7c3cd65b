"""A sheet of points given by hand: a row for a student, and a column for a problem.

It may also have a column for each answer of a paper.
"""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom, Student
from grader.errors import CourseError, Warn, WrongCall, a_few
from grader.gradebook.scores import Result, Status
from grader.grading.by_hand import WHOLE, HandMark, enter_by_hand, targets, typed_mark
from grader.grading.ledger import read_scores
from grader.grading.paper_marks import Typed, enter_answers
from grader.grading.typed_answers import AnswerReader
from grader.roster.directory import Directory
from grader.roster.tables import Table, read_table
from grader.speech import say
from hydrokit.spreadsheets import heading, tidy

_WHO = re.compile(
    "id|studentid|student|(last|first|full|sur)?name|e?mail(address)?|код|кодстудента|студент|фио"
    "|фамилия|имя|фамилияимя(отчество)?|почта|(номер)?зачет(ки|ка|нойкнижки)"
)
_COMMENT = re.compile("comments?|feedback|комментари[йи]|замечани[ея]|примечание|отзыв")
_POINTS = re.compile("points|marks?|score|grade|баллы?|оценка")
_KNOWN = re.compile("|n|no|номер|номерпп|variant|вариант|group|группа|penalty|status|отчество")
_NOTHING = ("", "-", "–", "—")
_DATE = re.compile(r"\d{4}-(\d\d)-(\d\d)( 00:00:00)?|\d\d?[.-][^\W\d]{3,4}\.?")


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
    table = read_table(path, _count_titles, expected, warn=warn, **reading)
    return mark_from_table(classroom, name, table, warn, reason)


def mark_from_table(
    classroom: Classroom, name: str, table: Table, warn: Warn, reason: str = ""
) -> list[str]:
    """Columns of answers are judged, and columns of points go over what the judge gives."""
    assignment = Assignment.load(classroom, name)
    reader = AnswerReader(assignment, table, warn)
    header = ["" if n in reader.places else title for n, title in enumerate(table.header)]
    columns = _point_columns(assignment, header, warn, bool(reader.places))
    titles = [heading(title) for title in header]
    rows: dict[str, _Row] = {}
    directory, faults = Directory(classroom.everyone.values()), []
    for number, cells in table.rows:
        row = list(zip(titles, map(tidy, cells), strict=True))
        typed = {target: row[n][1] for n, target in columns.items() if row[n][1] not in _NOTHING}
        comment = " ".join(cell for title, cell in row if cell and _COMMENT.fullmatch(title))
        try:
            answers = reader.answers(cells)
            if not (typed or comment or answers):
                continue
            who = (cell for title, cell in row if _WHO.fullmatch(title))
            student = classroom.student(directory.one(*who))
            _news(assignment, student.id, typed, comment, Result(Status.NOT_GRADED))
            variant = _variant(student, dict(row), warn) if answers else None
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
    if not rows:
        return []
    with classroom.change(f"mark {name} {', '.join(list(rows)[:3])}" + "…" * (len(rows) > 3)):
        papers = [row.paper for row in rows.values() if row.paper.answers]
        judged = enter_answers(classroom, name, papers, warn, reason) if papers else []
        results = read_scores(classroom, name).results
        marks = (_news(assignment, i, r.points, r.comment, results[i]) for i, r in rows.items())
        if news := [given for given in marks if given.points or given.comments]:
            enter_by_hand(classroom, name, news, reason, assignment.max_scores)
    return list(dict.fromkeys([*judged, *(given.student_id for given in news)]))


def _variant(student: Student, row: Mapping[str, str], warn: Warn) -> int | None:
    """A student may have sat a spare paper, or a neighbour's."""
    text = row.get("variant") or row.get("вариант")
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


def _count_titles(cells: list[str]) -> int:
    return sum(bool(_WHO.fullmatch(heading(cell))) for cell in cells)


def _point_columns(
    assignment: Assignment, header: Sequence[str], warn: Warn, has_answers: bool
) -> dict[int, str]:
    columns, wholes, others = dict[int, str](), [], []
    known = list(targets(assignment))
    for number, title in enumerate(map(tidy, header)):
        word = heading(title)
        if word in (*WHOLE, heading(assignment.name)) or _POINTS.fullmatch(word):
            wholes.append(number)
        elif target := _target(title, [one for one in known if one not in columns.values()]):
            columns[number] = target
        elif title[:1].isdigit():
            raise CourseError(
                say(
                    f"{assignment.name} has no problem for the column {title!r}, or has it twice.",
                    f"Столбец {title!r}: такой задачи в {assignment.name} нет или он повторён.",
                )
            )
        elif not any(kind.fullmatch(word) for kind in (_WHO, _COMMENT, _KNOWN)):
            others.append(title)
    if others:
        warn(say("Columns not read: ", "Не прочитаны столбцы: ") + a_few(others) + ".")
    has_more = has_answers or any(_COMMENT.fullmatch(heading(title)) for title in header)
    if not columns and len(wholes) != 1 and not has_more:
        raise CourseError(
            say(
                f"Head each column of points with its problem, such as {known[1]}, or have one "
                "column named total.",
                f"Озаглавьте столбцы баллов номерами задач, например {known[1]}, или оставьте "
                "один столбец «итого».",
            )
        )
    return columns or dict.fromkeys(wholes[:1], "all")


def _target(title: str, known: Sequence[str]) -> str | None:
    """Excel makes a date of 1.4, and 1.1 of 1.10."""
    if (date := _DATE.fullmatch(title)) and date[1]:
        title = f"{int(date[2])}.{int(date[1])}"
    title = re.sub(r"(?i)^(problem|задача|№)\s*|\s*[(/].*", "", title).replace(",", ".")
    return next((one for one in (title, f"{title}0") if one in known), None)


def _news(
    assignment: Assignment, student_id: str, typed: Mapping[str, str], comment: str, now: Result
) -> HandMark:
    cells, changed = targets(assignment), {}
    for target, text in typed.items():
        if _DATE.fullmatch(text):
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
