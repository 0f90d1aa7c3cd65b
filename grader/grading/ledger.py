"""Marks on their way into the gradebook, with today's points and penalties, and back out."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime

from grader.assignment.frozen import Assignment
from grader.assignment.policy import Policy
from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.gradebook.book import open_book
from grader.gradebook.log import Logged, log_marks, standing_log
from grader.gradebook.marks import Entry, MarkSheet
from grader.gradebook.scores import AssignmentScores, Result, Status, stored_scores
from grader.grading.lateness import lateness
from grader.grading.record import Record
from grader.grading.teamwork import with_team_marks
from grader.grading.weighing import Weighing
from grader.speech import say


def enter_marks(
    classroom: Classroom, assignment: Assignment, policy: Policy, entries: Sequence[Entry]
) -> None:
    """All of them, or none. The students must be in the gradebook."""
    with open_book(classroom.root, write=True) as book:
        sheet = MarkSheet(book, assignment.name)
        sheet.set_points(assignment.max_scores)
        for entry in entries:
            id_ = entry.student_id
            notebook = classroom.notebook("submitted", assignment.name, id_)
            late = lateness(
                notebook,
                classroom.student(id_),
                policy,
                sheet.due,
                sheet.extension(id_),
                classroom.settings.timezone,
            )
            penalty = policy.penalty(late.days, sum(assignment.max_scores.values()))
            sheet.enter(entry, late.handed_in, late.extension, penalty)


def read_scores(classroom: Classroom, name: str) -> AssignmentScores:
    """With a result for every student of the roster, in its order."""
    policy = Policy.load(classroom, name)
    stored = stored_scores(classroom, name)
    entered, results = with_team_marks(classroom, name, stored.results), {}
    for id_ in classroom.students:
        result = _result(classroom, name, id_, entered.get(id_))
        if result.is_judged:
            result = Weighing.load(classroom, name, id_).applied_to(result, classroom)
            result = _with_paper_work(result, policy.on_paper.get(id_, ()))
        results[id_] = Result(Status.EXCUSED) if id_ in policy.excused else result
    return replace(stored, results=results)


def _with_paper_work(result: Result, cells: Sequence[str]) -> Result:
    """A notebook that comes late never costs what was earned without it."""
    earned = sum(result.cells[cell].manual_score or 0 for cell in cells if cell in result.cells)
    if earned <= (result.total or 0):
        return result
    remark = say(
        "Lateness takes nothing from the points given before the notebook came.",
        "Штраф за опоздание не затрагивает баллы, выставленные до сдачи блокнота.",
    )
    return replace(result, at_least=earned, remark=remark)


def log_borrowed(classroom: Classroom, name: str, students: Sequence[str]) -> None:
    """Logs totals that moved by another attempt or a team-mate's mark, which no row here holds."""
    teams = Teams.load(classroom, name)
    concerned = {mate for one in students if teams.of(one) for mate in teams.together(one)}
    concerned |= {one for one in students if Weighing.load(classroom, name, one).rivals}
    concerned |= Policy.load(classroom, name).on_paper.keys() & set(students)
    if not concerned:
        return
    totalled = (
        e for e in standing_log(classroom.root, name) if (e.before, e.after) != (None, None)
    )
    last, now, entries = {e.student_id: e.after for e in totalled}, datetime.now(UTC), []
    for id_, result in read_scores(classroom, name).results.items():
        if id_ in concerned and last.get(id_) is not None and result.total not in (None, last[id_]):
            why = say(
                "With the team's marks for words", "С учётом оценок бригады за ответы словами"
            )
            if result.at_least > (replace(result, at_least=0).total or 0) or not teams.of(id_):
                why = say("The best attempt's total stands", "Итог взят по лучшей из попыток")
            entries.append(Logged(now, name, id_, why, last[id_], result.total))
    log_marks(classroom.root, entries)


def _result(classroom: Classroom, name: str, student_id: str, stored: Result | None) -> Result:
    if classroom.notebook("submitted", name, student_id).is_file():
        if stored is None or stored.is_judged:
            return stored or Result(Status.NOT_GRADED)
        # A person's marks for a part of the work wait for the judge's, if those can ever come.
        record = Record.load(classroom, name, student_id)
        stand_alone = record and record.refusal and (stored.is_whole or not record.lacks)
        return stored.by_hand_alone() if stand_alone else Result(Status.NOT_GRADED)
    if stored and not stored.is_judged:
        return stored.by_hand_alone()
    attempts = Attempts(classroom, name, student_id)
    if stored and not was_anothers(attempts):
        return stored
    return Result(Status.NOT_GRADED if attempts.own else Status.NOT_HANDED_IN)  # a PDF, say


def was_anothers(attempts: Attempts) -> bool:
    """Whether the judge's marks, if there are any, were for somebody else's notebook."""
    return not attempts.submitted.is_file() and any(one.withdrawn for one in attempts.all)
