"""Mends formgrader's boxes for points, in which a browser reads 2,5 as 25: full marks.

Our script is added as the page is made, so work that was graded long ago gets it too.
"""

from pathlib import Path

from traitlets.config import Config

from grader.classroom import Classroom

TEMPLATE = Path(__file__).parent / "templates" / "formgrader.html.j2"


def mend_formgrader(c: Config, root: Path) -> None:
    c.HTMLExporter.template_file = str(TEMPLATE)
    c.HTMLExporter.filters = {"class_language": lambda _: Classroom(root).settings.lang}
