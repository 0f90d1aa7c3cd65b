"""A place where one job runs at a time, confined as far as this system allows."""

import sys

from grader.errors import CourseError
from grader.sandbox.forking import Forking
from grader.sandbox.gaps import GAPS
from grader.sandbox.standing_by import StandbyLauncher
from hydrokit.runner.job import Job, Outcome
from hydrokit.runner.supervisor import CannotRun, Supervisor

CAN_FORK = sys.platform == "linux"


class Slot(Supervisor):
    def __init__(self, forking: Forking, portable: bool = not CAN_FORK) -> None:
        super().__init__(StandbyLauncher if portable else forking.new_launcher)
        self.gaps = set(GAPS) if portable else set()

    def run(self, job: Job) -> Outcome:
        try:
            return super().run(job)
        except CannotRun as error:
            lead = "Код студентов не запускается; баллы никто не потерял. " * (job.lang == "ru")
            raise CourseError(f"{lead}{error}") from error
