"""Where in nbgrader's exchange each student will look for their feedback."""

from collections import defaultdict
from pathlib import PurePosixPath
from typing import NamedTuple

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.collect.names import Directory
from grader.collect.submitted import SECRET


class Address(NamedTuple):
    """A student asks by their submission's secret, for each notebook by the name they gave it."""

    secret: str
    notebooks: set[str]


def return_addresses(classroom: Classroom, name: str) -> dict[str, Address | None]:
    """For each student who has a page; None if the work did not come from them by the exchange."""
    addresses: dict[str, Address | None] = {}
    sharing = defaultdict(list)
    directory = Directory(classroom.students.values())
    for student_id in classroom.students:
        page = classroom.feedback_page(name, student_id)
        if not page.is_file():
            continue
        addresses[student_id] = None
        if page.with_name(SECRET).is_file():
            secret = page.with_name(SECRET).read_text(encoding="utf-8", errors="replace")
            sent = [
                a for a in Attempts(classroom, name, student_id).notebooks if a.secret == secret
            ]
            notebooks = {PurePosixPath(attempt.source).stem for attempt in sent} or {name}
            is_sender = any(student_id in directory.by_key(attempt.lms_id) for attempt in sent)
            sharing[secret].append((is_sender, student_id, Address(secret, notebooks)))
    # A team has one submission, and only the member who sent it can fetch a page.
    for secret, members in sharing.items():
        _, student_id, address = max(members)
        addresses[student_id] = address if secret else None
    return addresses
