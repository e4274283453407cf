"""The lessons' notebooks, and their tasks as a student gets them."""

import json
from functools import cache

from platebook import course
from platebook.course._lessons import read_lessons
from platebook.course._student import tasks_of

from support.cases import ROOT

LESSONS = read_lessons(ROOT / "notebooks")


def cells_of(lesson):
    cells = json.loads(lesson.path.read_bytes())["cells"]
    return [cell | {"source": "".join(cell["source"])} for cell in cells]


@cache
def tasks_for(name):
    student = course.Student(name, folder=None)
    for lesson in LESSONS:
        list(lesson.tasks(student))
    return tasks_of(student)
