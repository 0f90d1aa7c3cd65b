"""Where in nbgrader's exchange each student will look for their feedback."""

from pathlib import PurePosixPath
from typing import NamedTuple

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.collect.submitted import SECRET


class Address(NamedTuple):
    """A student asks by their submission's secret, for each notebook by the name they gave it."""

    secret: str
    notebooks: set[str]


def return_addresses(classroom: Classroom, name: str) -> dict[str, Address | None]:
    """For each student who has a page; None if the work did not come from them by the exchange."""
    return {
        student_id: _address(classroom, name, student_id)
        for student_id in classroom.students
        if classroom.feedback_page(name, student_id).is_file()
    }


def _address(classroom: Classroom, name: str, student_id: str) -> Address | None:
    path = classroom.feedback_page(name, student_id).with_name(SECRET)
    secret = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
    if not secret:
        return None
    sent = [one for one in Attempts(classroom, name, student_id).notebooks if one.secret == secret]
    return Address(secret, {PurePosixPath(one.source).stem for one in sent} or {name})
