"""Which lesson an assignment's notebook holds, and which problems stand in it without theirs."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.errors import WrongCall
from grader.speech import say
from solutions.bank import Chapter, chapters, homes
from solutions.notebooks.guests import Guests
from solutions.problem import Problem

FOR_OWN_PROBLEMS = "ch1"  # lends its imports when no problem is ours


class Layout(NamedTuple):
    chapter: Chapter
    problems: Sequence[Problem]
    guests: Sequence[Guests] = ()

    @property
    def everything(self) -> list[Problem]:
        return [*self.problems, *(problem for group in self.guests for problem in group.problems)]

    @property
    def chapters(self) -> list[Chapter]:
        return [self.chapter, *(group.chapter for group in self.guests)]


def across_chapters(chosen: Sequence[Problem]) -> Layout:
    """Chapters come in the order of their first problems. An own problem joins the one before."""
    ours = homes(problem.id for problem in chosen)
    home = next((ours[p.id] for p in chosen if p.id in ours), chapters()[FOR_OWN_PROBLEMS])
    by_chapter: dict[str, list[Problem]] = {}
    for problem in chosen:
        home = ours.get(problem.id, home)
        by_chapter.setdefault(home.id, []).append(problem)
    groups = [Guests(chapters()[id_], problems) for id_, problems in by_chapter.items()]
    hosts = [group for group in groups if group.chapter.works_in_its_lesson or len(groups) == 1]
    if len(hosts) > 1:
        names = ", ".join(host.chapter.id for host in hosts)
        raise WrongCall(
            say(
                f"Each of {names} needs a notebook of its own; release them one at a time.",
                f"Каждой из работ {names} нужен свой блокнот; выдайте их по отдельности.",
            )
        )
    if hosts:
        return Layout(*hosts[0], [group for group in groups if group is not hosts[0]])
    return Layout(groups[0].chapter, [], groups)
