"""The conventions, the closing cells and the conclusion of both tasks."""

from pathlib import Path

from solutions.problem import Text, Written

CONVENTIONS = Text(
    r"Take ρ = 1000 kg/m³, $g$ = 9.81 m/s² and an atmosphere of 100 kPa. All pipes are steel, "
    r"with Δ = 0.1 mm and a bore equal to the nominal diameter; for all of them use "
    r"$\lambda = 0.11\,(\Delta/d)^{0.25}$. A strainer with its non-return valve has ζ = 3, entry "
    "included. A bend of the suction pipe ($R = 6d$) has ζ = 0.083, any other bend 0.2, and an "
    "exit into a tank 1. Each step receives your own earlier results, so one slip costs points "
    "only once.",
    r"Примите ρ = 1000 кг/м³, $g$ = 9,81 м/с², атмосферное давление 100 кПа. Все трубы стальные, "
    r"Δ = 0,1 мм, внутренний диаметр равен условному; для всех труб берите "
    r"$\lambda = 0{,}11\,(\Delta/d)^{0{,}25}$. Для фильтра с обратным клапаном ζ = 3 вместе со "
    "входом; для поворота всасывающей трубы ($R = 6d$) ζ = 0,083, для остальных поворотов 0,2, для "
    "выхода в резервуар 1. На каждом шаге используются ваши прежние результаты, поэтому за одну "
    "ошибку баллы снимаются один раз.",
)

CONCLUSION = Written(
    Text(
        "Write the conclusion of your note. Why does the real difference of levels differ from "
        "the trial one? What limits the pump's height? Where does its head go? Can the outlet be "
        "built as given, and what would you change? Does the formula for λ suit the zone of "
        "friction? Which pump did you choose, and may it stand where it was placed? Then save the "
        "notebook and run the cell above again: this text goes into the note.",
        "Напишите вывод для записки. Почему действительная разность уровней отличается от "
        "предварительной? Чем ограничена высота всасывания? На что расходуется его напор? "
        "Осуществим ли заданный выпуск и что бы вы изменили? Отвечает ли формула для λ зоне "
        "сопротивления? Какой насос выбран и допустима ли для него принятая высота установки? "
        "Затем сохраните блокнот и ещё раз выполните ячейку выше: этот текст попадёт в записку.",
    ),
    Text(
        "The diameter was rounded up and chosen by friction alone, while the real difference of "
        "levels includes the strainer and the exit, so it may fall on either side of the trial "
        "one. The pump's height is limited by the pressure at its inlet, the lowest in its pipes; "
        "a real pump also needs its own margin against cavitation.\n\n"
        "Most of the head is static, and the losses take the rest. The energy line closes on tank "
        "III, which confirms the head. If the outlet needs more than 10 m, the result is only "
        "formal, and the outlet must be widened to the diameter found.\n\n"
        "The pipes are in the transitional zone, where Shifrinson's formula understates λ; the "
        "head is mostly lift, and hardly suffers. With its valve open the chosen pump gives more "
        "than the design flow, so it must be throttled. If the margin available is below the "
        "allowable one, the pump must be lowered to the allowable height. With tank III where it "
        "is, that does not change the required head.",
        "Диаметр округлён в большую сторону и выбран только по трению, а действительная разность "
        "уровней включает потери в фильтре и на выходе, поэтому она может оказаться и меньше, и "
        "больше предварительной. Высота всасывания ограничена давлением на входе в насос, где оно "
        "наименьшее; реальному насосу нужен ещё и кавитационный запас.\n\n"
        "Основная часть напора — статическая, остальное составляют потери. Напорная линия "
        "замыкается на резервуар III, что подтверждает найденный напор. Если выпуску нужно больше "
        "10 м, ответ формален, и выпуск следует расширить до найденного диаметра.\n\n"
        "Трубы работают в доквадратичной зоне, где формула Шифринсона занижает λ; на напоре это "
        "почти не сказывается, так как он в основном статический. При открытой задвижке подача "
        "выбранного насоса больше расчётной, и его нужно дросселировать. Если кавитационный запас "
        "установки меньше допускаемого, насос следует опустить до допускаемой высоты. При прежней "
        "отметке резервуара III потребный напор от этого не изменится.",
    ),
    points=2,
)


def closing_cells(task):
    return Path(__file__).with_name("closing.md").read_text(encoding="utf-8").format(task=task)
