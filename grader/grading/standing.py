"""Leaving out a mark, a student or an assignment, and bringing it back. Nothing is erased."""

from contextlib import AbstractContextManager
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from grader.assignment.policy import Policy, policy_path
from grader.classroom import Classroom
from grader.errors import unknown
from grader.files import remove, write_json
from grader.gradebook.log import Logged, log_before_writing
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
    with classroom.change(f"excuse {name} {student_id}" + " --back" * back):
        policy = Policy.load(classroom, name)
        before = dict(policy.excused)
        policy.excused.pop(student_id, None)
        policy.excused |= {} if back else {student_id: reason or before.get(student_id, "")}
        if policy.excused != before:
            is_new = policy.excused.keys() != before.keys()
            marks = [(name, student_id)] * is_new
            with _logging(classroom, policy_path(classroom, name), marks, words, reason, back):
                policy.save(classroom, name)


def withdraw(
    classroom: Classroom, student_id: str, reason: str = "", *, back: bool = False
) -> None:
    """The student leaves the lists, and keeps their work, marks and variant."""
    words = (
        say("Back in the class", "Возвращение в список") if back else say("Withdrawn", "Выбытие")
    )
    with classroom.change(f"withdraw {student_id}" + " --back" * back):
        everyone = classroom.everyone
        if student_id not in everyone:
            raise unknown(say("student", "студента"), student_id, everyone)
        student = everyone[student_id]
        if student.withdrawn == back:
            changed = everyone | {student_id: replace(student, withdrawn=not back)}
            marks = [
                (name, student_id)
                for name in classroom.assignment_names()
                if student_id not in Policy.load(classroom, name).excused
            ]
            with _logging(classroom, classroom.root / "students.json", marks, words, reason, back):
                classroom.save_students(list(changed.values()))


def remove_assignment(
    classroom: Classroom, name: str, reason: str = "", *, back: bool = False
) -> None:
    """The assignment leaves the lists and the sums, and keeps its work and marks."""
    words = say("The assignment was removed", "Задание снято")
    if back:
        words = say("The assignment was brought back", "Задание возвращено")
    with classroom.change(f"remove {name}" + " --back" * back):
        is_removed = name in classroom.removed_names()
        if not is_removed:
            classroom.frozen_folder(name)
        if is_removed != back:
            return
        excused = Policy.even_if_removed(classroom, name).excused
        present = (one.id for one in classroom.everyone.values() if not one.withdrawn)
        marks = [(name, id_) for id_ in sorted(present) if id_ not in excused]
        note = classroom.removal_note(name)
        with _logging(classroom, note, marks, words, reason, back):
            if back:
                remove(note)
            else:
                write_json(note, {"reason": reason})


def _logging(
    classroom: Classroom,
    file: Path,
    marks: list[tuple[str, str]],
    words: str,
    reason: str,
    back: bool,
) -> AbstractContextManager[None]:
    """`marks` cease to count, or count again, with this file: each an assignment and a student."""
    why, now, entries = f"{words}: {reason}" if reason else words, datetime.now(UTC), []
    results = {name: stored_scores(classroom, name).results for name in dict(marks)}
    for name, id_ in marks:
        total = results[name][id_].total if id_ in results[name] else None
        entries.append(Logged(now, name, id_, why, *((None, total) if back else (total, None))))
    return log_before_writing(classroom.root, file, entries)
