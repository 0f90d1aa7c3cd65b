"""Finding the class's students in a later list, which may give them other ids or none."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from grader.classroom import Student
from grader.errors import CourseError
from grader.roster.ids import safe_id
from grader.roster.looks import shape
from grader.roster.people import CANVAS, Person
from grader.roster.sheets import ListTable
from grader.roster.tables import at_row
from grader.speech import say

_LATIN_TWINS = str.maketrans("aceopxykmtbhё", "асеорхукмтвне")


def aliases_of(person: Person) -> list[str]:
    canvas = CANVAS + person.canvas_id if person.canvas_id else ""
    return [alias for alias in (safe_id(person.id), person.id, person.login, canvas) if alias]


def name_words(name: str) -> list[str]:
    """Without case, and without the Latin letters that slip into Russian names."""
    words = re.findall(r"[^\W_]+", name.casefold())
    return [word.translate(_LATIN_TWINS) if re.search("[а-яё]", word) else word for word in words]


def group_key(group: str) -> str:
    return re.sub(r"[\W_]", "", group.casefold()).translate(_LATIN_TWINS)


def abridges(short: str, full: str) -> bool:
    """Whether one name is the other with words left out or cut to initials, in any order.

    >>> abridges("Примеров И.П.", "Иван Петрович Примеров")
    True
    """
    left = name_words(full)
    words = sorted(name_words(short), key=len, reverse=True)
    for word in words:
        fits = [own for own in left if own == word or (len(word) == 1 and own.startswith(word))]
        if not fits:
            return False
        left.remove(fits[0])
    return bool(words)


def _same_name(one: str, other: str) -> bool:
    return sorted(name_words(one)) == sorted(name_words(other))


def _akin(one: str, other: str) -> bool:
    """One name is the other in short; but «Примеров П.» is not Примеров Иван Петрович."""
    ours, theirs = name_words(one), name_words(other)
    if min(len(ours), len(theirs)) < 2 or (ours[0] == theirs[0] and ours[1][0] != theirs[1][0]):
        return False
    return abridges(one, other) or abridges(other, one)


def in_one_group(person: Person, student: Student) -> bool:
    """As far as is known."""
    return len({group_key(person.group), group_key(student.group)} - {""}) < 2


def recognise(
    table: ListTable, students: Iterable[Student], same: Mapping[int, str], movers: set[str]
) -> dict[int, Student]:
    """The student of each row that has one: by ids first, then by whole names, then by short ones.

    `same` holds the instructor's own matches, by row; `movers` have left their groups.
    """
    free = {student.id: student for student in students}
    known = {}
    for person in table.people:
        if student := free.get(same.get(person.row) or safe_id(person.id)):
            known[person.row] = student
    by_key, by_word = defaultdict(list), defaultdict(list)
    for student in free.values():
        for key in {key.casefold() for key in (student.id, student.email, *student.aliases)}:
            by_key[key].append(student)
        for word in set(name_words(student.name if student.last_name else "")):
            by_word[word].append(student)
    taken = {student.id for student in known.values()}
    for person in table.people:
        if person.row not in known and (student := _by_key(person, by_key, taken)):
            known[person.row] = student

    def match(fits: Callable[[Person, Student], bool]) -> None:
        taken = {student.id for student in known.values()}
        claims = defaultdict(list)
        for person in (person for person in table.people if person.row not in known):
            near = {s.id: s for word in name_words(person.last_name) for s in by_word[word]}
            found = [
                student
                for student in near.values()
                if student.id not in taken and _may_be(person, student) and fits(person, student)
            ]
            found = [s for s in found if str(s.variant) == person.variant] or found
            if len(found) > 1:
                raise _ambiguous(table, person, found)
            for student in found:
                claims[student].append(person)
        for student, people in claims.items():
            people = [p for p in people if str(student.variant) == p.variant] or people
            if len(people) > 1:
                raise _ambiguous(table, people[0], [student], people[1])
            known[people[0].row] = student

    match(lambda p, s: in_one_group(p, s) and _same_name(p.name, s.name))
    match(lambda p, s: in_one_group(p, s) and _akin(p.name, s.name))
    match(lambda p, s: s.id in movers and _same_name(p.name, s.name))
    return known


def _by_key(person: Person, index: Mapping[str, list[Student]], taken: set[str]) -> Student | None:
    for key in filter(None, (*aliases_of(person), person.email)):
        fits = [student for student in index.get(key.casefold(), []) if student.id not in taken]
        if key in (person.id, safe_id(person.id)):  # an id in another case may be someone else's
            fits = [s for s in fits if key in s.aliases or _same_name(s.name, person.name)]
        elif key == person.email and person.name and (person.id or len(fits) > 1):
            words = set(name_words(person.name))  # two may share a mailbox
            fits = [s for s in fits if not s.last_name or words & set(name_words(s.name))]
        if len(fits) == 1:
            return fits[0]
    return None


def _may_be(person: Person, student: Student) -> bool:
    """Not if each has an id of the same kind, or an address, and they differ."""
    keys = [key for key in (student.id, *student.aliases) if shape(key) == shape(person.id)]
    if person.id and keys:  # but Excel drops leading zeros
        return any(key.lstrip("0") == person.id.lstrip("0") for key in keys)
    if person.canvas_id and any(alias.startswith(CANVAS) for alias in student.aliases):
        return False
    # A list that brings ids often brings the university's addresses in place of private ones.
    domains = {email.casefold().partition("@")[2] for email in (person.email, student.email)}
    return not (person.email and student.email) or bool(person.id and len(domains) > 1)


def _ambiguous(
    table: ListTable, person: Person, students: list[Student], rival: Person | None = None
) -> CourseError:
    ids = ", ".join(student.id for student in students)
    cause = say(
        f"several students are {person.name} ({ids})",
        f"имя {person.name} подходит нескольким студентам ({ids})",
    )
    if rival:
        cause = say(
            f"both this row and row {rival.row} may be {ids}",
            f"студентом {ids} может быть и эта строка, и строка {rival.row}",
        )
    option = f'--same "{person.id or person.row}={students[0].id}"'
    advice = say(f"add the id, or say who it is: {option}", f"укажите, кто это: {option}")
    return CourseError(f"{at_row(table.where, person.row)}: {cause}; {advice}.")
