"""What the pipeline's note and the labs' reports share: their form, title page and calculation.

In Russian the form follows ГОСТ 7.32 and 2.105; in English it is a plain report.
"""

# By problem: the file that a student writes, and that the instructor's copy is named after.
FILE_NAMES = {
    **{f"pipeline.{task}": f"pipeline-{task}-note.pdf" for task in "AB"},
    **{f"lab.{number}": f"lab{number}-report.pdf" for number in "1234"},
}
