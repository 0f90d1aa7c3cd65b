"""Telling, with no file opened, whether anything that a student's marks rest on has changed."""

import os
import time
from collections.abc import Iterator
from functools import cache
from hashlib import blake2b
from pathlib import Path

from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.gradebook.digests import points_as_text

# Nanoseconds. Some disks keep times so coarsely that a newer file might yet change unseen.
SETTLING = 2 * 10**9
_FINER = 80  # where a disk keeps parts of a second, its clock ticks within 25 ms
_Seen = tuple[str, int, int]  # a file's name, size and time


def stamps(classroom: Classroom, name: str) -> dict[str, str | None]:
    """By student; None where it is too soon to tell. Paths are strings here, for speed."""
    root, now = str(classroom.root), time.time_ns()
    rules, points = points_as_text(classroom, name)
    shared = [*_file(f"{root}/class.json"), *_folder(f"{root}/frozen/{name}")]
    shared += _file(f"{root}/papers/typed/{name}.json") + _file(f"{root}/teams/{name}.json")
    found: dict[str, str | None] = {}
    for id_, student in classroom.students.items():
        files = [
            *shared,
            *sent_files(classroom, name, id_),
            *_file(f"{root}/results/{id_}/{name}.json"),
            *_file(f"{root}/results/{id_}/attempts/{name}/weighing.json"),
            *_file(f"{root}/attempts/{id_}/{name}/attempts.json"),
        ]
        facts = (_our_code(), rules, student.variant, student.group, points.get(id_), files)
        is_settled = all(_is_settled(changed, now) for *_, changed in files)
        found[id_] = _digest(facts) if is_settled else None
    for members in Teams.load(classroom, name).members.values():  # they share marks for words
        together = [found[id_] for id_ in members if id_ in found]
        together += [str(points.get(id_)) for id_ in members]
        for id_ in found.keys() & members:
            found[id_] = _digest(together) if all(together) else None
    return found


def sent_files(classroom: Classroom, name: str, student_id: str) -> list[_Seen]:
    """What other programs may change even while the class is locked."""
    return list(_folder(f"{classroom.root}/submitted/{student_id}/{name}"))


def _is_settled(changed: int, now: int) -> bool:
    return abs(now - changed) >= (SETTLING // _FINER if changed % 10**9 else SETTLING)


@cache
def _our_code() -> str:
    """A newer version of the course may read the same files otherwise."""
    files = sorted(Path(__file__).parents[1].glob("grad*/*.py"))
    return _digest([path.read_bytes() for path in files])


def _digest(facts: object) -> str:
    return blake2b(ascii(facts).encode(), digest_size=12).hexdigest()


def _file(path: str) -> list[_Seen]:
    try:
        stat = os.stat(path)  # noqa: PTH116
    except OSError:
        return []
    return [("", stat.st_size, stat.st_mtime_ns)]


def _folder(path: str) -> Iterator[_Seen]:
    try:
        for entry in list(os.scandir(path)):
            stat = entry.stat(follow_symlinks=False)
            yield entry.name, stat.st_size, stat.st_mtime_ns
            if entry.is_dir(follow_symlinks=False):
                yield from _folder(entry.path)
    except OSError:
        return
