"""The roster."""

from grader.desk.visit import Done, File, Page, Visit, action, page
from grader.export.handing_out import variants_xlsx
from grader.grading import standing
from grader.speech import say


@page("students")
def students(visit: Visit) -> Page:
    return Page("students.html")


@page("variants")
def variants(visit: Visit) -> File:
    name = visit.get("name") and visit.name
    title = f"{name or visit.class_name}-{say('variants', 'варианты')}.xlsx"
    return File(title, variants_xlsx(visit.classroom, name))


@action("withdraw")
def withdraw(visit: Visit) -> Done:
    student_id, back = visit.get("student"), bool(visit.get("back"))
    standing.withdraw(visit.classroom, student_id, visit.get("reason"), back=back)
    who = visit.classroom.everyone[student_id].name
    if back:
        return Done(say(f"{who} is in the class again.", f"{who}: снова в списке класса."))
    return Done(
        say(
            f"{who} is out of the lists. Their work and marks are kept.",
            f"{who}: больше не значится в списках. Работы и баллы сохранены.",
        )
    )
