"""The whole class: its assignments, the grid of marks, and what was done to it."""

from itertools import islice

from grader.classroom import history
from grader.desk.visit import Done, Page, Visit, action, page
from grader.desk.wording import in_words
from grader.errors import CourseError
from grader.grading.status import Standing, standing_of
from grader.grading.undo import next_to_undo, undo
from grader.speech import say

CHANGES_SHOWN = 100


@page("")
def assignments(visit: Visit) -> Page:
    return Page("assignments.html", standings=_standings(visit))


@page("marks")
def marks(visit: Visit) -> Page:
    return Page("marks.html", standings=_standings(visit))


def _standings(visit: Visit) -> list[Standing]:
    found = []
    for name in visit.classroom.assignment_names():
        try:
            found.append(standing_of(visit.classroom, name))
        except CourseError as error:  # the others can still be shown
            visit.warn(f"{name}: {error}")
    return found


@page("history")
def changes(visit: Visit) -> Page:
    found = history.steps(visit.classroom.root)
    last = next_to_undo(visit.classroom)
    return Page("history.html", changes=list(islice(found, CHANGES_SHOWN)), last=last)


@action("undo", "Taking it back", "Отмена")
def take_back(visit: Visit) -> Done:
    with visit.classroom.lock():
        last = next_to_undo(visit.classroom)
        if last and last.path.name != visit.get("change"):
            raise CourseError(
                say(
                    "Nothing was undone: the class has changed since this page was opened.",
                    "Ничего не отменено: класс изменился после того, как страница была открыта.",
                )
            )
        undone = undo(visit.classroom)
    return Done(say("Undone: ", "Отменено: ") + in_words(undone.what, visit.classroom))
