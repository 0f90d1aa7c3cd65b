"""Taking work in, and grading it."""

from collections import defaultdict
from collections.abc import Sequence

from grader.collect import collect
from grader.desk.visit import Done, File, Page, Visit, action, page
from grader.errors import WrongCall, a_few
from grader.grading import run
from grader.grading.clues import clues
from grader.grading.status import standing_of
from grader.speech import say

STRAYS_SHOWN = 20


@page("intake")
def intake(visit: Visit) -> Page:
    classroom, name = visit.classroom, visit.name
    standing = standing_of(classroom, name)
    return Page("intake.html", standing=standing, strays=clues(classroom, name, STRAYS_SHOWN))


@page("stray")
def stray(visit: Visit) -> File:
    for found in clues(visit.classroom, visit.name, STRAYS_SHOWN):
        for title, path in found.files:
            if path.name == visit.get("file"):
                return File(title, path)
    raise WrongCall(say("This file no longer waits.", "С этим файлом уже разобрались."))


@action("collect", "Taking the work in", "Приём работ")
def take_in(visit: Visit) -> Done:
    path, worksheet = visit.dropped("work"), visit.dropped("worksheet")
    if path is None and worksheet is None:
        raise WrongCall(say("Drop the files first.", "Сначала добавьте файлы."))
    report = collect(
        visit.classroom, visit.name, path, time=visit.time("time"), worksheet=worksheet
    )
    if report.by_surname:
        names = (
            f"{file} — {visit.classroom.student(id_).name}"
            for file, id_ in report.by_surname.items()
        )
        visit.warn(
            say("Matched by surname alone: ", "Опознаны только по фамилии: ") + a_few(list(names))
        )
    if report.extended:
        taken = say("Extensions taken from Moodle: ", "Продления срока из Moodle: ")
        visit.warn(taken + a_few(list(report.extended)))
    visit.warnings += report.notes
    new, replaced, same = map(len, (report.new, report.replaced, report.unchanged))
    return Done(
        say(
            f"New: {new}. Replaced: {replaced}. Unchanged: {same}.",
            f"Новых работ: {new}. Заменено: {replaced}. Без изменений: {same}.",
        )
    )


@action("match", "Taking the work in", "Приём работ")
def match(visit: Visit) -> Done:
    classroom, label = visit.classroom, visit.get("label")
    if visit.get("ignore"):
        collect(classroom, visit.name, None, ignore=[label])
        return Done(say(f"Left out: {label}", f"Пропущено: {label}"))
    visit.warnings += collect(classroom, visit.name, None, match={label: visit.student.id}).notes
    return Done(f"{label} → {visit.student.name}")


@action("grade", "Grading", "Проверка", can_stop=True)
def grade(visit: Visit) -> Done:
    summary = bring_up_to_date(
        visit, as_is=bool(visit.get("as_is")), force=bool(visit.get("force"))
    )
    count = len(summary.ran) + len(summary.rejudged)
    return Done(say(f"Graded: {count}.", f"Проверено работ: {count}."))


def bring_up_to_date(
    visit: Visit, students: Sequence[str] | None = None, **how: bool
) -> run.Summary:
    """Where a command would say "run `grade`", the desk does."""
    summary = run.grade(
        visit.classroom,
        visit.name,
        students=students,
        progress=visit.progress,
        must_stop=lambda: visit.must_stop,
        as_is=how.get("as_is", False),
        force=how.get("force", False),
    )
    if visit.must_stop:
        visit.warn(
            say(
                "Stopped. What was graded is kept, and grading again does the rest.",
                "Остановлено. Проверенное сохранено; повторная проверка доделает остальное.",
            )
        )
    by_note = defaultdict(list)
    for student_id, notes in summary.notes.items():
        for note in notes:
            by_note[note].append(student_id)
    visit.warnings += [f"{a_few(who)}: {note}" for note, who in by_note.items()]
    if gaps := "; ".join(summary.not_enforced):
        visit.warn(say("Not enforced on this system: ", "В этой системе не обеспечено: ") + gaps)
    return summary
