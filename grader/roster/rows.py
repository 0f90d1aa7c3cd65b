"""Which rows of a table are students, and the study group of each."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from statistics import mode

from grader.roster import looks
from grader.roster.columns import IDENTIFYING, KEYS, NAMES, Role
from grader.roster.guessing import is_column_numbers
from grader.roster.layout import Block
from grader.roster.people import PARTICIPANT, Person, fields, is_canvas_furniture, person_in
from grader.roster.staff import staff_role
from grader.speech import say

# In these, a doubtful row's name is compared with the others'.
_TRAITS: tuple[Callable[[str], object], ...] = (
    looks.is_name,
    looks.has_initials,
    looks.has_patronymic,
    looks.group_in,
    str.isupper,
)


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
    sorter = _Sorter(block, columns)
    titles = [(number, _text(cells)) for number, cells in block.above]
    in_titles = {looks.group_in(text) for _, text in titles} - {""}
    group = min(in_titles) if len(in_titles) == 1 else group
    left_out = [LeftOut(n, text, say("above the table", "над таблицей")) for n, text in titles]
    for number, cells in block.rows:
        text = _text(cells)
        if role := staff_role(block.titles, cells):
            left_out.append(LeftOut(number, text, say(f"has the role {role}", f"роль {role}")))
            continue
        if not (reason := sorter.why_no_student(number, cells)):
            people.append(person_in(number, cells, block.titles, columns))
            if not people[-1].group:
                people[-1] = replace(people[-1], group=group)
            continue
        in_its_column = Role.GROUP in columns and text == cells[columns[Role.GROUP]]
        is_code = looks.may_be_group_code(text)
        if named := looks.group_in(text) or looks.tidy_group(text) * (in_its_column or is_code):
            group, reason = named, say(f"names the group {named}", f"название группы {named}")
        left_out.append(LeftOut(number, text, reason))
    return _groups_filled_down(people), left_out


def _text(cells: list[str]) -> str:
    return " ".join(cell for cell, _ in groupby(filter(None, cells)))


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
        named_ids = [one[Role.ID] for one in self.fields.values() if looks.is_name(_name(one))]
        self.id_shape = mode([looks.shape(key) for key in ids] or [""])
        self.ids_are_long = looks.most(named_ids, looks.is_id)
        named = [field for field in self.fields.values() if looks.is_name(_name(field))]
        self.forms = set(map(_form, named))
        self.most_words = max((len(_words(field)) for field in named), default=3)
        self.sure = {n for n, cells in block.rows if self._is_sure(self.fields[n], cells)}
        self.first, self.last = min(self.sure, default=0), max(self.sure, default=0)
        self.shapes = {looks.shape(self.fields[n][Role.ID]) for n in self.sure}
        self.lengths = {len(self.fields[n][Role.ID]) for n in self.sure}
        names = [name for n in self.sure or self.fields if (name := _name(self.fields[n]))]
        if not self.sure:
            names = [n for n in names if not (looks.group_in(n) or looks.is_office_wording(n))]
        self.usual = {trait for trait in _TRAITS if looks.most(names, trait)}
        self.student_seen = self.signed = False

    def _is_sure(self, field: Mapping[Role, str], cells: list[str]) -> bool:
        name, key = _name(field), field[Role.ID]
        if any(looks.EMAIL.fullmatch(field[role]) for role in KEYS) or PARTICIPANT.fullmatch(key):
            return bool(key) or not self._is_office(cells) or self._is_like_students(field)
        if not name or not any(map(str.isalpha, name + key)):
            return False
        numbered = looks.ORDINAL.fullmatch(field[Role.NUMBER]) or re.match(r"\d+[.)] ?\D", name)
        is_count = looks.ORDINAL.fullmatch(key) and not looks.is_id(key)
        if key == name and looks.group_in(name):  # a merged cell, written out in full
            return False
        is_prose = Role.NUMBER in self.columns and name[0].islower()
        if (is_prose or (is_count and self.ids_are_long)) and not (numbered or looks.is_name(name)):
            return False
        if not key and (looks.group_in(name) or (name.islower() and not looks.is_name(name))):
            return False
        like_others = key and looks.shape(key) == self.id_shape
        is_office = looks.is_office_wording(looks.bare_name(name)) or self._is_office(cells)
        if is_office and not self._is_like_students(field):
            # Someone may be called Декан; but «Всего | 25» has no id like the others'.
            is_caption = looks.group_in(" ".join(filter(None, cells))) and not numbered
            is_named = numbered and looks.has_patronymic(name)
            return bool(is_named or (like_others and not is_count and not is_caption))
        if not like_others and "9" in self.id_shape:
            odd = not looks.has_digit(key) or len(key.split()) > 2 or looks.DATE.match(key)
            key = "" if odd and not (looks.has_digit(key) and looks.has_patronymic(name)) else key
        return bool(numbered or key or field[Role.LOGIN] or field[Role.CANVAS_ID])

    def _is_like_students(self, field: Mapping[Role, str]) -> bool:
        """Then an odd name is still a student's: to lose one is worse than to gain a caption."""
        if not looks.may_be_name(_name(field)) or (self.forms and _form(field) not in self.forms):
            return False
        words = _words(field)  # a signature is an office, and then a whole name
        return len(words) <= self.most_words or not looks.is_office_wording(words[0])

    def _is_office(self, cells: list[str]) -> bool:
        """By the row's first words, unless they are in the column of groups."""
        position, first = next((n, cell) for n, cell in enumerate(cells) if cell)
        if position == self.columns.get(Role.GROUP) or "@" in first:
            return False
        return looks.is_office_wording(looks.bare_name(first))

    def why_no_student(self, number: int, cells: list[str]) -> str:
        """Empty for a student. Rows must come in the file's order."""
        field = self.fields[number]
        if is_canvas_furniture(field, self.columns):
            return say("Canvas's own row", "служебная строка Canvas")
        signs = looks.has_initials(_name(field)) and looks.has_initials not in self.usual
        if self.signed and signs and not any(field[role] for role in KEYS):
            return say("a signature", "подпись")
        if number in self.sure:
            self.student_seen, self.signed = True, False
            return ""
        if is_column_numbers(cells) and self.columns.keys() & NAMES:
            return say("numbers the columns", "нумерация столбцов")
        if not self.sure and self._is_bare_name(number, field):
            self.student_seen = True
            return ""
        if self._is_office(cells) or any("___" in cell for cell in cells if self.sure):
            self.signed = self.student_seen and not looks.group_in(" ".join(cells).strip())
            return say("a caption, a total or a signature", "заголовок, итог или подпись")
        if not any(field[role] for role in IDENTIFYING):
            return say("no name or id", "нет ни имени, ни кода")
        if self._may_be_student(number, field):
            self.student_seen = True
            return ""
        return say("does not look like a student", "не похоже на студента")

    def _is_bare_name(self, number: int, field: Mapping[Role, str]) -> bool:
        """In a list with no numbers or ids. Only above the first student must it fit the rest."""
        name = _name(field)
        if self.student_seen:
            is_lower = name.islower() and 1 < len(name.split()) <= self.most_words
            return self._is_like_students({**field, Role.NAME: name.title()} if is_lower else field)
        below = next((one for n, one in self.fields.items() if n > number), field)
        fits = all(bool(t(name)) == (t in self.usual) for t in (str.isupper, looks.has_patronymic))
        return fits and self._is_like_students(field) and looks.may_be_name(_name(below))

    def _may_be_student(self, number: int, field: Mapping[Role, str]) -> bool:
        name, key = _name(field), field[Role.ID]
        if field[Role.NUMBER] and not looks.ORDINAL.fullmatch(field[Role.NUMBER]):
            return False
        if not name:
            return (
                self._may_be_id(field) if key else " " not in field[Role.LOGIN] + field[Role.EMAIL]
            )
        if looks.DATE.match(key) or not any(map(str.isalpha, name)):
            return False
        if number < self.first and not self.has_header:
            return False
        unusual = {trait for trait in _TRAITS if bool(trait(name)) != (trait in self.usual)}
        if number > self.last and self.signed and (self.sure or looks.has_initials in unusual):
            return False
        if number > self.last > 0 and looks.has_initials(name) and looks.has_initials in unusual:
            return False
        if looks.has_patronymic(name) and looks.is_name(name):
            return True
        # With no patronymic, it takes a cell besides the name to stand among numbered students.
        is_bare = not any(field[role] for role in Role if role not in NAMES)
        if is_bare and Role.NUMBER in self.columns and looks.has_patronymic in unusual:
            return False
        if Role.FIRST_NAME in self.columns and field[Role.LAST_NAME] and field[Role.FIRST_NAME]:
            return looks.group_in not in unusual
        if looks.is_name in self.usual:
            return not unusual & {looks.is_name, str.isupper}
        return looks.group_in not in unusual

    def _may_be_id(self, field: Mapping[Role, str]) -> bool:
        key = field[Role.ID]
        if self.sure and looks.shape(key) not in self.shapes:
            odd = looks.group_in(key) or " " in key or looks.DATE.match(key)
            has_more = field[Role.VARIANT] or field[Role.NUMBER]
            return bool(has_more) or not (
                odd or ("9" in self.id_shape and not looks.has_digit(key))
            )
        if self.sure and len(key) not in self.lengths and looks.group_in(key):
            return False
        is_count = self.sure and self.ids_are_long and not looks.is_id(key)
        return not (is_count or (len(self.columns) > 1 and " " in key))


def _name(field: Mapping[Role, str]) -> str:
    return field[Role.NAME] or " ".join(filter(None, (field[role] for role in NAMES)))


def _words(field: Mapping[Role, str]) -> list[str]:
    return looks.bare_name(_name(field)).split()


def _form(field: Mapping[Role, str]) -> tuple[object, ...]:
    """How a row is filled in, whatever the name in it."""
    name, filled = _name(field), (bool(field[role]) for role in Role if role not in NAMES)
    return name[:1].isdigit(), looks.has_initials(name), *filled
