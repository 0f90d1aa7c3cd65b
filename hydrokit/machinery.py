"""The modules of hydrokit that are not physics, by what they do for the course."""

from hydrokit.text import Text

MACHINERY = {
    Text(
        "Checks your answers, and reads and runs a notebook as the grader does",
        "Проверка ответов; чтение и выполнение блокнота так же, как при оценивании",
    ): ("selfcheck", "tutor", "beginner", "hand_in", "notebook_file", "submission", "runner"),
    Text(
        "The sliders, the lab rig, and the pipeline's drawing and note; their chapters show how",
        "Ползунки, лабораторная установка, чертёж и записка; работа с ними показана в главах",
    ): ("explorations", "rig", "pipeline"),
    Text("Writes a calculation out step by step", "Запись расчёта по действиям"): ("worked",),
    Text(
        "Sets text and formulas as a PDF, and gives notes and reports their form",
        "Вёрстка текста и формул в PDF, оформление записки и отчётов",
    ): ("typeset", "documents"),
    Text("Draws the schemes", "Схемы к задачам"): ("schematic",),
    Text(
        "Checks arguments, reads files, and speaks two languages",
        "Проверка аргументов, чтение файлов, сообщения на двух языках",
    ): ("arguments", "spreadsheets", "text", "code_pages", "machinery"),
    Text("Starts the course", "Запуск курса"): ("installer", "launch", "lab_profile", "nearby"),
}
