"""Which rows of a table are students, and the study group of each."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from statistics import mode

from grader.roster import looks
from grader.roster.columns import IDENTIFYING, KEYS, NAMES, Role
from grader.roster.guessing import is_column_numbers
from grader.roster.layout import Block
from grader.roster.people import PARTICIPANT, Person, fields, is_canvas_furniture, person_in
from grader.speech import say


@dataclass(frozen=True)
class LeftOut:
    row: int
    text: str
    reason: str


def sort_rows(
    block: Block, columns: Mapping[Role, int], group: str
) -> tuple[list[Person], list[LeftOut]]:
    """`group` is that of the sheet, which a title, a caption or a cell overrules."""
    people: list[Person] = []
    left_out: list[LeftOut] = []
    sorter = _Sorter(block, columns)
    above = {number for number, _ in block.above}
    for number, cells in [*block.above, *block.rows]:
        text = " ".join(dict.fromkeys(filter(None, cells)))
        if number in above:
            reason = say("above the table", "над таблицей")
        elif not (reason := sorter.why_no_student(number, cells)):
            people.append(person_in(number, cells, block.titles, columns))
            if Role.GROUP not in columns or not people[-1].group:
                people[-1] = replace(people[-1], group=group)
            continue
        alone = cells[columns[Role.GROUP]] if Role.GROUP in columns else ""
        if named := looks.tidy_group(text) if text == alone else looks.group_in(text):
            group, reason = named, say(f"names the group {named}", f"название группы {named}")
        left_out.append(LeftOut(number, text, reason))
    return _groups_filled_down(people), left_out


def _groups_filled_down(people: list[Person]) -> list[Person]:
    """A cell merged down a group's rows gives its text to the first of them only."""
    written = Counter(person.group for person in people if person.group)
    if not people or not people[0].group or max(written.values()) > 1:
        return people
    if any(person.participant or person.canvas_id for person in people):
        return people
    filled = people[:1]
    for person in people[1:]:
        filled.append(replace(person, group=person.group or filled[-1].group))
    return filled


class _Sorter:
    """A row with a name and a number or an id is a student; the doubtful are set against those."""

    def __init__(self, block: Block, columns: Mapping[Role, int]) -> None:
        self.columns = columns
        self.has_header = bool(block.header_rows)
        self.fields = {number: fields(cells, columns) for number, cells in block.rows}
        ids = [field[Role.ID] for field in self.fields.values() if field[Role.ID]]
        self.id_shape = mode([looks.shape(key) for key in ids] or [""])
        self.sure = [n for n, cells in block.rows if self._is_sure(self.fields[n], cells)]
        self.shapes = {looks.shape(self.fields[n][Role.ID]) for n in self.sure}
        names = [_name(self.fields[n]) for n in self.sure or self.fields]
        self.initials = 2 * sum(map(looks.has_initials, names)) > len(names)
        self.names_are_plain = 2 * sum(map(looks.is_name, names)) > len(names)
        self.student_seen = self.signed = False

    def _is_sure(self, field: Mapping[Role, str], cells: list[str]) -> bool:
        name, key = _name(field), field[Role.ID]
        if any(looks.EMAIL.fullmatch(field[role]) for role in KEYS) or PARTICIPANT.fullmatch(key):
            return bool(key) or not self._is_office(cells)
        if not any(map(str.isalpha, name + key)) or not name or (looks.group_in(name) and not key):
            return False
        numbered = looks.ORDINAL.fullmatch(field[Role.NUMBER]) or re.match(r"\d+[.)] ?\D", name)
        if looks.is_office_wording(looks.bare_name(name)) or self._is_office(cells):
            # Someone may be called Декан; but «Всего | 25» has no id like the others'.
            like_others = looks.shape(key) == self.id_shape and not looks.ORDINAL.fullmatch(key)
            is_caption = looks.group_in(" ".join(filter(None, cells))) and not numbered
            return bool(key and like_others and not is_caption) or bool(
                numbered and looks.has_patronymic(name)
            )
        keyed = key and (_has_digit(key) or "9" not in self.id_shape) and len(key.split()) < 3
        return bool(numbered or keyed or field[Role.LOGIN] or field[Role.CANVAS_ID])

    def _is_office(self, cells: list[str]) -> bool:
        """By the row's first words, unless they are in a column of groups or of remarks."""
        position, first = next((n, cell) for n, cell in enumerate(cells) if cell)
        if position == self.columns.get(Role.GROUP) or "@" in first:
            return False
        return looks.is_office_wording(looks.bare_name(first))

    def why_no_student(self, number: int, cells: list[str]) -> str:
        """Empty for a student. Rows must come in the file's order."""
        field = self.fields[number]
        if is_canvas_furniture(field, self.columns):
            return say("Canvas's own row", "служебная строка Canvas")
        if number in self.sure:
            self.student_seen, self.signed = True, False
            return ""
        if is_column_numbers(cells) and self.columns.keys() & NAMES:
            return say("numbers the columns", "нумерация столбцов")
        if self._is_office(cells) or any("___" in cell for cell in cells if self.sure):
            self.signed = self.student_seen and not looks.group_in(" ".join(cells).strip())
            return say("a caption, a total or a signature", "заголовок, итог или подпись")
        if not any(field[role] for role in IDENTIFYING):
            return say("no name or id", "нет ни имени, ни кода")
        if self._may_be_student(number, field):
            self.student_seen = True
            return ""
        return say("does not look like a student", "не похоже на студента")

    def _may_be_student(self, number: int, field: Mapping[Role, str]) -> bool:
        name, key = _name(field), field[Role.ID]
        if field[Role.NUMBER] and not looks.ORDINAL.fullmatch(field[Role.NUMBER]):
            return False
        if not name:
            if not key:
                return " " not in field[Role.LOGIN] + field[Role.EMAIL]
            if self.sure and looks.shape(key) not in self.shapes:
                odd = looks.group_in(key) or " " in key or not _has_digit(key)
                return not odd or bool(field[Role.VARIANT])
            return not (len(self.columns) > 1 and " " in key)
        if self.sure and not self.has_header and number < self.sure[0]:
            return False
        if looks.group_in(name) or not any(map(str.isalpha, name)):
            return False
        is_below = number > self.sure[-1] if self.sure else True
        if is_below and self.signed and (self.sure or looks.has_initials(name) != self.initials):
            return False
        return looks.is_name(name) or not (self.names_are_plain or _has_digit(name))


def _name(field: Mapping[Role, str]) -> str:
    return field[Role.NAME] or " ".join(filter(None, (field[role] for role in NAMES)))


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))
