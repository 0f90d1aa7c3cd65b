"""Whose each row of an LMS's table is, and the scale of its marks."""

import re
from collections import Counter
from collections.abc import Sequence

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.collect.senders import could_be
from grader.errors import CourseError, Warn
from grader.gradebook.scores import AssignmentScores, Status
from grader.roster.directory import Directory
from grader.roster.people import Person
from grader.roster.tables import Table
from grader.speech import say
from grader.typed import spelt
from hydrokit.spreadsheets import tidy


def row_owners(
    classroom: Classroom,
    scores: Sequence[AssignmentScores],
    people: list[Person],
    lms: str,
    warn: Warn,
) -> dict[int, str]:
    """The student in each row: whoever's work came from that account, or else by the roster."""
    accounts = {
        attempt.lms_id: (student_id, attempt.sender)
        for one in scores
        for student_id in classroom.students
        for attempt in Attempts(classroom, one.name, student_id).own
        if attempt.layout == lms and attempt.lms_id
    }
    directory = Directory(classroom.students.values())
    sure = {
        p.row: accounts[key][0]
        for p in people
        if (key := p.participant or p.canvas_id) in accounts
        # A group's folder that was matched by hand bears a number that is no participant's.
        and (lms == "canvas" or could_be(accounts[key][1], p))
    }
    fits = {p.row: directory.by_person(p) - set(sure.values()) for p in people if p.row not in sure}
    claims = Counter(min(ids) for ids in fits.values() if len(ids) == 1)
    owners = sure | {
        row: min(ids) for row, ids in fits.items() if len(ids) == 1 and claims[min(ids)] == 1
    }
    if not owners:
        raise CourseError(
            say(
                "No row of the template fits a student of this class.",
                "В шаблоне нет ни одного студента этого класса.",
            )
        )
    if strangers := [f"{p.row} ({p.name or p.participant})" for p in people if p.row not in owners]:
        warn(
            say(
                f"Rows that fit no single student were left as they were: {', '.join(strangers)}.",
                f"Строки, где студент не опознан, оставлены как были: {', '.join(strangers)}.",
            )
        )
    placed = set(owners.values())
    lost = [
        student_id
        for student_id in classroom.students
        if student_id not in placed
        and any(one.results[student_id].status is Status.GRADED for one in scores)
    ]
    if lost:
        warn(
            say(
                f"No row was found for these, so enter their marks by hand: {', '.join(lost)}.",
                f"Для них не нашлось строки, внесите баллы вручную: {', '.join(lost)}.",
            )
        )
    return owners


def read_maximum(table: Table, number: int, cell: str) -> float:
    """A maximum has at most two decimals, so a sign before three digits groups thousands."""
    found = re.fullmatch(r"([1-9]\d{0,2}(?:[ .,]\d{3})+|\d+)(?:[.,](\d\d?|0+))?", tidy(cell))
    maximum = float(re.sub(r"\D", "", found[1]) + "." + (found[2] or "0")) if found else 0.0
    if maximum <= 0:
        raise table.error(
            number,
            say(
                f"the maximum {cell!r} is not a number above 0.",
                f"максимум {cell!r} должен быть числом больше нуля.",
            ),
        )
    return maximum


class Scaler:
    """Puts marks on the LMS's scale, and says so once."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._told: set[tuple[str, float]] = set()

    def scale(self, scores: AssignmentScores, student_id: str, maximum: float) -> float:
        if scores.max_score <= 0:
            raise CourseError(
                say(
                    f"{scores.name} carries no points, so its marks cannot be scaled.",
                    f"За {scores.name} не начисляются баллы, поэтому пересчитать их нельзя.",
                )
            )
        if maximum != scores.max_score and (scores.name, maximum) not in self._told:
            self._told.add((scores.name, maximum))
            self._warn(
                say(
                    f"{scores.name}: marks out of {scores.max_score:g} are scaled to {maximum:g}.",
                    f"{scores.name}: баллы из {spelt(scores.max_score)} пересчитаны "
                    f"на максимум {spelt(maximum)}.",
                )
            )
        return round((scores.results[student_id].total or 0.0) * maximum / scores.max_score, 2)
