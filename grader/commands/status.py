"""`hydrocourse status`."""

from collections.abc import Iterator
from pathlib import Path

from grader.classroom import Classroom
from grader.commands.options import ClassFolder, Groups
from grader.errors import CourseError, a_few
from grader.gradebook.scores import Status
from grader.grading.status import Standing, Step, standing_of
from grader.speech import say
from grader.typed import spelt


def status(class_folder: ClassFolder, group: Groups = None) -> None:
    classroom = Classroom(class_folder, group)
    students = classroom.students.values()
    print(say("Students:", "Студентов:"), len(students))
    withdrawn = [student.id for student in classroom.everyone.values() if student.withdrawn]
    for words, names in (
        (say("Groups:", "Группы:"), classroom.group_names),
        (say("Withdrawn:", "Выбыли:"), withdrawn),
        (say("Removed:", "Сняты задания:"), classroom.removed_names()),
    ):
        if names:
            print(words, a_few(names))
    for name in classroom.assignment_names():
        try:
            print("", *_lines(classroom, standing_of(classroom, name), class_folder), sep="\n")
        except CourseError as error:  # the others can still be told of
            print(f"\n{name}: {error}")
    if not students:
        print(_next("roster", class_folder, say("FILE", "ФАЙЛ")))
    elif not classroom.assignment_names():
        print(_next("release", class_folder, "ch1"))


def _lines(classroom: Classroom, standing: Standing, folder: Path) -> Iterator[str]:
    name, points = standing.name, spelt(standing.points)
    due = say("no deadline", "без срока")
    if standing.due:
        due = say("due ", "срок ") + classroom.local_time(standing.due)
    yield say(f"{name}: {points} points, {due}", f"{name}: максимум {points}, {due}")
    yield say("  graded: ", "  проверено: ") + str(len(standing.marked))
    for words, ids in (
        (say("not graded yet", "ещё не проверено"), standing.to_grade),
        (say("awaiting your mark", "ждут вашей оценки"), standing.to_mark),
        (say("cannot be graded", "не удалось проверить"), list(standing.stuck)),
        (say("with no current feedback", "без свежего отзыва"), standing.without_feedback),
        (say("matched to no student", "не опознаны"), standing.strays),
        (Status.NOT_HANDED_IN.words, standing.absent),
        (Status.EXCUSED.words, standing.excused),
    ):
        if ids:
            yield f"  {words}: {len(ids)} ({a_few(ids, most=6)})"
    if standing.stuck:
        yield "    " + a_few([f"{i}: {why}" for i, why in standing.stuck.items()], "\n    ", most=6)
    student = next(iter(standing.stuck), "")
    call = {
        Step.COLLECT: ("collect", name, say("DOWNLOAD", "ВЫГРУЗКА")),
        Step.MARK: ("mark", name, student, "--points all=N") if student else ("desk",),
        Step.EXPORT: ("export", "--output marks.xlsx"),
    }.get(standing.next_step, (standing.next_step.value, name))
    yield "  " + _next(call[0], folder, *call[1:])


def _next(command: str, folder: Path, *words: str) -> str:
    quoted = f'"{folder}"' if " " in str(folder) else str(folder)
    return " ".join([say("Next:", "Дальше:"), "hydrocourse", command, quoted, *words])
