"""Entries that went to no student. They wait in the class folder, with the time that they came."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace

from grader.classroom import Classroom
from grader.collect.attempts import Attempts
from grader.collect.download import MAX_FILE_BYTES, Entry
from grader.collect.senders import Sender, Sent
from grader.collect.submitted import write_if_changed
from grader.files import read_versioned, remove, unpacking, write_atomically

FORMAT = 1
MOST_FILES = 500  # of a download with more strays than this, only the notebooks are kept


@dataclass
class Stray:
    """One sender's files, or one file. `collect` takes its label in `match` and `ignore`."""

    label: str
    why: str
    likely: list[str] = field(default_factory=list)  # students' ids
    files: list[str] = field(default_factory=list)
    time: str | None = None  # in UTC
    is_draft: bool = False


def strays(classroom: Classroom, name: str) -> list[Stray]:
    """All that waits for the instructor's word. The download need not be given again."""
    return Waiting(classroom, name).strays


class Waiting:
    def __init__(self, classroom: Classroom, name: str) -> None:
        self._folder = classroom.root / "unmatched" / name
        self._index = self._folder / "index.json"
        self.sent: Sent = []  # with those that are ignored, which may yet be matched
        self.strays: list[Stray] = []
        if self._index.is_file():
            stored = read_versioned(self._index, FORMAT)
            with unpacking(self._index):
                self.strays = [Stray(**stray) for stray in stored["strays"]]
                for parts, digest, sender in stored["entries"]:
                    entry = Entry(tuple(parts), self._folder / digest[:32], known_sha256=digest)
                    candidates = frozenset(sender["candidates"])
                    if (self._folder / digest[:32]).is_file():
                        self.sent.append((entry, Sender(**sender | {"candidates": candidates})))

    def recall(self, sent: Sent, kept: Mapping[str, Attempts], is_redated: bool) -> Sent:
        """A download's entries, each with the time that it had when it was first seen."""
        by_name: dict[tuple[str, str], Sender] = {
            (one.source, one.sha256): Sender("", "", time=one.time, download=one.download)
            for attempts in kept.values()
            for one in attempts.all
        }
        by_name |= {(entry.name, entry.sha256): sender for entry, sender in self.sent}
        renamed = {e.sha256: s for e, s in self._renamed(sent)}
        taken = {sender.label for _, sender in self.sent}
        recalled = []
        for entry, sender in sent:
            before = by_name.get((entry.name, entry.sha256))
            if sender.layout == "plain" and before and before.label:
                sender = replace(sender, label=before.label)
            elif sender.layout == "plain" and sender.label in taken and not before:
                sender = replace(sender, label=f"{sender.label}#{entry.sha256[:6]}")
            if before and before.is_draft:  # only the worksheet can say that it is one no longer
                is_draft = sender.is_draft or not sender.in_worksheet
                sender = replace(sender, time=sender.time or before.time, is_draft=is_draft)
            elif before and not (is_redated and before.download == sender.download):
                sender = replace(sender, time=before.time or sender.time, download=before.download)
            elif not before and (before := renamed.get(entry.sha256)) and before.time:
                sender = replace(sender, time=sender.time or before.time, download=before.download)
            if before and before.lms_id != sender.lms_id and before.team and not sender.team:
                sender = replace(sender, team=before.team, lms_id="", candidates=frozenset())
            recalled.append(
                (entry, replace(sender, late=sender.late or bool(before and before.late)))
            )
        return recalled

    def _renamed(self, sent: Sent) -> Sent:
        """Files gone from the folder that they came in, where their like has another name."""
        names = {entry.name for entry, _ in sent}
        there = {(entry.sha256, sender.origin) for entry, sender in sent}
        return [
            (entry, sender)
            for entry, sender in self.sent
            if sender.layout == "plain"
            and entry.name not in names
            and (entry.sha256, sender.origin) in there
        ]

    def besides(self, sent: Sent) -> Sent:
        """What waits, but for what this download repeats under any name, and outdated drafts."""
        again = {(entry.name, entry.sha256) for entry, _ in sent + self._renamed(sent)}
        labels = {sender.label for _, sender in sent}
        return [
            (entry, sender)
            for entry, sender in self.sent
            if (entry.name, entry.sha256) not in again
            and not (sender.is_draft and sender.label in labels)
        ]

    def save(self, left: Sent, strays: Collection[Stray]) -> None:
        left = [(e, s) for e, s in left if e.file and e.file.stat().st_size <= MAX_FILE_BYTES]
        if len(left) > MOST_FILES:
            before = {entry.sha256 for entry, _ in self.sent}
            left = [
                (entry, sender)
                for entry, sender in left
                if _is_notebook(entry) or sender.layout != "plain" or entry.sha256 in before
            ]
        if not left and not self._index.exists():
            return
        for entry, _ in left:
            if entry.file and not (self._folder / entry.sha256[:32]).is_file():
                write_atomically(self._folder / entry.sha256[:32], entry.file.read_bytes())
        labels = {sender.label for _, sender in left}
        self.strays = [stray for stray in strays if stray.label in labels]
        index = {"format": FORMAT, "strays": list(map(asdict, self.strays))}
        write_if_changed(self._index, index | {"entries": list(_stored(left))})
        for digest in {e.sha256 for e, _ in self.sent} - {e.sha256 for e, _ in left}:
            remove(self._folder / digest[:32])


def _stored(sent: Sent) -> Iterable[list[object]]:
    for entry, sender in sent:
        fields = asdict(sender) | {"candidates": sorted(sender.candidates)}
        yield [list(entry.parts), entry.sha256, fields]


def _is_notebook(entry: Entry) -> bool:
    return ".ipynb" in entry.parts[-1].lower()
