"""`hydrocourse adjust`."""

from typing import Annotated

import typer

from grader.assignment import adjustments
from grader.classroom import Classroom
from grader.commands.options import AssignmentName, ClassFolder, pairs, tell


def adjust(
    class_folder: ClassFolder,
    name: AssignmentName,
    points: Annotated[
        list[str] | None,
        typer.Option(metavar="WHAT=N", help="Such as 1.4=6, 1.4:eta=2, 2.12:written=3 or all=1."),
    ] = None,
    tolerance: Annotated[
        list[str] | None,
        typer.Option(metavar="WHAT=PERCENT", help="Such as 1.4=2, 1.4:eta=2 or all=2."),
    ] = None,
    reset: Annotated[
        bool, typer.Option("--reset", help="First go back to the released points and tolerances.")
    ] = False,
    due: Annotated[str | None, typer.Option(help="Such as '2030-03-01 18:00', or none.")] = None,
    late_penalty: Annotated[
        float | None,
        typer.Option(min=0, max=100, help="Percent of the assignment's points for each day begun."),
    ] = None,
    late_cap: Annotated[
        float | None, typer.Option(min=0, max=100, help="The most that lateness costs, in percent.")
    ] = None,
    seconds: Annotated[
        float | None, typer.Option(min=1, max=60, help="Processor time for one cell or function.")
    ] = None,
) -> None:
    classroom = Classroom(class_folder)
    adjusted = adjustments.adjust(
        classroom,
        name,
        points=pairs(points, "--points WHAT=N"),
        tolerances=pairs(tolerance, "--tolerance WHAT=PERCENT"),
        reset=reset,
        due=due,
        late_percent=late_penalty,
        late_cap_percent=late_cap,
        seconds=seconds,
    )
    _print_rules(classroom, adjusted)
    if adjusted.too_wide:
        tell(f"Warning: practice answers now fit some variants of {', '.join(adjusted.too_wide)}.")
    if adjusted.needs_grading:
        tell("Run `grade` to bring the marks up to date.")


def _print_rules(classroom: Classroom, adjusted: adjustments.Adjusted) -> None:
    assignment, policy, due = adjusted.assignment, adjusted.policy, adjusted.due
    for problem in assignment.problems:
        parts = [
            f"{part.name} {part.points:.4g}"
            + (f" (±{100 * vars(part)['rtol']:g} %)" if hasattr(part, "rtol") else "")
            for part in problem.rubric.parts
        ]
        parts += [f"written {problem.written_points:g}"] * bool(problem.question)
        print(f"{problem.id}: {', '.join(parts)}")
    print(f"Points: {sum(assignment.max_scores.values()):g}")
    print(f"Due: {classroom.local_time(due) if due else 'no deadline'}")
    print(f"Late: {policy.late_percent:g} % a day, {policy.late_cap_percent:g} % at most")
    for student_id in policy.extensions:
        if own := policy.own_deadline(student_id):
            print(f"Extension: {student_id} until {classroom.local_time(own)}")
