"""The outcome of verifying a file or comparing two calculations, as text and as HTML."""

import math
import reprlib
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from platebook._core.kinds import UnitSystem
from platebook._notation.console import for_console
from platebook._notation.numbers import FIGURES, number_text, unit_text
from platebook._report.html.style import style_html
from platebook._report.html.summary import reference, text_html
from platebook._report.model.blocks import printable
from platebook._report.saved.changes import HEAD, Changes
from platebook.audit._differences import Difference, case_label, kind_of, meaning_of

_MOST_FIGURES = 17
_HEADINGS = {
    "file": "File", "case": "Cases", "check": "Check", "verdict": "Verdict", "input": "Inputs",
    "default": "Defaults", "criterion": "Criteria", "limit": "Limits", "step": "Steps",
    "warning": "Warnings", "note": "Notes", "mark": "Marks",
}  # fmt: skip


@dataclass(frozen=True, repr=False)
class Comparison:
    """True if there are no ``differences``. ``remarks`` say what else a reviewer should know."""

    differences: tuple[Difference, ...]
    remarks: tuple[str, ...]
    _headline: str
    _sides: tuple[str, str]
    _units: UnitSystem
    _changes: Changes | None = None
    _with_steps: bool = True

    def __bool__(self) -> bool:
        return not self.differences

    def __repr__(self) -> str:
        lines = [self._headline, *self.remarks]
        if self._changes is not None and self.differences:
            lines = [*self._changes.lines(), "", self._headline]
        if self.differences and self._with_steps:
            lines.append(f"Each line reads: {' -> '.join(self._sides)}")
        for heading, group in self._groups() if self._with_steps else ():
            lines += ["", heading]
            for difference in group:
                before, after, unit, change = _figures(difference, self._units)
                number = difference.equation and f"({difference.equation})"
                label = " ".join(filter(None, (number, difference.name)))
                values = " ".join(filter(None, (before, "->", after, unit)))
                lines.append(f"  {label and f'{label}: '}{values}{change and f'  ({change})'}")
        # Text from a file must not be able to start a line of its own.
        return for_console("\n".join(printable(line).replace("\n", "\\n") for line in lines))

    def _repr_html_(self) -> str:
        return f'{style_html()}<div class="pb pb-output">{self._html()}</div>'

    def _html(self) -> str:
        remarks = "".join(f"<li>{text_html(remark)}</li>" for remark in self.remarks)
        tone = "pb-invalid" if self.differences else "pb-agrees"
        changes = self._changes if self.differences else None
        headline = f"{changes.heading}: {changes.summary}" if changes else self._headline
        html = f'<div class="pb-verdict {tone}"><div><b>{text_html(headline)}</b></div></div>'
        html += remarks and f'<ul class="pb-notes">{remarks}</ul>'
        if changes is None:
            return html + (self._differences_html() if self.differences else "")
        rest = f"<p>{text_html(self._headline)}</p>"
        if self._with_steps:
            rest = f"<details><summary>{text_html(self._headline)}</summary>"
            rest += f"{self._differences_html()}</details>"
        return html + changes_html(changes) + rest

    def _differences_html(self) -> str:
        heads = ("Equation", "", *(side.capitalize() for side in self._sides), "", "Change")
        rows = [f"<tr>{''.join(f'<th>{head}</th>' for head in heads)}</tr>"]
        for heading, group in self._groups():
            rows.append(f'<tr><th colspan="6" class="pb-part">{text_html(heading)}</th></tr>')
            rows += [_row(difference, self._units) for difference in group]
        return f'<table class="pb-table pb-differences">{"".join(rows)}</table>'

    def _groups(self) -> list[tuple[str, list[Difference]]]:
        grouped = groupby(self.differences, lambda d: (case_label(d), d.part))
        return [
            (f"{case and f'{case}: '}{_HEADINGS[part]}", list(group))
            for (case, part), group in grouped
        ]


def comparison_html(comparison: Comparison) -> str:
    """Without the style, for a page that has it already."""
    return comparison._html()


def changes_html(changes: Changes) -> str:
    rows = ["".join(f"<th>{head}</th>" for head in HEAD)]
    for row in (row for member in changes.members for row in member):
        cells = ((row.member,), (row.load_case,), row.changes, (row.before,), (row.after,))
        rows.append("".join(f"<td>{'<br>'.join(map(text_html, cell))}</td>" for cell in cells))
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'<table class="pb-table">{table}</table>' if changes.members else ""


def difference_text(difference: Difference, units: UnitSystem) -> str:
    """Of a verification, as a sentence without its case."""
    before, after, unit, _ = _figures(difference, units)
    if difference.part in ("file", "case"):
        return f"{difference.name[:1].upper()}{difference.name[1:]}: {before} → {after}."
    name = meaning_of(difference) or difference.name
    label = ", ".join(filter(None, (_HEADINGS[difference.part], name)))
    return f"{label}: {before} in the file, {after} when calculated again{unit and f' ({unit})'}."


def _row(difference: Difference, units: UnitSystem) -> str:
    before, after, unit, change = _figures(difference, units)
    name = text_html(difference.name)
    if meaning := meaning_of(difference):
        name = f"<code>{name}</code> {text_html(meaning)}"
    numbers = filter(None, difference.equation.split(" -> "))
    equation = " → ".join(map(reference, numbers))
    cells = (equation, name, text_html(before), text_html(after), unit_text(unit), change)
    return f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"


def _figures(difference: Difference, units: UnitSystem) -> tuple[str, str, str, str]:
    """Both values, with as many figures as tell them apart; their unit; and the change."""
    a, b, kind = difference.before, difference.after, kind_of(difference)

    def shown(value: Any, figures: int) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int | float):
            return number_text(kind.shown(value, units), figures)
        if isinstance(value, list | dict):
            return reprlib.repr(value)
        return "(none)" if value is None else str(value)

    enough = (n for n in range(FIGURES, _MOST_FIGURES) if shown(a, n) != shown(b, n))
    figures = next(enough, FIGURES)
    numbers = [value for value in (a, b) if isinstance(value, float)]
    change = ""
    if len(numbers) == 2 and a * b > 0 and math.isfinite(b / a) and a != b and math.isfinite(a):
        change = f"{'+' if b / a > 1 else ''}{number_text(100 * (b / a - 1), 3)} %"
    return shown(a, figures), shown(b, figures), kind.shown_unit(units) if numbers else "", change
