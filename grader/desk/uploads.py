"""Files on their way in and out. They lie in a private folder that goes when the desk closes."""

import re
import secrets
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.errors import WrongCall
from grader.files import WINDOWS_DEVICE
from grader.speech import say

# Of one drop. `collect` has its own limits on what a zip may hold.
MAX_BYTES = 2 * 2**30
MAX_FILES = 2000

_NOT_ON_WINDOWS = re.compile(rf'[<>:"|?*\\\x00-\x1f]|[. ]$|^(?={WINDOWS_DEVICE.pattern}$)', re.I)


def is_a_plain_name(name: str) -> bool:
    return 0 < len(name) <= 60 and name[0] != "." and not _NOT_ON_WINDOWS.search(name)


def limits() -> str:
    gigabytes = MAX_BYTES >> 30
    return say(
        f"At most {MAX_FILES} files and {gigabytes} GB at a time.",
        f"Не больше {MAX_FILES} файлов и {gigabytes} ГБ за один раз.",
    )


class Scratch:
    def __init__(self) -> None:
        self._folder = TemporaryDirectory(prefix="desk-", ignore_cleanup_errors=True)
        self.root = Path(self._folder.name)
        self._sizes: dict[str, list[int]] = {}  # of each drop's files
        self.offered: dict[str, Path] = {}  # downloads, by key

    def new_folder(self) -> Path:
        folder = self.root / secrets.token_hex(8)
        folder.mkdir()
        return folder

    def offer(self, path: Path) -> str:
        self.offered[key := secrets.token_hex(8)] = path
        return key

    def place_for(self, drop: str, name: str, size: int) -> Path:
        """`name` may have folders, since they can tell whose a file is."""
        sizes = [*self._sizes.get(drop, ()), size]
        if len(sizes) > MAX_FILES or sum(sizes) > MAX_BYTES:
            raise WrongCall(limits())
        parts = [_NOT_ON_WINDOWS.sub("_", part) for part in name.split("/") if part]
        path = self._drop_folder(drop).joinpath(*parts or ["_"])
        while path.exists():  # two files of one name, dropped from different folders
            path = path.with_stem(f"{path.stem} (2)")
        path.parent.mkdir(parents=True, exist_ok=True)
        self._sizes[drop] = sizes
        return path

    def dropped(self, drop: str) -> Path:
        folder = self._drop_folder(drop)
        if not folder.is_dir():
            raise WrongCall(say("Choose the file again.", "Выберите файл ещё раз."))
        inside = list(folder.iterdir())
        return inside[0] if len(inside) == 1 else folder

    def discard(self, drop: str) -> None:
        shutil.rmtree(self._drop_folder(drop), ignore_errors=True)

    def _drop_folder(self, drop: str) -> Path:
        if not re.fullmatch(r"[0-9a-f]{16}", drop):
            raise WrongCall(say("Choose the file again.", "Выберите файл ещё раз."))
        return self.root / f"in-{drop}"
