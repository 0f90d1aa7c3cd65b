"""Each command is the function of its name, in the module of its name."""

# What each does, in English and in Russian, in the order of a term.
COMMANDS = {
    "desk": (
        "Do all of this in a browser, with no more commands.",
        "Открыть кабинет преподавателя: всё то же самое в браузере, без команд.",
    ),
    "init": (
        "Make a class folder, and print each student's variant number.",
        "Создать папку класса и вывести номера вариантов.",
    ),
    "title": (
        "Set the title page of the class's notes and lab reports, and print it.",
        "Задать титульный лист записок и отчётов класса и вывести его.",
    ),
    "release": (
        "Write an assignment, and print the path of the zip to hand out.",
        "Выдать задание и вывести путь к архиву для студентов.",
    ),
    "collect": (
        "Take in students' work: a folder, a zip, a Moodle or Canvas download, or an exchange.",
        "Принять работы: папку, архив, выгрузку из Moodle или Canvas, папку обмена.",
    ),
    "grade": (
        "Mark what is new or changed, and print the marks.",
        "Проверить новые и изменённые работы и вывести баллы.",
    ),
    "feedback": (
        "Write a page for each graded student, and print the paths.",
        "Составить отзыв на каждую проверенную работу и вывести пути к ним.",
    ),
    "export": (
        "Write out the marks. Work that is not handed in or not graded has no mark, not a zero.",
        "Выгрузить баллы. У несданной или непроверенной работы стоит пропуск, а не ноль.",
    ),
    "status": (
        "Say where each assignment stands, and what to do next.",
        "Показать, что с каждым заданием и что делать дальше.",
    ),
    "term": (
        "Sum up the term with weights and a scale, and write the final sheet.",
        "Подвести итог семестра с весами и шкалой и составить ведомость.",
    ),
    "report": (
        "Write one page on the whole class, and print its path.",
        "Составить отчёт по всему классу и вывести путь к нему.",
    ),
    "roster": (
        "Print the roster as CSV; with a file, update it first. Nobody is ever dropped.",
        "Вывести список студентов в CSV; если дан файл, сначала обновить. Никто не удаляется.",
    ),
    "teams": (
        "Say who does an assignment together, and print the teams with their variants.",
        "Задать бригады для задания и вывести их состав и варианты.",
    ),
    "adjust": (
        "Change an assignment's points, tolerances or deadline, and print how it is marked.",
        "Изменить баллы, допуски или срок задания и вывести действующие правила.",
    ),
    "extend": ("Give one student a later deadline.", "Продлить срок одному студенту."),
    "mark": (
        "Give points by hand, with or without a notebook.",
        "Выставить баллы вручную, с блокнотом или без него.",
    ),
    "excuse": (
        "Leave one student's mark out of the sums.",
        "Освободить студента от задания: оно не войдёт в его итог.",
    ),
    "withdraw": (
        "Take a student out of the lists. Nothing is erased.",
        "Убрать выбывшего студента из списков. Ничего не стирается.",
    ),
    "remove": (
        "Take an assignment out of the sums. Nothing is erased.",
        "Снять задание: оно не войдёт в итоги. Ничего не стирается.",
    ),
    "undo": (
        "Take back the last command that changed the class.",
        "Отменить последнюю команду, изменившую класс.",
    ),
    "history": (
        "Print what was done to the class, or each change to a mark with its reason.",
        "Вывести историю команд или изменения баллов с их причинами.",
    ),
    "refresh": (
        "Show whose marks would move under today's solutions, physics and rules of marking.",
        "Показать, чьи баллы изменятся при нынешних решениях, формулах и правилах проверки.",
    ),
    "formgrader": (
        "Open nbgrader's formgrader on the class, to mark written answers and add comments.",
        "Открыть класс в formgrader, чтобы оценить письменные ответы и оставить замечания.",
    ),
    "paper": (
        "Write a paper for each student and the keys, as PDFs, and print their paths.",
        "Составить в PDF личные билеты для печати и ключ к ним и вывести пути к файлам.",
    ),
    "quiz": (
        "Write a question bank for Moodle, and print the paths of its files.",
        "Составить банк вопросов для Moodle и вывести пути к файлам.",
    ),
    "answers": ("Print the teacher's key.", "Вывести ответы для преподавателя."),
    "note": (
        "Write the pipeline assignment's note and drawing for a variant, as a key.",
        "Составить образец записки и чертежа к расчёту трубопровода для одного варианта.",
    ),
    "preview": (
        "Check a problem file, and show it as the student and the teacher will see it.",
        "Проверить файл задачи и показать её глазами студента и преподавателя.",
    ),
    "lab": (
        "Open a working copy of the course in JupyterLab.",
        "Открыть рабочую копию курса в JupyterLab.",
    ),
    "demo": (
        "Make up a class, grade it for real, and show the result.",
        "Создать вымышленный класс, по-настоящему проверить его работы и показать результат.",
    ),
    "bundle": (
        "Download the libraries for a classroom with no internet, and print the folder's path.",
        "Скачать библиотеки для аудитории без интернета и вывести путь к папке.",
    ),
    "build": (
        "Rebuild the teacher's and the student's notebooks.",
        "Пересобрать блокноты преподавателя и студента.",
    ),
}
