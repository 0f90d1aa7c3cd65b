"""What kind of slip it is, in words that never give the correction away."""

from hydrokit.text import Text

EITHER = Text("{}, or {}", "{}, либо {}")
ABOUT_UNITS = {"unconverted", "misconverted", "percent", "answer_unit", "fraction"}
# Each completes "Likely slip, line 7: …". The first blank is a name, and the second a unit.
CAUSES = {
    "unconverted": Text("{} is still in {}", "величина {} не переведена из {}"),
    "misconverted": Text("{} is converted from {} wrongly", "величина {} неверно переведена из {}"),
    "percent": Text("{} is still in percent", "величина {} осталась в процентах"),
    "answer_unit": Text(
        "{} is asked for in {}, and is given in another unit",
        "величина {} требуется в {}, а получена в других единицах",
    ),
    "fraction": Text(
        "{} is a fraction, where percent is asked for",
        "величина {} получена в долях единицы, а нужна в процентах",
    ),
    "units": Text("a unit is not converted", "не переведена единица измерения"),
    "degrees": Text("an angle is still in degrees", "угол остался в градусах"),
    "radians": Text(
        "an angle is in radians, where degrees are meant",
        "угол получен в радианах, а нужен в градусах",
    ),
    "angle": Text("degrees and radians are mixed up", "перепутаны градусы и радианы"),
    "celsius": Text("a temperature is still in °C", "температура осталась в °C"),
    "tens": Text(
        "a power of ten is lost or gained; check the units",
        "ошибка в порядке величины; проверьте единицы",
    ),
    "atmosphere": Text(
        "absolute and gauge pressures are mixed up", "перепутаны абсолютное и избыточное давления"
    ),
    "gravity": Text("g is missing or out of place", "множитель g потерян или стоит не на месте"),
    "factor": Text(
        "a numerical factor is wrong or missing", "числовой множитель неверен или потерян"
    ),
    "number": Text("check the number {}", "проверьте число {}"),
    "some_number": Text("one of the numbers is wrong", "одно из чисел неверно"),
    "outer": Text(
        "check the value of {}, which is set outside this cell",
        "проверьте значение {}: оно задано вне этой ячейки",
    ),
    "typed": Text(
        "{} is typed in, where the value should follow from the givens",
        "вписано готовое значение {}, а оно должно зависеть от исходных данных",
    ),
    "constant_term": Text(
        "a constant term is missing or wrong", "постоянное слагаемое потеряно или неверно"
    ),
    "lost_term": Text("a term is missing", "не хватает слагаемого"),
    "overwritten": Text(
        "{} gets a new value here, and what was summed in it is lost",
        "здесь {} получает новое значение, а накопленная сумма теряется",
    ),
    "lost_factor": Text("a factor or a divisor is missing", "не хватает множителя или делителя"),
    "extra_term": Text("there is a term too many", "есть лишнее слагаемое"),
    "extra_factor": Text(
        "there is a factor or a divisor too many", "есть лишний множитель или делитель"
    ),
    "complement": Text(
        "a share is confused with what remains of the whole", "перепутаны доля и остаток от целого"
    ),
    "sign": Text("a sign is wrong", "перепутан знак"),
    "order": Text("a difference is taken the wrong way round", "разность взята в обратном порядке"),
    "times": Text("multiplication and division are mixed up", "перепутаны умножение и деление"),
    "upside_down": Text("a ratio is upside down", "дробь перевёрнута"),
    "operator": Text(
        "one of the operations is not the one meant", "одно из действий выбрано неверно"
    ),
    "whole_division": Text(
        "// drops the fraction of a quotient", "знак // отбрасывает дробную часть частного"
    ),
    "brackets": Text("brackets are missing or misplaced", "скобки пропущены или стоят не на месте"),
    "power": Text("an exponent is wrong or missing", "степень неверна или потеряна"),
    "root": Text("a root is missing", "потерян корень"),
    "function": Text("{} is not the function needed here", "здесь нужна не функция {}, а другая"),
    "extra_function": Text("{} is not needed here", "функция {} здесь лишняя"),
    "lost_function": Text("a function is left out", "пропущена функция"),
    "rounding": Text(
        "the result is not rounded as it should be", "результат не округлён как требуется"
    ),
    "arguments": Text(
        "the arguments of a call are in the wrong order", "перепутан порядок аргументов при вызове"
    ),
    "lost_argument": Text("{} is given too few arguments", "функции {} передано не всё, что нужно"),
    "variable": Text("{} is not the quantity needed here", "здесь нужна не величина {}, а другая"),
    "exchanged": Text("two quantities have changed places", "две величины перепутаны местами"),
    "index": Text("the wrong item of a list is taken", "из списка взят не тот элемент"),
    "word": Text("{} is not the right word here", "значение {} здесь не подходит"),
    "comparison": Text("a comparison is the wrong way round", "перепутан знак сравнения"),
    "condition": Text(
        "the condition does not pick the right case", "условие выбирает не тот случай"
    ),
    "formula": Text(
        "this is the first formula that goes wrong",
        "это первая формула, которая даёт неверный результат",
    ),
}

_TOPICS = {
    Text("units are not converted", "не переведены единицы измерения"): (
        *ABOUT_UNITS, "units", "tens", "celsius",
    ),
    Text("degrees and radians are mixed up", "перепутаны градусы и радианы"): (
        "degrees", "radians", "angle",
    ),
    Text("a number or a numerical factor is wrong", "неверное число или числовой множитель"): (
        "factor", "number", "some_number", "outer",
    ),
    Text("a number is typed in for a given", "вместо исходной величины вписано число"): ("typed",),
    Text("a term is missing", "не хватает слагаемого"): (
        "lost_term", "constant_term", "overwritten",
    ),
    Text("a sign is wrong", "перепутан знак"): ("sign", "order"),
    Text("an exponent or a root is wrong", "неверная степень или корень"): ("power", "root"),
    Text("a function is wrong, missing or wrongly called", "функция выбрана или вызвана неверно"): (
        "function", "extra_function", "lost_function", "arguments", "lost_argument",
    ),
    Text("one quantity is taken for another", "одна величина принята за другую"): (
        "variable", "exchanged", "index",
    ),
    Text("the wrong case is picked", "выбран не тот случай"): ("comparison", "condition", "word"),
    Text("a formula is wrong", "неверная формула"): ("formula", "operator"),
}  # fmt: skip
# What the class report counts: related kinds together, and no student's own names.
TOPICS = CAUSES | {kind: topic for topic, kinds in _TOPICS.items() for kind in kinds}
