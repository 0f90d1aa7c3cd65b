"""`hydrocourse formgrader`."""

import typer

from grader.classroom import Classroom
from grader.commands.options import Browser, ClassFolder, Port, server_options
from grader.gradebook.register import enter_students
from hydrokit.launch import open_lab


def formgrader(
    class_folder: ClassFolder,
    port: Port = 8888,
    browser: Browser = True,
) -> None:
    classroom = Classroom(class_folder)
    enter_students(classroom)
    page, lang = "/formgrader/gradebook", classroom.settings.lang
    raise typer.Exit(open_lab(classroom.root, page, lang, server_options(port, browser)))
