from hydrokit.text import Text
from solutions.bank import Chapter

chapter = Chapter(
    "pipeline",
    title=Text(
        "The pipeline assignment: calculation and drawing",
        "Расчётно-графическая работа: напорный трубопровод",
    ),
    summary=Text(
        "Calculate a water intake and its pump, draw the energy and piezometric lines, and write "
        "the note.",
        "Рассчитывать водозабор с насосом, строить напорную и пьезометрическую линии, оформлять "
        "записку.",
    ),
    order=50,
    hours=11,
    needs=["ch1"],
    errata=[
        "The manual's theory prescribes Altshul's formula and its example uses Shifrinson's. The "
        "course keeps Shifrinson's, although every pipe lies in the transitional zone.",
        "The manual gives a strainer ζ = 3 in its example and 10 + 2 in its table, and an exit "
        "ζ = 0.5 or 0.8–0.9. The course takes 3 and 1: only 1 closes the piezometric line on the "
        "receiving level.",
        "The manual's p_vac is in fact the lowest absolute pressure. The course calls it p_min, "
        "and takes 1 at as 100 kPa, as the manual's example does.",
        "The manual subtracts the atmosphere from the tank's gauge pressure, counts velocity "
        "heads twice, and measures the pump's lift from the canal. The pump lifts from the well.",
        "The manual's table of flow moduli follows Pavlovsky's formula with n = 0.012, and so "
        "implies a λ 1.6–1.7 times Shifrinson's at Δ = 0.1 mm. The course keeps the table for "
        "choosing the diameter only, and says that the two losses differ.",
        "The manual adds 10 % for the delivery pipe's fittings. The course teaches that allowance, "
        "but its tasks count each fitting.",
        "The manual stops at the useful power. The course goes on to a pump from a catalogue, its "
        "operating point and a check for cavitation, which nearly every height of task B fails.",
        "The manual gives no discharge coefficient for the nozzle; the course takes 0.82.",
        "The manual's figures and its Shevelev table are not available to us. The schemes are "
        "drawn from the wording, and the diameter is chosen by its table of flow moduli.",
    ],
)
