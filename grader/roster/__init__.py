"""Reading a class list as people save it, and giving out variants.

`read_list` reads a file into plain data, and `describe` puts that in words. `enrol` tells what
the class would become, and `new_class.new_class` or `update_roster` writes it.
"""

from grader.roster.account import describe
from grader.roster.class_list import ClassList, read_list
from grader.roster.columns import Role
from grader.roster.enrolment import Enrolment, enrol, update_roster

__all__ = ["ClassList", "Enrolment", "Role", "describe", "enrol", "read_list", "update_roster"]
