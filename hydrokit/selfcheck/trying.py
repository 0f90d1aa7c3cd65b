"""Try a function on the practice set and then on the public ones: a tick must mean a mark."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from hydrokit.design_search import without_record
from hydrokit.selfcheck import messages
from hydrokit.selfcheck.evidence import Evidence, Sample, Solved
from hydrokit.selfcheck.quiet import quietly
from hydrokit.selfcheck.reply import Reply, ask
from hydrokit.selfcheck.sheet import Entry, Task
from hydrokit.selfcheck.verdicts import Verdict, compare, diagnose, explains
from hydrokit.text import Text

IGNORES = Text(
    "It does not change with {}, though it should: look for a typed-in number or a lost term.",
    "Результат не зависит от {}, хотя должен: поищите вписанное число или потерянное слагаемое.",
)
ONLY_HERE = Text(
    "The function is right on the practice numbers, but not on others.",
    "Функция верна на тренировочных данных, но не на других.",
)
ONLY_HERE_IGNORING = Text(
    "The function is right only on the practice numbers: its answer does not depend on {}.",
    "Функция верна только на тренировочных данных: её ответ не зависит от {}.",
)


class Tried(NamedTuple):
    reply: Reply  # to the practice set
    verdicts: list[Verdict]
    sets: int = 0  # public ones that were tried
    # The arguments of the first public set that a part fails on, with the verdicts there.
    counterexample: tuple[dict[str, Any], list[Verdict]] | None = None
    caution: Text | None = None


def arguments_for(task: Task, solved: Solved) -> dict[str, Any]:
    """A step gets the right results of those before it, so that it can be checked on its own."""
    known = {**solved.givens, **solved.key}
    return {name: without_record(known[name]) for name in task.arguments}


def try_function(entry: Entry, task: Task, function: Any) -> Tried:
    practice = Solved(entry.practice, entry.key)
    reply = ask(function, arguments_for(task, practice), task.units)
    verdicts = compare(task.parts, reply, entry.key)
    diagnose(verdicts, entry.key, entry.slips)
    if not entry.public or not any(verdict.credit for verdict in verdicts):
        return Tried(reply, verdicts)
    with quietly():
        replies = [ask(function, arguments_for(task, s), task.units) for s in entry.public]
    elsewhere = [compare(task.parts, r, s.key) for r, s in zip(replies, entry.public, strict=True)]
    failed, ignored = [], []
    for verdict, *others in zip(verdicts, *elsewhere, strict=True):
        worst = min(others, key=lambda other: other.credit)
        if verdict.status == "right" and worst.credit < 1:
            place = others.index(worst)
            with quietly():
                names = _ignored(entry, task, function, verdict, replies)
            _demote(verdict, worst, entry.public[place], names)
            failed.append(place)
            ignored += names
    tried = zip([practice, *entry.public], [reply, *replies], strict=True)
    samples = [Sample.of(solved, task.parts, answers) for solved, answers in tried]
    _ask_for_bases(entry, verdicts, Evidence(task.parts, samples))
    if not failed:
        return Tried(reply, verdicts, len(replies))
    shown = [v for v in elsewhere[failed[0]] if v.credit < 1]
    listed = ", ".join(dict.fromkeys(ignored))
    caution = ONLY_HERE_IGNORING.format(listed) if listed else ONLY_HERE
    arguments = arguments_for(task, entry.public[failed[0]])
    return Tried(reply, verdicts, len(replies), (arguments, shown), caution)


def _demote(verdict: Verdict, worst: Verdict, solved: Solved, ignored: Sequence[str]) -> None:
    verdict.status, verdict.credit = "not_always", worst.credit
    if ignored:
        verdict.message = IGNORES.format(", ".join(ignored))
    elif worst.answer is None:
        verdict.message = worst.message or messages.NO_ANSWER_THERE
    else:
        verdict.message = verdict.part.observe(worst.answer, solved.key[verdict.part.name])


def _ignored(
    entry: Entry, task: Task, function: Any, verdict: Verdict, replies: Sequence[Reply]
) -> list[str]:
    """The arguments that the part needs, but that move it on no public set."""
    name = verdict.part.name
    practice = arguments_for(task, Solved(entry.practice, entry.key))

    def moves(argument: str, arguments: Mapping[str, Any], reply: Reply) -> bool:
        again = ask(function, {**arguments, argument: practice[argument]}, task.units)
        return isinstance(reply.get(name), dict) or again.get(name) != reply.get(name)

    sets = [arguments_for(task, solved) for solved in entry.public]
    needed = entry.needs.get(name, ()) if verdict.part.numeric else ()
    return [n for n in needed if not any(map(moves, [n] * len(sets), sets, replies))]


def _ask_for_bases(entry: Entry, verdicts: Sequence[Verdict], evidence: Evidence) -> None:
    by_name = {verdict.part.name: verdict for verdict in verdicts}
    for choice in (verdict for verdict in verdicts if verdict.status == "right"):
        if basis := by_name.get(entry.rests_on.get(choice.part.name, "")):
            by_slip = basis.is_miss and any(explains(slip, basis) for slip in entry.slips)
            evidence.withhold_unless_supported(choice, basis, by_slip)
