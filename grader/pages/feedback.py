"""A page for each student: their numbers, their answers, the points and the likely slips."""

import base64
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from grader.assignment.frozen import FrozenProblem
from grader.building.typesetting import inline
from grader.classroom import Classroom
from grader.collect import pack_feedback
from grader.collect.submitted import copy_stamps
from grader.errors import CourseError, Warn
from grader.files import write_atomically
from grader.grading.diagnoses import diagnoses, search_for_slips
from grader.grading.graded import GradedClass, Work
from grader.grading.notes import write_notes
from grader.grading.record import Mark, Record
from grader.pages.account import Account, Accounts
from grader.pages.rendering import render
from grader.pages.wordings import Wordings
from grader.speech import say, speaking
from hydrokit.beginner.cells import Source, as_python
from hydrokit.beginner.mistake import Mistake
from hydrokit.beginner.syntax import why_not_compiled
from hydrokit.selfcheck import messages
from hydrokit.selfcheck.curve_picture import image_tag
from hydrokit.selfcheck.diagnosis import Diagnosis
from hydrokit.selfcheck.panel import SIGNS
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.tutoring import GUESSES
from solutions.judge import Judge
from solutions.notebooks.conventions import cell_id, in_language
from solutions.worked import as_markdown, steps_by_task


def give_feedback(
    classroom: Classroom, name: str, lms: str | None = None, **options: Any
) -> Iterator[Path]:
    """Each page as `write_feedback` writes it, and last the zip for an LMS."""
    pages = write_feedback(classroom, name, **options)
    if not pages:
        raise CourseError(
            say(
                f"Nobody has current marks in {name}; run `collect` and `grade` first.",
                f"За {name} ни у кого нет баллов; сначала выполните `collect` и `grade`.",
            )
        )
    yield from pages.values()
    if lms:
        yield pack_feedback(classroom, name, pages, lms)


def write_feedback(
    classroom: Classroom,
    name: str,
    *,
    students: Sequence[str] | None = None,
    answers: bool = False,
    solutions: bool = False,
    tutor: bool = True,
    notes: bool = True,
    warn: Warn = lambda message: None,
) -> dict[str, Path]:
    """Each graded student's page, by id. `solutions` shows the right answers too."""
    graded = GradedClass(classroom, name)
    if tutor:
        search_for_slips(graded, students)
    pdfs = write_notes(classroom, name, students, warn) if notes else {}
    pages, accounts, wordings = {}, Accounts(graded), Wordings(graded.assignment.lang)
    for work in graded.works(students):
        submitted = classroom.notebook("submitted", name, work.student.id)
        page = classroom.feedback_page(name, work.student.id)
        with speaking(graded.assignment.lang):
            account = accounts.of(work)
        own = pdfs.get(work.student.id, {})
        content = _page(graded, work, account, wordings, own, answers or solutions, solutions)
        write_atomically(page, content)
        copy_stamps(submitted.parent, page.parent)
        pages[work.student.id] = page
    # An earlier page would tell of old marks, or of a notebook that proved to be someone else's.
    for student_id in set(students or classroom.students) - pages.keys():
        classroom.feedback_page(name, student_id).unlink(missing_ok=True)
    for student_id, reason in graded.left_out.items():
        warn(say(f"No page for {student_id}: {reason}", f"Нет отзыва для {student_id}: {reason}"))
    return pages


def preview_feedback(classroom: Classroom, name: str, student_id: str) -> bytes:
    """The page as it would be now. Nothing is run or written."""
    graded = GradedClass(classroom, name)
    for work in graded.works([student_id]):
        with speaking(graded.assignment.lang):
            account = Accounts(graded).of(work)
            return _page(
                graded,
                work,
                account,
                Wordings(graded.assignment.lang),
                {},
                answers=False,
                solutions=False,
            )
    raise CourseError(say("This work has no marks yet.", "У этой работы пока нет баллов."))


def _page(
    graded: GradedClass,
    work: Work,
    account: Account,
    wordings: Wordings,
    pdfs: Mapping[str, Path],
    answers: bool,
    solutions: bool,
) -> bytes:
    assignment, slips = graded.assignment, diagnoses(graded, work)
    lang = assignment.lang
    wording = {problem.id: wordings.of(work, problem) for problem in assignment.problems}
    problems = [
        {
            "frozen": problem,
            "wording": wording[problem.id],
            "pdf": _embedded(pdfs[problem.id]) if problem.id in pdfs else None,
            "points": work.points(problem),
            "out_of": float(sum(problem.max_scores.values())),
            "givens": [
                (wording[problem.id].name(given), given.spell(judge.givens[given.name], lang))
                for given in problem.rubric.givens
            ],
            "tasks": list(_tasks(problem, judge, work, slips, lang, answers, solutions)),
        }
        for problem, judge in zip(
            assignment.problems, assignment.judges(work.record.variant), strict=True
        )
    ]
    out_of = float(sum(assignment.max_scores.values()))
    values = {"work": work, "problems": problems, "out_of": out_of, "answers": answers}
    values |= {"account": account, "team": _team(graded, work.student.id)}
    return render("feedback.html", lang, assignment=assignment, **values)


def _team(graded: GradedClass, student_id: str) -> str:
    team, everyone = graded.teams.of(student_id), graded.classroom.everyone
    names = ", ".join(everyone[one].name for one in graded.teams.together(student_id))
    return team and say(f"as a team: {names}", f"бригада: {names}")


def _embedded(pdf: Path) -> dict[str, str]:
    """In the page itself, since an LMS or a letter passes on that one file."""
    content = base64.b64encode(pdf.read_bytes()).decode()
    return {"name": pdf.name, "address": f"data:application/pdf;base64,{content}"}


def _tasks(
    problem: FrozenProblem,
    judge: Judge,
    work: Work,
    slips: Mapping[str, Diagnosis],
    lang: str,
    answers: bool,
    solutions: bool,
) -> Iterator[dict[str, Any]]:
    marks, reference = work.record.marks[problem.id], problem.rubric.reference
    titles = problem.step_titles or [""]
    worked = steps_by_task(problem.rubric, judge.givens) if solutions else {}
    for task, title, source in zip(reference.tasks, titles, reference.sources, strict=True):
        key = judge.key if answers else {}
        slip = slips.get(task.id)
        shown = {p.name: _without_guess(marks[p.name], p, slip, lang) for p in task.parts}
        rows = [_row(p, shown[p.name], key.get(p.name), lang) for p in task.parts]
        yield {
            "title": title,
            "rows": rows,
            "is_answered": work.has_notebook
            or answers
            or any(marks[p.name].answer is not None for p in task.parts),
            "is_long": any(len(row[side]) > 60 for row in rows for side in ("answer", "right")),
            "score": work.result.cells[cell_id("check", task.id)],
            "is_overruled": work.is_overruled(cell_id("check", task.id)),
            "comment": work.result.comments.get(cell_id("answer", task.id)),
            "code": work.record.code.get(function_name(task.id)),
            "slip": slip,
            "mistake": None if slip else _mistake(work.record, task.id, rows),
            "solution": in_language(source, lang) if solutions else "",
            "steps": as_markdown(worked.get(task.id, []), lang),
        }


def _without_guess(mark: Mark, part: Part, slip: Diagnosis | None, lang: str) -> Mark:
    """What the judge read into the numbers gives way to what was found in the code."""
    if slip is None or part.name in slip.left_wrong:
        return mark
    message = mark.message
    for guess in (messages.LIKELY.format(mark.slip), *GUESSES):
        message = message.replace(guess.get(lang), "")
    return mark._replace(message=message.strip())


def _mistake(record: Record, task_id: str, rows: list[dict[str, Any]]) -> Mistake | None:
    if all(row["status"] == "right" for row in rows):
        return None
    code = record.code.get(function_name(task_id))
    unread = all(row["status"] in ("invalid", "blank") for row in rows)
    broken = why_not_compiled(Source(as_python(code))) if code and unread else None
    return broken or Mistake.read(record.mistakes.get(task_id))


def _row(part: Part, mark: Mark, right: Any, lang: str) -> dict[str, Any]:
    answered = mark.answer is not None
    svg = part.picture(mark.answer, right, lang) if answered else None
    status = messages.NO_ANSWER if mark.status == "blank" else messages.STATUSES[mark.status]
    return {
        "label": inline(part.label.get(lang)),
        "part": part,
        "answer": part.spell(mark.answer, lang) if answered else "—",
        "right": "" if right is None else part.spell(right, lang),
        "tolerance": part.tolerance(lang),
        "status": mark.status,
        "verdict": f"{SIGNS[mark.status]} {status.get(lang)}",
        "message": mark.message,
        "points": float(mark.credit * part.points),
        "out_of": float(part.points),
        "picture": Markup(image_tag(svg, part.label.get(lang))) if svg else "",
    }
