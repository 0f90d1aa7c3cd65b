"""`hydrocourse collect`."""

from pathlib import Path
from typing import Annotated

from grader.classroom import Classroom
from grader.collect import collect as take_in
from grader.collect.report import history
from grader.commands.options import AssignmentName, ClassFolder, argument, option, pairs
from grader.errors import WrongCall
from grader.speech import say

_OUR_CHOICE = ("newest", "auto")


def collect(
    class_folder: ClassFolder,
    name: AssignmentName,
    path: Annotated[
        Path | None,
        argument(
            "A folder, a zip or one notebook.",
            "Папка, архив zip или один блокнот.",
            metavar="[PATH]",
        ),
    ] = None,
    match: Annotated[
        list[str] | None,
        option(
            "Give an entry to a student, or to a team: ID,ID.",
            "Отдать файл студенту или бригаде: КОД,КОД.",
            metavar="ENTRY=ID",
        ),
    ] = None,
    ignore: Annotated[
        list[str] | None, option("Leave an entry out.", "Пропустить файл.", metavar="ENTRY")
    ] = None,
    use: Annotated[
        list[str] | None,
        option(
            "Count a student's attempt N, whatever it earns; ID=auto undoes it.",
            "Засчитать попытку N, сколько бы баллов она ни дала; отмена: КОД=auto.",
            metavar="ID=N",
        ),
    ] = None,
    time: Annotated[
        str | None,
        option(
            "When the work came in, such as '2030-03-01 14:05'.",
            "Когда сданы работы, например '01.03.2030 14:05'.",
        ),
    ] = None,
    worksheet: Annotated[
        Path | None,
        option(
            "Moodle's grading worksheet, for e-mails, times, groups, drafts and extensions.",
            "Ведомость оценок Moodle: из неё берутся почта, время, бригады, черновики и продления.",
        ),
    ] = None,
    drafts: Annotated[
        bool, option("Take Moodle's drafts too.", "Принять и черновики из Moodle.", "--drafts")
    ] = False,
    attempts: Annotated[
        bool, option("List every attempt.", "Вывести все попытки.", "--attempts")
    ] = False,
    whole: Annotated[
        bool, option("Do not cut long lists.", "Не сокращать длинные списки.", "--all")
    ] = False,
) -> None:
    classroom = Classroom(class_folder)
    classroom.frozen_folder(name)
    has_work = bool(path or match or ignore or use or worksheet or drafts or whole)
    if not (has_work or attempts) or (time and not (path or match)):
        raise WrongCall(
            say(
                "Give the PATH of the folder or zip to collect.",
                "Укажите путь к папке или архиву с работами.",
            )
        )
    if has_work:
        report = take_in(
            classroom,
            name,
            path,
            match=pairs(match, "--match ENTRY=ID"),
            ignore=ignore or (),
            use={one: _attempt(number) for one, number in pairs(use, "--use ID=N").items()},
            time=time,
            worksheet=worksheet,
            drafts=drafts,
        )
        print(report.summary(whole))
    if attempts:
        for line in history(classroom, name):
            print(line)


def _attempt(typed: str) -> int | None:
    if typed not in _OUR_CHOICE and not typed.isdecimal():
        raise WrongCall(
            say(
                f"--use takes an attempt's number or 'auto', not {typed!r}.",
                f"После --use нужен номер попытки или 'auto', а не {typed!r}.",
            )
        )
    return None if typed in _OUR_CHOICE else int(typed)
