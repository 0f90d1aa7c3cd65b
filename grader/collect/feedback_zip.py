"""Feedback pages in the zip that Moodle or Canvas hands back to each student."""

import io
import json
import re
import zipfile
from collections.abc import Mapping
from html import unescape
from pathlib import Path

from grader.classroom import Classroom
from grader.collect.attempts import Attempt, Attempts
from grader.errors import CourseError, Warn, unknown, warn_on_stderr
from grader.files import write_atomically
from grader.speech import say

_FORMULA = re.compile(r'<math([^<>]*) alttext="([^"]*)"[^<>]*>.*?</math>', re.DOTALL)


def upload_order() -> str:
    return say(
        "Upload the worksheet with the marks to Moodle first, and the feedback zip after it. In "
        "the other order Moodle skips the marks, unless you tick the box that allows updating "
        "records modified more recently.",
        "Сначала загрузите в Moodle ведомость с баллами и только потом архив с отзывами. Иначе "
        "Moodle пропустит баллы, если не отметить «Разрешить обновление записей…».",
    )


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
    files, left_out = {}, []
    for student_id, page in pages.items():
        sent = Attempts(classroom, name, classroom.student(student_id).id).from_lms(lms)
        content = Path(page).read_bytes()
        if sent and lms == "moodle":
            # A group's folder reaches all its members, so each page there says whose it is.
            whose = f"-{student_id}" * bool(sent[0].team)
            files[f"{sent[0].prefix}_{name}-feedback{whose}.html"] = content
        elif found := _for_canvas(sent, name, content):
            files |= found
        else:
            left_out.append(student_id)
    title = lms.title()
    if not files:
        raise CourseError(
            say(
                f"No page can go to {title}: it finds students by the names in its own "
                f"download, and none of this work on {name} came from one.",
                f"Отзывы нельзя загрузить в {title}: студентов там находят по именам из его же "
                f"выгрузки, а работы по {name} получены не из неё.",
            )
        )
    if lms == "moodle":
        warn(upload_order())
    if left_out:
        warn(
            say(
                f"Not in the zip, as their own notebook did not come from {title}; send these "
                f"pages another way: {', '.join(left_out)}.",
                f"Не вошли в архив, так как сами не сдавали блокнот через {title}; передайте им "
                f"отзывы иначе: {', '.join(left_out)}.",
            )
        )
    target = classroom.root / "uploads" / f"{name}-feedback-{lms}.zip"
    write_atomically(target, zipped(files))
    return target


def _for_canvas(sent: list[Attempt], name: str, page: bytes) -> dict[str, bytes]:
    """Canvas gives the file the name of the student's own, so it must be of that file's kind."""
    for attempt in sent:
        if attempt.download != sent[0].download:
            break  # an earlier submission's files are ignored
        own = next(part for part in attempt.source.split("/") if part.startswith(attempt.prefix))
        returned = f"{attempt.prefix}_{name}-feedback"
        if own.lower().endswith(".ipynb"):
            return {f"{returned}.ipynb": as_notebook(page.decode())}
        if own.lower().endswith(".zip"):
            return {f"{returned}.zip": zipped({f"{name}-feedback.html": page})}
    return {}


def as_notebook(page: str) -> bytes:
    """The page in text cells. Jupyter drops MathML, so each formula is given back as LaTeX."""

    def latex(formula: re.Match[str]) -> str:
        sign = "$$" if 'display="block"' in formula[1] else "$"
        source = unescape(formula[2].replace("<span>$</span>", "$"))
        return sign + " ".join(source.replace("<", r" \lt ").replace(">", r" \gt ").split()) + sign

    body = page.partition("<body>")[2].rpartition("</body>")[0] or page
    body = re.sub(r"<nav>.*?</nav>", "", body, flags=re.DOTALL).replace("$", "<span>$</span>")
    body = re.sub(r"</b>(?=[^\s<])", "</b> ", _FORMULA.sub(latex, body))
    # On one line, so that no blank line in a student's code ends the HTML.
    pieces = re.split(r"(?=<h2 id=)", body.strip().replace("\n", "&#10;").replace("`", "&#96;"))
    cells = [
        {"cell_type": "markdown", "id": f"part-{n}", "metadata": {}, "source": f"<div>{html}</div>"}
        for n, html in enumerate(pieces)
    ]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = {"cells": cells, "metadata": {"kernelspec": kernel}}
    return json.dumps(notebook | {"nbformat": 4, "nbformat_minor": 5}, ensure_ascii=False).encode()


def zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()
