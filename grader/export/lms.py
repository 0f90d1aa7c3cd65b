"""Marks written into the table that Moodle or Canvas gave, ready to be uploaded."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.classroom import Classroom
from grader.collect.feedback_zip import upload_order
from grader.collect.worksheet import read_worksheet
from grader.errors import CourseError, Warn, WrongCall
from grader.export.lms_rows import Scaler, read_maximum, row_owners
from grader.gradebook.scores import AssignmentScores
from grader.roster.people import count_known_columns, find_columns, read_people
from grader.roster.tables import Table, read_table
from grader.speech import say
from grader.typed import plain_number
from hydrokit.spreadsheets import heading, tidy

_CANVAS_ASSIGNMENT = re.compile(r"(.*) \((\d+)\)")


def moodle_worksheet(
    classroom: Classroom, scores: AssignmentScores, template: Path, encoding: str | None, warn: Warn
) -> list[list[str]]:
    """The worksheet with its Grade column filled in, and all else as it was."""
    sheet = read_worksheet(template, warn, encoding)
    if "maximum" not in sheet.columns:
        raise CourseError(
            say(
                f"{template} has no Maximum grade column; set the assignment in Moodle to be "
                "graded in points, not on a scale, and download the worksheet again.",
                f"В {template} нет столбца «Максимальная оценка»; выберите для задания в Moodle "
                "оценивание в баллах, а не по шкале, и скачайте ведомость заново.",
            )
        )
    people = [row.person for row in sheet.rows]
    owners = row_owners(classroom, [scores], people, "moodle", warn)
    regraded, locked, scaler = [], [], Scaler(warn)
    for row in sheet.rows:
        student_id = owners.get(row.person.row)
        if student_id is None or scores.results[student_id].total is None:
            continue
        maximum = read_maximum(sheet.table, row.person.row, row.cell("maximum"))
        mark = scaler.scale(scores, student_id, maximum)
        if mark > maximum:
            above = plain_number(mark, 2)
            warn(
                say(
                    f"{student_id} gets the maximum, as Moodle would skip {above}.",
                    f"{student_id} получает максимум: оценку {above} Moodle не принял бы.",
                )
            )
        if row.cell("grade"):
            regraded.append(student_id)
        if heading(row.cell("changeable")) in ("no", "нет"):
            locked.append(student_id)
        # Moodle reads a decimal point in every language.
        row.cells[sheet.columns["grade"]] = f"{min(mark, maximum):.2f}"
    if regraded:
        warn(
            say(
                f"Already graded in Moodle: {', '.join(regraded)}. When uploading, tick the box "
                "that allows updating records modified more recently.",
                f"Уже оценены в Moodle: {', '.join(regraded)}. При загрузке отметьте "
                "«Разрешить обновление записей…».",
            )
        )
    if locked:
        warn(
            say(
                f"Locked in Moodle, which will skip them: {', '.join(locked)}.",
                f"Оценки заблокированы в Moodle и не изменятся: {', '.join(locked)}.",
            )
        )
    warn(upload_order())
    return [sheet.table.header, *(row.cells for row in sheet.rows)]


def canvas_gradebook(
    classroom: Classroom,
    scores: Sequence[AssignmentScores],
    template: Path,
    column: str | None,
    encoding: str | None,
    warn: Warn,
) -> list[list[str]]:
    """The gradebook's students with our columns only, so the upload can touch nothing else."""

    def known_columns(header: list[str]) -> int:
        return count_known_columns(header) * ("section" in map(heading, header))

    expected = say(
        "the Student, ID and Section columns of Canvas's gradebook",
        "столбцы Student, ID и Section журнала Canvas",
    )
    table = read_table(template, known_columns, expected, encoding=encoding, warn=warn)
    if "canvas_id" not in find_columns(table.header):
        raise CourseError(
            say(
                f"{template} has no header row with {expected}.",
                f"В {template} нет строки заголовков, в которой есть {expected}.",
            )
        )
    lead = [heading(title) for title in table.header].index("section") + 1
    people = list(read_people(table))
    owners = row_owners(classroom, scores, people, "canvas", warn)
    cells = dict(table.rows)
    top = next((n for n, row in table.rows if "pointspossible" in map(heading, row[:lead])), None)
    header, maxima = table.header[:lead], ["    Points Possible", *[""] * (lead - 1)]
    rows = {person.row: cells[person.row][:lead] for person in people}
    scaler = Scaler(warn)
    for one in scores:
        position = _canvas_column(table, lead, one.name, column)
        maximum = one.max_score
        if position is None:
            warn(
                say(
                    f"Canvas has no column {one.name!r} and will offer to add it (see --column).",
                    f"В Canvas нет столбца {one.name!r}; он предложит его создать (см. --column).",
                )
            )
        elif top is not None:
            maximum = read_maximum(table, top, cells[top][position])
        else:
            raise CourseError(
                say(
                    f"{template} has no Points Possible row; export it again.",
                    f"В {template} нет строки Points Possible; выгрузите журнал заново.",
                )
            )
        header.append(one.name if position is None else table.header[position])
        maxima.append(f"{maximum:.2f}")
        for number, row in rows.items():
            # An empty cell would erase the mark that Canvas has.
            held = "" if position is None else cells[number][position]
            student_id = owners.get(number)
            if student_id is None or one.results[student_id].total is None:
                row.append(held)
            elif tidy(held).upper() in ("EX", "N/A"):
                warn(
                    say(
                        f"{one.name}: {student_id} is {tidy(held)} in Canvas and stays so.",
                        f"{one.name}: у {student_id} в Canvas стоит {tidy(held)}; так и останется.",
                    )
                )
                row.append(held)
            else:
                row.append(f"{scaler.scale(one, student_id, maximum):.2f}")
    return [header, maxima, *rows.values()]


def _canvas_column(table: Table, lead: int, name: str, wanted: str | None) -> int | None:
    titles = {
        position: found
        for position, title in enumerate(table.header)
        if position >= lead and (found := _CANVAS_ASSIGNMENT.fullmatch(tidy(title)))
    }
    sought = tidy(wanted or name).casefold()
    fits = [
        position
        for position, found in titles.items()
        if sought in (found[0].casefold(), found[1].casefold(), found[2])
    ]
    if len(fits) > 1 or (wanted and not fits):
        choices = ", ".join(repr(titles[position][0]) for position in fits or titles) or "—"
        raise WrongCall(
            say(
                f"Say with --column which column takes {name}; Canvas has: {choices}.",
                f"Укажите в --column столбец для {name}; в Canvas есть: {choices}.",
            )
        )
    return fits[0] if fits else None
