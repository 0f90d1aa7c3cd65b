"""What each column of a sheet of points holds, by its title."""

import re
from collections.abc import Sequence

from grader.assignment.frozen import Assignment
from grader.errors import CourseError, Warn, a_few
from grader.grading.by_hand import WHOLE, targets
from grader.roster.columns import IDENTIFYING, Role, title_role
from grader.speech import say
from grader.typed import spelt
from hydrokit.spreadsheets import heading, tidy

_COMMENT = re.compile("comments?|feedback|комментари[йи]|замечани[ея]|примечание|отзыв")
_POINTS = re.compile("points|marks?|score|grade|баллы?|оценка|sum|сумма(баллов)?")
_OUR_EXPORTS = ("", "penalty", "status")
_OUT_OF = re.compile(r"(?:\bof|\bиз|\bmax|\bмакс|/)\.? ?(\d+(?:[.,]\d+)?)", re.IGNORECASE)


def count_names(titles: Sequence[str]) -> int:
    return sum(title_role(tidy(title)) in IDENTIFYING for title in titles)


class Columns:
    """Each is given by its place. In `header`, the titles of columns of answers are blank."""

    def __init__(
        self, assignment: Assignment, header: Sequence[str], warn: Warn, has_answers: bool
    ) -> None:
        self._name, self._known, self._warn = assignment.name, targets(assignment), warn
        self.who: list[int] = []
        self.comments: list[int] = []
        self.variants: list[int] = []
        self.points: dict[int, str] = {}  # what they are given for
        self.totals: list[int] = []  # beside columns of problems, and so not entered
        if unread := [one for n, one in enumerate(map(tidy, header)) if not self._take(n, one)]:
            warn(say("Columns not read: ", "Не прочитаны столбцы: ") + a_few(unread) + ".")
        if self.points:
            return
        if len(self.totals) == 1:
            self.points = {self.totals.pop(): "all"}
        elif self.totals or not (has_answers or self.comments):
            first = assignment.problems[0].id
            raise CourseError(
                say(
                    f"Head each column of points with its problem, such as {first}, or have just "
                    "one column of totals, named total.",
                    f"Озаглавьте столбцы баллов номерами задач, например {first}, или оставьте "
                    "только один итоговый столбец, «итого».",
                )
            )

    def _take(self, place: int, title: str) -> bool:
        word, role = heading(title), title_role(title)
        if word in (*WHOLE, heading(self._name)) or _POINTS.fullmatch(word):
            self.totals.append(place)
        elif target := self._target(title):
            self.points[place] = target
            self._compare_points(title, sum(self._known[target].values()))
        elif title[:1].isdigit():
            raise CourseError(
                say(
                    f"{self._name} has no problem for the column {title!r}, or has it twice.",
                    f"Столбец {title!r}: такой задачи в {self._name} нет или он повторён.",
                )
            )
        elif role in (*IDENTIFYING, Role.PATRONYMIC):
            self.who.append(place)
        elif role is Role.VARIANT:
            self.variants.append(place)
        elif _COMMENT.fullmatch(word):
            self.comments.append(place)
        else:
            return bool(role) or word in _OUR_EXPORTS
        return True

    def _target(self, title: str) -> str | None:
        """Excel makes a date of 1.4, and 1.1 of 1.10."""
        if date := re.fullmatch(r"\d{4}-(\d\d)-(\d\d)( 00:00:00)?", title):
            title = f"{int(date[2])}.{int(date[1])}"
        title = re.sub(r"(?i)^(problem|задача|№)\s*|\s*[(/].*", "", title).replace(",", ".")
        free = self._known.keys() - self.points.values()
        return next((one for one in (title, f"{title}0") if one in free), None)

    def _compare_points(self, title: str, most: float) -> None:
        stated = _OUT_OF.search(title)
        if stated and abs(float(stated[1].replace(",", ".")) - most) > 0.01:
            self._warn(
                say(
                    f"The column {title!r} is taken as it is, but is out of {spelt(most)} here.",
                    f"Столбец {title!r} внесён без пересчёта, хотя максимум здесь {spelt(most)}.",
                )
            )
