"""`hydrocourse adjust`."""

from datetime import datetime
from typing import Annotated

from grader.assignment import adjustments
from grader.classroom import Classroom
from grader.commands.options import AssignmentName, ClassFolder, ask_to_grade, option, pairs
from grader.errors import warn_on_stderr
from grader.speech import say
from grader.typed import spelt, typed_number

POINTS = option(
    "Such as 1.4=6, 1.4:eta=2, 2.12:written=3 or all=1.",
    "Максимум баллов, например 1.4=6, 1.4:eta=2, 2.12:written=3 или all=1.",
    metavar="WHAT=N",
)
TOLERANCE = option(
    "Such as 1.4=2, 1.4:eta=2 or all=2.",
    "Допуск в процентах, например 1.4=2, 1.4:eta=2 или all=2.",
    metavar="WHAT=PERCENT",
)
RESET = option(
    "First go back to the released points and tolerances.",
    "Сначала вернуть баллы и допуски, с которыми задание выдано.",
    "--reset",
)
DUE = option("Such as '2030-03-01 18:00', or none.", "Срок, например '01.03.2030 18:00', или none.")
GROUP = option("--due is for this study group alone.", "Срок --due только для этой группы.")
PENALTY = option(
    "Percent of the assignment's points for each day begun.",
    "Штраф за каждые начатые сутки опоздания, в процентах от максимума.",
    metavar="PERCENT",
)
CAP = option(
    "The most that lateness costs, in percent.",
    "Наибольший штраф за опоздание, в процентах.",
    metavar="PERCENT",
)
SECONDS = option(
    "Processor time for one cell or function.",
    "Время процессора на одну ячейку или функцию, в секундах.",
    metavar="N",
)


def adjust(
    class_folder: ClassFolder,
    name: AssignmentName,
    points: Annotated[list[str] | None, POINTS] = None,
    tolerance: Annotated[list[str] | None, TOLERANCE] = None,
    reset: Annotated[bool, RESET] = False,
    due: Annotated[str | None, DUE] = None,
    group: Annotated[list[str] | None, GROUP] = None,
    late_penalty: Annotated[str | None, PENALTY] = None,
    late_cap: Annotated[str | None, CAP] = None,
    seconds: Annotated[str | None, SECONDS] = None,
) -> None:
    classroom = Classroom(class_folder)
    adjusted = adjustments.adjust(
        classroom,
        name,
        points=pairs(points, "--points WHAT=N"),
        tolerances=pairs(tolerance, "--tolerance WHAT=PERCENT"),
        reset=reset,
        due=due,
        groups=group or (),
        late_percent=_number(late_penalty, "--late-penalty", 0, 100),
        late_cap_percent=_number(late_cap, "--late-cap", 0, 100),
        seconds=_number(seconds, "--seconds", 1, 60),
    )
    _print_rules(classroom, adjusted)
    if ids := ", ".join(adjusted.too_wide):
        warn_on_stderr(
            say(
                f"practice answers now fit some variants of {ids}.",
                f"теперь тренировочные ответы подходят к некоторым вариантам задач {ids}.",
            )
        )
    if adjusted.needs_grading:
        ask_to_grade()


def _number(typed: str | None, flag: str, low: float, high: float) -> float | None:
    return None if typed is None else typed_number(typed.rstrip("% "), flag, low, high)


def _print_rules(classroom: Classroom, adjusted: adjustments.Adjusted) -> None:
    assignment, policy, due = adjusted.assignment, adjusted.policy, adjusted.due
    for problem in assignment.problems:
        parts = [
            f"{part.name} {spelt(part.points)}"
            + (f" (±{spelt(100 * vars(part)['rtol'])} %)" if hasattr(part, "rtol") else "")
            for part in problem.rubric.parts
        ]
        parts += [f"written {spelt(problem.written_points)}"] * bool(problem.question)
        print(f"{problem.id}: {say(', ', '; ').join(parts)}")
    print(say("Points:", "Максимум:"), spelt(sum(assignment.max_scores.values())))
    print(say("Due:", "Срок:"), classroom.local_time(due) if due else say("no deadline", "нет"))
    for group, stored in policy.group_deadlines.items():
        time = classroom.local_time(datetime.fromisoformat(stored))
        print(say(f"Due for {group}: {time}", f"Срок для группы {group}: {time}"))
    daily, most = spelt(policy.late_percent), spelt(policy.late_cap_percent)
    print(
        say(
            f"Late: {daily} % a day, {most} % at most",
            f"Штраф за опоздание: {daily} % в сутки, не более {most} %",
        )
    )
    for id_ in policy.extensions:
        if own := policy.own_deadline(id_):
            time = classroom.local_time(own)
            print(say(f"Extension: {id_} until {time}", f"Продление: {id_} до {time}"))
