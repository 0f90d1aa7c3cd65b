"""The files of a download: a folder, a zip or a single file, with the zips inside it opened.

An entry's name is only ever a label. Files are unpacked under numbers, so no name can reach
outside the scratch folder.
"""

import lzma
import os
import zipfile
import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import file_digest
from pathlib import Path

from grader.collect.entry_names import LITTER_FOLDERS, is_litter, named_members, printable
from grader.errors import CourseError, WrongCall, a_few, in_words
from grader.speech import say

MAX_FILES = 20_000  # and no fewer than FILES_A_STUDENT for each student
FILES_A_STUDENT = 40
MAX_FILE_BYTES = 100 * 2**20
MAX_TOTAL_BYTES = 10 * 2**30
MAX_ZIP_DEPTH = 4
# Notebooks shrink some tenfold in a zip. What shrinks far more was made to fill the disk.
MAX_SWELLING = 200

_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError)
_ENCRYPTED = 0x1


@dataclass(frozen=True)
class Entry:
    parts: tuple[str, ...]  # the path in the download; a zip counts as a folder
    file: Path | None  # None if it could not be read
    fault: str = ""  # completes a sentence that begins with the name
    known_sha256: str = ""
    found_in: Path | None = None  # the file in a collected folder that it is, or was packed in

    @property
    def name(self) -> str:
        return "/".join(self.parts)

    @cached_property
    def sha256(self) -> str:
        if self.file is None or self.known_sha256:
            return self.known_sha256
        with self.file.open("rb") as content:
            return file_digest(content, "sha256").hexdigest()


class _PastLimit(Exception):
    def __init__(self, cause: str, advice: str = "") -> None:
        super().__init__(cause)
        self.advice = advice


def open_download(path: Path, scratch: Path, class_folder: Path, students: int) -> list[Entry]:
    """Every file of the download but the litter, by name."""
    if not path.exists():
        raise WrongCall(say(f"There is no folder or file {path}.", f"Нет папки или файла {path}."))
    unpacker = _Unpacker(scratch, max(MAX_FILES, FILES_A_STUDENT * students))
    try:
        if path.is_dir():
            entries = unpacker.folder(path, class_folder)
        elif _is_zip(path.name, path):
            entries = unpacker.archive(path, (), depth=1)
        elif path.suffix.lower() in (".zip", ".rar", ".7z", ".gz", ".tar"):
            raise CourseError(
                say(
                    f"{path} is not a zip; unpack it and collect the folder.",
                    f"{path} — не архив zip; распакуйте его и укажите папку.",
                )
            )
        else:
            entries = unpacker.file(path, (printable(path.name),), depth=0)
    except _PastLimit as limit:
        raise CourseError(
            say(f"{path} {limit}; nothing was collected.", f"{path} {limit}; ничего не принято.")
            + limit.advice
        ) from limit
    except (*_ZIP_ERRORS, ValueError) as error:
        raise CourseError(
            say(
                f"{path} is a damaged zip ({error}); download it again.",
                f"Архив {path} повреждён ({error}); скачайте его заново.",
            )
        ) from error
    except OSError as error:
        error.filename = error.filename or str(path)
        raise CourseError(say("Cannot read ", "Не удалось прочитать ") + in_words(error)) from error
    return sorted(entries, key=lambda entry: entry.parts)


class _Unpacker:
    def __init__(self, scratch: Path, most_files: int) -> None:
        self.scratch, self.most_files = scratch, most_files
        self.files = self.bytes = self.unpacked = 0

    def _admit(self, names: Sequence[tuple[str, ...]], sizes: list[int]) -> None:
        if self.files + len(names) > self.most_files:
            raise _too_many(names, self.most_files)
        if self.bytes + sum(sizes) > MAX_TOTAL_BYTES:
            raise _PastLimit(
                say(
                    f"takes the download past {MAX_TOTAL_BYTES >> 30} GB",
                    f"выходит за предел в {MAX_TOTAL_BYTES >> 30} ГБ",
                )
            )
        self.files += len(names)
        self.bytes += sum(sizes)

    def folder(self, root: Path, class_folder: Path) -> list[Entry]:
        def label(path: Path) -> tuple[str, ...]:
            return tuple(map(printable, path.relative_to(root).parts))

        def unreadable(error: OSError) -> None:
            if Path(error.filename) == root:
                raise error
            entries.append(Entry(label(Path(error.filename)), None, _unopened()))

        entries: list[Entry] = []
        files: dict[Path, tuple[str, ...]] = {}
        for folder, folders, names in os.walk(root, onerror=unreadable):
            folders[:] = [
                name
                for name in folders
                if name.lower() not in LITTER_FOLDERS
                and Path(folder, name).resolve() != class_folder
            ]
            for path in (Path(folder, name) for name in folders + names):
                if path.is_symlink():
                    entries.append(
                        Entry(
                            label(path),
                            None,
                            say("is a link, which is not followed", "— ссылка, она не открывается"),
                        )
                    )
                elif path.is_file() and not is_litter(parts := label(path)):
                    files[path] = parts
            if len(files) > self.most_files:
                break  # it may be a whole disk
        sizes = [path.stat().st_size for path in files]
        self._admit(list(files.values()), [size for size in sizes if size <= MAX_FILE_BYTES])
        for path, parts in files.items():
            entries += [replace(entry, found_in=path) for entry in self.file(path, parts, 0)]
        return entries

    def file(self, path: Path, parts: tuple[str, ...], depth: int) -> list[Entry]:
        """One student's bad file must not stop the class, so a fault here becomes an entry."""
        try:
            if not _is_zip(parts[-1], path):
                too_large = path.stat().st_size > MAX_FILE_BYTES
                return [_too_large(parts) if too_large else Entry(parts, path)]
        except OSError:
            return [Entry(parts, None, _unopened())]
        if depth >= MAX_ZIP_DEPTH:
            return [
                Entry(
                    parts,
                    path,
                    say(
                        f"is a zip inside {depth} other zips",
                        f"— архив внутри {depth} других архивов",
                    ),
                )
            ]
        try:
            empty = Entry(parts, path, say("is an empty zip", "— пустой архив"))
            return self.archive(path, parts, depth + 1) or [empty]
        except _PastLimit as limit:
            return [Entry(parts, path, str(limit))]
        except (*_ZIP_ERRORS, ValueError, OSError):
            return [Entry(parts, path, say("is a damaged zip", "— повреждённый архив"))]

    def archive(self, path: Path, outer: tuple[str, ...], depth: int) -> list[Entry]:
        entries = []
        with zipfile.ZipFile(path) as archive:
            members = []
            for info, parts in named_members(archive):
                is_zip = parts[-1].lower().endswith(".zip")
                if info.file_size > MAX_FILE_BYTES and not is_zip:
                    entries.append(_too_large(outer + parts))
                elif info.flag_bits & _ENCRYPTED:
                    locked = say("is locked with a password", "закрыт паролем")
                    entries.append(Entry(outer + parts, None, locked))
                else:
                    members.append((info, outer + parts))
            sizes = [info.file_size for info, _ in members]
            if sum(sizes) > max(MAX_FILE_BYTES, MAX_SWELLING * path.stat().st_size):
                raise _PastLimit(
                    say(
                        f"would unpack to over {MAX_SWELLING} times its size",
                        f"при распаковке вырос бы более чем в {MAX_SWELLING} раз",
                    )
                )
            self._admit([parts for _, parts in members], sizes)
            for info, parts in members:
                self.unpacked += 1
                target = self.scratch / str(self.unpacked)
                if _unpack(archive, info, target):
                    entries += self.file(target, parts, depth)
                else:
                    fault = say(
                        "is damaged or packed in an unknown way",
                        "повреждён или сжат неизвестным способом",
                    )
                    entries.append(Entry(parts, None, fault))
        return entries


def _unpack(archive: zipfile.ZipFile, info: zipfile.ZipInfo, target: Path) -> bool:
    with target.open("wb") as copy:
        try:
            # zipfile stops at the declared size, which is the one that was admitted.
            with archive.open(info) as member:
                while block := member.read(2**20):
                    copy.write(block)
        except (*_ZIP_ERRORS, ValueError):
            return False
    return True


def _is_zip(name: str, path: Path) -> bool:
    with path.open("rb") as file:
        signed = file.read(4) in (b"PK\x03\x04", b"PK\x05\x06")
    # Word and Excel files are zips too, and must stay whole.
    return signed and Path(name).suffix.lower() in (".zip", ".ipynb", "")


def _too_large(parts: tuple[str, ...]) -> Entry:
    limit = MAX_FILE_BYTES >> 20
    return Entry(parts, None, say(f"is over the limit of {limit} MB", f"больше {limit} МБ"))


def _unopened() -> str:
    return say("cannot be opened", "не открывается")


def _too_many(names: Sequence[tuple[str, ...]], most: int) -> _PastLimit:
    first = a_few(["/".join(parts)[-60:] for parts in names], most=3)
    [(top, count)] = Counter(parts[0][-60:] for parts in names).most_common(1)
    advice = say(f"\nIt holds {first}.", f"\nВнутри: {first}.")
    if 2 * count > len(names):
        advice += say(
            f"\n{count} of them are in {top}; leave that out, and collect the rest.",
            f"\nИз них {count} — в папке {top}; уберите её и примите остальное.",
        )
    cause = say(f"takes the download past {most:,} files", f"выходит за предел в {most} файлов")
    return _PastLimit(cause, advice)
