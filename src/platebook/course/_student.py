"""A student, whose name decides the numbers in each task and where the answers are kept."""

import hashlib
import itertools
import os
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError, suggestion
from platebook.course._answers import Attempts, read_answers
from platebook.course._tasks import Task, assign
from platebook.units import MPa, kPa, mm

Pick = Callable[..., Any]
FOLDER = "course-answers"


class Student:
    """``name`` is a name or a number. Capitals and extra spaces do not count.

    Without a name the tasks have the example's numbers. With ``folder=None`` nothing is kept.
    """

    def __init__(
        self, name: str | int = "", folder: str | os.PathLike[str] | None = FOLDER
    ) -> None:
        if not isinstance(name, str | int):
            raise InputError("name", 'give a name or a number, such as "Ada Lovelace".')
        self._name = " ".join(str(name).split())
        self._key = unicodedata.normalize("NFKC", self._name).casefold()
        stem = "-".join(re.findall(r"\w+", self._key))[:40] or "no-name"
        # The digest parts names that give the same stem.
        file = f"{stem}-{_digest(self._key).hex()[:12]}.jsonl"
        self._path = None if folder is None else Path(folder, file).absolute()
        self._tasks: dict[str, Task] = {}

    @property
    def panel(self) -> dict[str, Any]:
        """The student's own panel, which the lessons share, as inputs of ``dnv.check_panel``."""
        pick = self.picker("panel")
        # No choice has λ_p or λ_T near 1, where a missing root or square would be marked correct.
        return {
            "s": pick(750, 700, 725, 800) * mm,
            "l": pick(3000, 2800, 3200, 3400) * mm,
            "t": pick(12, 13, 14) * mm,
            "stiffener": pick("T 250x10+140x14", "T 240x10+140x12", "T 220x10+130x14"),
            "f_y": 355 * MPa,
            "sigma_x": pick(120, 100, 110) * MPa,
            "p": pick(80, 70, 90) * kPa,
            "pressure_side": "plate",
        }

    def picker(self, topic: str) -> Pick:
        """A function that picks one of its arguments, or the first if the student has no name.

        For one name and topic, its calls give the same series on any computer.
        """
        calls = itertools.count()

        def pick(*options: Any) -> Any:
            number = int.from_bytes(_digest(f"{self._key}\n{topic}\n{next(calls)}"))
            return options[number % len(options) if self._key else 0]

        return pick

    def ask(self, number: str, task: Task | Callable[[Pick], Task]) -> Task:
        """Number a task and keep its answers. A function gets a picker, and returns the task."""
        task = task if isinstance(task, Task) else task(self.picker(number))
        assign(task, Attempts(self._path, self._name, number))
        self._tasks[number] = task
        return task

    def __getitem__(self, number: str) -> Any:
        """A task that has been asked: ``me["1.1"].check(sigma_xRd)``."""
        if number not in self._tasks:
            problem = f"run the cell of task {number} first. {suggestion('', self._tasks)}"
            raise InputError("number", problem)
        return self._tasks[number]

    def __repr__(self) -> str:
        if self._name:
            text = f"The numbers in this lesson are those of {self._name}."
        else:
            text = "These are the example's numbers. For your own, type your name and run again."
        with suppress(OSError):
            text += self._kept_text(self._path) if self._path else ""
        return text

    def _repr_html_(self) -> str:
        return f"<p><b>{escape(repr(self))}</b></p>"

    def _kept_text(self, path: Path) -> str:
        if last := {answer.task: answer.correct for answer in read_answers(path)}:
            marks = [mark is True for mark in last.values() if mark is not None]
            return f" Your answers are saved. So far, {sum(marks)} of {len(marks)} are correct."
        # A name that was typed differently yesterday shows up here.
        firsts = (read_answers(file)[:1] for file in sorted(path.parent.glob("*.jsonl")))
        names = ", ".join(answer.student for first in firsts for answer in first if answer.student)
        return names and f" No answers are saved for you yet. There are answers of: {names}."


def tasks_of(student: Student) -> dict[str, Task]:
    return dict(student._tasks)


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()
