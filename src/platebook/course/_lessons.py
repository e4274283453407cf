"""The tasks of the lessons outside their notebooks: one exercise, or the solutions of all."""

import ast
import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError, suggestion
from platebook._core.files import replace_file, require_writable, shipped
from platebook._report.html.style import style_html
from platebook.course._exercise import Exercise
from platebook.course._student import FOLDER, Student, tasks_of
from platebook.course._tasks import Task, solved_html

_ASKED = re.compile(r'\bme\.ask\(\s*"([^"]+)"')


@dataclass(frozen=True)
class Lesson:
    """``cells`` are the code cells with the tag "task". They need only ``imports`` and ``me``."""

    path: Path
    title: str
    time: str
    imports: list[ast.stmt]
    cells: list[str]

    def tasks(self, student: Student) -> Iterator[Task]:
        names: dict[str, Any] = {"me": student}
        exec(compile(ast.Module(self.imports, []), self.path.name, "exec"), names)
        for cell in self.cells:
            before = tasks_of(student)
            exec(compile(cell, self.path.name, "exec"), names)
            yield from (task for task in tasks_of(student).values() if task not in before.values())


def read_lessons(folder: Path) -> list[Lesson]:
    return [_read(path) for path in sorted(folder.glob("course-*.ipynb"))]


def exercise(number: str) -> Exercise:
    """An exercise of the course with the example's numbers: ``exercise("2.1")``."""
    places = {
        asked: lesson
        for lesson in read_lessons(shipped("notebooks"))
        for cell in lesson.cells
        if "course.Exercise(" in cell
        for asked in _ASKED.findall(cell)
    }
    if (number := str(number)) not in places:
        raise InputError("number", f"there is no exercise {number}. {suggestion('', places)}")
    student = Student(folder=None)
    tasks = (tasks_of(student).get(number) for _ in places[number].tasks(student))
    return next(task for task in tasks if isinstance(task, Exercise))


def save_solutions(
    path: str | os.PathLike[str],
    student: str | int = "",
    *,
    answers: str | os.PathLike[str] = FOLDER,
    lessons: str | os.PathLike[str] | None = None,
) -> Path:
    """Write every task with this student's numbers and its solution, as one HTML page.

    answers: the folder with the students' answers. The last answer to each task is shown.
    lessons: a folder with your own versions of the notebooks. The code of their tasks is run.
    """
    path, who = Path(path), Student(student, answers)
    if path.suffix.lower() != ".html":
        raise InputError("path", f"{path.name!r} must end in .html.")
    require_writable(path)
    folder = shipped("notebooks") if lessons is None else Path(lessons)
    if not (found := [lesson for lesson in read_lessons(folder) if lesson.cells]):
        raise InputError("lessons", f"{folder} has no notebook course-*.ipynb with tasks.")
    title = escape(f"Solutions for {str(student).strip() or 'the example'}")
    rows, body = "", ""
    for index, lesson in enumerate(found):
        name = escape(lesson.title)
        rows += f'<tr><td><a href="#lesson-{index}">{name}</a><td>{escape(lesson.time)}'
        body += f'<h1 id="lesson-{index}">{name}</h1>'
        body += "".join(f"<section>{solved_html(task)}</section>" for task in lesson.tasks(who))
    style = (files(__package__) / "course.css").read_text(encoding="utf-8")
    replace_file(
        path,
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
        f'{style_html()}<style>{style}</style></head><body class="pb pb-page pb-solutions">'
        f'<h1>{title}</h1><table class="pb-table">{rows}</table>{body}</body></html>\n',
    )
    return path


def _read(path: Path) -> Lesson:
    try:
        cells = [(c, "".join(c["source"])) for c in json.loads(path.read_bytes())["cells"]]
    except (ValueError, KeyError, TypeError):
        raise InputError("lessons", f"{path.name} is not a notebook.") from None
    opening = cells[0][1] if cells else ""
    time = re.search(r"Day \d+, \d+ minutes", opening)
    code = [(cell, source) for cell, source in cells if cell["cell_type"] == "code"]
    imports: list[ast.stmt] = []
    for _, source in code:
        with suppress(SyntaxError):  # a %%render cell
            imports += [
                s for s in ast.parse(source).body if isinstance(s, ast.Import | ast.ImportFrom)
            ]
    tasks = [source for cell, source in code if "task" in cell["metadata"].get("tags", [])]
    title = opening.partition("\n")[0].lstrip("# ")
    return Lesson(path, title, time[0] if time else "", imports, tasks)
