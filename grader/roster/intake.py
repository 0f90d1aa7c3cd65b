"""The class while the rows of a list are entered in it."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

from grader.classroom import Student
from grader.errors import CourseError
from grader.roster.class_list import ClassList
from grader.roster.columns import Role
from grader.roster.ids import MAX_LENGTH, id_fault, make_id, safe_id
from grader.roster.people import Person
from grader.roster.recognition import (
    abridges,
    aliases_of,
    group_key,
    in_one_group,
    name_words,
    recognise,
)
from grader.roster.sheets import ListTable
from grader.roster.tables import at_row
from grader.speech import say
from hydrokit.spreadsheets import heading

NO_VARIANT = 0


class Intake:
    def __init__(
        self, class_list: ClassList, existing: Sequence[Student], change_variants: bool
    ) -> None:
        self.change_variants = change_variants
        self.students = {student.id: student for student in existing}
        self.places: dict[str, tuple[ListTable, Person]] = {}  # where the list has each student
        self.notes: list[str] = []
        self.made_ids: list[str] = []
        self.safe_ids: list[str] = []
        self.other_ids: list[str] = []
        self.listed_twice: list[str] = []
        self._folded_ids = {student.id.casefold(): student.id for student in existing}
        self._people = class_list.people
        self._groups = {group_key(student.group): student.group for student in existing}
        emails = {person.email.casefold() for person in self._people}
        self._mailboxes = Counter(make_id(email.split("@")[0]) for email in emails)

    def take_table(self, table: ListTable, same: Mapping[int, str]) -> None:
        self._table = table
        people = self._without_repeats(table.people)
        listed = {(group_key(p.group), frozenset(name_words(p.name))) for p in self._people}
        groups = {group for group, _ in listed}
        movers = {
            student.id
            for student in self.students.values()
            if (group := group_key(student.group)) in groups
            and (group, frozenset(name_words(student.name))) not in listed
            and student.id not in self.places
        }
        known = recognise(replace(table, people=people), self.students.values(), same, movers)
        for person in people:
            student = known.get(person.row) or self.students.get(safe_id(person.id))
            self._take(person, student and self.students[student.id])

    def _error(self, person: Person, en: str, ru: str) -> CourseError:
        return CourseError(f"{at_row(self._table.where, person.row)}: {say(en, ru)}")

    def _without_repeats(self, people: list[Person]) -> list[Person]:
        first_rows: dict[Person, int] = {}
        for person in people:
            first = first_rows.setdefault(replace(person, row=0), person.row)
            if first == person.row:
                continue
            if not (aliases_of(person) or person.email):
                raise self._error(
                    person,
                    f"{person.name} is also in row {first}; give namesakes an id column.",
                    f"{person.name} есть и в строке {first}; тёзкам нужен столбец кодов.",
                )
            place = at_row(self._table.where, person.row)
            self.notes.append(
                say(
                    f"{place} repeats row {first} and was skipped.",
                    f"{place} повторяет строку {first} и пропущена.",
                )
            )
        return [replace(person, row=row) for person, row in first_rows.items()]

    def _take(self, person: Person, known: Student | None) -> None:
        variant = self._variant(person)
        student = known or Student(self._new_id(person), "", "", "", variant)
        self._check_is_one_person(person, student)
        if variant and student.variant not in (NO_VARIANT, variant) and not self.change_variants:
            raise self._error(
                person,
                f"{student.id} has variant {student.variant} and the file says {variant}; work "
                "done so far would be marked on other numbers. If you mean it, give "
                "--change-variants.",
                f"у {student.id} вариант {student.variant}, а в файле {variant}; уже сделанные "
                "работы пришлось бы проверять на других числах. Если так и нужно, укажите "
                "--change-variants.",
            )
        if person.id and not {person.id, safe_id(person.id)} & {student.id, *student.aliases}:
            self.other_ids.append(f"{person.id} = {student.id}")
        if student.id in self.places:
            self.listed_twice.append(student.id)
        aliases = dict.fromkeys([*student.aliases, *aliases_of(person)])
        self.students[student.id] = replace(
            self._renamed(student, person),
            email=person.email or student.email,
            variant=variant or student.variant,
            aliases=tuple(alias for alias in aliases if alias != student.id),
            group=self._group(student, person),
        )
        self.places[student.id] = self._table, person
        self._folded_ids[student.id.casefold()] = student.id

    def _check_is_one_person(self, person: Person, student: Student) -> None:
        named = person.name and student.last_name
        renamed = named and not (
            abridges(person.name, student.name) or abridges(student.name, person.name)
        )
        is_kin = set(name_words(person.name)) & set(name_words(student.last_name))
        if student.id in self.places:
            table, earlier = self.places[student.id]
            if table is self._table or renamed:
                row, where = earlier.row, f" ({table.where})" * (table is not self._table)
                raise self._error(
                    person,
                    f"the id {student.id!r} is also in row {row}{where}.",
                    f"код {student.id!r} есть и в строке {row}{where}.",
                )
        elif renamed and not in_one_group(person, student) and not is_kin:
            raise self._error(
                person,
                f"{student.id!r} is the id of {student.name} of {student.group}, and cannot "
                f"pass to {person.name}.",
                f"код {student.id!r} занят ({student.name}, {student.group}), а в "
                f"этой строке {person.name}.",
            )

    def _renamed(self, student: Student, person: Person) -> Student:
        # A list that lacks the patronymic, or gives initials, is no reason to forget them.
        shorter = abridges(person.name, student.name) and not abridges(student.name, person.name)
        if not person.name or (student.last_name and shorter):
            return student
        if student.last_name and not abridges(student.name, person.name):
            self.notes.append(
                say(
                    f"{student.id} was {student.name} and is now {person.name}.",
                    f"{student.id}: было {student.name}, стало {person.name}.",
                )
            )
        return replace(student, last_name=person.last_name, first_name=person.first_name)

    def _group(self, student: Student, person: Person) -> str:
        """In the spelling that the class has. An LMS's groups may be teams, so they move nobody."""
        titles = {heading(one.title) for one in self._table.columns if one.role is Role.GROUP}
        from_lms = person.participant or titles & {"groups", "группы", "section"}
        if not person.group or (student.group and from_lms):
            return student.group
        group = self._groups.setdefault(group_key(person.group), person.group)
        if student.group and group != student.group:
            self.notes.append(
                say(
                    f"{student.name} moves from {student.group} to {group}.",
                    f"{student.name} переходит из группы {student.group} в {group}.",
                )
            )
        return group

    def _variant(self, person: Person) -> int:
        if not person.variant:
            return NO_VARIANT
        whole = re.fullmatch(r"(?:№|[ВвVv]\D{0,7})? ?(\d{1,9})(?:[.,]0{1,2})?", person.variant)
        if not whole or int(whole[1]) < 1:
            raise self._error(
                person,
                f"the variant {person.variant!r} is not a whole number from 1 up.",
                f"вариант {person.variant!r} — не целое число от 1 и выше.",
            )
        return int(whole[1])

    def _new_id(self, person: Person) -> str:
        new = safe_id(person.id) or self._made_id(person)
        if fault := id_fault(new):
            raise self._error(person, f"the id {new!r} {fault}.", f"код {new!r} {fault}.")
        twin = self._folded_ids.get(new.casefold())
        if twin and twin != new:
            raise self._error(
                person,
                f"the ids {new!r} and {twin!r} differ only in case, and would share a "
                "folder on Windows and macOS.",
                f"коды {new!r} и {twin!r} различаются только регистром, и в Windows и "
                "macOS у них была бы одна папка.",
            )
        if twin and twin not in self.places:
            raise self._error(
                person,
                f"{twin!r} is another student's id; add an id.",
                f"код {twin!r} занят другим студентом; впишите свой.",
            )
        if person.id and new != person.id:
            self.safe_ids.append(new)
        return new

    def _made_id(self, person: Person) -> str:
        if person.login and "@" not in person.login:
            made = make_id(person.login)
        elif "@" in person.email:
            made = make_id(person.email.split("@")[0])
            if self._mailboxes[made] > 1 or made in self._folded_ids:
                made = make_id(person.email)
        elif person.canvas_id or person.name:
            stem = make_id(person.canvas_id or person.name)
            numbered = (f"{stem[: MAX_LENGTH - 5]}_{n}" if n > 1 else stem for n in count(1))
            made = next(one for one in numbered if one not in self._folded_ids)
        else:
            raise self._error(
                person,
                "it has no id, login, e-mail or name.",
                "в ней нет ни кода, ни логина, ни почты, ни имени.",
            )
        self.made_ids.append(made)
        return made
