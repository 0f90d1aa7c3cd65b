"""Taking a class list into a class, so that nobody's id or variant moves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import count

from grader.classroom import Classroom, Student
from grader.errors import CourseError, WrongCall, a_few, unknown
from grader.gradebook.register import enter_students
from grader.roster.class_list import ClassList
from grader.roster.ids import safe_id
from grader.roster.intake import NO_VARIANT, Intake
from grader.roster.recognition import group_key, name_words
from grader.speech import say

_MOST_COMPARISONS = 10_000  # past it, the list is another one and not a misspelt copy


@dataclass(frozen=True)
class Enrolment:
    students: list[Student]  # the whole class: those it had, then the new ones
    new: list[Student]
    notes: list[str]  # warnings


def update_roster(
    classroom: Classroom,
    class_list: ClassList,
    *,
    change_variants: bool = False,
    same: Mapping[str, str] | None = None,
) -> Enrolment:
    """`enrol`, and save the class."""
    with classroom.change(f"roster {class_list.path.name}"):
        before = list(classroom.everyone.values())
        enrolment = enrol(class_list, before, change_variants=change_variants, same=same)
        if enrolment.students != before:
            classroom.save_students(enrolment.students)
            enter_students(classroom)
    return enrolment


def enrol(
    class_list: ClassList,
    existing: Sequence[Student] = (),
    *,
    change_variants: bool = False,
    same: Mapping[str, str] | None = None,
) -> Enrolment:
    """The class as it would be with this list taken in. Nothing is written.

    `same` tells which student of the class a row is; the row goes by its id, name or number.
    """
    if not class_list.people:
        raise _no_students(class_list)
    intake = Intake(class_list, existing, change_variants)
    matches = _matches(class_list, existing, same or {})
    for table, own in zip(class_list.tables, matches, strict=True):
        intake.take_table(table, own)
    students = list(intake.students.values())
    taken = {student.variant for student in students}
    free = (number for number in count(1) if number not in taken)
    students = [s if s.variant != NO_VARIANT else replace(s, variant=next(free)) for s in students]
    new = students[len(existing) :]
    absent = [s for s in existing if s.id not in intake.places and not s.withdrawn]
    notes = intake.notes + _doubts(class_list, students[: len(existing)], absent, new)
    gone = [s.id for s in existing if s.withdrawn and s.id in intake.places]
    for ids, en, ru in (
        (
            intake.other_ids,
            "Known to the class already, and keeping their ids and variants",
            "Уже есть в классе и сохраняют свои коды и варианты",
        ),
        (
            intake.listed_twice,
            "In more than one table of the file, and each taken for one person",
            "Встречаются в нескольких таблицах файла; каждый внесён один раз",
        ),
        (
            intake.safe_ids,
            "Ids name folders, so these were respelt",
            "Код служит именем папки, поэтому эти коды записаны иначе",
        ),
        (
            gone,
            "In the list, but withdrawn until `withdraw --back`",
            "Есть в списке, но числятся выбывшими (вернуть: `withdraw --back`)",
        ),
        (
            intake.made_ids,
            "Ids were made for students who have none",
            "Тем, у кого нет кода, он создан",
        ),
    ):
        if ids:
            notes.append(f"{say(en, ru)}: {a_few(ids)}.")
    return Enrolment(students, new, notes)


def _no_students(class_list: ClassList) -> CourseError:
    path = class_list.path
    if any(table.header_rows for table in class_list.tables):
        return CourseError(say(f"{path} lists no students.", f"В {path} нет ни одного студента."))
    return CourseError(
        say(
            f"{path} has no header row with a column of ids, e-mails or names, and no column looks "
            "like names. Add titles such as id,last_name,first_name,email, or give --column A=id.",
            f"В {path} нет столбца, озаглавленного как ФИО, код или почта, и ни один не "
            "похож на имена. Добавьте заголовки или укажите столбец: --column A=ФИО.",
        )
    )


def _matches(
    class_list: ClassList, existing: Sequence[Student], same: Mapping[str, str]
) -> list[dict[int, str]]:
    matches: list[dict[int, str]] = [{} for _ in class_list.tables]
    ids = [student.id for student in existing]
    rows = [(n, person) for n, table in enumerate(class_list.tables) for person in table.people]
    for key, student_id in same.items():
        if student_id not in ids:
            raise unknown(say("student", "студента"), student_id, ids)
        fits = [(n, p) for n, p in rows if key in (p.id, safe_id(p.id), p.email, p.name)]
        fits = fits or [(n, p) for n, p in rows if key == str(p.row)]
        if len(fits) != 1:
            raise WrongCall(
                say(
                    f"{key!r} must name one row of {class_list.path}, and names {len(fits)}.",
                    f"{key!r} должно указывать на одну строку {class_list.path}, а их {len(fits)}.",
                )
            )
        matches[fits[0][0]][fits[0][1].row] = student_id
    return matches


def _doubts(
    class_list: ClassList, old: list[Student], absent: list[Student], new: list[Student]
) -> list[str]:
    """Who is missing from the list, and which newcomer may be someone that the class has."""
    notes, path = [], class_list.path
    groups = {group_key(person.group) for person in class_list.people}
    missed = [s for s in absent if "" in groups or not s.group or group_key(s.group) in groups]
    if ids := a_few([student.id for student in missed]):
        notes.append(
            say(
                f"Not in {path}, but kept in the class: {ids}.",
                f"Нет в {path}, но остаются в классе: {ids}.",
            )
        )
    namesakes = {frozenset(name_words(s.name)): s for s in [*old, *absent] if s.last_name}
    missed = missed if len(missed) * len(new) <= _MOST_COMPARISONS else []
    lost = {student.name: student for student in missed}
    for student in (student for student in new if student.last_name):
        alike = [lost[name] for name in get_close_matches(student.name, lost, 1, 0.85)]
        alike += [s for s in missed if " " in s.first_name and s.first_name == student.first_name]
        if twin := namesakes.get(frozenset(name_words(student.name))) or next(iter(alike), None):
            who, other = (f"{s.name} {s.group}".strip() for s in (student, twin))
            option = f'--same "{student.name}={twin.id}"'
            notes.append(
                say(
                    f"{who} joins as a new student, though {twin.id} is {other}. If they are one "
                    f"person, run `hydrocourse undo` and give {option}.",
                    f"{who} добавляется как новый студент, хотя уже есть {twin.id}: {other}. Если "
                    f"это один человек, выполните `hydrocourse undo` и укажите {option}.",
                )
            )
    return notes
