"""Marks that a person gives: for words, paper, a photograph or a defence. Regrading keeps them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from grader.assignment.frozen import Assignment, FrozenProblem
from grader.assignment.policy import Policy
from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.errors import WrongCall, a_few, unknown
from grader.gradebook.book import open_book
from grader.gradebook.marks import MarkSheet
from grader.gradebook.register import enter_students
from grader.gradebook.scores import AssignmentScores, Status, stored_scores
from grader.grading.ledger import log_borrowed, was_anothers
from grader.grading.paper_work import paper_works
from grader.speech import say
from grader.typed import typed_number
from solutions.notebooks.conventions import cell_id

_AUTOMATIC = ("auto", "none", "авто", "нет")
WHOLE = ("all", "total", "всего", "итого")


@dataclass(frozen=True)
class HandMark:
    student_id: str
    # Both by the gradebook's grade cell. None, or no words, takes a person's mark or comment away.
    points: Mapping[str, float | None] = field(default_factory=dict)
    comments: Mapping[str, str] = field(default_factory=dict)


def mark(
    classroom: Classroom,
    name: str,
    student_id: str,
    points: Mapping[str, str],
    comment: str | None = None,
    reason: str = "",
) -> None:
    """By what the instructor typed: see `typed_mark`."""
    assignment = Assignment.load(classroom, name)
    given = typed_mark(assignment, student_id, points, comment)
    enter_by_hand(classroom, name, [given], reason, assignment.max_scores)


def mark_cells(
    classroom: Classroom,
    name: str,
    students: Sequence[str],
    points: Mapping[str, str],
    comments: Mapping[str, str],
    reason: str = "",
) -> None:
    """Both by the gradebook's cell, as typed. Empty points take a person's mark away."""
    assignment, scores = Assignment.load(classroom, name), {}
    for cell, typed in points.items():
        problem = assignment.problem_with(cell)
        scores[cell] = (
            typed_number(typed, problem.id, 0, problem.max_scores[cell]) if typed else None
        )
    if scores or comments:
        given = [HandMark(id_, scores, comments) for id_ in students]
        enter_by_hand(classroom, name, given, reason, assignment.max_scores)


def enter_by_hand(
    classroom: Classroom,
    name: str,
    marks: Sequence[HandMark],
    reason: str = "",
    max_scores: Mapping[str, float] | None = None,
) -> None:
    """All of them or none, with or without a submission, as one step for `undo`.

    The points are out of `max_scores`, or else out of those that the gradebook has.
    """
    classroom.frozen_folder(name)
    ids = [classroom.student(given.student_id).id for given in marks]
    by_hand = say("Marked by hand", "Баллы выставил преподаватель")
    with classroom.change(f"mark {name} {', '.join(ids[:3])}" + "…" * (len(ids) > 3)):
        enter_students(classroom, ids)
        papers, on_paper = paper_works(classroom, name), Policy.load(classroom, name).on_paper
        before = stored_scores(classroom, name).results if papers else {}
        with open_book(classroom.root, write=True) as book:
            sheet = MarkSheet(book, name)
            if max_scores:
                sheet.set_points(max_scores)
            for given in marks:
                if was_anothers(Attempts(classroom, name, given.student_id)):
                    sheet.forget_judged(given.student_id, on_paper.get(given.student_id, ()))
                points = given.points
                if paper := papers.get(given.student_id):
                    points = paper.restoring(points, before.get(given.student_id))
                sheet.enter_by_hand(given.student_id, points, given.comments)
                why = reason or next(filter(None, given.comments.values()), "")
                book.reasons[given.student_id] = f"{by_hand}: {why}" if why else by_hand
        _note_paper_work(classroom, name, marks)
        log_borrowed(classroom, name, ids)


def _note_paper_work(classroom: Classroom, name: str, marks: Sequence[HandMark]) -> None:
    policy = Policy.load(classroom, name)
    before = dict(policy.on_paper)
    for id_, points in ((given.student_id, given.points) for given in marks):
        cells = set(before.get(id_, ()))
        if not classroom.notebook("submitted", name, id_).is_file():
            cells |= points.keys()
        policy.on_paper.pop(id_, None)
        if kept := sorted(cell for cell in cells if points.get(cell, 0) is not None):
            policy.on_paper[id_] = kept
    if policy.on_paper != before:
        policy.save(classroom, name)


def typed_mark(
    assignment: Assignment, student_id: str, points: Mapping[str, str], comment: str | None = None
) -> HandMark:
    """Points are given for a problem (1.4), a step (1.4:2), words (2.12:written) or `all`.

    They are shared among its cells as our points are. `auto` takes them away again.
    """
    scores: dict[str, float | None] = {}
    for target, typed in points.items():
        cells = _cells(assignment, target.strip())
        if typed.strip().casefold() in _AUTOMATIC:
            scores |= dict.fromkeys(cells)
        else:
            scores |= _shared(typed_number(typed, target, 0, sum(cells.values())), cells)
    first = next(iter(scores or assignment.max_scores))
    return HandMark(student_id, scores, {} if comment is None else {first: comment})


def remarks(scores: AssignmentScores) -> Iterator[str]:
    """What the instructor should know about marks that they have just given."""
    results = scores.results.items()
    if ids := [id_ for id_, result in results if result.status is Status.NOT_GRADED]:
        yield say(
            f"Your points are kept, and count once `grade` has marked the notebook: {a_few(ids)}.",
            f"Баллы сохранены и войдут в итог, когда `grade` проверит блокнот: {a_few(ids)}.",
        )
    if ids := [id_ for id_, result in results if result.status is Status.EXCUSED]:
        yield say(
            f"Your points are kept, but do not count until `excuse --back`: {a_few(ids)}.",
            f"Баллы сохранены, но до `excuse --back` не учитываются: {a_few(ids)}.",
        )
    if ids := [id_ for id_, result in results if not result.is_whole]:
        yield say(
            f"With no notebook, the problems that you have not marked earn 0: {a_few(ids)}.",
            f"Блокнота нет, поэтому за задачи, которые вы не оценили, стоит 0: {a_few(ids)}.",
        )


def targets(assignment: Assignment) -> dict[str, Mapping[str, float]]:
    """All that points can be given for, each with its cells and their points."""
    known: dict[str, Mapping[str, float]] = {"all": assignment.max_scores}
    for problem in assignment.problems:
        known |= _targets(problem)
    return known


def _cells(assignment: Assignment, target: str) -> Mapping[str, float]:
    known = targets(assignment)
    spelt = "all" if target.casefold() in WHOLE else target.replace(",", ".")
    if spelt in known:
        return known[spelt]
    id_ = spelt.partition(":")[0]
    for problem in assignment.problems:
        if problem.id == id_:
            choices = ", ".join(_targets(problem))
            raise WrongCall(
                say(
                    f"Points cannot be given for {target}; give them for one of: {choices}.",
                    f"За {target} отдельно баллы не ставятся; можно указать: {choices}.",
                )
            )
    raise unknown(say("problem", "задачи"), id_, [problem.id for problem in assignment.problems])


def _targets(problem: FrozenProblem) -> dict[str, dict[str, float]]:
    cells, tasks = {}, problem.rubric.tasks
    for number, task in enumerate(tasks, 1):
        if len(problem.max_scores) > 1:
            cells[f"{problem.id}:{number}"] = cell_id("check", task.id)
        if number > 1:
            cells[task.id] = cell_id("check", task.id)
    if problem.question:
        cells[f"{problem.id}:written"] = problem.written_cell
    single = {target: {cell: problem.max_scores[cell]} for target, cell in cells.items()}
    return {problem.id: problem.max_scores} | single


def _shared(points: float, cells: Mapping[str, float]) -> dict[str, float | None]:
    """Each cell gets its share of what is left, so that rounding loses nothing."""
    shares: dict[str, float | None] = {}
    rest = sum(cells.values())
    for cell, most in cells.items():
        shares[cell] = share = min(round(points * most / rest, 6), most) if rest > 1e-9 else 0.0
        points, rest = points - share, rest - most
    return shares
