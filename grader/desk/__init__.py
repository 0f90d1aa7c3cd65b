"""The instructor's desk: the commands' work in a browser, as an extension of Jupyter Server.

A screen is a module of `screens/`, found by itself, and a template. It takes what was typed, calls
the function that the command calls, and shows what comes back. See `visit.py`.
"""


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": "grader.desk.handlers"}]
