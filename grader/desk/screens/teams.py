"""Who does an assignment together."""

from grader.collect.teaming import set_teams, teams_of
from grader.desk.visit import Done, Page, Visit, action, page
from grader.errors import WrongCall
from grader.speech import say


@page("teams")
def teams(visit: Visit) -> Page:
    return Page("teams.html", teams=teams_of(visit.classroom, visit.name))


@action("team")
def team(visit: Visit) -> Done:
    if len(ids := visit.all("student")) < 2:
        raise WrongCall(say("Tick at least two students.", "Отметьте хотя бы двух студентов."))
    visit.warnings += set_teams(visit.classroom, visit.name, together=[",".join(ids)]).notes
    return Done()


@action("teams")
def change(visit: Visit) -> Done:
    report = set_teams(
        visit.classroom,
        visit.name,
        file=visit.file("list") if visit.get("list") else None,
        like=visit.get("like") or None,
        alone=visit.all("alone"),
        clear=bool(visit.get("clear")),
        warn=visit.warn,
    )
    visit.warnings += report.notes
    return Done()
