"""The names of a download's files, however they were encoded, and which of them are litter."""

import os
import re
import unicodedata
import zipfile

from hydrokit.spreadsheets.decoding import likeliest_code_page, unicode_encoding

LITTER_FOLDERS = {"__macosx", "__pycache__", "site-packages", "venv", "hydrokit", ".progress"}
LITTER_FOLDERS |= {".ipynb_checkpoints", ".venv", ".git", ".virtual_documents", ".trash"}
_LITTER_FILES = {"thumbs.db", "desktop.ini", ".ds_store"}
_CODE_PAGES = ("cp866", "cp1251", "cp850")
_UTF8_NAME = 0x800


def named_members(archive: zipfile.ZipFile) -> list[tuple[zipfile.ZipInfo, tuple[str, ...]]]:
    """Windows writes names in its old code page and macOS in UTF-8, neither saying which."""
    raw = {
        info: info.filename.encode("cp437")
        for info in archive.infolist()
        # A name that differs from the stored one was taken from the zip's Unicode field.
        if not info.flag_bits & _UTF8_NAME
        and info.filename == info.orig_filename.replace(os.sep, "/")
    }
    legacy = b" ".join(name for name in raw.values() if unicode_encoding(name) is None)
    code_page = likeliest_code_page(legacy, _CODE_PAGES)
    members = []
    for info in archive.infolist():
        name = info.filename
        if info in raw:
            name = raw[info].decode(unicode_encoding(raw[info]) or code_page, errors="replace")
        parts = tuple(printable(part) for part in re.split(r"[/\\]", name) if part not in ("", "."))
        if parts and not name.endswith(("/", "\\")) and not is_litter(parts):
            members.append((info, parts))
    return members


def printable(name: str) -> str:
    """A name that is safe to print and to store as JSON."""
    if re.search("[\udc80-\udcff]", name):  # unpacked on Linux from a zip made on Windows
        raw = os.fsencode(name)
        name = raw.decode(likeliest_code_page(raw, _CODE_PAGES), errors="replace")
    return re.sub("[\x00-\x1f\x7f-\x9f\u202a-\u202e]", "?", unicodedata.normalize("NFC", name))


def is_litter(parts: tuple[str, ...]) -> bool:
    *folders, name = (part.lower() for part in parts)
    in_litter = not LITTER_FOLDERS.isdisjoint(folders)
    return in_litter or name in _LITTER_FILES or name.startswith(("._", "~$"))
