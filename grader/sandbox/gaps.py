"""What a system may be unable to enforce, in the words that the instructor reads."""

from collections.abc import Collection

from grader.speech import say

GAPS = {
    "files": (
        "Student code can read and change any file that you can, the solutions included.",
        "Код студента может читать и менять все доступные вам файлы, в том числе решения.",
    ),
    "attributes": (
        "Student code can change the permissions and dates of your files.",
        "Код студента может менять права доступа и даты ваших файлов.",
    ),
    "network": (
        "Student code can reach the network or this computer's services.",
        "Код студента может выходить в сеть и обращаться к службам этого компьютера.",
    ),
    "signals": (
        "Student code can stop your other programs, the grader included.",
        "Код студента может останавливать другие ваши программы, в том числе проверку.",
    ),
    "processes": (
        "Student code can start other programs and leave them running.",
        "Код студента может запускать другие программы и оставлять их работать.",
    ),
    "threads": (
        "The number of threads that student code starts is not capped.",
        "Число потоков, которые запускает код студента, не ограничено.",
    ),
    "memory": (
        "Memory is only watched, so student code can briefly take more than its limit.",
        "За памятью лишь следят, и код студента может ненадолго превысить предел.",
    ),
    "disk": (
        "The total size of the files that student code writes is not capped.",
        "Общий размер файлов, которые пишет код студента, не ограничен.",
    ),
}


def in_words(gaps: Collection[str]) -> list[str]:
    return [say(*words) for gap, words in GAPS.items() if gap in gaps]
