"""Pictures, which travel inside the document's code, so that Typst reads no file."""

import base64
import io
import re

from hydrokit.typeset.code import Code, call
from hydrokit.typeset.compiling import pdf

MOST_PIXELS = 1600  # along a side: 240 dots to the inch across a page
LONGEST_SVG = 2_000_000
_LEADS_OUTSIDE = re.compile(r"""<!ENTITY|href\s*=\s*["'](?!#|data:image/(png|jpeg))""")


def drawing(svg: str, width_mm: float | None = None) -> Code:
    """An SVG of the course's own. With no width it has its own size, or less if it must."""
    if width_mm is None:
        return call("picture", svg)
    return call("image", call("bytes", svg), format="svg", width=Code(f"{width_mm:f}mm"))


def _tried(svg: str) -> Code | None:
    if len(svg) > LONGEST_SVG or _LEADS_OUTSIDE.search(svg):
        return None
    try:
        pdf(drawing(svg), lang="en")
    except RuntimeError:  # Typst's error
        return None
    return drawing(svg)


def photograph(content: bytes) -> Code | None:
    """Anybody's SVG, or PNG, JPEG or the like saved afresh; None if it is no such picture."""
    from PIL import Image, ImageOps

    if content.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<"):
        return _tried(content.decode("utf-8-sig", "replace"))
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP")) as read:
            kind = "png" if read.format != "JPEG" else "jpeg"
            read.thumbnail((MOST_PIXELS, MOST_PIXELS))
            upright = ImageOps.exif_transpose(read).convert("RGBA" if kind == "png" else "RGB")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    upright.save(saved := io.BytesIO(), kind)
    size = 'width="{}" height="{}"'.format(*upright.size)
    address = f"data:image/{kind};base64,{base64.b64encode(saved.getvalue()).decode()}"
    return drawing(
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{address}"/></svg>'
    )
