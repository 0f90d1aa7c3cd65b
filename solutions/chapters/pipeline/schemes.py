"""The figures of the pipeline assignment. Ringed numbers are the sections of the head lines."""

from hydrokit.pipeline.scheme import intake_scheme
from hydrokit.schematic import ACCENT, Scheme
from solutions.sketches import sketches


def gravity_intake() -> Scheme:
    return intake_scheme("A")


def siphon_intake() -> Scheme:
    return intake_scheme("B")


def energy_lines() -> Scheme:
    """The bore narrows halfway along."""
    return sketches(
        "l",
        "e",
        lambda x: 0.9 - 1.1 * x if x < 0.5 else 0.3 - 0.2 * (x - 0.5),
        lambda x: 0.9 - 0.2 * x if x < 0.5 else 0.68 - 1.1 * (x - 0.5),
        lambda x: 0.7 - 0.2 * x if x < 0.5 else 0.9 - 0.6 * (x - 0.5),
    )


def faulty_lines() -> Scheme:
    """The energy line, and not the piezometric one, is brought to the centre of a free outlet."""
    s = Scheme(540, 250)
    s.tank((20, 20), 110, 190, level=45)
    s.pipe((128, 165), (440, 165), arrows=[0])
    s.jet((440, 165), (515, 225))
    s.line((130, 45), (134, 45), (134, 62), (440, 165), width=2.2)
    s.line((136, 96), (440, 199), color=ACCENT, dashed=True)
    s.label((260, 100), "e", "up")
    s.label((400, 190), "e_p", "down")
    return s
