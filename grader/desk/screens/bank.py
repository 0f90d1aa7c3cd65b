"""Choosing problems, and releasing them as an assignment."""

import re
from itertools import count

from markupsafe import Markup

from grader.assignment.catalogue import catalogue
from grader.assignment.lookup import find_problems
from grader.assignment.release import release_chapter
from grader.desk.visit import Done, Page, Visit, action, page
from grader.errors import WrongCall
from grader.speech import language, say
from hydrokit.selfcheck.curve_picture import image_tag
from solutions.notebooks.tables import symbol


@page("bank")
def bank(visit: Visit) -> Page:
    classroom = visit.classroom
    taken = {*classroom.assignment_names(), *classroom.removed_names()}
    names = (say(f"hw{n}", f"дз{n}") for n in count(len(taken) + 1))
    name = next(name for name in names if name not in taken)
    return Page("bank.html", sections=catalogue(classroom, visit.warn), name=name)


@page("statement")
def statement(visit: Visit) -> Page:
    sections = catalogue(visit.classroom, visit.warn)
    offers = {offer.problem.id: offer for section in sections for offer in section.offers}
    [offer] = find_problems([visit.get("id") or "?"], offers)
    problem = offer.problem
    scheme = problem.scheme and image_tag(problem.scheme().svg(), problem.title.get(language()))
    return Page("statement.html", offer=offer, scheme=Markup(scheme or ""), symbol=symbol)


@action("release", "Drawing each student's numbers", "Подбор чисел для каждого студента")
def release(visit: Visit) -> Done:
    classroom, name = visit.classroom, re.sub(r"\W+", "-", visit.get("title")).strip("-")
    if name.casefold() in map(str.casefold, classroom.assignment_names()):
        raise WrongCall(
            say(
                f"There is an assignment {name} already. Choose another name.",
                f"Задание {name} уже есть. Выберите другое название.",
            )
        )
    ids, due = visit.all("problem"), visit.time("due")
    done = release_chapter(classroom, None, ids, name=name, due=due, warn=visit.warn)
    ready = say(f"{done.name} is ready to hand out.", f"Задание {done.name} готово к выдаче.")
    return Done(ready, go=visit.url("handout", name=done.name))
