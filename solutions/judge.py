"""Mark a student's function against one variant's key, with error carried forward."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.evidence import Evidence, Sample, Solved
from hydrokit.selfcheck.parts import Part
from hydrokit.selfcheck.reply import Reply
from hydrokit.selfcheck.verdicts import SlipResult, Verdict, compare, diagnose, read_answer
from solutions.carrying import Carrying
from solutions.excuse import FEWEST_TRIALS
from solutions.rubric import Rubric
from solutions.stand_ins import carry_past_the_error, was_stopped

# Raise it when the rules of carrying change: `grade` then marks a whole class again, alike.
# Such a change may only add points.
RULES = 1


class Judge:
    """One problem with one variant's numbers. `key` is computed unless a stored one is given.

    The mark is for these numbers alone. The replies to `trials`, which are other sets of givens,
    only show whether a wrong answer comes from a formula. With none, it counts as typed.
    """

    def __init__(
        self,
        rubric: Rubric,
        givens: Mapping[str, Any],
        key: Mapping[str, Any] | None = None,
        trials: Sequence[Solved] = (),
        public: int = 0,  # how many of the trials, at their head, have keys that students know
    ) -> None:
        self.rubric, self.givens, self.trials, self.public = rubric, givens, trials, public
        self.key = rubric.reference.solve(givens) if key is None else key

    @property
    def sets(self) -> list[Mapping[str, Any]]:
        """The givens to call the student's function with, the marked ones first."""
        return [self.givens, *(trial.givens for trial in self.trials)]

    @cached_property
    def slips(self) -> list[SlipResult]:
        return self.rubric.slip_results(self.givens, self.key)

    def credits(self, reply: Reply, trial_replies: Sequence[Reply] = ()) -> dict[str, float]:
        """Each part's share of its points, without the cost of a diagnosis."""
        return {v.part.name: v.credit for v in self._score(reply, trial_replies)}

    def mark(self, reply: Reply, trial_replies: Sequence[Reply] = ()) -> list[Verdict]:
        verdicts = self._score(reply, trial_replies)
        if any(verdict.is_miss for verdict in verdicts):
            diagnose(verdicts, self.key, self.slips)
            for verdict in verdicts:
                if verdict.is_miss and not verdict.slip and self._is_practice_answer(verdict):
                    verdict.message = messages.PRACTICE_ANSWER
        return verdicts

    def _score(self, reply: Reply, trial_replies: Sequence[Reply]) -> list[Verdict]:
        verdicts = compare(self.rubric.parts, reply, self.key)
        if {verdict.status for verdict in verdicts} not in ({"right"}, {"blank"}):
            self._carry(verdicts, trial_replies)
        return verdicts

    def _carry(self, verdicts: list[Verdict], trial_replies: Sequence[Reply]) -> None:
        self._settle(verdicts, trial_replies)
        if sum(v.credit < 1 and v.status != "blank" for v in verdicts) > 1:
            stand_ins = self._stand_ins([v.part for v in verdicts if was_stopped(v)], trial_replies)
            if stand_ins:
                carry_past_the_error(verdicts, stand_ins)

    def _stand_ins(self, stopped: list[Part], replies: Sequence[Reply]) -> list[list[Verdict]]:
        """The verdicts on each set where these parts were reached, as if it were the student's."""
        whole = [
            place
            for place, reply in enumerate(replies[: len(self.trials)])
            if stopped and not any(was_stopped(read_answer(part, reply)) for part in stopped)
        ]
        if len(whole) <= FEWEST_TRIALS or whole[-1] < self.public:  # public answers can be copied
            return []
        found = []
        for place in whole:
            others = [other for other in whole if other != place]
            judge = Judge(self.rubric, *self.trials[place], [self.trials[n] for n in others])
            found.append(compare(self.rubric.parts, replies[place], judge.key))
            judge._settle(found[-1], [replies[n] for n in others])
        return found

    def _settle(self, verdicts: list[Verdict], trial_replies: Sequence[Reply]) -> None:
        parts = self.rubric.parts
        own = {v.part.name: v.answer for v in verdicts if v.answer is not None}
        tried = zip(self.trials, trial_replies, strict=False)
        samples = [Sample(self.givens, self.key, own), *(Sample.of(t, parts, r) for t, r in tried)]
        Carrying(self.rubric, Evidence(parts, samples), lambda: self.slips).settle(verdicts)

    def _is_practice_answer(self, verdict: Verdict) -> bool:
        part, practice = verdict.part, self.rubric.practice_key[verdict.part.name]
        return part.numeric and part.credit(verdict.answer, practice) == 1
