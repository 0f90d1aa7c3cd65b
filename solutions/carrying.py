"""Error carried forward: one slip costs once, and numbers that merely fit earn nothing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain
from typing import Any

from hydrokit.selfcheck import messages
from hydrokit.selfcheck.evidence import Evidence
from hydrokit.selfcheck.parts import Curve, Number, Part
from hydrokit.selfcheck.verdicts import Answers, SlipResult, Verdict, explains
from solutions.causes import answers_if_caused_by
from solutions.excuse import Excuse, agreement, holds_on_trials, is_zero
from solutions.rubric import Rubric
from solutions.tracing import Tracing

COPY_WIDTH = 0.25  # tolerances


class Carrying:
    def __init__(
        self, rubric: Rubric, evidence: Evidence, slips: Callable[[], Sequence[SlipResult]]
    ) -> None:
        self.rubric, self.evidence = rubric, evidence
        self.slips = cache(lambda: list(filter(self._is_seen_where_it_enters, slips())))
        self._going_on_from = cache(self._run_from)
        self._caused_by = cache(self._run_caused_by)
        self._edited = cache(self._run_edited)

    def settle(self, verdicts: Sequence[Verdict]) -> None:
        answered = [verdict for verdict in verdicts if verdict.answer is not None]
        as_earned = {}  # each choice's verdict, before it was asked for its basis
        for place, verdict in enumerate(answered):
            if verdict.is_miss and place and not is_zero(verdict.part, verdict.answer):
                self._mark_again(verdict, answered[:place])
            if verdict.credit and verdict.part.name in self.rubric.rests_on:
                as_earned[verdict.part.name] = verdict.status, verdict.credit, verdict.message
                if not (basis := self._basis(verdict, verdicts)).credit:
                    self.evidence.withhold_unless_supported(verdict, basis, self._is_known(basis))
        # A choice may be asked for before the number that shares its slip, as a zone before λ.
        for verdict in (v for v in answered if v.is_miss and not v.part.numeric):
            self._try(verdict, self._hidden_causes(verdict, answered))
        # Last, so that it can only add to what the quick excuses gave.
        for place, verdict in enumerate(answered):
            if verdict.is_miss and not self._may_be_left_empty(verdict, answered):
                self._try(verdict, self._traced(verdict.part, answered[:place]))
            elif verdict.status == "unsupported" and self._has_support(verdict, verdicts):
                verdict.status, verdict.credit, verdict.message = as_earned[verdict.part.name]

    def _traced(self, part: Part, earlier: Sequence[Verdict]) -> Iterator[Excuse]:
        if any(verdict.is_miss for verdict in earlier):
            for solution in self.rubric.bendables(part):
                yield from Tracing(self.rubric, solution, self.evidence, part, earlier).excuses()

    def _has_support(self, choice: Verdict, verdicts: Sequence[Verdict]) -> bool:
        """A basis that stands still, as at the end of a grid, will do if work goes on from it."""
        basis = self._basis(choice, verdicts)
        name, uses = basis.part.name, self.rubric.uses
        is_worked_from = any(
            v.status == "carried" and name in uses.get(v.part.name, ())
            for v in verdicts
            if v.part.name in self.evidence.computed
        )
        if basis.credit or not is_worked_from or is_zero(basis.part, basis.answer):
            return bool(basis.credit)
        expected = partial(self._going_on_from, (name,))
        return holds_on_trials(expected, choice.part, self.evidence.samples)

    def _may_be_left_empty(self, verdict: Verdict, answered: Sequence[Verdict]) -> bool:
        """A zero is work if it moves; or if its function earns a part, and no zero led to it."""
        computed = self.evidence.computed
        if not is_zero(verdict.part, verdict.answer) or verdict.part.name in computed:
            return False
        parts = next(task.parts for task in self.rubric.tasks if verdict.part in task.parts)
        is_amid_work = any(
            v.credit and v.part in parts and v.part.name in computed for v in answered
        )
        sources = (
            v for v in answered if v.part.name in self.rubric.uses.get(verdict.part.name, ())
        )
        return not is_amid_work or any(is_zero(v.part, v.answer) for v in sources)

    def _basis(self, choice: Verdict, verdicts: Sequence[Verdict]) -> Verdict:
        return next(v for v in verdicts if v.part.name == self.rubric.rests_on[choice.part.name])

    def _mark_again(self, verdict: Verdict, earlier: list[Verdict]) -> None:
        uses = self.rubric.uses.get(verdict.part.name, ())
        missed = [v for v in earlier if v.is_miss and v.part.name in uses]
        excuses = chain(
            self._going_on(verdict, earlier, typed=all(map(self._is_known, missed))),
            self._known_slips(earlier),
            self._hidden_causes(verdict, earlier),
            self._edited_solutions(earlier),
        )
        only_fits = self._try(verdict, excuses)
        if verdict.is_miss and missed:
            why = messages.ONLY_FITS if only_fits else messages.DOES_NOT_FOLLOW
            verdict.not_carried = why.format(", ".join(v.part.name for v in missed))

    def _try(self, verdict: Verdict, excuses: Iterable[Excuse]) -> bool:
        """Give the best credit that an excuse bears out. Whether one fitted this variant only."""
        part, only_fits = verdict.part, False
        for excuse in excuses:
            right = excuse.expected(0).get(part.name)
            has_run_off = right is None and excuse.may_run_off
            credit = 1 if has_run_off else agreement(part, verdict.answer, right)
            if credit <= verdict.credit:
                continue
            if not self._is_borne_out(verdict, excuse, credit):
                only_fits |= not has_run_off
            elif credit == 1:
                verdict.status, verdict.credit = "carried", 1
                verdict.message, verdict.not_carried = excuse.words, None
                break
            else:  # name only the faults that remain after carrying
                verdict.status, verdict.credit = "partly", credit
                verdict.message = part.observe(verdict.answer, right)
        return only_fits

    def _is_borne_out(self, verdict: Verdict, excuse: Excuse, credit: float) -> bool:
        if excuse.needs_computed is not None:
            return excuse.holds_up(verdict.part, self.evidence, credit)
        return not (verdict.part.numeric and self._may_be_copied(verdict))

    def _may_be_copied(self, verdict: Verdict) -> bool:
        """From the givens or the practice answers, which a known slip can match by chance."""
        practice = self.rubric.practice_key[verdict.part.name]
        is_given = verdict.answer in self.evidence.samples[0].givens.values()
        return is_given or verdict.part.credit(verdict.answer, practice, COPY_WIDTH) == 1

    def _going_on(self, verdict: Verdict, earlier: list[Verdict], typed: bool) -> Iterator[Excuse]:
        """From the student's own earlier answers. Numbers that may be `typed` need no trial."""
        name, usable = verdict.part.name, [v for v in earlier if not isinstance(v.part, Curve)]
        for sources in starting_points(usable):
            used = [v for v in sources if v.part.name in self.rubric.uses.get(name, ())] or sources
            named = [v.part.name for v in [v for v in used if v.status != "right"] or used]
            words = messages.FOLLOWS.format(", ".join(named))
            expected = partial(self._going_on_from, tuple(v.part.name for v in sources))
            if typed and all(v.credit == 1 or self._is_known(v) for v in used):
                yield Excuse(words, expected, None)
            may_run_off = any(map(self._is_charged_work, used))
            yield Excuse(words, expected, [name, *named], may_run_off)

    def _known_slips(self, earlier: list[Verdict]) -> Iterator[Excuse]:
        """One number alone can match a slip by chance, so the slip must give all the misses."""
        missed = [verdict for verdict in earlier if verdict.is_miss]
        if root := next((verdict for verdict in missed if verdict.part.numeric), None):
            for slip in self.slips():
                if all(explains(slip, verdict) for verdict in missed):
                    words = messages.ONE_SLIP.format(root.part.name)
                    yield Excuse(words, [slip.answers].__getitem__, None)

    def _hidden_causes(self, verdict: Verdict, others: list[Verdict]) -> Iterator[Excuse]:
        usable = [v for v in others if v is not verdict and not isinstance(v.part, Curve)]
        for place, root in enumerate(usable):
            if self._is_charged_work(root) and isinstance(root.part, Number):
                before = tuple(v.part.name for v in usable[:place] if v.status != "right")
                words = messages.ONE_SLIP.format(root.part.name)
                for cause in self.rubric.quantities:
                    expected = partial(self._caused_by, cause, root.part.name, before)
                    yield Excuse(words, expected, [root.part.name])

    def _edited_solutions(self, earlier: list[Verdict]) -> Iterator[Excuse]:
        """A slip in a function that the student uses twice is in no one quantity."""
        for root in filter(self._is_charged_work, earlier):
            words = messages.ONE_SLIP.format(root.part.name)
            for number in range(len(self.rubric.edits)):
                excuse = Excuse(words, partial(self._edited, number), [root.part.name])
                right = excuse.expected(0).get(root.part.name)
                fits = agreement(root.part, root.answer, right) == 1
                if fits and excuse.holds_up(root.part, self.evidence):
                    yield excuse

    def _is_charged_work(self, verdict: Verdict) -> bool:
        return verdict.is_miss and verdict.part.name in self.evidence.computed

    def _is_seen_where_it_enters(self, slip: SlipResult) -> bool:
        """Among dozens of slips, some far-off effect of one fits almost any guess."""
        _, key, own = self.evidence.samples[0]
        for part in (p for p in self.rubric.parts if p.numeric and p.name in slip.answers):
            if part.credit(slip.answers[part.name], key[part.name]) < 1:
                return (
                    part.name in own and part.credit(own[part.name], slip.answers[part.name]) == 1
                )
        return False

    def _is_known(self, verdict: Verdict) -> bool:
        return verdict.is_miss and any(explains(slip, verdict) for slip in self.slips())

    def _own(self, names: Sequence[str], place: int) -> dict[str, Any] | None:
        answers = self.evidence.samples[place].answers
        return {name: answers[name] for name in names} if answers.keys() >= {*names} else None

    def _run_from(self, names: tuple[str, ...], place: int) -> Answers:
        own, givens = self._own(names, place), self.evidence.samples[place].givens
        return {} if own is None else self.rubric.forgiving.run(givens, own).answers

    def _run_edited(self, number: int, place: int) -> Answers:
        return self.rubric.edits[number].reference.run(self.evidence.samples[place].givens).answers

    def _run_caused_by(self, cause: str, root: str, before: tuple[str, ...], place: int) -> Answers:
        own, givens = self._own([*before, root], place), self.evidence.samples[place].givens
        if own is None:
            return {}
        wrong = own.pop(root)
        return answers_if_caused_by(self.rubric.forgiving, givens, own, cause, root, wrong)


def starting_points(earlier: Sequence[Verdict]) -> Iterator[list[Verdict]]:
    """The sets of earlier answers that a student may have gone on from.

    Usually it is all of them. But one may have been miscopied, while the work went on from the
    right value; so each wrong one is also tried alone, and left out alone.
    """
    off = [verdict for verdict in earlier if verdict.status != "right"]
    candidates = [list(earlier), off]
    for wrong in (verdict for verdict in earlier if verdict.is_miss):
        candidates += [[wrong], [verdict for verdict in off if verdict is not wrong]]
    for place, candidate in enumerate(candidates):
        if candidate and candidate not in candidates[:place]:
            yield candidate
