"""One student's work on one assignment, and what can be decided about it."""

from grader.assignment.lookup import find_problems
from grader.assignment.policy import grant_extension
from grader.assignment.teams import Teams
from grader.collect import collect
from grader.collect.attempts import Attempts
from grader.desk.screens.intake import bring_up_to_date
from grader.desk.visit import Done, File, Page, Visit, action, page
from grader.gradebook.log import read_log
from grader.gradebook.scores import commented_cell, stored_scores
from grader.grading import by_hand, standing
from grader.grading.graded import GradedClass
from grader.grading.notes import notes_of
from grader.pages.account import moved_in_words
from grader.pages.feedback import preview_feedback
from grader.speech import say
from hydrokit.selfcheck.panel import SIGNS
from hydrokit.selfcheck.reply import function_name


@page("work")
def work(visit: Visit) -> Page:
    classroom, name, student = visit.classroom, visit.name, visit.student
    graded = GradedClass(classroom, name)
    log = read_log(classroom.root, name, student.id)
    found, teams = next(graded.works([student.id]), None), Teams.load(classroom, name)
    return Page(
        "work.html",
        graded=graded,
        work=found,
        team=teams.of(student.id),
        variant=found.record.variant if found else teams.variant(classroom, student.id),
        result=graded.current_scores([student.id]).results[student.id],
        # With no current marks, a person's are still shown.
        stored=found.result if found else stored_scores(classroom, name).results.get(student.id),
        attempts=Attempts(classroom, name, student.id),
        log=[(entry, moved_in_words(entry)) for entry in reversed(log)],
        commented_cell=commented_cell,
        function_name=function_name,
        signs=SIGNS,
    )


@page("feedback")
def feedback(visit: Visit) -> File:
    content = preview_feedback(visit.classroom, visit.name, visit.student.id)
    return File(f"{visit.name}-{visit.student.id}.html", content, shown=True)


@page("note")
def note(visit: Visit) -> File:
    notes = notes_of(visit.classroom, visit.name, visit.student.id)
    [pdf] = find_problems([visit.get("problem") or "?"], notes)
    return File(f"{visit.student.id}-{pdf.name}", pdf, shown=True)


@action("mark")
def mark(visit: Visit) -> Done:
    by_hand.mark_cells(
        visit.classroom,
        visit.name,
        [visit.student.id],
        visit.under("points"),
        visit.under("comment"),
        visit.get("reason"),
    )
    return Done(say("Saved.", "Сохранено."))


@action("total")
def total(visit: Visit) -> Done:
    points, comment = {"all": visit.get("points")}, visit.get("comment") or None
    by_hand.mark(visit.classroom, visit.name, visit.student.id, points, comment)
    return Done(say("Saved.", "Сохранено."))


@action("extend")
def extend(visit: Visit) -> Done:
    classroom, name, student_id = visit.classroom, visit.name, visit.student.id
    until = visit.time("until") or "none"
    with classroom.change(f"extend {name} {student_id} {until}"):
        time = grant_extension(classroom, name, student_id, until, visit.get("reason"))
        bring_up_to_date(visit, [student_id])
    if time:
        return Done(say("The deadline is extended.", "Срок продлён."))
    return Done(say("There is no extension.", "Продления нет."))


@action("excuse")
def excuse(visit: Visit) -> Done:
    back, reason = bool(visit.get("back")), visit.get("reason")
    standing.excuse(visit.classroom, visit.name, visit.student.id, reason, back=back)
    return Done()


@action("use", "Grading", "Проверка")
def use(visit: Visit) -> Done:
    student_id, number = visit.student.id, visit.get("attempt")
    with visit.classroom.change(f"collect {visit.name}"):
        chosen = int(number) if number.isdecimal() else None
        collect(visit.classroom, visit.name, None, use={student_id: chosen})
        bring_up_to_date(visit, [student_id])
    return Done(say("Saved.", "Сохранено."))
