"""All that the gradebook holds of an assignment's points, as text to tell whether it has moved."""

from grader.classroom import Classroom
from grader.gradebook.book import open_book

_NOTEBOOKS = """SELECT notebook.id FROM notebook JOIN assignment ON assignment.id = assignment_id
    WHERE assignment.name = :name"""
_SHARED = f"""SELECT (SELECT duedate FROM assignment WHERE name = :name), group_concat(max_score)
    FROM base_cell JOIN grade_cells USING (id) WHERE notebook_id IN ({_NOTEBOOKS})"""
_EACH = f"""SELECT student_id, quote(late_submission_penalty) || quote(extension) || group_concat(
        grade.rowid || ':' || ifnull(auto_score, '') || '/' || ifnull(manual_score, '') || '/'
        || ifnull(extra_credit, '') || '/' || needs_manual_grade)
    FROM base_cell cell CROSS JOIN grade ON grade.cell_id = cell.id
    JOIN submitted_notebook work ON work.id = grade.notebook_id
    JOIN submitted_assignment sent ON sent.id = work.assignment_id
    WHERE cell.notebook_id IN ({_NOTEBOOKS}) GROUP BY student_id"""


def points_as_text(classroom: Classroom, name: str) -> tuple[str, dict[str, str]]:
    """What is the same for everybody, and each student's own."""
    with open_book(classroom.root) as book:
        [shared] = book.execute(_SHARED, {"name": name})
        return str(tuple(shared)), dict(map(tuple, book.execute(_EACH, {"name": name})))
