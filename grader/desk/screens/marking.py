"""Marking one question at a time: answers in words, and wrong answers by their slip."""

from grader.assignment.frozen import Assignment
from grader.desk.visit import Done, Page, Visit, action, page
from grader.errors import CourseError
from grader.gradebook.scores import problem_of
from grader.grading import by_question
from grader.grading.diagnoses import search_for_slips
from grader.grading.glances import glances
from grader.grading.graded import GradedClass
from grader.grading.record import Record
from grader.grading.slip_groups import credit_group, slip_groups
from grader.speech import language, say
from solutions.notebooks.conventions import in_language


@page("marking")
def marking(visit: Visit) -> Page:
    assignment = Assignment.load(visit.classroom, visit.name)
    return Page(
        "marking.html",
        assignment=assignment,
        seen=glances(visit.classroom, visit.name, remember=True),
    )


@page("question")
def question(visit: Visit) -> Page:
    graded, cell = GradedClass(visit.classroom, visit.name), visit.get("cell")
    return Page(
        "question.html",
        cell=cell,
        problem=graded.assignment.problem_with(cell),
        answers=by_question.answers(graded, cell),
        used=by_question.used_comments(graded.scores.results.values(), cell),
    )


@page("answer")
def answer(visit: Visit) -> Page:
    record, cell = Record.load(visit.classroom, visit.name, visit.student.id), visit.get("cell")
    if record is None:
        raise CourseError(say("This work is not graded.", "Эта работа не проверена."))
    return Page(
        "answer.html",
        record=record,
        cell=cell,
        problem_id=problem_of(cell),
        version=by_question.version(record, cell),
    )


@action("answer")
def mark_answer(visit: Visit) -> Done:
    by_question.mark_answer(
        visit.classroom,
        visit.name,
        visit.get("cell"),
        visit.all("student"),
        points=visit.get("points"),
        comment=visit.get("comment"),
        read=visit.get("version"),
    )
    return Done(stays=True)


@page("slips")
def slips(visit: Visit) -> Page:
    graded, cell = GradedClass(visit.classroom, visit.name), visit.get("cell")
    problem = graded.assignment.problem_with(cell)
    sources = dict(zip(problem.max_scores, problem.rubric.reference.sources, strict=False))
    return Page(
        "slips.html",
        cell=cell,
        problem=problem,
        groups=slip_groups(graded, cell),
        solution=in_language(sources[cell], language()),
        used=by_question.used_comments(graded.scores.results.values(), cell),
    )


@action("credit")
def credit(visit: Visit) -> Done:
    students, is_undone = visit.all("student"), bool(visit.get("automatic"))
    points = "" if is_undone else visit.get("points")
    comment = "" if is_undone else visit.get("comment") or None
    group = visit.get("cell"), visit.get("group")
    credit_group(visit.classroom, visit.name, *group, students, points, comment)
    return Done(say(f"Marks changed: {len(students)}.", f"Изменено оценок: {len(students)}."))


@action("search", "Looking for slips in the code", "Поиск ошибок в коде")
def search(visit: Visit) -> Done:
    search_for_slips(GradedClass(visit.classroom, visit.name))
    return Done(say("The code has been searched.", "Код студентов просмотрен."))
