"""Leaving out a mark, a student or an assignment, and bringing it back. Nothing is erased."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime

from grader.assignment.policy import Policy
from grader.classroom import Classroom
from grader.errors import unknown
from grader.files import remove, write_json
from grader.gradebook.log import Logged, log_marks
from grader.gradebook.scores import stored_scores
from grader.speech import say


def excuse(
    classroom: Classroom, name: str, student_id: str, reason: str = "", *, back: bool = False
) -> None:
    """The assignment does not count for this student."""
    classroom.student(student_id)
    words = say("Excused", "Освобождение от задания")
    if back:
        words = say("No longer excused", "Освобождение отменено")
    with _deciding(classroom, f"excuse {name} {student_id}", words, reason, back):
        policy = Policy.load(classroom, name)
        before = dict(policy.excused)
        policy.excused.pop(student_id, None)
        policy.excused |= {} if back else {student_id: reason or before.get(student_id, "")}
        if policy.excused != before:
            policy.save(classroom, name)


def withdraw(
    classroom: Classroom, student_id: str, reason: str = "", *, back: bool = False
) -> None:
    """The student leaves the lists, and keeps their work, marks and variant."""
    words = (
        say("Back in the class", "Возвращение в список") if back else say("Withdrawn", "Выбытие")
    )
    with _deciding(classroom, f"withdraw {student_id}", words, reason, back):
        everyone = classroom.everyone
        if student_id not in everyone:
            raise unknown(say("student", "студента"), student_id, everyone)
        student = everyone[student_id]
        if student.withdrawn == back:
            changed = everyone | {student_id: replace(student, withdrawn=not back)}
            classroom.save_students(list(changed.values()))


def remove_assignment(
    classroom: Classroom, name: str, reason: str = "", *, back: bool = False
) -> None:
    """The assignment leaves the lists and the sums, and keeps its work and marks."""
    words = say("The assignment was removed", "Задание снято")
    if back:
        words = say("The assignment was brought back", "Задание возвращено")
    with _deciding(classroom, f"remove {name}", words, reason, back):
        is_removed = name in classroom.removed_names()
        if not is_removed:
            classroom.frozen_folder(name)
        if is_removed and back:
            remove(classroom.removal_note(name))
        elif not is_removed and not back:
            write_json(classroom.removal_note(name), {"reason": reason})


@contextmanager
def _deciding(
    classroom: Classroom, what: str, words: str, reason: str, back: bool
) -> Iterator[None]:
    why = f"{words}: {reason}" if reason else words
    with classroom.change(what + " --back" * back), logging_standing(classroom, why):
        yield


@contextmanager
def logging_standing(classroom: Classroom, reason: str) -> Iterator[None]:
    """Logs each mark that ceases to count inside it, or counts again."""
    before = _counting(classroom)
    yield
    after, now = _counting(classroom), datetime.now(UTC)
    for name in before.keys() & after.keys():
        shared = before[name].keys() & after[name].keys()
        if moved := sorted(id_ for id_ in shared if before[name][id_] != after[name][id_]):
            results, entries = stored_scores(classroom, name).results, []
            for id_ in moved:
                total = results[id_].total if id_ in results else None
                totals = (None, total) if after[name][id_] else (total, None)
                entries.append(Logged(now, name, id_, reason, *totals))
            log_marks(classroom.root, entries)


def _counting(classroom: Classroom) -> dict[str, dict[str, bool]]:
    """By assignment and student."""
    counting = {
        name: dict.fromkeys(classroom.everyone, False) for name in classroom.removed_names()
    }
    for name in classroom.assignment_names():
        excused = Policy.load(classroom, name).excused
        counting[name] = {
            id_: not student.withdrawn and id_ not in excused
            for id_, student in classroom.everyone.items()
        }
    return counting
