"""`hydrocourse formgrader`."""

import typer

from grader.classroom import Classroom
from grader.commands.options import Browser, ClassFolder, Notes, Port, server_options, tell
from grader.gradebook.register import enter_students
from grader.grading.notes import write_notes
from grader.speech import say
from hydrokit.launch import open_lab


def formgrader(
    class_folder: ClassFolder,
    port: Port = 8888,
    browser: Browser = True,
    notes: Notes = True,
) -> None:
    classroom = Classroom(class_folder)
    enter_students(classroom)
    making = say("Making the notes and reports…", "Составляем записки и отчёты…")
    for name in classroom.assignment_names() if notes else ():
        write_notes(classroom, name, warn=tell, starting=lambda: tell(making))
    page, lang = "/formgrader/gradebook", classroom.settings.lang
    raise typer.Exit(open_lab(classroom.root, page, lang, server_options(port, browser)))
