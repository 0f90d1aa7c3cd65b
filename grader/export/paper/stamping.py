"""Many copies of one form, each with its own values.

Laying out every copy would take minutes and gigabytes. So the form is set once, with room for the
longest of each value, and a copy is the form's pages with its values put in their places.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hydrokit.typeset import Code, call, pdf
from hydrokit.typeset.code import literal
from hydrokit.typeset.compiling import metadata

STYLE = Path(__file__).with_name("style.typ")


@dataclass
class Copy:
    footer: str
    form: Code = Code("")  # the same for all copies whose values have the same shape
    values: list[str] = field(default_factory=list)

    def slot(self, value: str) -> Code:
        """What stands in the form for this value."""
        self.values.append(value)
        return Code(f"slot({len(self.values) - 1}, samples)")


def stamped(copies: Sequence[Copy], lang: str, two_sided: bool) -> bytes:
    forms: dict[Code, int] = {}
    statements = []
    for copy in copies:
        if copy.form not in forms:
            forms[copy.form] = number = len(forms)
            alike = [other.values for other in copies if other.form == copy.form]
            statements.append(f"let form{number} = {_set(copy.form, alike, lang)}")
        form = Code(f"form{forms[copy.form]}")
        statements.append(call("copy", form, copy.values, copy.footer, two_sided))
    return pdf(_block(statements), lang=lang, style=STYLE, tagged=False)


def _set(form: Code, rows: Sequence[Sequence[str]], lang: str) -> Code:
    """The form's PDF, and for each of its pages the places of the values."""
    samples = [max(column, key=len) for column in zip(*rows, strict=True)]
    body = _block([f"let samples = {literal(samples)}", form, "last-page"])
    *corners, last = metadata(body, lang=lang, style=STYLE)
    pages: list[list[object]] = [[] for _ in range(last["page"])]
    for left, right in zip(corners[::2], corners[1::2], strict=True):
        place = (left["number"], left["x"], left["y"], right["x"] - left["x"], left["size"])
        pages[left["page"] - 1].append(place)
    content = ",".join(map(str, pdf(body, lang=lang, style=STYLE, tagged=False)))
    return literal({"pdf": Code(f"bytes(({content}))"), "pages": pages})


def _block(statements: Sequence[str]) -> Code:
    return Code("{" + "\n".join(statements) + "}")
