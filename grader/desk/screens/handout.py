"""One assignment: what to hand out, and the rules that it is marked by."""

from grader.assignment import adjustments
from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.assignment.title import set_title_page
from grader.classroom.title_page import title_page
from grader.desk.screens.intake import bring_up_to_date
from grader.desk.visit import Done, Page, Visit, action, page
from grader.gradebook.register import due_date
from grader.grading.refresh import refresh_assignment
from grader.grading.standing import remove_assignment
from grader.speech import say


@page("handout")
def handout(visit: Visit) -> Page:
    classroom, name = visit.classroom, visit.name
    assignment, policy = Assignment.load(classroom, name), Policy.load(classroom, name)
    return Page(
        "handout.html",
        assignment=assignment,
        policy=policy,
        due=due_date(classroom, name),
        title_page=title_page(classroom),
    )


@action("adjust", "Applying the rules", "Пересчёт баллов", can_stop=True)
def adjust(visit: Visit) -> Done:
    is_reset, penalty = bool(visit.get("reset")), say("The penalty", "Штраф")
    with visit.classroom.change(
        f"adjust {visit.name}"
    ):  # so that one undo takes back the marks too
        adjusted = adjustments.adjust(
            visit.classroom,
            visit.name,
            points=None if is_reset else visit.under("points"),
            tolerances=None if is_reset else visit.under("tolerance"),
            reset=is_reset,
            due=(visit.time("due") or "none") if "due" in visit.fields else None,
            groups=visit.all("group"),
            late_percent=visit.number("late", penalty, 0, 100),
            late_cap_percent=visit.number("cap", penalty, 0, 100),
            seconds=visit.number("seconds", say("The time limit", "Лимит времени"), 1, 60),
        )
        if adjusted.needs_grading:
            bring_up_to_date(visit)
    if ids := ", ".join(adjusted.too_wide):
        visit.warn(
            say(
                f"The practice answers now fit some variants of {ids}.",
                f"Тренировочные ответы теперь подходят к некоторым вариантам задач {ids}.",
            )
        )
    return Done(say("The rules are saved.", "Правила сохранены."))


@action("title")
def title(visit: Visit) -> Done:
    if set_title_page(visit.classroom, **visit.under("title")).handouts:
        visit.warn(
            say(
                "The zip has changed; if students have the old one, hand it out again.",
                "Архив изменился; если он уже выдан, выдайте его снова.",
            )
        )
    return Done(say("The title page is saved.", "Титульный лист сохранён."))


@action("refresh", "Comparing with today's solutions", "Сравнение с нынешними решениями")
def refresh(visit: Visit) -> Done:
    classroom, apply = visit.classroom, bool(visit.get("apply"))
    with classroom.change(f"refresh {visit.name}"):
        changes, moves = refresh_assignment(classroom, visit.name, apply, visit.warn)
        if changes and apply:
            bring_up_to_date(visit)
    if not changes:
        same = say("The solutions are as they were released.", "Решения со дня выдачи не менялись.")
        return Done(same, stays=True)
    for move in moves:
        student = classroom.student(move.student_id)
        visit.warn(f"{student.name}, {move.problem_id}: {move.before:g} → {move.after:g}")
    words = say("Taken up", "Принято") if apply else say("Changed since", "Изменилось")
    count = say(f"Marks that move: {len(moves)}.", f"Изменяется оценок: {len(moves)}.")
    return Done(f"{words}: {', '.join(changes)}. {count}", stays=not apply)


@action("remove")
def remove(visit: Visit) -> Done:
    name, back = visit.get("name"), bool(visit.get("back"))
    remove_assignment(visit.classroom, name, visit.get("reason"), back=back)
    if back:
        return Done(say(f"{name} counts again.", f"Задание {name} снова учитывается."))
    words = say(
        f"{name} no longer counts. Its work and marks are kept.",
        f"Задание {name} снято. Работы и баллы сохранены.",
    )
    return Done(words, go=visit.url())
