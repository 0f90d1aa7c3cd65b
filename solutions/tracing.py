"""The dearer excuses, which are sought only where a function would still lose a second part."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain
from typing import Any

import numpy as np

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.evidence import Evidence
from hydrokit.selfcheck.parts import Curve, Number, Part
from hydrokit.selfcheck.verdicts import Answers, Verdict
from solutions.bending import STRAIGHT, Bend, Bendable
from solutions.causes import between, factor_that_gives, last_before_failing
from solutions.excuse import TRIAL_WIDTH, Excuse, Expected, agreement, holds_on_trials, is_zero
from solutions.like_errors import as_far_as_the_list, cut_alike, off_by_a_power, spread
from solutions.rubric import Rubric

STILL = 1e-5  # a share by which rounding alone could move a number
EXACTLY = 0.1  # tolerances
FAR = 100  # times


class Tracing:
    """Why one part is wrong, given the `earlier` ones. Only that part's function is run again."""

    def __init__(
        self,
        rubric: Rubric,
        solution: Bendable,
        evidence: Evidence,
        part: Part,
        earlier: Sequence[Verdict],
    ) -> None:
        self.solution = solution
        self.rubric, self.evidence, self.samples = rubric, evidence, evidence.samples
        self.part, self.earlier = part, [verdict.part for verdict in earlier]
        self.uses = rubric.uses.get(part.name, ())
        self.roots = [verdict.part for verdict in earlier if verdict.is_miss]
        self._own = cache(self._own_answers)

    def excuses(self) -> Iterator[Excuse]:
        """Those that give this part in full on the student's own numbers."""
        answer = self.samples[0].answers[self.part.name]
        is_given = isinstance(self.part, Number) and answer in self.samples[0].givens.values()
        for excuse in () if is_given else self._candidates():
            if self._agrees(self.part, excuse.expected(0)):
                yield excuse

    def _agrees(self, part: Part, expected: Answers) -> bool:
        return agreement(part, self.samples[0].answers[part.name], expected.get(part.name)) == 1

    def _candidates(self) -> Iterator[Excuse]:
        name, computed, own = self.part.name, self.evidence.computed, self.samples[0].answers
        root = next((root for root in self.roots if root.name in self.uses), self.roots[0])
        words = messages.FOLLOWS.format(root.name)
        going_on = Excuse(words, partial(self._going_on, STRAIGHT), [name, root.name])
        is_practice = self.part.credit(own[name], self.rubric.practice_key[name]) == 1
        if name in computed or (root.name in computed and not is_practice):
            yield going_on
            for afresh in () if is_zero(self.part, own[name]) else (False, True):
                yield going_on._replace(expected=partial(self._as_far_as_the_table, afresh))
        if name in computed:  # among so many excuses, one would fit almost any constant
            yield from self._searched(going_on)
        elif (stir := self._stir(root)) > STILL:
            # A large slip can drown the givens, so that honest answers hardly move, or move in
            # step. They still follow the formula's small movements, as typed ones do not.
            for excuse in chain([going_on], self._searched(going_on)):
                if self._residue(excuse.expected) < stir / 100:
                    yield excuse._replace(is_shown_to_be_work=True)

    def _searched(self, going_on: Excuse) -> Iterator[Excuse]:
        def one_slip(root: Part, found: Iterable[Expected]) -> Iterator[Excuse]:
            words = messages.ONE_SLIP.format(root.name)
            return (Excuse(words, expected, [self.part.name]) for expected in found)

        for root in self.roots:
            yield from one_slip(root, cut_alike(self.part, root, self.samples))
            if root.name in self.uses or root in self.solution.task.parts:
                yield from one_slip(root, off_by_a_power(self.part, root, self.samples))
        for root in [root for root in self.roots if root in self.solution.task.parts][:1]:
            yield from one_slip(root, self._sharing_a_slip(root))
        if any(root.name in self.uses for root in self.roots):
            for bend in self._other_routes():
                yield going_on._replace(expected=partial(self._going_on, bend))

    def _stir(self, root: Part) -> float:
        """How much the part moves from set to set, both by itself and against `root`."""
        if not isinstance(self.part, Number) or not isinstance(root, Number):
            return 0
        own = [sample.answers.get(self.part.name) for sample in self.samples]
        sources = [sample.answers.get(root.name) for sample in self.samples]
        return min(spread(own, [1] * len(own)), spread(own, sources))

    def _residue(self, expected: Expected) -> float:
        name, places = self.part.name, range(len(self.samples))
        if not self._agrees(self.part, expected(0)):
            return np.inf
        own = [sample.answers.get(name) for sample in self.samples]
        return spread(own, [expected(place).get(name) for place in places])

    def _own_answers(self, place: int, before: int | None = None) -> dict[str, Any]:
        """The student's earlier answers; for an exact one the key, so that surveys are shared."""
        _, key, answers = self.samples[place]
        own = {}
        for part in self.earlier[:before]:
            if (answer := answers.get(part.name)) is not None and not isinstance(part, Curve):
                is_exact = part.credit(answer, key[part.name], EXACTLY) == 1
                own[part.name] = key[part.name] if is_exact else answer
        return own

    def _going_on(self, bend: Bend, place: int) -> Answers:
        return self.solution.run(self.samples[place].givens, self._own(place), bend)

    def _as_far_as_the_table(self, afresh: bool, place: int) -> Answers:
        """np.interp, a search on a grid and a loop over sizes all stop at the last entry.

        `afresh`: the answers that were carried are worked out again on the way there.
        """
        givens, key, _ = self.samples[place]
        worked_out = self.solution.task.units.keys() - {root.name for root in self.roots}
        own = {n: v for n, v in self._own(place).items() if not (afresh and n in worked_out)}

        def answers(share: float) -> Answers:
            return self.solution.run(givens, {n: between(key[n], own[n], share) for n in own})

        return self._furthest(answers)

    def _furthest(self, answers: Callable[[float], Answers]) -> Answers:
        answers = cache(answers)
        return answers(last_before_failing(lambda share: self.part.name in answers(share)))

    def _sharing_a_slip(self, root: Part) -> Iterator[Expected]:
        if (place := self._probe(root)) is None:
            return
        givens, key, wrong = self.samples[place]
        survey = self.solution.survey({**givens, **key, **self._own(place)})
        for bend, bent in survey.slips:
            fits = agreement(root, wrong[root.name], bent.get(root.name), TRIAL_WIDTH) == 1
            is_other_size = not root.numeric and bent.get(root.name) != key[root.name]
            if (fits or root.name not in bent or is_other_size) and self._gives(root, bend):
                yield partial(self._bent, root, bend)
                yield partial(self._going_on, bend)
        for cause, moved in survey.causes:
            if isinstance(root, Number):
                if root.name in moved and (self.part.name in moved or not self.part.numeric):
                    yield partial(self._caused_by, root, cause)
            elif isinstance(self.part, Number) and self.part.name in moved:
                # A size or a choice does not tell how large the slip is, but this part does.
                factor = self._factor(self.part, cause, partial(self._going_on, place=0), 0)
                if factor and self._gives(root, bend := cause.scaled(factor)):
                    yield partial(self._going_on, bend)

    def _probe(self, part: Part) -> int | None:
        return next((n for n, s in enumerate(self.samples) if n and part.name in s.answers), None)

    def _bent(self, root: Part, bend: Bend, place: int) -> Answers:
        own = self._own(place, self.earlier.index(root))
        return self.solution.run(self.samples[place].givens, own, bend)

    def _gives(self, root: Part, bend: Bend) -> bool:
        """Whether this slip gives the student's wrong answer, here and on the other sets."""
        expected: Expected = cache(partial(self._bent, root, bend))
        if not root.numeric:
            expected = as_far_as_the_list(root, self.samples, expected)
        return self._agrees(root, expected(0)) and holds_on_trials(expected, root, self.samples)

    def _caused_by(self, root: Part, cause: Bend, place: int) -> Answers:
        run = partial(self._bent, root, place=place)
        if (factor := self._factor(root, cause, run, place)) is None:
            return {}
        return self._furthest(lambda share: run(cause.scaled(between(1, factor, share))))

    def _factor(
        self, part: Part, cause: Bend, run: Callable[[Bend], Answers], place: int
    ) -> float | None:
        """The one on `cause` that gives the student's answer to `part`."""
        wrong = self.samples[place].answers.get(part.name)
        factor = factor_that_gives(lambda factor: run(cause.scaled(factor)).get(part.name), wrong)
        # A value in another's place, and of another order, is two slips; and it drowns the rest
        # of the formula, so that any product of the givens may fit.
        is_far = factor is not None and not 1 / FAR < abs(factor) < FAR
        return None if is_far and cause.lender is not None else factor

    def _other_routes(self) -> Iterator[Bend]:
        """What moves no right answer: a branch never taken, or the head by the other curve."""
        if (place := self._probe(self.part)) is None:
            return
        givens, key, _ = self.samples[place]
        for bend in self.solution.survey({**givens, **key}).harmless:
            if self._agrees(self.part, self._going_on(bend, 0)):
                runs = ((s.key, self.solution.run(s.givens, s.key, bend)) for s in self.samples)
                name = self.part.name
                if all(agreement(self.part, key[name], run.get(name)) == 1 for key, run in runs):
                    yield bend
