"""Made-up answers in words to one question, so that the desk has something to mark."""

from typing import NamedTuple

from hydrokit.text import Text

CHAPTER, PROBLEM = "ch2", "2.12"
SKETCH = """<svg xmlns="http://www.w3.org/2000/svg" width="340" height="170" fill="none"
font-family="serif" font-style="italic" font-size="16" stroke-width="2" stroke-linecap="round">
<path d="M25 10V145H325" stroke="#333"/><path d="M25 50H270" stroke="#0072b2"/>
<path d="M25 50L270 88" stroke="#0072b2" stroke-dasharray="5 6"/>
<path d="M45 88Q155 162 265 100" stroke="#d55e00"/><path d="M164 50V145" stroke="#aaa"/>
<g fill="#333"><text x="6" y="20">H</text><text x="314" y="164">Q</text>
<text x="155" y="164">Q₀</text><text x="276" y="55">90°</text><text x="276" y="90">&lt; 90°</text>
<text x="58" y="120">h</text></g></svg>"""


class Conclusion(NamedTuple):
    words: Text
    points: str  # that the made-up instructor gives
    comment: Text = Text("", "")


CONCLUSIONS = [
    Conclusion(
        Text(
            r"At $\beta_2 = 90°$. The efficiency is best where $h/H_\infty$ is least. With radial "
            r"blades $$H_\infty = \frac{u_2^2}{g}$$ at any flow, so that ratio is least just "
            "where $h$ is.\n\n" + SKETCH,
            r"При $\beta_2 = 90°$. КПД наибольший там, где меньше всего $h/H_\infty$. У радиальных "
            r"лопастей $$H_\infty = \frac{u_2^2}{g}$$ при любой подаче, поэтому минимум отношения "
            "там же, где минимум $h$.\n\n" + SKETCH,
        ),
        "3",
    ),
    Conclusion(
        Text("For radial blades, 90 degrees.", "При радиальных лопастях, 90 градусов."),
        "1",
        Text("The angle is right, but give a reason.", "Угол верный, но нет обоснования."),
    ),
    Conclusion(
        Text(
            r"$\beta_2 = 90°$, because then $\cot\beta_2 = 0$ and Euler's head is constant.",
            r"$\beta_2 = 90°$: тогда $\operatorname{ctg}\beta_2 = 0$ и напор по Эйлеру постоянен.",
        ),
        "2,5",
        Text(
            "Say why a level head puts the peak there.",
            "Поясните, почему при постоянном напоре максимум именно там.",
        ),
    ),
    Conclusion(
        Text(
            r"Always: $\eta = 1 - h/H$, so the least loss gives the best efficiency.",
            r"При любом: $\eta = 1 - h/H$, значит, чем меньше потери, тем выше КПД.",
        ),
        "0",
        Text("The head depends on the flow too.", "Напор тоже зависит от подачи."),
    ),
]


def conclusion_of(variant: int) -> Conclusion:
    return CONCLUSIONS[(variant - 1) % len(CONCLUSIONS)]
