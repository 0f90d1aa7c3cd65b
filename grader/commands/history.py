"""`hydrocourse history`."""

from typing import Annotated

from grader.classroom import Classroom
from grader.classroom.history import UNDONE, steps
from grader.commands.options import ClassFolder, OnlyStudents, argument
from grader.gradebook.log import read_log
from grader.pages.account import moved_in_words
from grader.roster.directory import typed_ids
from grader.speech import say

NAME = argument(
    "Print the changes to this assignment's marks; else the commands.",
    "Вывести изменения баллов за это задание; иначе выводятся команды.",
    metavar="[NAME]",
)


def history(
    class_folder: ClassFolder,
    name: Annotated[str | None, NAME] = None,
    student: OnlyStudents = None,
) -> None:
    classroom = Classroom(class_folder)
    if not name and not student:
        for change in reversed(list(steps(classroom.root))):
            undone = say("  (undone)", "  (отменено)") * (change.state == UNDONE)
            print(f"{classroom.local_time(change.time)}  {change.what}{undone}")
        return
    names = [*classroom.assignment_names(), *classroom.removed_names()]
    if name and name not in names:
        raise classroom.no_assignment(name)
    student = typed_ids(classroom, student)
    entries = [e for one in ([name] if name else names) for e in read_log(classroom.root, one)]
    for entry in sorted(entries, key=lambda entry: entry.time):
        if not student or entry.student_id in student:
            time, reason = classroom.local_time(entry.time), " ".join(entry.reason.split())
            words = (time, entry.assignment, entry.student_id, moved_in_words(entry), reason)
            print("  ".join(filter(None, words)))
