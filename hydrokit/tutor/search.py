"""Try the edits at every suspect, the likeliest first, and keep those that mend the answer."""

import ast
import math
from collections.abc import Set
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from hydrokit.tutor.case import FORMULA, Case, Edit, Repair, Site
from hydrokit.tutor.doubts import cleared, is_doubtful
from hydrokit.tutor.factors import constant_edits
from hydrokit.tutor.guards import OutOfTime, Runaway
from hydrokit.tutor.memory import remembered
from hydrokit.tutor.program import by_set, size_of
from hydrokit.tutor.quantities import quantity_edits
from hydrokit.tutor.rewrites import rewrites
from hydrokit.tutor.suspects import Dial, inside, leads
from hydrokit.tutor.weighing import (
    PER_IDLE_VARIABLE,
    PER_LANDMARK,
    PER_PART_LEFT_WRONG,
    for_the_step,
    handicap,
    polished,
    weighed,
)

CHEAPEST = 0.4  # of all edits
PLAIN = 3.0  # the most that a repair may cost with its misfit, to end the search early
UNKNOWN, LOOKS_RIGHT, TABLE = range(3)  # steps, in the order in which they are tried


class Lead(NamedTuple):
    site: Site
    dial: Dial
    ideal: Repair | None  # gives it the values that it needs: no edit of it can gain more


def line_margin(best: Repair) -> float:
    """By which it must beat any on another line. The freer an edit, the more places it fits."""
    if best.is_vague or best.edit.cost < 1.5:
        return 0.35
    return 0.55 if best.edit.cost < 2.2 else 1.1


class Search:
    """Branch and bound."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.repairs: list[Repair] = []  # the best first
        self.is_exhaustive = False
        self._waiting: list[Lead] | None = None
        self._postponed: list[tuple[Lead, Site, list[Edit]]] = []
        self._passed_over: list[Edit] = []

    def run(self) -> None:
        """What feeds a right step is seldom wrong, so it is searched last, and only in need."""
        steps = self.case.program.steps.keys()
        doubted = steps - cleared(self.case)
        with suppress(OutOfTime):
            self._search(doubted)
            self.is_exhaustive = True
            if self._is_wanting:
                # An equation may have two roots, and the wanted values be the wrong one.
                for edit in self._passed_over:
                    self._try(edit)
            if self._is_wanting or self.repairs[0].left_wrong:
                self._search(steps - doubted)

    @property
    def _is_wanting(self) -> bool:
        if not self.repairs:
            return True
        best = self.repairs[0]
        is_plain = best.is_confirmed and best.edit.cost + best.misfit <= PLAIN
        return not is_plain or is_doubtful(self.case, best, True)

    def _search(self, steps: Set[ast.expr]) -> None:
        self._waiting = self._ranked([self._lead(*found) for found in leads(self.case, steps)])
        while self._waiting:
            if self._budget(self._waiting[0]) >= CHEAPEST:
                self._follow(self._waiting[0])
            del self._waiting[0]
        while self._postponed:
            self._try_all(*self._postponed.pop(0))

    @property
    def is_settled(self) -> bool:
        """Whether time ran out only after the likely rivals of the best repair had been tried."""
        if self.is_exhaustive or self._waiting is None or not self.repairs:
            return self.is_exhaustive
        best = self.repairs[0]
        is_plain = not best.left_wrong and best.edit.cost < (2.3 if best.is_confirmed else 1.4)
        step = self.case.step_of(best.edit.node) if is_plain else None
        rivals = [w for w in self._waiting if (w.ideal or not is_plain) and w.site.node is not step]
        return not best.is_vague and all(self._budget(lead) < CHEAPEST for lead in rivals)

    def _lead(self, site: Site, dial: Dial) -> Lead:
        if site.wanted is None:
            return Lead(site, dial, None)
        factors = np.nan_to_num(site.wanted / self.case.sizes(site.node), nan=1)
        times = by_set(factors.tolist())
        changes = {node: ast.BinOp(node, ast.Mult(), times) for node in site.nodes}
        ideal = self._try(Edit("formula", changes, FORMULA), keep=not site.nodes[1:])
        return Lead(site, dial, ideal)

    def _ranked(self, found: list[Lead]) -> list[Lead]:
        bounded = sorted((lead for lead in found if lead.ideal), key=self._bound)
        others = [lead for lead in found if not lead.ideal]
        others.sort(key=lambda lead: self._unlikeliness(lead.site.node))
        early = [b for b in bounded if self._bound(b) < self._bound(bounded[0]) + 1][:3]
        return [*early, *others, *bounded[len(early) :]]

    @remembered
    def _unlikeliness(self, node: ast.expr) -> int:
        """A table or a step that looks right can wait."""
        step = self.case.step_of(node)
        values = [trace[step][0].value for trace in self.case.traces if step in trace]
        if values and isinstance(values[0], bool | np.bool_):
            return UNKNOWN
        varies = len({size for size in map(size_of, values) if size == size}) > 1
        if not varies and len(values) > 1 and not any(map(callable, values)):
            return TABLE
        return LOOKS_RIGHT if self.case.is_evidently_right(step) else UNKNOWN

    def _bound(self, lead: Lead) -> float:
        if lead.ideal:
            return lead.ideal.cost - FORMULA - PER_IDLE_VARIABLE * bool(self.case.idle)
        best = self.repairs[0] if self.repairs else None
        if best is None or best.is_vague or best.misfit > 1.5:
            return -math.inf
        gain = best.cost - best.edit.cost - max(handicap(self.case, best.edit), 0)
        if best.left_wrong or not best.is_confirmed:
            return gain - 2 - PER_PART_LEFT_WRONG * len(best.left_wrong)
        if self._unlikeliness(lead.site.node) == TABLE:
            return math.inf
        step = self.case.step_of(lead.site.node)
        if (favour := for_the_step(self.case, step)) < 0:
            return gain + favour
        if step in best.on_course and step is not self.case.step_of(best.edit.node):
            return gain + PER_LANDMARK - 0.3  # which an edit of it would lose, or leave unmet
        return gain - (1 if best.edit.cost > 1.5 else 0.3)

    def _budget(self, lead: Lead) -> float:
        """The most that an edit there may cost, and still rival the best repair."""
        if not self.repairs:
            return math.inf
        return self.repairs[0].cost + line_margin(self.repairs[0]) - self._bound(lead)

    def _follow(self, lead: Lead) -> None:
        """With no wanted values every edit takes a run, so the dearer ones wait for the end."""
        case = self.case
        for site, dial in inside(case, lead.site, lead.dial):
            now: list[Edit] = []
            later: list[Edit] = []
            for edit in (
                *constant_edits(case, site, dial),
                *rewrites(case, site),
                *quantity_edits(case, site, dial, self._budget(lead)),
            ):
                is_early = site.wanted is not None or edit.is_promising or edit.cost < 1.75
                (now if is_early else later).append(edit)
            self._try_all(lead, site, now)
            if self._unlikeliness(site.node) != TABLE and not self.is_exhaustive:
                self._postponed.append((lead, site, later))

    def _try_all(self, lead: Lead, site: Site, edits: list[Edit]) -> None:
        for edit in sorted(edits, key=lambda edit: edit.cost):
            if edit.cost > self._budget(lead):
                break
            if [*edit.changes] != [site.node] or self._comes_near(site, edit):
                self._try(edit, lead.ideal)
            elif site.node in self.case.program.steps:
                self._passed_over.append(edit)

    def _comes_near(self, site: Site, edit: Edit) -> bool:
        """Working out one expression is far quicker than running the function."""
        if site.wanted is None or site.slack is None:
            return True
        case = self.case
        place = next(place for place in case.order if not math.isnan(site.wanted[place]))
        try:
            value = case.program.value(edit.changes[site.node], case.scope(site.node, place), place)
        except (Exception, Runaway):
            return False
        return bool(abs(abs(size_of(value)) - abs(site.wanted[place])) <= site.slack[place])

    def _try(self, edit: Edit, ideal: Repair | None = None, keep: bool = True) -> Repair | None:
        if not (tried := self.case.tried(edit.changes)):
            return None
        repair = weighed(self.case, edit, *tried)
        repair = polished(self.case, repair, ideal) if ideal else repair
        if keep:
            self.repairs = sorted([*self.repairs, repair], key=lambda each: each.cost)
        return repair
