"""The notebook as it was handed out, against which the grader reads the student's."""

import json
import re

from hydrokit.selfcheck.reply import function_name
from hydrokit.selfcheck.session import Session
from hydrokit.submission.handed_out import handed_out
from hydrokit.submission.ipynb import cells_of, load
from hydrokit.submission.reader import Release

_OUR_LABEL = re.compile(r"(?!answer_)[a-z]+_")  # an editor gives a new cell a random one


def bare_copy(released: bytes) -> bytes:
    """Without the pictures."""
    cells = [
        {
            "cell_type": "code" if cell.is_code else "markdown",
            "id": cell.ids[-1],
            "source": cell.source,
        }
        for cell in cells_of(load(released))
    ]
    return json.dumps({"cells": cells}, ensure_ascii=False).encode()


def release_for(saved: bytes, session: Session) -> Release:
    """Where the handout brought no copy, as on a hub, the cells that still look like ours do."""
    if release := handed_out(session.handout):
        return release
    first, ours = "", []
    for cell in cells_of(load(saved)):
        label = cell.ids[0] if cell.ids and cell.is_code else ""
        if label == "setup":
            first = cell.source
        elif _OUR_LABEL.match(label):
            ours.append(cell.source)
    tasks = (task for entry in session.sheet.entries for task in entry.tasks)
    checks = [f'check("{task.id}", {function_name(task.id)})' for task in tasks]
    return Release({"cells": [{"source": source} for source in (first, *ours, *checks)]})
