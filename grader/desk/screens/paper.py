"""An assignment as a test on paper: printing it, and typing in the answers."""

from grader.assignment.frozen import Assignment
from grader.desk.visit import Done, Page, Visit, action, page
from grader.export.paper import Papers, sitting
from grader.grading.graded import GradedClass
from grader.grading.paper_work import paper_works
from grader.grading.points_sheet import mark_from_sheet, mark_from_table
from grader.grading.typed_answers import NO_ANSWER, Answers, Column, columns_of
from grader.roster.tables import Table
from grader.speech import language, say
from hydrokit.selfcheck.panel import SIGNS
from hydrokit.units import unit_label
from solutions.standalone.givens import symbol_for

MOST_CELLS = 6000  # of a grid that opens at once; a larger one opens at its first problem
EVERY = "all"


@page("paper")
def paper(visit: Visit) -> Page:
    return Page("paper.html", assignment=Assignment.load(visit.classroom, visit.name))


@action("paper", "Setting the papers", "Вёрстка билетов")
def print_papers(visit: Visit) -> Done:
    classroom, name, group = visit.classroom, visit.name, visit.get("group")
    papers = Papers.of_class(classroom, name, visit.all("problem"), group=group)
    if visit.get("what") == "sheet":
        path = visit.output(f"{name}-{say('answers', 'ответы')}.xlsx")
        path.write_bytes(papers.answer_sheet(classroom))
        return Done(say("Type the answers into", "Внесите ответы в таблицу"), download=path)
    return download(visit, papers, name)


def download(visit: Visit, papers: Papers, stem: str) -> Done:
    """One PDF at a time, so that the keys are never sent to the printer by mistake."""
    if visit.get("what") == "keys":
        path = visit.output(f"{stem}-{say('keys', 'ключ')}.pdf")
        path.write_bytes(papers.keys(warn=visit.warn))
        return Done(say("The keys, for you alone, are in", "Ключ, только для вас:"), download=path)
    path = visit.output(f"{stem}.pdf")
    path.write_bytes(papers.for_students(two_sided=bool(visit.get("two-sided"))))
    count = len(papers.sitters)
    return Done(say(f"Papers: {count}. Print", f"Работ: {count}. Напечатайте"), download=path)


@action("answer-sheet", "Marking the answers", "Проверка ответов")
def answer_sheet(visit: Visit) -> Done:
    ids = mark_from_sheet(visit.classroom, visit.name, visit.file("sheet"), visit.warn)
    return Done(_marked(ids), go=visit.url("typing", name=visit.name))


@page("typing")
def typing(visit: Visit) -> Page:
    graded = GradedClass(visit.classroom, visit.name)
    assignment, columns = graded.assignment, columns_of(graded.assignment)
    students = sitting(visit.classroom, visit.name, group=visit.get("group"))
    fits = len(students) * len(columns) <= MOST_CELLS
    shown = visit.get("problem") or (EVERY if fits else assignment.problems[0].id)
    problems = [problem for problem in assignment.problems if shown in (EVERY, problem.id)]
    results = graded.scores.results
    return Page(
        "typing.html",
        assignment=assignment,
        shown=shown,
        problems=[(p, [c for c in columns if c.problem.id == p.id]) for p in problems],
        students=students,
        results=results,
        works={i: w.standing(assignment, results.get(i)) for i, w in graded.papers.items()},
        symbol_for=symbol_for,
        unit_label=unit_label,
        signs=SIGNS,
    )


@action("typing", "Marking the answers", "Проверка ответов")
def type_in(visit: Visit) -> Done:
    """Fields are named cell:ROW:COLUMN, and only those that were changed are sent."""
    classroom, name = visit.classroom, visit.name
    assignment, works = Assignment.load(classroom, name), paper_works(classroom, name)
    problems = [problem for problem in assignment.problems if problem.id in visit.all("problem")]
    columns = [c for c in columns_of(assignment) if c.problem.id in visit.all("problem")]
    points = [f"{p.id}:written" for p in problems if p.question] + [p.id for p in problems]
    rows = []
    for number, student_id in enumerate(visit.all("student"), 1):
        changed = visit.under(f"cell:{number}")
        before = works[student_id].answers if student_id in works else {}
        cells = _cells(columns, changed, before)
        rows.append((number, [student_id, *cells, *(changed.get(one, "") for one in points)]))
    header = ["id", *(column.name for column in columns), *points]
    table = Table(say("The grid", "Таблица"), header, rows)
    return Done(_marked(mark_from_table(classroom, name, table, visit.warn)))


def _cells(columns: list[Column], changed: dict[str, str], before: Answers) -> list[str]:
    """A curve or a design is read whole, so its other cells come along with a changed one."""
    touched = {(c.problem.id, c.part.name) for c in columns if c.name in changed}
    cells = []
    for column in columns:
        is_touched = (column.problem.id, column.part.name) in touched
        old = column.spell(before, language()) * is_touched
        cells.append(changed.get(column.name, old) or NO_ANSWER[0] * bool(old))
    return cells


def _marked(ids: list[str]) -> str:
    return say(f"Papers marked: {len(ids)}.", f"Проверено работ: {len(ids)}.")
