"""What the instructor has settled about entries that name no student, or name two."""

import unicodedata
from collections.abc import Mapping

from grader.assignment.teams import Teams
from grader.classroom import Classroom
from grader.collect.attempts import Attempt
from grader.collect.download import Entry
from grader.collect.senders import Sender, Sent
from grader.collect.submitted import write_if_changed
from grader.errors import WrongCall, unknown
from grader.files import read_versioned, unpacking
from grader.speech import say

FORMAT = 1
IGNORED = ""


class Decisions:
    """Student ids, or IGNORED, by a key that says how far each decision reaches."""

    def __init__(self, classroom: Classroom, name: str) -> None:
        self._path, self._name = classroom.root / "matches.json", name
        stored = read_versioned(self._path, FORMAT) if self._path.is_file() else {"matches": {}}
        with unpacking(self._path):
            self._matches: dict[str, str] = dict(stored["matches"])

    def _file_key(self, source: str, sha256: str) -> str:
        # Next week's "homework.ipynb" may be another student's, so a file goes by its content.
        return f"file:{self._name}:{source}:{sha256}"

    def _account_key(self, layout: str, label: str, lms_id: str) -> str:
        # Moodle numbers participants afresh in each assignment; other ids last.
        if layout == "moodle":
            return f"moodle:{self._name}:{label}"
        return f"{layout}:{lms_id or label}"

    def settle(
        self, wishes: Mapping[str, str], sent: Sent, waiting: Sent, teams: Teams
    ) -> set[str]:
        """Each wish names an LMS's sender, a file, or a folder for the files now in it.

        What waits is meant only if the download has no such entry. Returns the labels concerned.
        """
        named = set()
        for typed, student_id in wishes.items():
            wanted = unicodedata.normalize("NFC", typed).replace("\\", "/").rstrip("/")
            labelled = [(entry, sender) for entry, sender in waiting if sender.label == wanted]
            fitting = _fitting(wanted, sent) or labelled or _fitting(wanted, waiting)
            if not fitting:
                labels = {sender.label for _, sender in sent + waiting}
                if not sent and not labels:
                    raise WrongCall(
                        say(
                            f"{typed!r} is not waiting; give the PATH of the download that has it.",
                            f"{typed!r} нет среди неопознанных; укажите путь к папке или архиву.",
                        )
                    )
                raise unknown(say("entry", "файла"), typed, labels)
            for entry, sender in fitting:
                key = self._file_key(entry.name, entry.sha256)
                if sender.layout != "plain" and wanted == sender.label != entry.name:
                    self._matches.pop(key, None)
                    key = self._account_key(sender.layout, sender.label, sender.lms_id)
                if student_id in teams.members.get(sender.team, ()):
                    self._matches.pop(key, None)  # it is the team's, whoever joins or leaves
                else:
                    self._matches[key] = student_id
                named.add(sender.label)
        return named

    def about(self, entry: Entry, sender: Sender) -> str | None:
        account = self._matches.get(self._account_key(sender.layout, sender.label, sender.lms_id))
        return self._matches.get(self._file_key(entry.name, entry.sha256), account)

    def about_attempt(self, kept: Attempt) -> str | None:
        account = self._matches.get(self._account_key(kept.layout, kept.sender, kept.lms_id))
        return self._matches.get(self._file_key(kept.source, kept.sha256), account)

    def save(self) -> None:
        if self._matches or self._path.exists():
            write_if_changed(self._path, {"format": FORMAT, "matches": self._matches})


def _fitting(wanted: str, sent: Sent) -> Sent:
    return [(e, s) for e, s in sent if wanted == s.label or f"{e.name}/".startswith(f"{wanted}/")]
