"""From Typst's code to a PDF."""

import re
from pathlib import Path

from hydrokit.typeset.code import Code, quoted

_HERE = Path(__file__).parent
# Latin, Greek, Cyrillic, punctuation and mathematics are in Typst's own fonts.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")


def pdf(body: Code, *, lang: str, style: Path | None = None) -> bytes:
    """`style` is a .typ file of set rules and of functions that the body calls.

    The same body gives the same bytes: no date goes in.
    """
    import typst

    files = filter(None, (_HERE / "common.typ", style))
    rules = [f"#let lang = {quoted(lang)}", *(file.read_text(encoding="utf-8") for file in files)]
    source = "\n".join([*rules, f"#({body})"])
    # Searching the machine's fonts takes seconds on Windows.
    own_fonts_do = not _OTHER_SCRIPTS.search(body)
    return typst.compile(source.encode(), ignore_system_fonts=own_fonts_do)
