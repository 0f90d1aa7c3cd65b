"""`hydrocourse title`."""

from typing import Annotated

from grader.assignment.title import set_title_page
from grader.classroom import Classroom
from grader.commands.options import ClassFolder, option, tell
from grader.speech import say

Field = str | None


def title(
    class_folder: ClassFolder,
    university: Annotated[Field, option("Its full name.", "Полное название вуза.")] = None,
    department: Annotated[
        Field, option("As it is to be printed.", "Кафедра, например «Кафедра гидравлики».")
    ] = None,
    supervisor: Annotated[
        Field, option("Who checks the work.", "Руководитель: должность, инициалы и фамилия.")
    ] = None,
    city: Annotated[Field, option("The university's city.", "Город.")] = None,
    year: Annotated[
        Field, option("By default, that of the day of printing.", "Год; по умолчанию текущий.")
    ] = None,
) -> None:
    fields = {"university": university, "department": department, "supervisor": supervisor}
    page, handouts = set_title_page(Classroom(class_folder), **fields, city=city, year=year)
    for name, value in page._asdict().items():
        print(f"{name}: {value}".rstrip())
    for path in handouts:
        tell(
            say(
                f"{path} has the new title page; hand it out again if students have the old one.",
                f"В архиве {path} обновлён титульный лист; если он уже выдан, выдайте его снова.",
            )
        )
