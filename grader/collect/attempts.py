"""Everything that one student has sent for one assignment, and which of it counts."""

import re
from collections.abc import Iterable
from copy import copy
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from pathlib import Path, PurePosixPath

from grader.classroom import Classroom
from grader.classroom.times import exchange_time, stamp
from grader.collect import submitted
from grader.collect.contents import Handout, Kind
from grader.collect.submitted import SECRET, TIMESTAMP, write_if_changed
from grader.errors import CourseError
from grader.files import read_versioned, unpacking, write_atomically
from grader.speech import say
from hydrokit.submission.files import within_limits

FORMAT = 2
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
    formerly: dict[str, list[int]] = field(default_factory=dict)  # those that `beside` replaced
    team: str = ""  # it came in this team's name
    via: str = ""  # it is a copy of what this team-mate sent

    @property
    def file_name(self) -> str:
        name = re.sub(r"[^\w.-]", "_", self.source.rpartition("/")[2])[-60:].rstrip(".")
        return f"{self.number}-{name}"

    @property
    def is_adopted(self) -> bool:
        return self.download == self.sha256

    def place(self, files: dict[str, int]) -> None:
        for path, number in files.items():
            if self.beside.get(path, number) not in (number, *self.formerly.get(path, ())):
                self.formerly.setdefault(path, []).append(self.beside[path])
            self.beside[path] = number


class Attempts:
    def __init__(self, classroom: Classroom, name: str, student_id: str) -> None:
        self.folder = classroom.root / "attempts" / student_id / name
        self.submitted = classroom.notebook("submitted", name, student_id)
        self._timezone = classroom.settings.timezone
        self._index = self.folder / "attempts.json"
        self.all: list[Attempt] = []
        self.chosen: int | None = None  # by the instructor
        self.set_aside: list[int] = []  # by `grade`, since the rest earn more without them
        if self._index.is_file():
            stored = read_versioned(self._index, FORMAT)
            with unpacking(self._index):
                self.all = [Attempt(**attempt) for attempt in stored["attempts"]]
                self.chosen, self.set_aside = stored["chosen"], stored.get("set_aside", [])

    @property
    def own(self) -> list[Attempt]:
        return [attempt for attempt in self.all if not attempt.withdrawn]

    @property
    def notebooks(self) -> list[Attempt]:
        return [attempt for attempt in self.own if attempt.kind != Kind.NO_NOTEBOOK]

    @property
    def choice(self) -> int | None:
        """The instructor's, while the student still has that attempt."""
        return self.chosen if any(one.number == self.chosen for one in self.notebooks) else None

    def without(self, numbers: Iterable[int]) -> "Attempts":
        """As they would stand if just these were set aside."""
        view = copy(self)
        view.set_aside = list(numbers)
        return view

    def add(self, attempt: Attempt, data: bytes) -> None:
        attempt.number = len(self.all) + 1
        write_atomically(self.folder / attempt.file_name, data)
        self.all.append(attempt)
        self.set_aside = []

    def withdraw(self, attempt: Attempt) -> None:
        attempt.withdrawn, self.set_aside = True, []

    def read(self, attempt: Attempt) -> bytes:
        kept = self.folder / attempt.file_name
        if not kept.is_file():
            raise CourseError(
                say(
                    f"{kept} has been removed; put it back or choose another with --use.",
                    f"Файл {kept} удалён; верните его или выберите другую попытку через --use.",
                )
            )
        return kept.read_bytes()

    def adopt_submitted(self, handout: Handout) -> bool:
        """Keep a notebook that was put in submitted/ by hand or by nbgrader's own collect."""
        if not self.submitted.is_file():
            return False
        data, counting = self.submitted.read_bytes(), self.counting()
        digest = sha256(data).hexdigest()
        is_put_back = counting and counting.is_adopted and counting.sha256 != digest
        if any(one.sha256 == digest for one in (self.all[-1:] if is_put_back else self.all)):
            return False
        kind, answers = handout.examine(data)
        time = exchange_time(self._beside(TIMESTAMP) or "", self._timezone)
        source = "/".join(self.submitted.parts[-4:])
        adopted = Attempt(source, digest, kind, answers, digest, secret=self._beside(SECRET))
        adopted.time, adopted.late = (
            (stamp(time) if time else None),
            submitted.is_late(self.submitted),
        )
        self.add(adopted, data)
        return True

    def _beside(self, name: str) -> str | None:
        path = self.submitted.with_name(name)
        return path.read_text(encoding="utf-8", errors="replace") if path.is_file() else None

    def counting(self) -> Attempt | None:
        """The instructor's choice, or else the newest notebook with work in it."""
        best = None
        for attempt in self.notebooks:
            if attempt.number == self.chosen:
                return attempt
            if attempt.number not in self.set_aside and (not best or _displaces(attempt, best)):
                best = attempt
        if best is None:
            return None
        # Sending the same file again after the deadline does not make it late.
        copies = [attempt for attempt in self.notebooks if attempt.sha256 == best.sha256]
        return min(copies, key=lambda copy: (copy.time is None, copy.time, copy.late))

    def companions(self) -> dict[str, Attempt]:
        """The files sent with the notebook that counts, and earlier ones: it may still use them."""
        counting = self.counting()
        if counting is None:
            return {}
        own = {one.number: one for one in self.own if one.number not in self.set_aside}
        sent = {
            name: own[number]
            for one in sorted(self.notebooks, key=lambda one: (one is counting, one.time or ""))
            for name, newest in one.beside.items()
            for number in (*one.formerly.get(name, ()), newest)
            if number in own
        }
        paths = {name: self.folder / attempt.file_name for name, attempt in sent.items()}
        # A file cannot have the name of another's folder.
        folders = {str(parent) for name in sent for parent in PurePosixPath(name).parents}
        sizes = {n: p.stat().st_size for n, p in paths.items() if p.is_file() and n not in folders}
        return {name: sent[name] for name in within_limits(sizes, first=counting.beside)}

    def whole_at(self, attempt: Attempt) -> tuple[str | None, bool]:
        """The time and the late flag of the last file that the counting notebook names."""
        companions = self.companions()
        data = self.read(attempt) if companions else b""
        whole = [attempt, *(a for n, a in companions.items() if Path(n).stem.encode() in data)]
        return attempt.time and max(a.time or "" for a in whole), any(a.late for a in whole)

    def from_lms(self, layout: str) -> list[Attempt]:
        """Those under whose names feedback can go back, the newest first."""
        sent = [attempt for attempt in self.own if attempt.layout == layout and attempt.prefix]
        return sorted(sent, key=lambda one: (one.attachment or 0, one.number), reverse=True)

    def save_index(self) -> None:
        if self.all:
            index = {"format": FORMAT, "chosen": self.chosen, "set_aside": self.set_aside}
            write_if_changed(self._index, index | {"attempts": list(map(asdict, self.all))})

    def save(self) -> None:
        """Write the index, then put the attempt that counts where nbgrader looks for it."""
        self.save_index()
        attempt = self.counting()
        if attempt is None:
            if any(attempt.withdrawn for attempt in self.all):
                submitted.clear(self.submitted)
            return
        data, (time, late) = self.read(attempt), self.whole_at(attempt)
        receipt = {"source": attempt.source, "late": late}
        for layout in ("moodle", "canvas"):
            receipt |= {f"{layout}_prefix": sent.prefix for sent in self.from_lms(layout)[:1]}
        # The exchange gives feedback only for what the student submitted there themselves.
        secrets = [one.secret for one in self.notebooks if one.secret] if attempt.via else []
        files = {name: self.read(one) for name, one in self.companions().items()}
        secret = secrets[-1] if secrets else attempt.secret
        submitted.put(self.submitted, data, files, receipt, time, secret)


def _displaces(later: Attempt, earlier: Attempt) -> bool:
    """`later` was collected after `earlier`, or with it."""
    if later.kind != earlier.kind:
        return _WORTH.index(Kind(later.kind)) > _WORTH.index(Kind(earlier.kind))
    if later.time and earlier.time and later.time != earlier.time:
        return later.time > earlier.time
    if later.download == earlier.download and not later.is_adopted:
        return _merit(later) > _merit(earlier)
    if later.attachment and earlier.attachment and later.lms_id == earlier.lms_id:
        return later.attachment > earlier.attachment
    return True


def _merit(attempt: Attempt) -> tuple[object, ...]:
    """Among notebooks that came together: the fullest, then by what the name suggests."""
    stem = re.sub(r"\.\w+$", "", attempt.source.casefold())
    spare = re.search(r"(?<![^\W\d_])(old|backup|copy|draft|копия|черновик)(?![^\W\d_])", stem)
    in_order = re.sub(r"\d+", lambda digits: digits[0].zfill(9), stem)
    return attempt.answers, attempt.attachment or 0, not spare, in_order
