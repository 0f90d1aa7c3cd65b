"""Feedback pages in the zip that Moodle or Canvas hands back to each student."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.errors import CourseError, Warn, unknown, warn_on_stderr
from grader.files import write_atomically
from grader.speech import say


def pack_feedback(
    classroom: Classroom,
    name: str,
    pages: Mapping[str, Path],
    lms: str,
    *,
    warn: Warn = warn_on_stderr,
) -> Path:
    """Write uploads/NAME-feedback-LMS.zip from each student's page, and warn of who is left out."""
    classroom.frozen_folder(name)
    if lms not in ("moodle", "canvas"):
        raise unknown(say("LMS", "системы"), lms, ("moodle", "canvas"))
    content, left_out = io.BytesIO(), []
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for student_id, page in pages.items():
            sent = Attempts(classroom, name, classroom.student(student_id).id).from_lms(lms)
            if sent:
                archive.write(page, f"{sent.prefix}_{name}-feedback{Path(page).suffix}")
            else:
                left_out.append(student_id)
    if len(left_out) == len(pages):
        raise CourseError(
            f"No page can go to {lms.title()}: it finds students by the names in its own "
            f"download, and none of this work on {name} came from one."
        )
    if left_out:
        warn(
            f"Not in the zip, as their work did not come from {lms.title()}: {', '.join(left_out)}."
        )
    target = classroom.root / "uploads" / f"{name}-feedback-{lms}.zip"
    write_atomically(target, content.getvalue())
    return target
