"""How a term's marks become one grade: the weights, what is dropped, and the scale."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum

from grader.classroom import Classroom
from grader.errors import WrongCall
from grader.files import read_versioned, unpacking, write_json
from grader.speech import say
from grader.typed import typed_number

FORMAT = 1


class Scale(StrEnum):
    FIVE_POINT = "five-point"
    PASS_FAIL = "pass-fail"
    LETTERS = "letters"

    @property
    def grades(self) -> list[str]:
        """The best first."""
        words = {
            Scale.FIVE_POINT: say(
                "5 (excellent)|4 (good)|3 (satisfactory)|2 (unsatisfactory)",
                "5 (отлично)|4 (хорошо)|3 (удовлетворительно)|2 (неудовлетворительно)",
            ),
            Scale.PASS_FAIL: say("pass|fail", "зачтено|не зачтено"),
            Scale.LETTERS: "A|B|C|D|F",
        }
        return words[self].split("|")


_USUAL_BOUNDS = {
    Scale.FIVE_POINT: (85, 70, 50),
    Scale.PASS_FAIL: (50,),
    Scale.LETTERS: (90, 80, 70, 60),
}


@dataclass(frozen=True)
class TermRules:
    scale: Scale
    bounds: Sequence[float]  # the least percent of each grade but the last
    # With none, an assignment weighs its points; with some, the others weigh 1.
    weights: Mapping[str, float] = field(default_factory=dict)
    drop_lowest: int = 0
    never_dropped: Sequence[str] = ()

    def weight(self, name: str, points: float) -> float:
        return self.weights.get(name, 1.0) if self.weights and points else points

    def grade(self, percent: float) -> str:
        return self.scale.grades[sum(percent < bound for bound in self.bounds)]

    def save(self, classroom: Classroom) -> None:
        write_json(classroom.root / "term.json", {"format": FORMAT, "rules": asdict(self)})

    @classmethod
    def load(cls, classroom: Classroom) -> "TermRules":
        path = classroom.root / "term.json"
        if not path.is_file():
            return cls.usual(classroom)
        with unpacking(path):
            stored = read_versioned(path, FORMAT)["rules"]
            lists = {name: tuple(stored[name]) for name in ("bounds", "never_dropped")}
            return cls(**stored | lists | {"scale": Scale(stored["scale"])})

    @classmethod
    def usual(cls, classroom: Classroom) -> "TermRules":
        scale = Scale.FIVE_POINT if classroom.settings.lang == "ru" else Scale.LETTERS
        return cls(scale, _USUAL_BOUNDS[scale])


def set_term_rules(
    classroom: Classroom,
    *,
    weights: Mapping[str, str] | None = None,
    drop_lowest: int | None = None,
    never_dropped: Sequence[str] | None = None,
    scale: Scale | None = None,
    bounds: Sequence[str] | None = None,
    reset: bool = False,
) -> TermRules:
    """By what the instructor typed. What is not given stays as it is."""
    with classroom.change("term"):
        before = TermRules.load(classroom)
        rules = TermRules.usual(classroom) if reset else before
        for name in (*(weights or ()), *(never_dropped or ())):
            classroom.frozen_folder(name)
        typed = {
            name: typed_number(text.rstrip("% "), f"--weight {name}", 0, 1000)
            for name, text in (weights or {}).items()
        }
        rules = replace(rules, weights={**rules.weights, **typed})
        if drop_lowest is not None:
            rules = replace(rules, drop_lowest=drop_lowest)
        if never_dropped is not None:
            rules = replace(rules, never_dropped=tuple(never_dropped))
        if scale and scale != rules.scale:
            rules = replace(rules, scale=scale, bounds=_USUAL_BOUNDS[scale])
        if bounds is not None:
            rules = replace(rules, bounds=_bounds(bounds, rules.scale))
        if rules != before:
            rules.save(classroom)
    return rules


def _bounds(typed: Sequence[str], scale: Scale) -> tuple[float, ...]:
    bounds = {typed_number(text.rstrip("% "), "--bounds", 0, 100) for text in typed}
    usual = _USUAL_BOUNDS[scale]
    if len(bounds) != len(usual) or len(bounds) != len(typed):
        example = ",".join(map(str, usual))
        raise WrongCall(
            say(
                f"--bounds takes the least percent of each passing grade, such as {example}.",
                f"В --bounds укажите нижнюю границу каждой положительной оценки в процентах, "
                f"например {example}.",
            )
        )
    return tuple(sorted(bounds, reverse=True))
