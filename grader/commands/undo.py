"""`hydrocourse undo`."""

from grader.classroom import Classroom
from grader.commands.options import ClassFolder, tell
from grader.grading import undo as undoing
from grader.speech import say


def undo(class_folder: ClassFolder) -> None:
    classroom = Classroom(class_folder)
    what, time = undoing.undo(classroom)
    print(say("Undone:", "Отменено:"), f"{what} ({classroom.local_time(time)})")
    if earlier := undoing.next_to_undo(classroom):
        again = say("Another `undo` would take back:", "Ещё одна команда `undo` отменит:")
        tell(f"{again} {earlier.what}")
