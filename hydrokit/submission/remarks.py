"""What the instructor is told of a notebook that was mended or refused."""

from hydrokit.text import Text

OLD_FORMAT = Text(
    "The notebook is in the old format 3 and was converted.",
    "Блокнот сохранён в старом формате 3 и был преобразован.",
)
NO_LABELS = Text(
    "The cells have lost their labels and were recognised by their content.",
    "Метки ячеек потеряны; ячейки опознаны по содержимому.",
)
MANY_CELLS = Text(
    "The notebook has {} cells; the limit is {}.", "Ячеек в блокноте: {}; допускается не более {}."
)
MUCH_CODE = Text(
    "The code has {} characters; the limit is {}.", "Знаков в коде: {}; допускается не более {}."
)
DEFINED_TWICE = Text(
    "{} is defined more than once; what was last checked counts.",
    "Функция {} определена несколько раз; засчитана та, которую проверяли последней.",
)
NOT_DEFINED = Text("{} is not in the notebook.", "В блокноте нет функции {}.")
TEXT_AS_CODE = Text(
    "Cell {} is a text cell that holds an answer; it ran as code.",
    "В текстовой ячейке {} записано решение; она выполнена как код.",
)
SYNTAX = Text("Cell {} has a syntax error ({}).", "В ячейке {} синтаксическая ошибка ({}).")
FIRST_CELL = Text(
    "The first cell was deleted or changed; the released one was run first.",
    "Первая ячейка удалена или изменена; сначала выполнена исходная.",
)
PUT_BACK = Text(
    "Deleted lesson code was put back for {}.", "Восстановлен удалённый код урока, задающий {}."
)
COPIES = Text(
    "Copies of released cells were run only once.", "Копии выданных ячеек выполнены один раз."
)
JOINED = Text(
    "Cells {} to {} are one piece of code and were joined.",
    "Ячейки с {} по {} составляют один фрагмент кода и были объединены.",
)
