"""What sliders and tasks share: the frame, its style and its text."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.kinds import UnitSystem
from platebook._core.steps import Step
from platebook._report.html.derivation import step_html
from platebook.workbook._parts import style_widget, styled

_SUBSCRIPT = re.compile(r"(?<=\b\w)_([^\W²³⁴]+(?:,[^\W²³⁴]+)?)")


def framed(rows: Sequence[Any], css_class: str) -> Any:
    style = style_widget("course/course.css")
    return styled(widgets.VBox([style, *rows]), "pb", "pb-course", css_class)


def text_html(text: str) -> str:
    """Plain text, in which σ_c gets its subscript and `code` stays as it is typed."""
    parts = re.split(r"`([^`]+)`", escape(text))
    parts[::2] = [_SUBSCRIPT.sub(r"<sub>\1</sub>", part) for part in parts[::2]]
    parts[1::2] = [f"<code>{code}</code>" for code in parts[1::2]]
    return "".join(parts).replace("\n", "<br>")


def said_html(text: str, css_class: str) -> str:
    return f'<div class="pb-said {css_class}" role="status">{text_html(text)}</div>'


def working_html(parts: Iterable[Step | str], units: UnitSystem = "SI") -> str:
    return "".join(
        f"<p>{text_html(part)}</p>" if isinstance(part, str) else step_html(part, units)
        for part in parts
    )


def folded(title: str, body: str) -> str:
    return f"<details><summary>{title}</summary>{body}</details>"
