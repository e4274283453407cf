"""What a lesson asks of a student: a choice, an experiment or a design."""

import re
import zlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from html import escape
from math import isnan
from typing import Any

import ipywidgets as widgets
import pint

from platebook._core.errors import InputError
from platebook._core.kinds import UnitSystem
from platebook._core.steps import Step
from platebook.course._answers import Attempts
from platebook.course._history import cell_that_sets, watch_for_errors
from platebook.course._panel import folded, framed, said_html, text_html, working_html
from platebook.workbook._parts import Shown, styled

Solution = Callable[[], Iterable[Step | str]]
_NOT_RUNNING = "Choose Run > Run All Cells to answer it."
_STOPPED = "your cell stopped with an error. The last line of that error says why."


@dataclass(frozen=True, repr=False)
class Feedback:
    """True if the answer is correct."""

    correct: bool
    message: str

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message


class Task(Shown):
    """The widgets are made when the task is shown, and the solution when it is asked for."""

    def __init__(
        self, title: str, text: str, solution: Solution, hint: str = "", units: UnitSystem = "SI"
    ) -> None:
        self._title, self._text, self._hint = title, text, hint
        self._solution, self._units = solution, units
        self._attempts = Attempts()

    def __repr__(self) -> str:
        return f"{self._title}. {self._text}\n{_NOT_RUNNING}"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """With the question as a page, for a notebook that is not running."""
        page = (
            '<div style="border-left: 6px solid #1f66a8; padding: 4px 12px; max-width: 900px">'
            f"{self._heading()}{self._options()}<p><i>{escape(_NOT_RUNNING)}</i></p></div>"
        )
        return super()._repr_mimebundle_(**options) | {"text/html": page}

    @cached_property
    def _widget(self) -> Any:
        self._feedback, solution = styled(widgets.HTML(), "pb-feedback"), widgets.HTML()
        try:
            kept = [answer.text for answer in self._attempts.read()]
        except OSError as error:
            kept = []
            self._say(f"Your earlier answers cannot be read. {error}", "pb-invalid")

        def unfold(_button: object) -> None:
            try:
                solution.value = "" if solution.value else self._solution_html()
            except Exception as error:  # Jupyter hides errors in callbacks
                solution.value = said_html(f"No solution. {error}", "pb-invalid")

        rows = [widgets.HTML(self._heading()), *self._fields(kept[-1] if kept else "")]
        rows += [self._feedback, widgets.HTML(self._folds(kept))]
        rows += [self._button("Solution", unfold, "pb-unfold"), solution]
        return framed(rows, "pb-exercise")

    def _heading(self) -> str:
        return f"<b>{text_html(self._title)}.</b> {text_html(self._text)}"

    def _options(self) -> str:
        return ""

    def _fields(self, kept: str) -> list[Any]:
        """The widgets that take an answer. They start with the one that was kept."""
        return []

    def _folds(self, kept: list[str]) -> str:
        return folded("Hint", working_html([self._hint])) if self._hint else ""

    def _solution_html(self) -> str:
        return working_html(self._solution(), self._units)

    def _button(self, label: str, action: Callable[..., None], css_class: str = "pb-check") -> Any:
        button = widgets.Button(description=label)
        button.on_click(action)
        return styled(button, css_class)

    def _say(self, text: str, tone: str) -> None:
        self._feedback.value = said_html(text, tone)

    def _respond(self, answer: str, feedback: Feedback) -> None:
        unmarked = feedback.message.startswith("Not marked")
        tone = "pb-ok" if feedback else "pb-invalid" if unmarked else "pb-fails"
        problem = self._keep(answer, feedback.correct)
        self._say(feedback.message + problem, "pb-invalid" if problem else tone)

    def _keep(self, answer: str, correct: bool | None) -> str:
        """What to tell the student if that fails."""
        try:
            self._attempts.add(answer, correct)
        except OSError as error:
            return f"\nThis answer is NOT saved. {error}"
        return ""


class Question(Task):
    """A question with answers to tick. ``right`` and ``wrong`` map each answer to its reason.

    Answers that start with a number keep that order. Others are shuffled.
    """

    def __init__(
        self, question: str, *, right: Mapping[str, str], wrong: Mapping[str, str], hint: str = ""
    ) -> None:
        if not right or right.keys() & wrong.keys():
            raise InputError("right", "give at least one answer, and none that is wrong too.")
        self._right, self._wrong = right, wrong
        self._choices = sorted([*right, *wrong], key=_place)
        solution = [f"{choice} — {right[choice]}" for choice in self._choices if choice in right]
        super().__init__("Question", question, lambda: solution, hint)

    def check(self, *ticked: str) -> Feedback:
        """Mark these answers, each given by its text."""
        if not ticked or not set(ticked) <= set(self._choices):
            return Feedback(False, "Not marked: tick one of the answers.")
        found = [self._right[choice] for choice in self._right if choice in ticked]
        objections = [self._wrong[choice] for choice in self._wrong if choice in ticked]
        if len(found) == len(self._right) and not objections:
            return Feedback(True, "Correct. " + "\n".join(found))
        count = [f"You have found {len(found)} of {len(self._right)}."] * (len(self._right) > 1)
        return Feedback(False, "Not yet. " + "\n".join(count + objections))

    def _options(self) -> str:
        return f"<ul>{''.join(f'<li>{text_html(choice)}</li>' for choice in self._choices)}</ul>"

    def _fields(self, kept: str) -> list[Any]:
        boxes = {
            choice: widgets.Checkbox(
                choice in kept.split("\n"),
                # A description may hold a span, but no sub.
                description=text_html(choice)
                .replace("<sub>", '<span class="pb-sub">')
                .replace("</sub>", "</span>"),
                description_allow_html=True,
                indent=False,
            )
            for choice in self._choices
        }

        def mark(_button: object = None) -> None:
            if ticked := [choice for choice, box in boxes.items() if box.value]:
                self._respond("\n".join(ticked), self.check(*ticked))
            else:
                self._say(self.check().message, "pb-invalid")

        def tick(change: Any) -> None:
            self._feedback.value = ""
            for box in boxes.values() if change.new and len(self._right) == 1 else ():
                box.value = box is change.owner

        for box in boxes.values():
            styled(box, "pb-choice").observe(tick, "value")
        if kept:
            mark()
        return [*boxes.values(), self._button("Check", mark)]


class TryThis(Task):
    """An experiment, with a box for notes. ``solution`` returns its steps and sentences."""

    def __init__(self, text: str, solution: Solution) -> None:
        super().__init__("Try this", text, solution)

    def _fields(self, kept: str) -> list[Any]:
        notes = widgets.Textarea(kept, placeholder="What did you find?", continuous_update=False)

        def save(_event: object) -> None:
            problem = self._keep(notes.value, None)
            self._say(problem.strip() or "Noted.", "pb-invalid" if problem else "pb-neutral")

        notes.observe(save, "value")
        return [widgets.HBox([styled(notes, "pb-own-notes"), self._button("Save", save)])]


class Design(Task):
    """A task that the student solves in a cell, and hands in with ``check``.

    ``judge`` takes the same names as ``check``, and returns whether they pass and what to say.
    """

    def __init__(
        self,
        question: str,
        judge: Callable[..., tuple[bool, str]],
        solution: Solution,
        *,
        hint: str = "",
    ) -> None:
        self._judge = judge
        watch_for_errors()
        super().__init__("Exercise", question, solution, hint)

    def check(self, **values: object) -> Feedback:
        """Mark these values. Those of a named student are kept, with the cell that made them."""
        try:
            correct, message = self._judge(**values)
        except InputError as error:
            return Feedback(False, f"Not marked: {error}")
        cell, stopped = cell_that_sets(values)
        if stopped:  # the names still hold the values of an earlier run
            return Feedback(False, f"Not marked: {_STOPPED}")
        if self._attempts.student and not all(map(is_blank, values.values())):
            listed = ", ".join(f"{name} = {_short(value)}" for name, value in values.items())
            message += self._keep(f"{cell}\n# {listed}".strip(), bool(correct))
        return Feedback(bool(correct), message)

    def _folds(self, kept: list[str]) -> str:
        earlier = "".join(f"<pre>{escape(text)}</pre>" for text in dict.fromkeys(kept[::-1]))
        return super()._folds(kept) + (earlier and folded("Your earlier answers", earlier))


def assign(task: Task, attempts: Attempts) -> None:
    task._title, task._attempts = f"{task._title} {attempts.task}", attempts


def solved_html(task: Task) -> str:
    """For the teacher: the question, its solution, and the student's last answer."""
    html = f"<p>{task._heading()}</p>{task._options()}<h3>Solution</h3>{task._solution_html()}"
    if answers := task._attempts.read():
        last = answers[-1]
        mark = {None: "Notes", True: "Correct", False: "Not correct"}.get(last.correct, "")
        html += f"<h3>{mark}, at attempt {len(answers)}</h3><pre>{escape(last.text)}</pre>"
    return html


def is_blank(value: Any) -> bool:
    """A line to complete holds NaN."""
    with suppress(TypeError):
        return isnan(getattr(value, "magnitude", value))
    return False


def _short(value: Any) -> str:
    if isinstance(value, pint.Quantity):
        return f"{value:.5g~P}"
    return f"{value:.5g}" if isinstance(value, float) else str(value)


def _place(choice: str) -> int:
    number = re.match(r"(\d+)\. ", choice)
    return int(number[1]) if number else zlib.crc32(choice.encode())
