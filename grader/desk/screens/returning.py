"""What goes back: feedback for the students, marks for the LMS, and the report."""

from urllib.parse import quote

from grader.collect import pack_feedback
from grader.desk.visit import Done, Page, Visit, action, page
from grader.errors import CourseError
from grader.export.handing_out import feedback_by_name
from grader.export.marks_file import Format, Layout, export_marks
from grader.grading.status import standing_of
from grader.pages.feedback import write_feedback
from grader.pages.report import write_report
from grader.speech import say


@page("return")
def returning(visit: Visit) -> Page:
    return Page("return.html", standing=standing_of(visit.classroom, visit.name))


@action("feedback", "Writing the feedback", "Составление отзывов")
def feedback(visit: Visit) -> Done:
    classroom, name, lms = visit.classroom, visit.name, visit.get("to")
    shown = {kind: visit.get("show") == kind for kind in ("answers", "solutions")}
    pages = write_feedback(classroom, name, students=None, warn=visit.warn, **shown)
    if not pages:
        raise CourseError(say("No work is graded yet.", "Проверенных работ пока нет."))
    if lms:
        packed = pack_feedback(classroom, name, pages, lms, warn=visit.warn)
    else:
        packed = visit.output(f"{name}-{say('feedback', 'отзывы')}.zip")
        packed.write_bytes(feedback_by_name(classroom, pages))
    words = say(f"Pages of feedback: {len(pages)}.", f"Составлено отзывов: {len(pages)}.")
    return Done(words, download=packed)


@action("export", "Writing out the marks", "Выгрузка баллов")
def export(visit: Visit) -> Done:
    form, name = Format(visit.get("format")), visit.get("name") and visit.name
    layout = Layout(
        form,
        template=visit.file("template") if form in (Format.MOODLE, Format.CANVAS) else None,
        column=visit.get("column") or None if form is Format.CANVAS else None,
    )
    stem = f"{name or visit.class_name}-{say('marks', 'баллы')}"
    path = visit.output(f"{stem}.xlsx" if form is Format.XLSX else f"{stem}-{form}.csv")
    export_marks(visit.classroom, layout, name or None, path, warn=visit.warn)
    return Done(say("The marks are in", "Баллы выгружены в файл"), download=path)


@action("report", "Writing the report", "Составление отчёта")
def report(visit: Visit) -> Done:
    path = write_report(visit.classroom, visit.name).relative_to(visit.classroom.root)
    return Done(go=visit.url(f"file/{quote(path.as_posix())}"))
