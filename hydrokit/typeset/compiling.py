"""From Typst's code to a PDF."""

import inspect
import json
import re
from pathlib import Path
from typing import Any

from hydrokit.typeset.code import Code, quoted

_HERE = Path(__file__).parent
# Latin, Greek, Cyrillic, punctuation and mathematics are in Typst's own fonts.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")


def pdf(body: Code, *, lang: str, style: Path | None = None, tagged: bool = True) -> bytes:
    """`style` is a .typ file of set rules and of functions that the body calls.

    The same body gives the same bytes: no date goes in. Tags serve a screen reader, and make a
    PDF that is only for printing five times as large.
    """
    import typst

    options = _input(body, lang, style)
    if not tagged and "pdf_tags" in inspect.signature(typst.compile).parameters:  # from 0.15
        options["pdf_tags"] = False
    return typst.compile(**options)


def metadata(body: Code, *, lang: str, style: Path | None = None) -> list[Any]:
    """The values of the document's `metadata` elements, in its order."""
    import typst

    return json.loads(typst.query(selector="metadata", field="value", **_input(body, lang, style)))


def _input(body: Code, lang: str, style: Path | None) -> dict[str, Any]:
    files = filter(None, (_HERE / "common.typ", style))
    rules = [f"#let lang = {quoted(lang)}", *(file.read_text(encoding="utf-8") for file in files)]
    source = "\n".join([*rules, f"#({body})"])
    # Searching the machine's fonts takes seconds on Windows.
    return {"input": source.encode(), "ignore_system_fonts": not _OTHER_SCRIPTS.search(body)}
