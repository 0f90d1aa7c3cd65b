"""Who does one assignment together, and on which variant."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from grader.classroom import Classroom
from grader.files import read_versioned, unpacking, write_json

FORMAT = 1


@dataclass
class Teams:
    members: dict[str, list[str]] = field(default_factory=dict)  # students' ids, by team
    alone: list[str] = field(default_factory=list)  # by the instructor's word, whatever Moodle says
    # The variants of each student's teams, past ones too: work may have been begun on any of them.
    told: dict[str, list[int]] = field(default_factory=dict)

    @property
    def formed(self) -> dict[str, list[str]]:
        """One student is no team, though work that comes in the team's name is still theirs."""
        return {team: ids for team, ids in self.members.items() if len(ids) > 1}

    def of(self, student_id: str) -> str:
        """The name of the student's team, or ""."""
        return self.name_held_by(student_id) if len(self.together(student_id)) > 1 else ""

    def name_held_by(self, student_id: str) -> str:
        """That of their team, or of the one that the others have left."""
        return next((team for team, ids in self.members.items() if student_id in ids), "")

    def together(self, student_id: str) -> list[str]:
        """The student and their team-mates."""
        return self.members.get(self.name_held_by(student_id), [student_id])

    def variant(self, classroom: Classroom, student_id: str) -> int:
        """The lowest number among the members, so that they can tell it by themselves."""
        return min(classroom.everyone[one].variant for one in self.together(student_id))

    def variants(self, classroom: Classroom, student_id: str) -> set[int]:
        """All on which this student's notebook may have been done in good faith."""
        return {
            variant
            for one in self.together(student_id)
            for variant in (classroom.everyone[one].variant, *self.told.get(one, ()))
        }

    def form(self, ids: Sequence[str], team: str = "") -> None:
        """These and no others are a team. With no name given, one that has grown keeps its own."""
        ids = list(dict.fromkeys(ids))
        grown = (t for t, old in self.members.items() if {*old} <= {*ids} and t != _called(old))
        team = team or next(grown, "") or _called(ids)
        self.part([one for one in ids if self.name_held_by(one) != team])
        self.members[team] = ids
        self.alone = [one for one in self.alone if one not in ids]

    def part(self, ids: Iterable[str]) -> None:
        leaving, before, self.members = set(ids), self.members, {}
        for team, old in before.items():
            rest = [one for one in old if one not in leaving]
            if team != _called(old) and rest:  # work may yet come in its name
                self.members[team] = rest
            elif len(rest) > 1:
                self.members[_called(rest)] = rest

    def save(self, classroom: Classroom, name: str) -> None:
        for one in (one for ids in self.members.values() for one in ids):
            self.told[one] = sorted({*self.told.get(one, ()), self.variant(classroom, one)})
        if self != Teams.load(classroom, name):
            write_json(_path(classroom, name), {"format": FORMAT, "teams": asdict(self)})

    @classmethod
    def load(cls, classroom: Classroom, name: str) -> "Teams":
        path = _path(classroom, name)
        with unpacking(path):
            return cls(**read_versioned(path, FORMAT)["teams"]) if path.is_file() else cls()


def _called(ids: Iterable[str]) -> str:
    """Not "Team 1", which an LMS may have given to other students."""
    return "+".join(sorted(ids))


def _path(classroom: Classroom, name: str) -> Path:
    return classroom.root / "teams" / f"{name}.json"
