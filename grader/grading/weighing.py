"""Which version of a student's work counts. A late one never costs what an earlier one earned.

`grade` puts the version that can earn the most in submitted/. That may be for new words which
nobody has marked yet, so the total is also never below that of any other version.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from hashlib import sha256
from pathlib import Path

from grader.assignment.frozen import Assignment
from grader.classroom import Classroom
from grader.collect.report import local_time
from grader.collect.submitted import write_if_changed
from grader.files import Damaged, read_versioned, remove, unpacking
from grader.gradebook.scores import CellScore, Result
from grader.grading.record import Record, rivals_folder
from grader.grading.versions import Version
from grader.speech import say
from grader.typed import spelt

FORMAT = 1


@dataclass(frozen=True)
class Rival:
    version: Version
    penalty: float
    scores: dict[str, float | None]  # the judge's, by cell; None for words that a person must mark
    contents: dict[str, str]  # a digest of each cell's work
    refusal: str = ""
    is_held: bool = False  # for want of a module

    @classmethod
    def of(
        cls, version: Version, record: Record, assignment: Assignment, penalty: float
    ) -> "Rival":
        scores = record.auto_scores(assignment)
        contents = _contents(record, assignment, scores)
        is_held = bool(record.refusal and record.lacks)
        return cls(version, penalty, scores, contents, record.refusal, is_held)

    def may_beat(self, earlier: "Rival", assignment: Assignment) -> bool:
        if self.refusal or earlier.refusal:  # what is held may be the better, so the marks wait
            return not self.refusal and not earlier.is_held
        gain = earlier.penalty - self.penalty
        for cell, most in assignment.max_scores.items():
            if self.contents[cell] != earlier.contents[cell]:
                mine, theirs = self.scores[cell], earlier.scores[cell]
                # New words may be worth everything; and so may those that have been dropped.
                gain += most if mine is None else mine - (most if theirs is None else theirs)
        return gain > 1e-6 or (gain > -1e-6 and self.penalty == earlier.penalty)


@dataclass
class Weighing:
    rivals: list[Rival] = field(default_factory=list)  # the earliest first
    shown: int = 0  # which of them is in submitted/
    chosen: int | None = None  # the attempt that the instructor has named; then none is weighed
    given: dict[str, float] = field(default_factory=dict)  # a person's marks, by the work's digest

    def weigh(self, rivals: Sequence[Rival], assignment: Assignment) -> None:
        self.rivals, self.shown = list(rivals), 0
        for place, rival in enumerate(rivals):
            if place and rival.may_beat(rivals[self.shown], assignment):
                self.shown = place

    def remember(self, record: Record, result: Result, assignment: Assignment) -> None:
        """The gradebook holds one mark for a cell, so we keep those for this record's work."""
        scores = {cell: score.auto_score for cell, score in result.cells.items()}
        for cell, digest in _contents(record, assignment, scores).items():
            score = result.cells[cell]
            if score.manual_score is None:
                self.given.pop(digest, None)
            elif not score.needs_manual:
                self.given[digest] = score.manual_score

    def applied_to(self, result: Result, classroom: Classroom) -> Result:
        if not self.rivals:
            chosen = say(
                f"Attempt {self.chosen} counts, by the instructor's choice.",
                f"По решению преподавателя засчитана попытка {self.chosen}.",
            )
            return replace(result, remark=chosen if self.chosen else "")
        totals = [self._total(rival, result) for rival in self.rivals]
        best = max(range(len(totals)), key=lambda place: (totals[place], place == self.shown))
        shown, number = (self.rivals[place].version.number for place in (self.shown, best))
        verdict = say(
            f"Attempt {number} counts, as no other earns more.",
            f"Засчитана попытка {number}: остальные не дают больше баллов.",
        )
        if best != self.shown:
            verdict = say(
                f"The answers of attempt {shown} are marked, but the total of attempt {number} "
                "stands for as long as it is higher.",
                f"Проверяются ответы попытки {shown}, но итог взят по попытке {number}, "
                "пока он выше.",
            )
        lines = [_line(classroom, *pair) for pair in zip(self.rivals, totals, strict=True)]
        return replace(result, at_least=totals[best], remark=" ".join([verdict, *lines]))

    def _total(self, rival: Rival, result: Result) -> float:
        if rival.refusal or rival.scores.keys() != result.cells.keys():
            return 0.0
        points = sum(self._points(rival, cell, score) for cell, score in result.cells.items())
        return round(max(points - rival.penalty, 0.0), 6)

    def _points(self, rival: Rival, cell: str, score: CellScore) -> float:
        """Work that nobody marked before it was replaced gets the mark of what replaced it."""
        digest, auto = rival.contents[cell], rival.scores[cell]
        base = (score.auto_score or 0.0) if score.manual_score is None else score.manual_score
        is_shown = digest == self.rivals[self.shown].contents[cell]
        if digest in self.given and (score.needs_manual or not is_shown):
            own = self.given[digest]
        elif is_shown or auto is None:
            own = base
        elif score.manual_score is not None and score.auto_score is not None:
            own = score.manual_score  # the instructor has overruled the judge on this problem
        else:
            own = auto
        return own + score.score - base  # with the extra credit

    def save(self, classroom: Classroom, name: str, student_id: str) -> None:
        path = _path(classroom, name, student_id)
        if self.rivals or self.chosen or self.given:
            write_if_changed(path, {"format": FORMAT, "weighing": asdict(self)})
        elif path.exists():
            remove(path)

    @classmethod
    def load(cls, classroom: Classroom, name: str, student_id: str) -> "Weighing":
        path = _path(classroom, name, student_id)
        with suppress(FileNotFoundError, Damaged), unpacking(path):
            stored = read_versioned(path, FORMAT)["weighing"]
            rivals = [Rival(**r | {"version": Version(**r["version"])}) for r in stored["rivals"]]
            return cls(**stored | {"rivals": rivals})
        return cls()  # `grade` weighs them anew


def _contents(
    record: Record, assignment: Assignment, scores: dict[str, float | None]
) -> dict[str, str]:
    """With the points, since a person's mark was given for this work as it was judged then."""
    work, most = record.work(assignment), assignment.max_scores
    told = {cell: f"{cell} {scores[cell] or 0:g}/{most[cell]:g} {work[cell]!a}" for cell in scores}
    return {cell: sha256(text.encode()).hexdigest()[:20] for cell, text in told.items()}


def _line(classroom: Classroom, rival: Rival, total: float) -> str:
    version, off = rival.version, spelt(rival.penalty)
    late = say(f"days late: {version.days}", f"суток опоздания: {version.days}")
    about = [
        local_time(classroom, version.time),
        late if version.days else say("on time", "в срок"),
    ]
    if mate := classroom.everyone.get(version.via):
        about.append(say(f"sent by {mate.name}", f"отправитель: {mate.name}"))
    after = say(f", after {off} off for lateness", f", за опоздание снято {off}")
    outcome = rival.refusal or f"{spelt(total)}{after * bool(rival.penalty)}."
    title = say("Attempt", "Попытка")
    return f"{title} {version.number} ({', '.join(filter(None, about))}): {outcome}"


def _path(classroom: Classroom, name: str, student_id: str) -> Path:
    return rivals_folder(classroom, name, student_id) / "weighing.json"
