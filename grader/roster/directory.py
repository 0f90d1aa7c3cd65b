"""Finding students of the class in what the instructor types, in files' names and in an LMS."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from grader.classroom import Classroom, Student
from grader.errors import WrongCall, a_few, unknown
from grader.roster.people import CANVAS, PATRONYMIC, Person
from grader.roster.surnames import Surnames, words
from grader.speech import say

_LONGEST_MENTION = 8  # words
_SHORTEST_LOOSE_ID = 3  # the 1 of "lab 1 (2).ipynb" is nobody's id


def stem_of(file_name: str) -> str:
    return re.sub(r"(\.(ipynb|zip|json|txt|pdf|html|docx?|py))+$", "", file_name, flags=re.I)


def agreed(clues: Iterable[set[str]]) -> set[str]:
    """The students who fit every clue, or all who fit any if the clues conflict."""
    telling = [clue for clue in clues if clue]
    return (set.intersection(*telling) or set.union(*telling)) if telling else set()


def typed_id(classroom: Classroom, typed: str) -> str:
    """Of the student whom the instructor means, withdrawn or not."""
    return (
        typed if typed in classroom.everyone else Directory(classroom.everyone.values()).one(typed)
    )


def typed_ids(classroom: Classroom, typed: Sequence[str] | None) -> list[str] | None:
    return list(dict.fromkeys(typed_id(classroom, one) for one in typed)) if typed else None


class Directory:
    """Each look-up gives the ids of all who fit; the caller accepts exactly one."""

    def __init__(self, students: Iterable[Student], teams: Iterable[str] = ()) -> None:
        self.students = {student.id: student for student in students}
        self.surnames = Surnames(self.students.values())
        self._teams = {"".join(words(team)): team for team in teams}
        self._team_words = {team: " ".join(words(team)) for team in self._teams.values()}
        self._ids = {student_id.casefold(): student_id for student_id in self.students}
        self._keys: dict[str, set[str]] = defaultdict(set)
        self._key_words: dict[str, set[str]] = defaultdict(set)
        self._names: dict[str, set[str]] = defaultdict(set)
        self._surnames: dict[str, set[str]] = defaultdict(set)
        for student in self.students.values():
            for key in filter(None, (student.id, student.email, *student.aliases)):
                self._keys[key.casefold()].add(student.id)
                if len(key) >= _SHORTEST_LOOSE_ID:
                    self._key_words[" ".join(words(key))].add(student.id)
            last, given = words(student.last_name), words(student.first_name)
            for word in last:
                self._surnames[word].add(student.id)
            for first in (given, given[:1]) if last else ():
                self._names["".join(last + first)].add(student.id)
                self._names["".join(first + last)].add(student.id)

    def one(self, *cells: str) -> str:
        """The one student who fits `by_typed`, or an error."""
        fits, who = self.by_typed(*cells), " ".join(" ".join(cells).split())
        if len(fits) > 1:
            listed = a_few(sorted(fits))
            raise WrongCall(
                say(
                    f"{who!r} fits several students: {listed}; give the id.",
                    f"{who!r} подходит нескольким студентам: {listed}; укажите код.",
                )
            )
        if not fits:
            names = (student.name for student in self.students.values())
            raise unknown(say("student", "студента"), who, [*self.students, *names])
        return min(fits)

    def by_typed(self, *cells: str) -> set[str]:
        """By an id, an e-mail, a name or a surname, in one cell or spread over a row's."""
        keys = [self.by_key(cell) for cell in cells]
        name = " ".join(cell for cell, fits in zip(cells, keys, strict=True) if not fits)
        return agreed([*keys, self.by_name(name) or self.surnames.typed(name)])

    def by_key(self, key: str) -> set[str]:
        """By id, or else by e-mail or alias."""
        folded = key.strip().casefold()
        return {self._ids[folded]} if folded in self._ids else set(self._keys.get(folded, ()))

    def by_name(self, name: str) -> set[str]:
        """By a whole name in any order, with or without spaces and middle names."""
        written = set(words(name))
        shared = {}
        for student_id in self.by_surname(name):
            student = self.students[student_id]
            last, given = words(student.last_name), words(student.first_name)
            known = {*last, *given}
            if {*last, *given[:1]} <= written and (written <= known or known <= written):
                shared[student_id] = len(written & known)
        best = {student_id for student_id in shared if shared[student_id] == max(shared.values())}
        return best or set(self._names.get("".join(words(name)), ()))

    def by_surname(self, text: str) -> set[str]:
        return {found for word in words(text) for found in self._surnames.get(word, ())}

    def team_called(self, name: str) -> str:
        return self._teams.get("".join(words(name)), "")

    def team_in(self, file_name: str) -> str:
        """A name such as "A" is a team's only if the file's name has nothing else."""
        written = " ".join(words(re.sub(r"(?<=[^\W\d])(?=\d)", " ", stem_of(file_name))))
        found = [t for t, w in self._team_words.items() if " " in w and f" {w} " in f" {written} "]
        return found[0] if len(found) == 1 else self.team_called(written)

    def by_canvas(self, user_id: str, name: str) -> set[str]:
        if known := self.by_key(CANVAS + user_id):
            return known
        fits = agreed([self.by_name(name), self.by_key(user_id)])
        # Whoever has another Canvas id is only a namesake.
        return {
            student_id
            for student_id in fits
            if not any(alias.startswith(CANVAS) for alias in self.students[student_id].aliases)
        }

    def by_person(self, person: Person) -> set[str]:
        """By a row of an LMS's table. The name counts only when nothing surer fits."""
        keys = (person.id, person.login, person.email, CANVAS + person.canvas_id)
        if sure := agreed(self.by_key(key) for key in keys):
            return sure
        if person.canvas_id:
            return self.by_canvas(person.canvas_id, person.name)
        return self.by_name(person.name)

    def _may_be_called(self, student_id: str, patronymic: str) -> bool:
        known = words(self.students[student_id].name)
        return patronymic in known or len(known) < 3

    def mentioned_in(self, file_name: str) -> set[str]:
        """By an id, an e-mail or a name anywhere in the name of a file or folder."""
        stem = stem_of(file_name)
        if exact := self.by_key(stem) or self.by_key(re.sub(r" ?\(\d+\)$", "", stem)):
            return exact
        written = words(stem)
        mentions = {}
        for start in range(len(written)):
            for end in range(start + 1, min(start + _LONGEST_MENTION, len(written)) + 1):
                span = written[start:end]
                fits = self._key_words.get(" ".join(span)) or self._names.get("".join(span))
                if fits and end < len(written) and PATRONYMIC.fullmatch(written[end]):
                    fits = {one for one in fits if self._may_be_called(one, written[end])}
                if fits:
                    mentions[start, end] = fits
        # "ivanov.a" is not also a mention of "ivanov".
        return agreed(
            fits
            for (start, end), fits in mentions.items()
            if not any(a <= start and end <= b and b - a > end - start for a, b in mentions)
        )
