"""Turning one student's entries into attempts."""

from itertools import groupby

from grader.collect.attempts import Attempt, Attempts
from grader.collect.companions import SentFile, beside
from grader.collect.contents import Handout, Kind
from grader.collect.download import MAX_FILE_BYTES, Entry
from grader.collect.senders import Sender, Sent
from grader.collect.submitted import SECRET, TIMESTAMP
from grader.speech import say


def take(attempts: Attempts, sent: Sent, handout: Handout, notes: list[str]) -> list[Attempt]:
    """Keep the files of one download, and give the attempts that they are, new or known."""
    seen: list[Attempt] = []
    notebooks: list[SentFile] = []
    files: list[SentFile] = []
    secrets = {
        entry.parts[:-1]: entry.file.read_bytes()[:1024].decode(errors="replace")
        for entry, sender in sent
        if entry.file and entry.parts[-1] == SECRET and sender.layout == "exchange"
    }
    for entry, sender in sent:
        if entry.parts[-1] in (SECRET, TIMESTAMP):
            continue
        if entry.fault:
            notes.append(f"{entry.name} {entry.fault}")
        if entry.file is None or entry.file.stat().st_size > MAX_FILE_BYTES:
            continue
        if handout.came_with(entry.parts[-1], entry.file):
            continue
        if sender.layout == "exchange" and not sender.time:
            notes.append(
                say(
                    f"the time in {entry.name} is not certain",
                    f"время в имени {entry.name} нельзя определить точно",
                )
            )
        attempt = _known(attempts, entry, sender)
        if attempt is None:
            data = entry.file.read_bytes()
            kind, answers = handout.examine(data)
            attempt = Attempt(entry.name, entry.sha256, kind, answers, sender.download)
            attempt.late = sender.late
            attempts.add(attempt, data)
        if sender.layout != "plain" and attempt.layout in ("plain", sender.layout):
            attempt.layout, attempt.lms_id = sender.layout, sender.lms_id
            attempt.prefix, attempt.attachment = sender.prefix, sender.attachment
            attempt.sender = sender.label
            attempt.secret = secrets.get(entry.parts[:-1], attempt.secret)
        # A later download repeats earlier work, and must not make it late.
        attempt.team, attempt.time = sender.team or attempt.team, attempt.time or sender.time
        seen.append(attempt)
        kind_of_file = files if attempt.kind == Kind.NO_NOTEBOOK else notebooks
        kind_of_file.append(SentFile(entry.parts, sender.prefix, attempt.number))
    for notebook in notebooks:
        attempts.all[notebook.number - 1].place(beside(notebook, notebooks, files))
    if files and not notebooks and (newest := attempts.without(()).counting()):
        newest.place(beside(None, [], files))
    return seen


def by_download(sent: Sent) -> list[Sent]:
    return [list(group) for _, group in groupby(sent, key=lambda pair: pair[1].download)]


def _known(attempts: Attempts, entry: Entry, sender: Sender) -> Attempt | None:
    """Only the exchange and Canvas can tell a file sent again from one downloaded again."""
    copies = (
        attempt
        for attempt in attempts.own
        if attempt.sha256 == entry.sha256
        and not attempt.via
        and (sender.layout != "exchange" or sender.time in (attempt.time, None))
        and (sender.layout != "canvas" or attempt.attachment == sender.attachment)
    )
    return next(copies, None)
