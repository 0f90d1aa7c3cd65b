"""Saying who works with whom. Work that has come in already follows the change."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.assignment.teams import Teams
from grader.classroom import Classroom, Student
from grader.collect.intake import collect
from grader.collect.report import CollectReport
from grader.collect.team_lists import read_teams
from grader.errors import Warn, WrongCall, a_few, warn_on_stderr
from grader.roster.directory import Directory
from grader.speech import say


class Team(NamedTuple):
    name: str
    variant: int
    members: list[Student]


def teams_of(classroom: Classroom, name: str) -> list[Team]:
    classroom.frozen_folder(name)
    teams, students = Teams.load(classroom, name), classroom.students
    return [
        Team(
            team,
            teams.variant(classroom, ids[0]),
            [students[one] for one in ids if one in students],
        )
        for team, ids in teams.formed.items()
    ]


def set_teams(
    classroom: Classroom,
    name: str,
    *,
    file: Path | None = None,
    like: str | None = None,
    together: Sequence[str] = (),
    alone: Iterable[str] = (),
    clear: bool = False,
    warn: Warn = warn_on_stderr,
) -> CollectReport:
    """`file`, `like` (another assignment) and `clear` replace all teams; the others amend them.

    Each of `together` is like "s01,s02" or "Team A=s01,s02".
    """
    classroom.frozen_folder(name)
    with classroom.change(f"teams {name}"):
        directory = Directory(classroom.students.values())
        teams, wanted = Teams.load(classroom, name), list[tuple[str, list[str]]]()
        had_mates = [one for one in classroom.students if teams.of(one)]
        if like:
            classroom.frozen_folder(like)
            wanted += Teams.load(classroom, like).members.items()
            if not wanted:
                raise WrongCall(say(f"{like} has no teams.", f"В задании {like} нет бригад."))
        if file:
            wanted += read_teams(file, directory, warn)
        if file or like or clear:
            teams.members, teams.alone, had_mates = {}, [], []
        typed = [_typed(text, directory) for text in together]
        for listed in (wanted, typed):
            _refuse_doubles(listed)
            for team, ids in listed:
                teams.form(ids, team)
        leaving = [directory.one(text) for text in alone]
        teams.part(leaving)
        teams.alone = sorted({*teams.alone, *leaving})
        teams.save(classroom, name)
        report = collect(classroom, name, None)
        if left := a_few([one for one in had_mates if not teams.of(one) and one not in leaving]):
            report.notes.append(
                say(
                    f"Left with no team-mates, and so working alone: {left}.",
                    f"Остались без бригады и работают поодиночке: {left}.",
                )
            )
        return report


def _typed(text: str, directory: Directory) -> tuple[str, list[str]]:
    team, _, listed = text.rpartition("=")
    ids = [directory.one(word) for word in re.split("[,;+]", listed) if word.strip()]
    if len(set(ids)) < (1 if team else 2):
        raise WrongCall(
            say(
                f"Write --team ID,ID or --team NAME=ID,ID, not {text!r}.",
                f"Пишите --team КОД,КОД или --team НАЗВАНИЕ=КОД,КОД, а не {text!r}.",
            )
        )
    return team.strip().replace("_", " "), ids


def _refuse_doubles(teams: Sequence[tuple[str, list[str]]]) -> None:
    counts = Counter(one for _, ids in teams for one in set(ids))
    if doubles := ", ".join(one for one, count in counts.items() if count > 1):
        raise WrongCall(
            say(
                f"In more than one team: {doubles}. Nothing was changed.",
                f"Записаны сразу в несколько бригад: {doubles}. Ничего не изменено.",
            )
        )
