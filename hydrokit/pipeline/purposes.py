"""The words of the explanatory note: the task, and what each step is for."""

from typing import NamedTuple

from hydrokit.pipeline.method import TITLES
from hydrokit.selfcheck.sheet import Task
from hydrokit.text import Text

SYSTEMS = {
    "A": Text(
        "Water flows by gravity from canal I to well II, through a straight pipe with a strainer. "
        "A pump lifts it from the well, through a suction pipe of the same diameter and a delivery "
        "pipe, into the open tank III. A nozzle passes it on to the open tank IV",
        "Вода самотёком поступает из канала I в колодец II по прямой трубе с фильтром. Насос "
        "забирает её из колодца по всасывающей трубе того же диаметра и подаёт по напорной трубе в "
        "открытый резервуар III, откуда она перетекает через насадок в открытый резервуар IV",
    ),
    "B": Text(
        "A siphon with a strainer and two bends carries water from canal I to well II. A pump "
        "lifts it from the well, through a suction and a delivery pipe, into tank III. An orifice "
        "passes it on to tank IV. Both tanks are closed, and have the same gauge pressure",
        "Вода поступает из канала I в колодец II по сифону с фильтром и двумя поворотами. Насос "
        "забирает её из колодца по всасывающей трубе и подаёт по напорной трубе в резервуар III, "
        "откуда она перетекает через отверстие в резервуар IV. Резервуары закрыты, избыточное "
        "давление в них одинаково",
    ),
}


class Purpose(NamedTuple):
    title: Text
    words: Text | None


# By a step's key among the titles: one of its answers, and what it is for.
_STEPS = {
    "bore": ("K", Text(
        "The intake is sized by the flow modulus that passes the design flow under the trial "
        "difference of levels. The smallest tabulated diameter with no less a modulus is adopted "
        "[2].",
        "Диаметр водозаборной трубы подберём по модулю расхода, при котором расчётный расход "
        "проходит под предварительно заданной разностью уровней. Принимаем наименьший табличный "
        "диаметр с модулем не меньше требуемого [2].",
    )),
    "levels": ("h_act", Text(
        "The canal and the well are both at rest under the atmosphere, so the well stands lower "
        "by the whole loss in the adopted pipe. Friction is found by Shifrinson's formula [3].",
        "Найдём, на сколько уровень в колодце ниже, чем в канале. Обе поверхности неподвижны и "
        "открыты в атмосферу, поэтому разность уровней равна полным потерям в принятой трубе. "
        "Трение учтём по формуле Шифринсона [3].",
    )),
    "siphon": ("h_crest", Text(
        "A siphon works while the pressure at its crest stays within the limits. It is found from "
        "Bernoulli's equation, between the canal's surface and the crest.",
        "Сифон работает, пока давление в гребне не выходит за допускаемые пределы. Проверим это по "
        "уравнению Бернулли для поверхности канала и сечения в гребне.",
    )),
    "suction": ("h_loss_s", Text(
        "The loss to friction, the strainer and the two bends is needed for both the height of "
        "the pump and its head.",
        "Определим потери на трение, в фильтре и двух поворотах всасывающей трубы: от них зависят "
        "и высота установки насоса, и его напор.",
    )),
    "height": ("h_s_max", Text(
        "The pressure at the pump's inlet limits its height. Bernoulli's equation is written "
        "between the well's surface and the inlet.",
        "Высота установки насоса ограничена давлением на входе в него. Найдём её предел из "
        "уравнения Бернулли для поверхности воды в колодце и входного сечения насоса.",
    )),
    "delivery": ("h_loss_d", Text(
        "The delivery pipe loses head to friction, its bend and the exit into tank III.",
        "Определим потери в напорной трубе: на трение, в повороте и на выходе в резервуар III.",
    )),
    "head": ("H", Text(
        "The pump must raise the water from the well to the head of tank III, and make up the "
        "losses in both its pipes.",
        "Найдём напор, который нужен, чтобы подать воду из колодца в резервуар III и покрыть "
        "потери во всасывающей и напорной трубах.",
    )),
    "power": ("N_u", Text(
        "The useful power is the energy that the water receives in a second.",
        "Найдём полезную мощность, то есть энергию, которую вода получает в насосе за секунду.",
    )),
    "outlet": ("h3", Text(
        "The whole flow passes from tank III to tank IV through a drowned outlet. The difference "
        "of levels that this takes is judged, and the outlet is resized for the head wanted.",
        "Весь расход перетекает из резервуара III в резервуар IV через затопленный выпуск. Найдём "
        "нужную для этого разность уровней, оценим её и подберём выпуск под заданный напор.",
    )),
    "lines": ("heads", Text(
        "The total head $e$ is followed downstream from the canal's surface: each loss lowers it, "
        "and the pump raises it. The piezometric head is less by the velocity head $v^2/2g$.",
        "Проследим полный напор $e$ по течению, начиная с поверхности канала: каждая потеря его "
        "уменьшает, а насос увеличивает. Пьезометрический напор меньше полного на скоростной "
        "напор $v^2/2g$.",
    )),
    "regime": ("Re", Text(
        "Shifrinson's formula for λ is made for the fully rough zone [3]. The Reynolds number "
        "shows which zone each pipe is in.",
        "Формула Шифринсона для λ получена для квадратичной зоны сопротивления [3]. Проверим по "
        "числу Рейнольдса, в какой зоне работает каждая труба.",
    )),
    "system": ("k_net", Text(
        "To choose a pump, the required head must be known at any flow. It is the static head, "
        "counted from the canal, and losses that grow as the square of the flow.",
        "Для подбора насоса нужно знать потребный напор при любом расходе. Он складывается из "
        "статического напора, отсчитанного от канала, и потерь, растущих как квадрат расхода.",
    )),
    "pump": ("pump", Text(
        "A pump and an impeller are chosen from the course's catalogue [1]. They must give at "
        "least the required head at the design flow, and should take little power to do so.",
        "Подберём по каталогу курса [1] насос и диаметр колеса так, чтобы при расчётном расходе "
        "напор был не меньше потребного, а мощность на валу — возможно меньшей.",
    )),
    "duty": ("Q_A", Text(
        "With its valve open the pump works at point A, where its curve meets the system's. The "
        "shaft power is found there, and with the flow throttled to the design value.",
        "При открытой задвижке насос работает в точке A, где его характеристика пересекает "
        "характеристику сети. Найдём мощность на валу в этой точке и при дросселировании до "
        "расчётного расхода.",
    )),
    "cavitation": ("NPSH", Text(
        "The chosen pump is safe from cavitation if the installation leaves it no less than its "
        "allowable margin.",
        "Проверим выбранный насос на кавитацию: запас, который обеспечивает установка, должен "
        "быть не меньше допускаемого.",
    )),
}  # fmt: skip


def purpose_of(task: Task) -> Purpose:
    """A step is known by its answers, since an older assignment has fewer steps."""
    for key, (answer, words) in _STEPS.items():
        if answer in task.units:
            return Purpose(TITLES[key], words)
    return Purpose(task.parts[0].label, None)
