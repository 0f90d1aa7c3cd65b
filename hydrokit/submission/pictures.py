"""The pictures of a student's text, put into the text itself so that it can be shown anywhere."""

import base64
import binascii
import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import unquote

from hydrokit.submission.ipynb import NotebookCell, joined, member
from hydrokit.text import Text

MAX_BYTES = 25 * 2**20  # of all that one notebook's text shows
# The one form in which a picture stands in the text that comes out of here.
EMBEDDED = re.compile(r"!\[([^\[\]\n]*)\]\((data:image/[a-z+]+;base64,[A-Za-z0-9+/=]+)\)")
ABSENT = Text(
    "The picture {} was neither pasted into its cell nor handed in, so it cannot be shown.",
    "Рисунок {} не вставлен в ячейку и не приложен к работе, поэтому показать его нельзя.",
)
UNREADABLE = Text(
    "The picture {} is not shown: it is damaged, or is not PNG, JPEG, GIF, WebP, BMP or SVG.",
    "Рисунок {} не показан: он повреждён или это не PNG, JPEG, GIF, WebP, BMP либо SVG.",
)
TOO_LARGE = Text(
    f"Pictures past {MAX_BYTES >> 20} MB in all are not shown; see the notebook in submitted/.",
    f"Рисунки сверх {MAX_BYTES >> 20} МБ не показаны; они есть в блокноте в папке submitted/.",
)

_MENTION = re.compile(
    r"!\[(?P<alt>[^\[\]\n]{0,300})\]\((?P<link>(?:[^()\n]++|\([^()\n]*+\))*+)\)"
    r"""|<img\s[^<>]{0,300}?src\s*=\s*(?P<src>"[^"<>]*+"|'[^'<>]*+'|[^\s<>]++)[^<>]*+>"""
    r"|(?P<svg><svg[\s>](?:[^<]++|<(?!/?svg))*+</svg>)",
    re.IGNORECASE,
)
_KINDS = {
    "png": rb"\x89PNG",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8",
    "webp": rb"RIFF....WEBP",
    "bmp": rb"BM",
    "svg+xml": rb"(\xef\xbb\xbf)?\s*(<[?!].*)?<svg[\s>]",
}


class Pictures:
    """Those of one notebook. `files` lie beside it, and `remarks` learns what is left out."""

    def __init__(self, files: Mapping[str, bytes], remarks: list[Text]) -> None:
        self._files = {name.casefold(): data for name, data in files.items()}
        self._remarks, self._room = remarks, MAX_BYTES

    def put_into(self, text: str, cell: NotebookCell) -> str:
        def embedded(found: re.Match[str]) -> str:
            if drawing := found["svg"]:
                named = "" if "xmlns=" in drawing else ' xmlns="http://www.w3.org/2000/svg"'
                return self._embedded("SVG", f"<svg{named}{drawing[4:]}".encode()) or found[0]
            link = (found["link"] or found["src"] or "").strip()
            link = re.sub(r'\s"[^"]*"$', "", link).strip("<>\"' ")
            name = found["alt"] or "data:" * link.startswith("data:") or link[-60:]
            as_typed = f"[{name}]" if link.startswith("data:") else found[0]
            return self._embedded(name, self._find(link, cell)) or as_typed

        return _MENTION.sub(embedded, text)

    def drawn_by(self, cell: NotebookCell) -> list[str]:
        """What a code cell showed when the student last ran it."""
        outputs = cell.stored.get("outputs")
        bundles = (
            [member(o, "data") for o in outputs if type(o) is dict] if type(outputs) is list else []
        )
        drawn = (self._embedded("", data) for data in map(_picture_in, bundles) if data)
        return list(filter(None, drawn))

    def _find(self, link: str, cell: NotebookCell) -> bytes | None:
        if link.startswith("data:"):
            return _decoded(link.partition(",")[2])
        attached = member(cell.stored, "attachments")
        for name in (link, unquote(link)):
            if (key := name.removeprefix("attachment:")) in attached:
                return _picture_in(member(attached, key))
            # A path on the student's own disk ends in the name of the file that they sent.
            path = name.casefold().replace("\\", "/").removeprefix("./")
            if data := self._files.get(path) or self._files.get(path.rpartition("/")[2]):
                return data
        return None

    def _embedded(self, name: str, data: bytes | None) -> str:
        if data is None:
            self._remarks.append(ABSENT.format(name))
            return ""
        kinds = (kind for kind, start in _KINDS.items() if re.match(start, data[:2000], re.DOTALL))
        kind = next(kinds, None)
        if kind is None or len(data) > self._room:
            self._remarks.append(TOO_LARGE if kind else UNREADABLE.format(name))
            return ""
        self._room -= len(data)
        title = re.sub(r"[\[\]\n]", " ", name)
        return f"![{title}](data:image/{kind};base64,{base64.b64encode(data).decode()})"


def _picture_in(bundle: dict[str, Any]) -> bytes:
    for kind, stored in bundle.items():
        if kind.startswith("image/"):
            text = joined(stored)
            return text.encode() if "<" in text[:100] else _decoded(text)
    return b""


def _decoded(text: str) -> bytes:
    try:
        return base64.b64decode(text + "==")
    except (binascii.Error, ValueError):
        return b""
