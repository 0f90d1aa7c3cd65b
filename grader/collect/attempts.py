"""Everything that one student has sent for one assignment, and which of it counts."""

import re
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from pathlib import Path, PurePosixPath

from grader.classroom import Classroom
from grader.classroom.times import exchange_time, stamp
from grader.collect.contents import Handout, Kind
from grader.errors import CourseError
from grader.files import Damaged, read_json, read_versioned, unpacking, write_atomically, write_json
from hydrokit.submission.files import may_be_sent, within_limits

FORMAT = 1
SECRET, TIMESTAMP, RECEIPT = "submission_secret.txt", "timestamp.txt", "receipt.json"
_WORTH = [Kind.OTHER_NOTEBOOK, Kind.UNTOUCHED, Kind.EDITED, Kind.DAMAGED, Kind.WORK]


@dataclass
class Attempt:
    source: str  # the entry's name in the download
    sha256: str
    kind: str
    answers: int
    download: str  # a fingerprint of the download that first brought it
    number: int = 0
    layout: str = "plain"
    sender: str = ""
    lms_id: str = ""
    prefix: str = ""
    late: bool = False
    attachment: int | None = None
    time: str | None = None
    secret: str | None = None
    withdrawn: bool = False  # later given to another student, or ignored
    beside: dict[str, int] = field(default_factory=dict)  # a notebook's files: attempts, by path

    @property
    def file_name(self) -> str:
        name = re.sub(r"[^\w.-]", "_", self.source.rpartition("/")[2])[-60:].rstrip(".")
        return f"{self.number}-{name}"


class Attempts:
    def __init__(self, classroom: Classroom, name: str, student_id: str) -> None:
        self.folder = classroom.root / "attempts" / student_id / name
        self.submitted = classroom.notebook("submitted", name, student_id)
        self._timezone = classroom.settings.timezone
        self._index = self.folder / "attempts.json"
        self.all: list[Attempt] = []
        self.chosen: int | None = None
        if self._index.is_file():
            stored = read_versioned(self._index, FORMAT)
            with unpacking(self._index):
                self.all = [Attempt(**attempt) for attempt in stored["attempts"]]
                self.chosen = stored["chosen"]

    @property
    def own(self) -> list[Attempt]:
        return [attempt for attempt in self.all if not attempt.withdrawn]

    @property
    def notebooks(self) -> list[Attempt]:
        return [attempt for attempt in self.own if attempt.kind != Kind.NO_NOTEBOOK]

    def add(self, attempt: Attempt, data: bytes) -> None:
        attempt.number = len(self.all) + 1
        write_atomically(self.folder / attempt.file_name, data)
        self.all.append(attempt)

    def adopt_submitted(self, handout: Handout) -> None:
        """Keep a notebook that was put in submitted/ by hand or by nbgrader's own collect."""
        if not self.submitted.is_file():
            return
        data = self.submitted.read_bytes()
        digest = sha256(data).hexdigest()
        if any(attempt.sha256 == digest for attempt in self.all):
            return
        kind, answers = handout.examine(data)
        time = exchange_time(self._beside(TIMESTAMP) or "", self._timezone)
        source = "/".join(self.submitted.parts[-4:])
        adopted = Attempt(source, digest, kind, answers, digest, secret=self._beside(SECRET))
        adopted.time = stamp(time) if time else None
        self.add(adopted, data)

    def _beside(self, name: str) -> str | None:
        path = self.submitted.with_name(name)
        return path.read_text(encoding="utf-8", errors="replace") if path.is_file() else None

    def counting(self) -> Attempt | None:
        """The instructor's choice, or else the newest notebook with work in it."""
        best = None
        for attempt in self.notebooks:
            if attempt.number == self.chosen:
                return attempt
            if best is None or self._displaces(attempt, best):
                best = attempt
        if best is None:
            return None
        # Sending the same file again after the deadline does not make it late.
        copies = [attempt for attempt in self.notebooks if attempt.sha256 == best.sha256]
        return min(copies, key=lambda copy: (copy.time is None, copy.time, copy.late))

    def _displaces(self, later: Attempt, earlier: Attempt) -> bool:
        """`later` was collected after `earlier`, or with it."""
        if later.kind != earlier.kind:
            return _WORTH.index(Kind(later.kind)) > _WORTH.index(Kind(earlier.kind))
        if later.time and earlier.time and later.time != earlier.time:
            return later.time > earlier.time
        if later.download == earlier.download:
            return self._merit(later) > self._merit(earlier)
        if later.attachment and earlier.attachment and later.lms_id == earlier.lms_id:
            return later.attachment > earlier.attachment
        return True

    def _merit(self, attempt: Attempt) -> tuple[object, ...]:
        """Among notebooks that came together: the fullest, then by what the name suggests."""
        stem = re.sub(r"\.\w+$", "", attempt.source.casefold())
        spare = re.search(r"(?<![^\W\d_])(old|backup|copy|draft|копия|черновик)(?![^\W\d_])", stem)
        in_order = re.sub(r"\d+", lambda digits: digits[0].zfill(9), stem)
        return attempt.answers, attempt.attachment or 0, not spare, in_order

    def companions(self) -> dict[str, Attempt]:
        """The files sent with the notebook that counts, and earlier ones: it may still use them."""
        counting, own = self.counting(), {attempt.number: attempt for attempt in self.own}
        if counting is None:
            return {}
        notebooks = sorted(self.notebooks, key=lambda one: (one is counting, one.time or ""))
        sent = {name: own[n] for one in notebooks for name, n in one.beside.items() if n in own}
        paths = {name: self.folder / attempt.file_name for name, attempt in sent.items()}
        # A file cannot have the name of another's folder.
        folders = {str(parent) for name in sent for parent in PurePosixPath(name).parents}
        sizes = {n: p.stat().st_size for n, p in paths.items() if p.is_file() and n not in folders}
        return {name: sent[name] for name in within_limits(sizes, first=counting.beside)}

    def from_lms(self, layout: str) -> Attempt | None:
        """The attempt under whose name feedback goes back: the LMS knows only the newest."""
        sent = [attempt for attempt in self.own if attempt.layout == layout and attempt.prefix]
        return max(
            sent, key=lambda attempt: (attempt.attachment or 0, attempt.number), default=None
        )

    def save(self) -> None:
        """Write the index, then put the attempt that counts where nbgrader looks for it."""
        if not self.all:
            return
        attempts = [asdict(attempt) for attempt in self.all]
        write_if_changed(
            self._index, {"format": FORMAT, "chosen": self.chosen, "attempts": attempts}
        )
        attempt = self.counting()
        if attempt is None:
            if any(attempt.withdrawn for attempt in self.all):
                self._put_companions({})
                for name in (self.submitted.name, TIMESTAMP, SECRET, RECEIPT):
                    self.submitted.with_name(name).unlink(missing_ok=True)
            return
        kept = self.folder / attempt.file_name
        if not kept.is_file():
            raise CourseError(f"{kept} has been removed; put it back or choose another with --use.")
        data, companions = kept.read_bytes(), self.companions()
        # The work was whole only when the last file that the notebook names had come.
        named = (one for name, one in companions.items() if Path(name).stem.encode() in data)
        whole = [attempt, *named]
        time = attempt.time and max(one.time or "" for one in whole)
        receipt = {"format": FORMAT, "source": attempt.source, "late": any(a.late for a in whole)}
        self._put_companions(companions)
        if companions:
            receipt["files"] = {name: one.sha256 for name, one in companions.items()}
        for layout in ("moodle", "canvas"):
            if sent := self.from_lms(layout):
                receipt[f"{layout}_prefix"] = sent.prefix
        write_if_changed(self.submitted.with_name(RECEIPT), receipt)
        _put(self.submitted.with_name(TIMESTAMP), time.encode() if time else None)
        _put(self.submitted.with_name(SECRET), attempt.secret.encode() if attempt.secret else None)
        _put(self.submitted, data)

    def _put_companions(self, companions: dict[str, Attempt]) -> None:
        """What the instructor has put there or changed stays, unless the student sends it anew."""
        before: dict[str, str] = {}
        with suppress(FileNotFoundError, Damaged, AttributeError):
            before = read_json(self.submitted.with_name(RECEIPT)).get("files", {})
        for name in filter(may_be_sent, before.keys() - companions.keys()):
            path = self.submitted.parent / name
            if path.is_file() and sha256(path.read_bytes()).hexdigest() == before[name]:
                path.unlink()
        for name, attempt in companions.items():
            path = self.submitted.parent / name
            if not path.exists() or before.get(name) != attempt.sha256:
                _put(path, (self.folder / attempt.file_name).read_bytes())


def copy_stamps(source: Path, target: Path) -> None:
    """The files by which nbgrader and its exchange tell one submission from another."""
    for name in (TIMESTAMP, SECRET):
        _put(target / name, (source / name).read_bytes() if (source / name).is_file() else None)


def write_if_changed(path: Path, data: dict) -> None:
    with suppress(FileNotFoundError, Damaged):
        if read_json(path) == data:
            return
    write_json(path, data)


def _put(path: Path, data: bytes | None) -> None:
    if data is None:
        path.unlink(missing_ok=True)
    elif not path.is_file() or path.read_bytes() != data:
        write_atomically(path, data)
