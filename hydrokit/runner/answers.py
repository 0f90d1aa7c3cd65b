"""Calling a notebook's answers: where they are checked, for the mark, and on the trial sets."""

from collections.abc import Iterable, Sequence
from typing import Any

from hydrokit.runner import notebook_world
from hydrokit.runner.choice import Candidate, best, contenders, right_parts
from hydrokit.runner.job import Basis, Call, WriteOut
from hydrokit.runner.obstacles import Obstacles
from hydrokit.runner.scene import Scene, cell_of
from hydrokit.runner.steps import Steps
from hydrokit.selfcheck.reply import Asker, Reply, fault, innermost
from hydrokit.selfcheck.sheet import Entry
from hydrokit.selfcheck.tutoring import as_check_would


class Answers:
    def __init__(self, calls: Sequence[Call], namespace: dict[str, Any], steps: Steps) -> None:
        self._calls, self._namespace, self._steps = calls, namespace, steps
        self.obstacles = Obstacles()
        self.moment = 0
        self._candidates: dict[str, list[Candidate]] = {call.problem_id: [] for call in calls}
        self._chosen: dict[str, Candidate] = {}
        self._waiting: dict[str, Candidate] = {}  # for an earlier step's answer, which never came
        self._replies: dict[str, Reply] = {}  # the best so far
        notebook_world.imitate_results({c.problem_id: c.givens for c in calls}, self._replies)

    def checked(
        self, problem: str, function: Any, check: tuple[int, int], reads: Iterable[str]
    ) -> None:
        """A statement that reads these names has called `check`, or has failed to."""
        steps = [c for c in self._calls if c.earlier and c.problem_id.rpartition(".")[0] == problem]
        for call in [c for c in self._calls if c.problem_id == problem] or steps[-1:]:
            self._add(call, function, reads, check=check)

    def gather_unchecked(self) -> None:
        for call in self._calls:
            function = self._namespace.get(call.function)
            if callable(function):
                for known in self._candidates[call.problem_id]:
                    if known.function is function:
                        break
                else:
                    self._add(call, function, [call.function])

    def gather_late(self, one_session: bool) -> None:
        """A helper, a constant or the function itself may have been mended after its check."""
        self.gather_unchecked()
        for call in self._calls:
            likely, _ = contenders(self._candidates[call.problem_id], one_session)
            if not likely:
                self._add(call, None, [call.function], is_late=True)
            elif (last := likely[0]).moment < self.moment and callable(last.function):
                name = getattr(last.function, "__name__", "")
                function = self._namespace.get(name) if cell_of(last.function) else None
                self._add(call, function or last.function, [call.function], is_late=True)

    def _add(
        self,
        call: Call,
        function: Any,
        reads: Iterable[str],
        check: tuple[int, int] | None = None,
        is_late: bool = False,
    ) -> None:
        """It is called at once if it can be, since later cells may change what it relies on."""
        known = self._candidates[call.problem_id]
        scene = Scene(function, self._namespace)
        hindered = self.obstacles.behind([*reads, *scene.names], None)
        step = f"{call.problem_id} {len(known)}"
        # One endless loop is not waited for twice, unless the student checked it twice.
        for other in known:
            if not check and other.function is function and self._is_stopped(other):
                step = other.step
        known.append(Candidate(step, function, scene, self.moment, check, is_late, hindered))
        arguments = call.arguments(self._replies)
        if not call.lacking(arguments):
            self._call(call, known[-1], arguments)
            if known[-1].is_sound if known[:-1] and not check else True:
                self._answer(call, known[-1].reply or {})

    def _is_stopped(self, candidate: Candidate) -> bool:
        return f"call {candidate.step}" in self._steps.stopped

    def _answer(self, call: Call, reply: Reply) -> None:
        if self._replies.get(call.problem_id) != reply:
            self._replies[call.problem_id] = reply
            self._steps.write("reply", call.problem_id, reply)

    def _call(self, call: Call, candidate: Candidate, arguments: dict[str, Any]) -> None:
        asker = Asker(candidate.function, list(arguments), call.units)
        candidate.arguments = arguments
        candidate.reply = self._ask(f"call {candidate.step}", asker, call, arguments)
        candidate.failed = asker.error is not None or not callable(candidate.function)
        is_faulty = candidate.failed or candidate.answered < len(candidate.reply)
        candidate.mistake = asker.mistake(candidate.reply) if is_faulty else None
        raised = self.obstacles.behind((), asker.error)
        found = [obstacle for obstacle in (raised, candidate.hindered) if obstacle]
        candidate.obstacle = max(found, key=lambda one: one.is_outside, default=None)

    def _ask(self, step: str, asker: Asker, call: Call, arguments: dict[str, Any]) -> Reply:
        if step in self._steps.stopped:
            return dict.fromkeys(call.units, fault(self._steps.stopped[step]))
        with self._steps.step(step):
            try:
                reply = asker.ask(arguments)
            except BaseException as error:
                asker.error = error
                reply = dict.fromkeys(call.units, fault("exception", type(error).__name__))
        if isinstance(asker.error, MemoryError):
            raise MemoryError  # what it took may still be held, so the rest needs a new process
        return reply

    def settle(self, one_session: bool) -> None:
        """In order, so that each step gets the final answers of those before it."""
        for call in self._calls:
            likely, replaced = contenders(self._candidates[call.problem_id], one_session)
            arguments = call.arguments(self._replies)
            if lacking := call.lacking(arguments):
                self._answer(call, lacking)
                self._waiting[call.problem_id] = likely[0]
                continue
            for candidate in likely + replaced:
                if candidate.arguments != arguments:
                    candidate.scene.restore()
                    self._call(call, candidate, arguments)
            rivals = likely if likely[0].is_sound else likely + replaced
            chosen = best(call, rivals, lambda rival, call=call: self._try_public(call, rival))  # type: ignore[misc]
            self._chosen[call.problem_id] = chosen
            self._conclude(call, chosen, likely[0])

    def _try_public(self, call: Call, candidate: Candidate) -> None:
        if candidate.public is None and candidate.answered and call.public:
            asker = Asker(candidate.function, call.order, call.units)
            candidate.scene.restore()
            step = f"public {candidate.step}"
            candidate.public = [self._ask(step, asker, call, givens) for givens, _ in call.public]

    def _conclude(self, call: Call, chosen: Candidate, last: Candidate) -> None:
        """An obstacle is told unless the answer is right in spite of it."""
        found = [obstacle for obstacle in (chosen.obstacle, last.obstacle) if obstacle]
        obstacle = max(found, key=lambda one: one.is_outside, default=None)
        reply = dict(chosen.reply or {})
        if obstacle and obstacle.is_outside:
            for name, part in reply.items():
                if name in call.units and isinstance(part, dict):
                    reply[name] = fault(*obstacle)
            self._try_public(call, chosen)
            if right_parts(call, chosen) == len(call.units):
                obstacle = None
        self._answer(call, reply)
        own = [number] if (number := cell_of(innermost(chosen.function))) else []
        cells = list(dict.fromkeys(own + chosen.scene.cells))
        is_own = not (obstacle and obstacle.is_outside)
        mistake = chosen.mistake.data if chosen.mistake and is_own else None
        basis = Basis(cells, chosen.scene.constants, obstacle, mistake)
        self._steps.write("basis", call.problem_id, basis)

    def look_for_slips(self, entries: Sequence[dict[str, Any]]) -> None:
        for entry in map(Entry.from_json, entries):
            for task in entry.tasks:
                chosen, step = self._chosen.get(task.id), f"trial {task.id}"
                if chosen and step not in self._steps.stopped:
                    chosen.scene.restore()
                    with self._steps.step(step):
                        diagnosis = as_check_would(entry, task, chosen.function)
                    self._steps.write("slip", task.id, diagnosis)

    def write_out(self, asked: WriteOut, lang: str) -> None:
        from hydrokit.worked.writing_out import own_lines  # grading need not wait for the import

        entry = Entry.from_json(asked.entry)
        for task in entry.tasks:
            chosen, step = self._chosen.get(task.id), f"trial {task.id}"
            if chosen and chosen.answered and step not in self._steps.stopped:
                known = {**(chosen.arguments or {}), **task.answers(chosen.reply or {})}
                chosen.scene.restore()
                with self._steps.step(step):
                    lines = own_lines(entry, task, chosen.function, known, lang, asked.sample)
                self._steps.write("lines", task.id, lines)

    def run_trials(self, made: dict[str, list[Reply]]) -> None:
        """After all the marked calls, so that they can harm none; a set at a time."""
        # An error on the student's own numbers may spare the other sets, and so the later steps.
        tried = {id_: one for id_, one in self._chosen.items() if one.answered or one.failed}
        tried |= self._waiting
        askers = {
            call.problem_id: Asker(one.function, list(one.arguments or call.order), call.units)
            for call in self._calls
            if call.trials and (one := tried.get(call.problem_id)) and callable(one.function)
        }
        for trial in range(max((len(call.trials) for call in self._calls), default=0)):
            calls = [call for call in self._calls if trial < len(call.trials)]
            replies: dict[str, Reply] = {}
            notebook_world.imitate_results({c.problem_id: c.trials[trial] for c in calls}, replies)
            for call in calls:
                name, step = call.problem_id, f"trial {call.problem_id}"
                if trial < len(made.get(name, ())):
                    replies[name] = made[name][trial]
                elif name in askers and step not in self._steps.stopped:
                    tried[name].scene.restore()
                    arguments = call.arguments(replies, trial)
                    lacking = call.lacking(arguments)
                    replies[name] = lacking or self._ask(step, askers[name], call, arguments)
                    self._steps.write_soon("trial", name, replies[name])
