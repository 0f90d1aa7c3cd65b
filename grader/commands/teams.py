"""`hydrocourse teams`."""

from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.collect.teaming import set_teams, teams_of
from grader.commands.options import AssignmentName, ClassFolder, argument, option, tell
from grader.export.sheets import Cell, csv_text
from grader.speech import say


def teams(
    class_folder: ClassFolder,
    name: AssignmentName,
    file: Annotated[
        Path | None,
        argument(
            "All the teams: a list with a Team column, a row for each team, or Moodle's worksheet.",
            "Все бригады: список со столбцом «Бригада», по строке на бригаду или ведомость Moodle.",
            metavar="[FILE]",
        ),
    ] = None,
    team: Annotated[
        list[str] | None,
        option(
            "Make these students a team; NAME=ID,ID names it.",
            "Объединить студентов в бригаду; с названием: НАЗВАНИЕ=КОД,КОД.",
            metavar="ID,ID",
        ),
    ] = None,
    alone: Annotated[
        list[str] | None,
        option("Take a student out of their team.", "Вывести студента из бригады.", metavar="ID"),
    ] = None,
    like: Annotated[
        str | None,
        option("The teams of another assignment.", "Бригады другого задания.", metavar="NAME"),
    ] = None,
    clear: Annotated[
        bool, option("Everyone works alone.", "Распустить бригады.", "--clear")
    ] = False,
) -> None:
    classroom = Classroom(class_folder)
    if file or team or alone or like or clear:
        report = set_teams(
            classroom,
            name,
            file=file,
            like=like,
            clear=clear,
            together=team or (),
            alone=alone or (),
        )
        for note in report.notes:
            tell(note)
        if moved := ", ".join(report.new + report.replaced):
            tell(
                say(
                    f"Now have their team's work: {moved}. Run `grade`.",
                    f"Получили работу своей бригады: {moved}. Выполните `grade`.",
                )
            )
    found = teams_of(classroom, name)
    rows: list[list[Cell]] = [["team", "variant", "id", "last_name", "first_name"]]
    rows += [[t.name, t.variant, s.id, s.last_name, s.first_name] for t in found for s in t.members]
    print(csv_text(rows), end="")
    tell(
        say(
            "Post this list. A team works on the lowest variant among its members, and any one of "
            "them hands the notebook in.",
            "Сообщите этот список студентам. Бригада выполняет наименьший из вариантов своих "
            "участников; блокнот сдаёт любой из них.",
        )
        if found
        else say(f"In {name} everyone works alone.", f"Задание {name} каждый выполняет сам.")
    )
