"""Reading what comes out of the sandbox. Student code could have written any of it."""

import json
import math
import re
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from hydrokit.beginner.mistake import Mistake
from hydrokit.runner.job import Basis, Call, Job
from hydrokit.runner.obstacles import Obstacle
from hydrokit.selfcheck.diagnosis import Diagnosis
from hydrokit.selfcheck.reply import Reply, fault, rescue_key
from hydrokit.selfcheck.values import MAX_TEXT, MAX_VALUES
from hydrokit.worked.line import Line, read_lines

_MAX_DEPTH = 8
_MAX_LINE = 4_000_000  # bytes: parsed JSON takes many times its size
_MAX_NAMES = 100
_MAX_EVENTS = 200_000
_START = re.compile(rb'\["start", "([\w. ]*)"\]')


@dataclass
class Log:
    replies: dict[str, Reply] = field(default_factory=dict)
    bases: dict[str, Basis] = field(default_factory=dict)
    trials: dict[str, list[Reply]] = field(default_factory=dict)
    slips: dict[str, Diagnosis] = field(default_factory=dict)
    lines: dict[str, list[Line]] = field(default_factory=dict)
    marked: bool = False  # the replies are final
    last_step: str | None = None
    cause: str | None = None  # of a stop that the process saw coming
    done: bool = False


def read_log(path: Path, job: Job) -> Log:
    calls = {call.problem_id: call for call in job.calls}
    log = Log()
    try:
        with path.open("rb") as file:
            lines = file.read(min(path.stat().st_size, job.limits.output_bytes))
    except OSError:
        return log
    for line in lines.split(b"\n", 2 * _MAX_EVENTS):
        if not line or len(line) > _MAX_LINE:
            continue
        if start := _START.fullmatch(line):  # half of all lines, and quicker read so
            log.last_step = start[1].decode()
            continue
        try:
            event = json.loads(line)
        except (ValueError, RecursionError):
            continue
        match event:
            case ["start", str(step)]:
                log.last_step = step
            case ["marked"]:
                log.marked = True
            case ["trial", str(problem_id), reply] if problem_id in calls:
                reply = checked_reply(reply, calls[problem_id])
                log.trials.setdefault(problem_id, []).append(reply)
            case ["slip", str(problem_id), data] if problem_id in calls:
                if diagnosis := Diagnosis.read(data):
                    log.slips[problem_id] = diagnosis
            case ["lines", str(problem_id), data] if problem_id in calls:
                log.lines[problem_id] = read_lines(data)
            case ["reply" | "basis", *_] if log.marked:
                pass
            case ["reply", str(problem_id), reply] if problem_id in calls:
                log.replies[problem_id] = checked_reply(reply, calls[problem_id])
            case ["basis", str(problem_id), basis] if problem_id in calls:
                log.bases[problem_id] = checked_basis(basis)
            case ["stop", "memory" | "timeout" as cause]:
                log.cause = cause
            case ["done"]:
                log.done = True
    return log


def checked_reply(reply: Any, call: Call) -> Reply:
    """Only the parts that were asked, each in a shape that `ask` could have given."""
    if not isinstance(reply, dict):
        return dict.fromkeys(call.units, fault("crash"))
    if list(reply) == list(call.units) and all(map(_is_plain_number, reply.values())):
        return reply  # the usual case, and much the quickest
    keys = [*call.units, *map(rescue_key, call.units)]
    return {key: _checked_part(reply[key]) for key in keys if key in reply}


def checked_trials(trials: Any, call: Call) -> list[Reply]:
    """One reply for each trial set."""
    made = trials[: len(call.trials)] if isinstance(trials, list) else []
    return [checked_reply(r, call) for r in made] + [{} for _ in call.trials[len(made) :]]


def checked_basis(basis: Any) -> Basis:
    constants: dict[str, Any] = {}
    cells, obstacle, mistake = [], None, None
    match basis:
        case [[*numbers], {**values}, found, told]:
            mistake = Mistake.read(told)
            cells = [number for number in numbers[:_MAX_NAMES] if type(number) is int]
            named = islice(values.items(), _MAX_NAMES)
            constants = {plain_text(str(n)): v for n, v in named if type(v) in (int, float)}
            match found:
                case ["module", str(name)] if not re.fullmatch(r"\w{1,60}", name):
                    pass  # the instructor is shown a command with this name in it
                case ["module" | "file" | "forbidden" | "name" | "error" as kind, str(subject)]:
                    obstacle = Obstacle(kind, plain_text(subject))
    return Basis(cells, constants, obstacle, mistake.data if mistake else None)


def plain_text(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text[:MAX_TEXT])


def _is_plain_number(value: Any) -> bool:
    return type(value) is float and math.isfinite(value)


def _checked_part(part: Any) -> Any:
    match part:
        case {"fault": str(code), "detail": str(detail)} if re.fullmatch("[a-z_]{1,30}", code):
            return fault(code, plain_text(detail))
    try:
        return _checked_value(part, _MAX_DEPTH, [MAX_VALUES])
    except (ValueError, OverflowError):
        return fault("not_a_number")


def _checked_value(value: Any, depth: int, budget: list[int]) -> Any:
    budget[0] -= 1
    if budget[0] >= 0:
        if isinstance(value, bool):
            return value
        if isinstance(value, str):
            return plain_text(value)
        if isinstance(value, int | float) and math.isfinite(value):
            return float(value)
        if isinstance(value, list) and depth:
            return [_checked_value(item, depth - 1, budget) for item in value]
    raise ValueError
