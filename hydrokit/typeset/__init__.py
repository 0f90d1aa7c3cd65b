"""PDFs, set by Typst with no network and with the fonts that it carries.

A document is a `Code`, built by `call` and `joined`. A plain string in it is always text, so
nobody's name or words can become markup.

>>> pdf(joined(call("heading", "#1 @Ann"), markdown("*Head* $H = 5$ m")), lang="en")[:5]
b'%PDF-'

Worked steps are Markdown too: `markdown(Printer(lang, latex=True).line(step))` is one on a line.
"""

from hydrokit.typeset.code import Code, call, joined
from hydrokit.typeset.compiling import pdf
from hydrokit.typeset.maths import displayed, formula
from hydrokit.typeset.pictures import drawing
from hydrokit.typeset.prose import inline, markdown

__all__ = [
    "Code", "call", "displayed", "drawing", "formula", "inline", "joined", "markdown", "pdf",
]  # fmt: skip
