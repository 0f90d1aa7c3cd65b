"""The instructor's own problems: files in the class's problems/ folder."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.classroom import Classroom
from grader.errors import CourseError, Warn
from hydrokit.text import Text
from solutions.bank import Chapter, containing
from solutions.problem import Example, Problem
from solutions.validation.findings import Finding, Place, error, errors_among
from solutions.validation.loading import in_bank, load

TWICE = error(
    "{} holds problem {} too. Change the id of one, or remove its file.",
    "В файле {} тоже записана задача {}. Измените номер одной из них или удалите лишний файл.",
)
PASSED_OVER = Text(
    "This file is passed over, as it holds none of the chosen problems:\n{}",
    "Этот файл пропущен, так как выбранных задач в нём нет:\n{}",
)
NOTHING_DONE = Text(
    "Nothing was changed. `hydrocourse preview FILE` checks a file again.",
    "Ничего не изменено. Проверить файл заново можно командой `hydrocourse preview ФАЙЛ`.",
)


def available_problems(
    classroom: Classroom, chapter: Chapter | None, wanted: Sequence[str], warn: Warn
) -> dict[str, Problem]:
    """Our problems, of one chapter or of any, and the class's own, which may take their place.

    A file that does not load is an error only if it may hold a wanted problem.
    """
    own: dict[str, Problem] = {}
    faults, broken = [], {}
    for path in sorted(classroom.root.glob("problems/[!.]*.py")):
        loaded = load(path)
        if isinstance(loaded, Finding):
            broken[path] = loaded
        elif (first := own.setdefault(loaded.id, loaded)) is not loaded and loaded.id in wanted:
            faults.append(TWICE.at(Place(*loaded.origin), first.origin[0], loaded.id))
    ours = chapter.contents if chapter else containing(set(wanted) - own.keys())
    problems = {id_: p for id_, p in ours.items() if not isinstance(p, Example)} | own
    is_any_missing = any(id_ and id_ not in problems for id_ in wanted)
    lang = classroom.settings.lang
    for path, finding in broken.items():
        if is_any_missing or _claimed_ids(path) & set(wanted):
            faults.append(finding)
        else:
            warn(PASSED_OVER.format(finding.spell(lang)).get(lang))
    heed(faults, lang, warn)
    return problems


def _claimed_ids(path: Path) -> set[str]:
    """Whatever in a file of any encoding looks like its id. Ours must not go out in its place."""
    if not path.is_file():
        return set()
    text = path.read_bytes().replace(b"\0", b"").decode("ascii", errors="ignore")
    quoted = re.findall(r"""(?:["']|Problem\(\s*)([\w.]+)""", text)
    return {*quoted, *(name.replace("_", ".") for name in re.findall(r"def solve_(\w+)", text))}


def heed(findings: Sequence[Finding], lang: str, warn: Warn) -> None:
    """Stop at errors. Warnings about our own files are not the instructor's to mend."""
    for finding in findings:
        if not finding.fault.is_error and not in_bank(finding.place.file):
            warn(finding.spell(lang))
    if errors := errors_among(findings):
        raise CourseError("\n".join([*(e.spell(lang) for e in errors), NOTHING_DONE.get(lang)]))
