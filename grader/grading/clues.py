"""What may tell the instructor whose a stray is. It is a hint, and never matches by itself."""

from pathlib import Path
from typing import NamedTuple

from grader.classroom import Classroom
from grader.collect.waiting import Stray, Waiting
from grader.grading.teamwork import named_variants


class Clues(NamedTuple):
    stray: Stray
    files: list[tuple[str, Path]]  # each with the name that it came under
    variant: int | None  # that its notebook was done on
    likely: list[str]  # students, by its name or by that variant


def clues(classroom: Classroom, name: str, most: int) -> list[Clues]:
    """For the first `most` strays."""
    waiting, found = Waiting(classroom, name), []
    for stray in waiting.strays[:most]:
        entries = (entry for entry, sender in waiting.sent if sender.label == stray.label)
        files = [(entry.parts[-1], entry.file) for entry in entries if entry.file]
        notebooks = (path for title, path in files if ".ipynb" in title.lower())
        named = [n for path in notebooks for n in named_variants(path.read_bytes()) if n]
        variant = named[-1] if named else None
        owners = [id_ for id_, student in classroom.students.items() if student.variant == variant]
        likely = [id_ for id_ in dict.fromkeys(stray.likely + owners) if id_ in classroom.students]
        found.append(Clues(stray, files, variant, likely))
    return found
