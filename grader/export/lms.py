"""Marks written into the table that Moodle or Canvas gave, ready to be uploaded."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.collect.feedback_zip import upload_order
from grader.collect.names import Directory
from grader.collect.senders import could_be
from grader.collect.worksheet import read_worksheet
from grader.errors import CourseError, Warn, WrongCall
from grader.export.sheets import plain_number
from grader.gradebook.scores import AssignmentScores, Status
from grader.roster.people import Person, count_known_columns, find_columns, read_people
from grader.roster.tables import Table, read_table
from grader.speech import say
from grader.typed import spelt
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
    owners = _owners(classroom, [scores], people, "moodle", warn)
    regraded, locked, scaler = [], [], _Scaler(warn)
    for row in sheet.rows:
        student_id = owners.get(row.person.row)
        if student_id is None or scores.results[student_id].total is None:
            continue
        maximum = _maximum(sheet.table, row.person.row, row.cell("maximum"))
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
    people = list(read_people(table, warn))
    owners = _owners(classroom, scores, people, "canvas", warn)
    cells = dict(table.rows)
    top = next((n for n, row in table.rows if "pointspossible" in map(heading, row[:lead])), None)
    header, maxima = table.header[:lead], ["    Points Possible", *[""] * (lead - 1)]
    rows = {person.row: cells[person.row][:lead] for person in people}
    scaler = _Scaler(warn)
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
            maximum = _maximum(table, top, cells[top][position])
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


def _owners(
    classroom: Classroom,
    scores: Sequence[AssignmentScores],
    people: list[Person],
    lms: str,
    warn: Warn,
) -> dict[int, str]:
    """The student in each row: whoever's work came from that account, or else by the roster."""
    accounts = {
        attempt.lms_id: (student_id, attempt.sender)
        for one in scores
        for student_id in classroom.students
        for attempt in Attempts(classroom, one.name, student_id).own
        if attempt.layout == lms and attempt.lms_id
    }
    directory = Directory(classroom.students.values())
    sure = {
        p.row: accounts[key][0]
        for p in people
        if (key := p.participant or p.canvas_id) in accounts
        # A group's folder that was matched by hand bears a number that is no participant's.
        and (lms == "canvas" or could_be(accounts[key][1], p))
    }
    fits = {p.row: directory.by_person(p) - set(sure.values()) for p in people if p.row not in sure}
    claims = Counter(min(ids) for ids in fits.values() if len(ids) == 1)
    owners = sure | {
        row: min(ids) for row, ids in fits.items() if len(ids) == 1 and claims[min(ids)] == 1
    }
    if not owners:
        raise CourseError(
            say(
                "No row of the template fits a student of this class.",
                "В шаблоне нет ни одного студента этого класса.",
            )
        )
    if strangers := [f"{p.row} ({p.name or p.participant})" for p in people if p.row not in owners]:
        warn(
            say(
                f"Rows that fit no single student were left as they were: {', '.join(strangers)}.",
                f"Строки, где студент не опознан, оставлены как были: {', '.join(strangers)}.",
            )
        )
    placed = set(owners.values())
    lost = [
        student_id
        for student_id in classroom.students
        if student_id not in placed
        and any(one.results[student_id].status is Status.GRADED for one in scores)
    ]
    if lost:
        warn(
            say(
                f"No row was found for these, so enter their marks by hand: {', '.join(lost)}.",
                f"Для них не нашлось строки, внесите баллы вручную: {', '.join(lost)}.",
            )
        )
    return owners


def _maximum(table: Table, number: int, cell: str) -> float:
    """A maximum has at most two decimals, so a sign before three digits groups thousands."""
    found = re.fullmatch(r"([1-9]\d{0,2}(?:[ .,]\d{3})+|\d+)(?:[.,](\d\d?|0+))?", tidy(cell))
    maximum = float(re.sub(r"\D", "", found[1]) + "." + (found[2] or "0")) if found else 0.0
    if maximum <= 0:
        raise table.error(
            number,
            say(
                f"the maximum {cell!r} is not a number above 0.",
                f"максимум {cell!r} должен быть числом больше нуля.",
            ),
        )
    return maximum


class _Scaler:
    """Puts marks on the LMS's scale, and says so once."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._told: set[tuple[str, float]] = set()

    def scale(self, scores: AssignmentScores, student_id: str, maximum: float) -> float:
        if scores.max_score <= 0:
            raise CourseError(
                say(
                    f"{scores.name} carries no points, so its marks cannot be scaled.",
                    f"За {scores.name} не начисляются баллы, поэтому пересчитать их нельзя.",
                )
            )
        if maximum != scores.max_score and (scores.name, maximum) not in self._told:
            self._told.add((scores.name, maximum))
            self._warn(
                say(
                    f"{scores.name}: marks out of {scores.max_score:g} are scaled to {maximum:g}.",
                    f"{scores.name}: баллы из {spelt(scores.max_score)} пересчитаны "
                    f"на максимум {spelt(maximum)}.",
                )
            )
        return round((scores.results[student_id].total or 0.0) * maximum / scores.max_score, 2)
