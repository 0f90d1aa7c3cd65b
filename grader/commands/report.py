"""`hydrocourse report`."""

from grader.classroom import Classroom
from grader.commands.options import AssignmentName, ClassFolder, Groups, Tutor
from grader.pages.report import write_report


def report(
    class_folder: ClassFolder, name: AssignmentName, tutor: Tutor = True, group: Groups = None
) -> None:
    print(write_report(Classroom(class_folder, group), name, tutor=tutor))
