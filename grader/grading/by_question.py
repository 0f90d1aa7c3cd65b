"""Marking one question across the class: the answers in words, and the comments to use again."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import NamedTuple

from grader.classroom import Classroom, Student
from grader.errors import CourseError
from grader.gradebook.scores import CellScore, Result, Status, commented_cell
from grader.grading.by_hand import mark_cells
from grader.grading.glances import glances
from grader.grading.graded import GradedClass
from grader.grading.record import Record
from grader.speech import say


class Answer(NamedTuple):
    students: list[Student]  # one, or team-mates with the same words and the same mark
    score: CellScore
    comment: str

    @property
    def is_blank(self) -> bool:
        """The judge gives 0 for no words, and nothing at all for any others."""
        return self.score.auto_score is not None


class UsedComment(NamedTuple):
    words: str
    points: float | None  # those that have most often gone with it
    times: int


def answers(graded: GradedClass, cell: str) -> list[Answer]:
    """In the roster's order, with the blank ones last: the words may stand in another cell."""
    classroom, name = graded.classroom, graded.assignment.name
    current = glances(classroom, name).results
    found: dict[object, Answer] = {}
    for id_, result in graded.scores.results.items():
        if result.is_judged and current[id_].status is Status.GRADED:
            answer = Answer([], result.cells[cell], result.comments.get(cell, ""))
            key: object = id_
            if (team := graded.teams.of(id_)) and (record := Record.load(classroom, name, id_)):
                key = (team, version(record, cell), *answer[1:])
            found.setdefault(key, answer).students.append(classroom.student(id_))
    return sorted(found.values(), key=lambda answer: answer.is_blank)


def used_comments(results: Iterable[Result], cell: str) -> list[UsedComment]:
    """The commonest first. They are read from the gradebook, so there is no list to keep."""
    given: dict[str, Counter[float | None]] = defaultdict(Counter)
    for result in results:
        if words := result.comments.get(commented_cell(cell)):
            given[words][result.cells[cell].manual_score] += 1
    used = [UsedComment(words, n.most_common(1)[0][0], n.total()) for words, n in given.items()]
    return sorted(used, key=lambda comment: -comment.times)


def version(record: Record, cell: str) -> str:
    """Names the words that the marker read."""
    return sha256(record.written.get(cell, "").encode(errors="replace")).hexdigest()[:16]


def mark_answer(
    classroom: Classroom,
    name: str,
    cell: str,
    students: Sequence[str],
    *,
    points: str,
    comment: str,
    read: str,
) -> None:
    """Empty `points` take a mark away. `read` is the answer's `version`."""
    with classroom.lock():
        for student in map(classroom.student, students):
            record = Record.load(classroom, name, student.id)
            if record is None or version(record, cell) != read:
                raise CourseError(
                    say(
                        f"{student.name} has sent other words since; open the page again.",
                        f"{student.name}: с тех пор принят другой ответ; откройте страницу заново.",
                    )
                )
        mark_cells(classroom, name, students, {cell: points}, {cell: comment})
