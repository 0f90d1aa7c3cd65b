"""What a collection did, as data and in words for the instructor."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime

from grader.classroom import Classroom
from grader.collect.attempts import Attempt, Attempts
from grader.collect.contents import Kind
from grader.collect.matching import Assigned
from grader.collect.waiting import Stray, strays
from grader.errors import a_few
from grader.speech import say
from hydrokit.submission.files import MAX_BYTES, MAX_FILES

MOST_LINES, MOST_IDS = 8, 20  # of each list in a summary
_WHAT = {
    Kind.DAMAGED: ("is a damaged notebook", "— повреждённый блокнот"),
    Kind.EDITED: ("has no answer function filled in", "— не заполнена ни одна функция"),
    Kind.UNTOUCHED: ("has no answer filled in", "— нет ни одного ответа"),
    Kind.OTHER_NOTEBOOK: (
        "has none of this assignment's problems (another chapter?)",
        "— нет задач этого задания (другая глава?)",
    ),
    Kind.NO_NOTEBOOK: ("is not a notebook", "— не блокнот"),
}


@dataclass
class CollectReport:
    """Lists of strings hold student ids, in the roster's order, unless they say otherwise."""

    name: str
    new: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    no_notebook: list[str] = field(default_factory=list)  # sent only other files
    missing: list[str] = field(default_factory=list)  # have sent nothing so far
    corrected_late: list[str] = field(default_factory=list)  # among the replaced
    strays: list[Stray] = field(default_factory=list)  # of this download
    waiting: list[Stray] = field(default_factory=list)  # from earlier ones
    ignored: list[str] = field(default_factory=list)  # entries
    by_surname: dict[str, str] = field(default_factory=dict)  # the student, by entry
    teams: dict[str, list[str]] = field(default_factory=dict)  # that sent something
    extended: dict[str, str] = field(default_factory=dict)  # deadlines taken from Moodle
    notes: list[str] = field(default_factory=list)  # sentences

    @property
    def unmatched(self) -> dict[str, str]:
        """Why each of `strays` went to nobody, by its label."""
        return {stray.label: stray.why for stray in self.strays}

    def add(self, assigned: Assigned, labels: Container[str], entries: Container[str]) -> None:
        """`labels` and `entries` are those of the download."""
        for stray in assigned.strays.values():
            (self.strays if stray.label in labels else self.waiting).append(stray)
        self.ignored = [entry for entry in assigned.ignored if entry in entries]
        self.by_surname = assigned.by_surname

    def summary(self, whole: bool = False) -> str:
        """A screenful, unless `whole`."""
        new, replaced, unchanged = map(len, (self.new, self.replaced, self.unchanged))
        lines = [
            say(
                f"{self.name}: {new} new, {replaced} replaced, {unchanged} unchanged.",
                f"{self.name}: новых работ {new}, заменено {replaced}, без изменений {unchanged}.",
            )
        ]
        is_cut = False
        for title, items, most in filter(lambda listing: listing[1], self._lists()):
            lines.append(
                f"{title} ({len(items)}): {a_few(items, most=len(items) if whole else most)}"
            )
            is_cut |= len(items) > most
        if self.ignored:
            ignored = say("Files ignored as you asked", "Пропущено файлов по вашему указанию")
            lines.append(f"{ignored}: {len(self.ignored)}")
        for title, items, advice in filter(lambda block: block[1], self._blocks()):
            rest = 0 if whole else max(len(items) - MOST_LINES, 0)
            lines += [title, *(f"  {item}" for item in items[: len(items) - rest])]
            lines += [say(f"  … and {rest} more", f"  … и ещё {rest}")] * bool(rest) + advice
            is_cut |= bool(rest)
        if is_cut and not whole:
            lines.append(say("Add --all to see every line.", "Полные списки выводит флаг --all."))
        return "\n".join(lines)

    def _lists(self) -> Iterator[tuple[str, list[str], int]]:
        yield say("Replaced", "Заменены"), self.replaced, MOST_IDS
        late = say(
            "Sent again after the deadline; `grade` will count the attempt that earns more",
            "Прислали заново после срока; `grade` засчитает попытку, которая даёт больше баллов",
        )
        yield late, self.corrected_late, MOST_IDS
        teams = [f"{team} ({', '.join(ids)})" for team, ids in self.teams.items()]
        yield say("Teams", "Бригады"), teams, 4
        surnames = [f"{entry} = {one}" for entry, one in self.by_surname.items()]
        yield say("Matched by surname alone", "Опознаны только по фамилии"), surnames, 4
        extended = [f"{one} ({time})" for one, time in self.extended.items()]
        yield say("Extensions taken from Moodle", "Продления срока из Moodle"), extended, 4
        only_files = say("Sent files, but no notebook", "Прислали файлы, но не блокнот")
        yield only_files, self.no_notebook, MOST_IDS
        drafting = {one for stray in self.strays if stray.is_draft for one in stray.likely}
        missing = [one for one in self.missing if one not in drafting]
        yield say("Sent nothing", "Ничего не прислали"), missing, MOST_IDS
        waiting = [f'"{stray.label}"' for stray in self.waiting]
        yield say("Still waiting from earlier downloads", "Ждут решения с прошлых раз"), waiting, 4

    def _blocks(self) -> Iterator[tuple[str, list[str], list[str]]]:
        yield say("To look at:", "Обратите внимание:"), self.notes, []
        drafts = [_stray_line(stray) for stray in self.strays if stray.is_draft]
        advice = say(
            'To mark them, collect again with --drafts, or with --match "ENTRY=ID" for one.',
            'Чтобы принять их, повторите collect с --drafts; один — с --match "ИМЯ=КОД".',
        )
        title = say("Drafts, not collected", "Черновики, не приняты")
        yield f"{title} ({len(drafts)}):", drafts, [advice]
        lost = [_stray_line(stray) for stray in self.strays if not stray.is_draft]
        advice = say(
            'Settle each: collect again with --match "ENTRY=ID" or --ignore "ENTRY". '
            "For a team, write ID,ID.",
            'Повторите collect с --match "ИМЯ=КОД" (для бригады: КОД,КОД) или с --ignore "ИМЯ".',
        )
        yield f"{say('Not matched', 'Не опознаны')} ({len(lost)}):", lost, [advice]


def _stray_line(stray: Stray) -> str:
    return f'"{stray.label}": {stray.why}'


def describe(attempt: Attempt) -> str:
    if attempt.kind == Kind.WORK:
        return say(
            f"{attempt.source} has {attempt.answers} answer{'s' * (attempt.answers > 1)}",
            f"{attempt.source} — ответов: {attempt.answers}",
        )
    return f"{attempt.source} {say(*_WHAT[Kind(attempt.kind)])}"


def remarks(student_id: str, attempts: Attempts, sent: list[Attempt]) -> list[str]:
    """What the instructor should know about the files that a student sent in this download."""
    attempts = attempts.without(())  # `grade` tells of what it sets aside
    counting = attempts.counting()
    said = []
    placed = {attempt.number for attempt in attempts.companions().values()}
    others = [one for one in sent if one.kind == Kind.NO_NOTEBOOK and one.number not in placed]
    if counting and any(one.number in counting.beside.values() for one in others):
        said.append(
            say(
                f"only {MAX_FILES} files, {MAX_BYTES >> 20} MB in all, may go with a notebook",
                f"к блокноту можно приложить до {MAX_FILES} файлов, всего до {MAX_BYTES >> 20} МБ",
            )
        )
    if others:
        title = say("not a notebook, kept in attempts/", "не блокнот, сохранено в attempts/")
        said.append(f"{title}: {a_few([attempt.source for attempt in others], most=5)}")
    if counting and sent:
        said += [describe(counting)] * (counting.kind != Kind.WORK)
        said += list(_passed_over(student_id, attempts, counting, sent))
    return [f"{student_id}: {remark}" for remark in said]


def _passed_over(
    student_id: str, attempts: Attempts, counting: Attempt, sent: list[Attempt]
) -> Iterator[str]:
    for attempt in attempts.notebooks:
        if attempt.sha256 == counting.sha256 or attempt.via != counting.via:
            continue
        superseded = attempt.time and counting.time and attempt.time < counting.time
        # Spare copies and other chapters that came along with the work need no remark.
        beside = attempt.download == counting.download and attempt.kind != Kind.WORK
        if (attempt in sent and not (superseded or beside)) or attempt.answers > counting.answers:
            use = f"--use {student_id}={attempt.number}"
            yield say(
                f"attempt {counting.number} counts ({describe(counting)}), not attempt "
                f"{attempt.number} ({describe(attempt)}); {use} changes that",
                f"засчитана попытка {counting.number} ({describe(counting)}), а не "
                f"{attempt.number} ({describe(attempt)}); выбрать другую: {use}",
            )


def history(classroom: Classroom, name: str) -> list[str]:
    """A line for each attempt of each student, with a star if it counts; then what waits."""
    lines = []
    for student_id in classroom.students:
        attempts = Attempts(classroom, name, student_id)
        counting = attempts.counting()
        for attempt in attempts.own:
            about = [describe(attempt), local_time(classroom, attempt.time), attempt.team]
            about += [say(f"sent by {attempt.via}", f"от {attempt.via}")] * bool(attempt.via)
            about += [say("late", "с опозданием")] * attempt.late
            about += [say("your choice", "ваш выбор")] * (attempt.number == attempts.chosen)
            star = "*" if attempt is counting else " "
            lines.append(f"{star} {student_id}={attempt.number}  {', '.join(filter(None, about))}")
    return lines + [f"? {_stray_line(stray)}" for stray in strays(classroom, name)]


def local_time(classroom: Classroom, stored: str | None) -> str:
    if stored is None:
        return ""
    return classroom.local_time(datetime.fromisoformat(stored[:19]).replace(tzinfo=UTC))
