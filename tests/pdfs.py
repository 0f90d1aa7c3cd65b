"""The text of a PDF, as a test reads it."""

import io
import unicodedata

from pypdf import PdfReader


def pages(pdf):
    """From bytes or a path. The italic letters and raised digits of formulas are made plain."""
    reader = PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
    texts = (unicodedata.normalize("NFKC", page.extract_text()) for page in reader.pages)
    return [" ".join(text.replace("\u200b", "").replace("\xad", "").split()) for text in texts]


def packed(texts):
    """With no spaces, which a formula has wherever it likes."""
    return "".join("".join(texts).split())
