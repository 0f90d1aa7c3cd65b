"""The term's rules, and each student's final grade."""

from functools import partial

from grader.classroom.term_rules import Scale, set_term_rules
from grader.desk.visit import Done, Page, Visit, action, page
from grader.export.term_sheet import write_term
from grader.grading.glances import glances
from grader.grading.term import sum_up
from grader.speech import say


@page("term")
def term(visit: Visit) -> Page:
    return Page("term.html", term=sum_up(visit.classroom, partial(glances, remember=True)))


@action("scale")
def scale(visit: Visit) -> Done:
    set_term_rules(visit.classroom, scale=Scale(visit.get("scale")))
    return Done()


@action("rules")
def rules(visit: Visit) -> Done:
    classroom = visit.classroom
    drop = visit.number("drop", say("Marks to drop", "Число худших работ"), 0, 100)
    set_term_rules(
        classroom,
        reset=True,  # the form holds all the rules, and a weight may have been cleared
        scale=Scale(visit.get("scale")),
        bounds=visit.all("bound"),
        weights={name: typed for name, typed in visit.under("weight").items() if typed},
        drop_lowest=int(drop or 0),
        never_dropped=visit.all("never"),
    )
    return Done(say("The rules are saved.", "Правила сохранены."))


@action("sheet", "Writing the final sheet", "Составление ведомости")
def sheet(visit: Visit) -> Done:
    summed = sum_up(visit.classroom)
    visit.warnings += summed.warnings
    path = visit.output(f"{visit.class_name}-{say('term', 'ведомость')}.xlsx")
    words = say("A sheet for each group is in", "Ведомости по группам — в файле")
    return Done(words, download=write_term(visit.classroom, summed, path))
