"""Students name their own entries in an exchange, so the names are checked against the system.

A file's account, and the time of its last change (ctime), cannot be forged. In a copy of the
exchange, or where everybody has one account, they tell nothing, and the names are believed.
"""

from collections import defaultdict
from collections.abc import Container, Mapping
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from grader.classroom import Classroom
from grader.classroom.times import exchange_time, stamp
from grader.collect.download import Entry
from grader.collect.senders import MISNAMED, Sender, Sent
from grader.collect.submitted import SECRET, TIMESTAMP
from grader.errors import Warn
from grader.roster.directory import Directory
from grader.speech import say

SLACK = timedelta(minutes=5)  # for copying, and for clocks that differ


class Trace(NamedTuple):
    uid: int
    account: str
    changed: datetime


def trace_of(path: Path) -> Trace:
    facts = path.stat()
    try:
        account = path.owner()
    except (KeyError, NotImplementedError):  # it has no name here, or this is Windows
        account = str(facts.st_uid)
    return Trace(facts.st_uid, account, datetime.fromtimestamp(facts.st_ctime, UTC))


def verified(
    sent: Sent, folder: Path, classroom: Classroom, held: Container[tuple[str, str]], warn: Warn
) -> Sent:
    """`held` has the name and digest of each entry that was collected before, and has its time."""
    if not any(sender.layout == "exchange" for _, sender in sent):
        return sent
    ours = {trace_of(folder).uid, trace_of(classroom.root).uid}
    found = {n: trace_of(entry.found_in) for n, (entry, _) in enumerate(sent) if entry.found_in}
    traces = {n: trace for n, trace in found.items() if trace.uid not in ours}
    misnamed = _misnamed(sent, traces, Directory(classroom.everyone.values()))
    untimed, checked = _changed_together(sent, traces), list(sent)
    for n, (_, account, changed) in traces.items():
        entry, sender = sent[n]
        if n not in untimed and not _is_true(sender, changed):
            sender = replace(sender, time=stamp(changed))
            is_work = entry.parts[-1] not in (SECRET, TIMESTAMP, f"{sender.assignment}.json")
            if is_work and n not in misnamed and (entry.name, entry.sha256) not in held:
                where, time = _place(entry, sender), classroom.local_time(changed)
                warn(
                    say(
                        f"{where} was written to at {time}, and that time counts, not its name's",
                        f"{where}: запись изменена {time}; в зачёт идёт это время, а не из имени",
                    )
                )
        if n in misnamed:
            label = f"{account}: {_place(entry, sender)}"
            sender = replace(sender, layout=MISNAMED, label=label, candidates=frozenset())
            sender = replace(sender, lms_id="", team="")
        checked[n] = entry, sender
    return checked


def _misnamed(sent: Sent, traces: Mapping[int, Trace], directory: Directory) -> set[int]:
    """From another student's account; or from an unknown one, when others use that name too."""
    accounts: dict[frozenset[str], set[str]] = defaultdict(set)
    for n, trace in traces.items():
        accounts[sent[n][1].candidates].add(trace.account)
    found = set()
    for n, trace in traces.items():
        sender = sent[n][1]
        # A bare number is no login, though it may be somebody's id.
        is_named = trace.account != str(trace.uid)
        holders = directory.by_key(trace.account) if is_named else set()
        if sender.layout != "exchange":  # nbgrader makes nothing else
            found.add(n)
        elif trace.account != sender.label and not holders & sender.candidates:
            found |= {n} if holders or len(accounts[sender.candidates]) > 1 else set()
    return found


def _changed_together(sent: Sent, traces: Mapping[int, Trace]) -> set[int]:
    """Restoring, moving or chmod -R gives all that was there one new time, which is nobody's."""
    first = min((trace.changed for trace in traces.values()), default=None)
    early = {n: t for n, t in traces.items() if first and t.changed - first <= SLACK}
    moved = {t.uid for n, t in early.items() if not _is_true(sent[n][1], t.changed)}
    return set(early) if 2 * len(moved) > len({t.uid for t in early.values()}) else set()


def _is_true(sender: Sender, changed: datetime) -> bool:
    named = exchange_time(sender.time or "")
    return named is not None and abs(changed - named) <= SLACK


def _place(entry: Entry, sender: Sender) -> str:
    """The submission's folder, if the file is in one."""
    return next((part for part in entry.parts if part.startswith(f"{sender.label}+")), entry.name)
