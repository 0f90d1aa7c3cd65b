"""Matplotlib's figures for a document. The notebook does not show them."""

import io
from collections.abc import Callable
from typing import Any

from hydrokit.selfcheck.quiet import quietly
from hydrokit.text import language, set_language


def charts(draw: Callable[[], None], lang: str) -> list[tuple[str, str]]:
    """The label and the SVG of each figure that `draw` opens; none, if it cannot draw them."""
    import matplotlib.pyplot as plt

    before, found = language(), []
    settings: Any = {"font.family": "DejaVu Serif", "svg.hashsalt": "", "svg.fonttype": "path"}
    with quietly(), plt.rc_context(settings), plt.ioff():
        try:
            set_language(lang)
            draw()
            for figure in map(plt.figure, plt.get_fignums()):
                figure.savefig(svg := io.StringIO(), format="svg", metadata={"Date": None})
                found.append((str(figure.get_label()), svg.getvalue()))
        except (ArithmeticError, LookupError, ValueError):  # the answers may be any numbers
            return []
        finally:
            set_language(before)
    return found
