"""`hydrocourse term`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from grader.classroom import Classroom
from grader.classroom.term_rules import Scale, set_term_rules
from grader.commands.options import ClassFolder, Groups, option, pairs, tell
from grader.errors import warn_on_stderr
from grader.export.term_sheet import rules_in_words, term_csv, write_term
from grader.grading.term import sum_up

OUTPUT = option(
    "An .xlsx file with a sheet for each group, or a .csv; else CSV is printed.",
    "Файл .xlsx с ведомостью на каждую группу или .csv; без него выводится CSV.",
)
WEIGHT = option(
    "Such as pipeline=3; the others weigh 1. With no weights, each weighs its points.",
    "Например, pipeline=3; вес остальных — 1. Пока весов нет, задание весит по своим баллам.",
    metavar="NAME=N",
)
DROP = option("Drop so many of each student's lowest.", "Сколько худших работ не учитывать.", min=0)
NEVER = option(
    "An assignment that is never dropped.", "Задание, которое не отбрасывается.", metavar="NAME"
)
SCALE = option("The grades.", "Шкала: пятибалльная, зачёт или буквенная.")
BOUNDS = option(
    "The least percent of each passing grade, such as 85,70,50.",
    "Нижние границы положительных оценок в процентах, например 85,70,50.",
)
RESET = option("First go back to the usual rules.", "Сначала вернуть обычные правила.", "--reset")


def term(
    class_folder: ClassFolder,
    output: Annotated[Path | None, OUTPUT] = None,
    weight: Annotated[list[str] | None, WEIGHT] = None,
    drop_lowest: Annotated[int | None, DROP] = None,
    never_drop: Annotated[list[str] | None, NEVER] = None,
    scale: Annotated[Scale | None, SCALE] = None,
    bounds: Annotated[str | None, BOUNDS] = None,
    reset: Annotated[bool, RESET] = False,
    group: Groups = None,
) -> None:
    classroom = Classroom(class_folder, group)
    separator = r"[;\s]+" if ";" in (bounds or "") else r"[,\s]+"  # 84,5;70;50
    set_term_rules(
        classroom,
        weights=pairs(weight, "--weight NAME=N"),
        drop_lowest=drop_lowest,
        never_dropped=never_drop,
        scale=scale,
        bounds=None if bounds is None else re.split(separator, bounds.strip()),
        reset=reset,
    )
    summed = sum_up(classroom)
    if output:
        print(write_term(classroom, summed, output))
    else:
        typer.echo(term_csv(summed).encode(), nl=False)
    tell("\n".join(rules_in_words(summed)))
    for warning in summed.warnings:
        warn_on_stderr(warning)
