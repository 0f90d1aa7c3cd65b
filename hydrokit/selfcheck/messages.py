"""What a student is told about an answer."""

from hydrokit.text import Text

STATUSES = {
    "right": Text("right", "верно"),
    "carried": Text("counted", "засчитано"),
    "partly": Text("partly right", "верно частично"),
    "wrong": Text("wrong", "неверно"),
    "not_always": Text(
        "right here, but not on other numbers", "верно здесь, но не на других данных"
    ),
    "unsupported": Text("not counted", "не засчитано"),
    "invalid": Text("cannot be read", "не удалось прочитать"),
    "blank": Text("not answered yet", "ответа пока нет"),
}

NO_ANSWER = Text("no answer", "ответа нет")  # once the work has been handed in
NO_ANSWER_THERE = Text("For some it gives no answer.", "На некоторых из них ответа нет.")

FAULTS = {
    "no_function": Text(
        "The function is not defined. Keep its name as it was handed out.",
        "Функция не определена. Её имя должно остаться таким, каким было в задании.",
    ),
    "no_return": Text(
        "The function returns nothing. Its last line must begin with return.",
        "Функция ничего не возвращает: её последняя строка должна начинаться с return.",
    ),
    "not_a_dict": Text(
        'Return a dictionary with a name for each result, such as {{"H": H}}.',
        'Верните словарь, в котором у каждого результата есть имя, например {{"H": H}}.',
    ),
    "missing": Text(
        'The returned dictionary has no "{}".', 'В возвращаемом словаре нет ключа "{}".'
    ),
    "exception": Text(
        "The function stopped with an error before it got here. {}",
        "Функция остановилась с ошибкой, не дойдя до этой величины. {}",
    ),
    "none": Text("The value is None, not an answer.", "Вместо ответа получено None."),
    "text": Text(
        "This is text ({}). Return a number, with no quotes and no unit.",
        "Это текст ({}). Нужно число, без кавычек и без единицы измерения.",
    ),
    "list": Text(
        "Several numbers stand where one is wanted. Decimals take a point: 2.5, not 2,5.",
        "Вместо одного числа получено несколько. Дробную часть отделяет точка: 2.5, а не 2,5.",
    ),
    "not_a_number": Text("This is not a number but {}.", "Это не число, а {}."),
    "not_finite": Text(
        "The value is {}. Look for a division by zero or a root of a negative number.",
        "Получено значение {}. Поищите деление на ноль или корень из отрицательного числа.",
    ),
    "dimension": Text(
        "The unit ({}) cannot be converted to the one asked for.",
        "Единицу измерения ({}) нельзя перевести в требуемую.",
    ),
    "not_an_option": Text("Answer with one of: {}.", "Допустимые ответы: {}."),
    "not_a_list": Text("A list of numbers is wanted here.", "Здесь нужен список чисел."),
    "not_a_curve": Text(
        "A curve is two lists of equal length: (abscissas, ordinates).",
        "Кривая задаётся двумя списками равной длины: (абсциссы, ординаты).",
    ),
    "not_two_lines": Text(
        "Two lists of {} numbers each are wanted: (total heads, piezometric heads).",
        "Нужны два списка по {} чисел: (полные напоры, пьезометрические напоры).",
    ),
    "not_a_design": Text(
        "Return the choices in brackets, in this order: {}.",
        "Перечислите выбранные значения в скобках, в таком порядке: {}.",
    ),
    "few_points": Text(
        "The curve needs at least {} different points.",
        "Для кривой нужно не меньше {} различных точек.",
    ),
    "too_large": Text("The answer holds too many numbers.", "В ответе слишком много чисел."),
    "needs": Text(
        "This step needs {} from an earlier one.",
        "Для этого шага нужен результат одного из предыдущих: {}.",
    ),
    "module": Text(
        "The code needs {}, which was neither installed nor handed in with the notebook.",
        "Коду нужен модуль {}, но он не установлен и не сдан вместе с блокнотом.",
    ),
    "file": Text(
        "The code needs the file {}, which was not handed in with the notebook.",
        "Коду нужен файл {}, но он не сдан вместе с блокнотом.",
    ),
    "forbidden": Text(
        "The grader lets no code start programs, use the network or reach other folders. {}",
        "При проверке нельзя запускать программы, обращаться к сети и к другим папкам. {}",
    ),
    "timeout": Text(
        "The code ran out of time. Look for a loop that never ends.",
        "Код не уложился в отведённое время. Поищите цикл, который не завершается.",
    ),
    "memory": Text("The code ran out of memory.", "Коду не хватило памяти."),
    "crash": Text("The code shut Python down.", "Код аварийно завершил работу Python."),
}
UNKNOWN_FAULT = Text("The answer could not be read.", "Ответ не удалось прочитать.")
RESCUED = Text(
    "The function stopped with an error, so this is what its variable held by then. {}",
    "Функция остановилась с ошибкой, поэтому взято значение переменной на тот момент. {}",
)

LIKELY = Text("Likely slip: {}.", "Вероятная ошибка: {}.")
SAME_SLIP = Text("The same slip as above.", "Та же ошибка, что и выше.")
EITHER_UNIT = Text(
    "This looks like a unit that was not converted, in a given or in the answer.",
    "Похоже, не переведена единица измерения — в исходных данных или в ответе.",
)
WRONG_SIGN = Text("The size is right; check the sign.", "Модуль верен; проверьте знак.")
CLOSE = Text(
    "Close. Keep more figures on the way, and look for a small term left out.",
    "Близко. Сохраняйте больше знаков и проверьте, не потеряно ли малое слагаемое.",
)
IMPOSSIBLE = Text("This value is physically impossible.", "Такое значение физически невозможно.")
WRONG_LENGTH = Text("The list must have {} numbers.", "Чисел в списке должно быть {}.")
WRONG_ENTRIES = Text("Wrong entries, counting from 1: {}.", "Неверные элементы (счёт с 1): {}.")
SHORT_CURVE = Text(
    "The points cover too little of the range. Check the unit of the abscissa too.",
    "Точки охватывают слишком малую часть диапазона. Проверьте и единицы по оси абсцисс.",
)
USES_WRONG = Text("It depends on {}, so mend that first.", "Зависит от {}: начните оттуда.")
CARRIED = Text(
    "It differs from the key, but follows rightly from your earlier results.",
    "Отличается от эталона, но верно получено из ваших предыдущих результатов.",
)
FOLLOWS = Text(
    "It differs from the key, but follows rightly from your {}.",
    "Отличается от эталона, но верно получено из ваших значений: {}.",
)
ONE_SLIP = Text(
    "It differs from the key only by the slip that has already cost you {}.",
    "Отличается от эталона лишь из-за ошибки, за которую уже снижен балл в {}.",
)
RAN_ELSEWHERE = Text(
    "On your numbers, a slip that has already cost a point stopped the function. On other numbers "
    "it runs through, and this part is worked out rightly.",
    "На ваших данных функцию остановила ошибка, за которую балл уже снижен. На других данных она "
    "доходит до конца, и эта величина вычисляется верно.",
)
DOES_NOT_FOLLOW = Text(
    "It is not carried forward: it does not follow from your {} either.",
    "Не засчитано и как следствие прежней ошибки: из ваших значений ({}) оно тоже не получается.",
)
ONLY_FITS = Text(
    "It is not carried forward. It fits your {}, but not on other givens, as a formula would; "
    "typed numbers are carried only from a slip that can be recognised.",
    "Как следствие прежней ошибки не засчитано. С вашими значениями ({}) оно согласуется, но на "
    "других данных не ведёт себя как формула, а готовые числа засчитываются только после "
    "распознанной ошибки.",
)
UNSUPPORTED = Text(
    "A choice counts only together with the number that it rests on, {}.",
    "Выбор засчитывается только вместе с величиной, на которой он основан: {}.",
)
PRACTICE_ANSWER = Text(
    "This is the answer for the practice numbers, not for your variant.",
    "Это ответ для тренировочных данных, а не для вашего варианта.",
)
