"""A check as a form with live results."""

import asyncio
from collections.abc import Iterable
from typing import Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._report.text import verdict_line
from platebook.workbook._forms import entries as _entries
from platebook.workbook._forms.cell_box import CellBox
from platebook.workbook._forms.entry_panel import EntryPanel
from platebook.workbook._forms.form import Form
from platebook.workbook._forms.results import Derivation, Results
from platebook.workbook._forms.standards import Standards
from platebook.workbook._panel import heading
from platebook.workbook._parts import Kit, styled

# Charts wait this long (s) for a further edit, so that they never hold up a verdict.
_CHART_DELAY = 0.15


class Workbook(EntryPanel):
    """A form for ``check``, started with the given inputs. Put it last in a cell to show it.

    Further checks give a choice of standard. Reports and inputs are saved beside the notebook,
    never over an existing file. In JupyterLab and Voila each edit is saved, and is back when the
    form is next shown.
    """

    def __init__(
        self, check: Check, /, *others: Check, title: str = "", units: str = "SI", **inputs: object
    ) -> None:
        self._calc: Calculation | None = None
        self._pending_charts: asyncio.TimerHandle | None = None
        kit = Kit()
        super().__init__(kit, title, units)
        self._standards = Standards((check, *others), kit, self._edited)
        self._standards.buttons.observe(lambda _change: self._switch_standard(), "value")
        self._results = Results()
        self._derivation = Derivation(kit)
        self._cell = CellBox(kit, self._derivation.cell, "Open a clause below to get its cell.")
        self._derivation.on_change = self._cell.refresh
        self._units.observe(lambda _change: self._change_units(), "value")
        self._lay_out()
        self.enter(**inputs)

    @property
    def calc(self) -> Calculation | None:
        """The calculation on show; None while an entry is wrong."""
        return self._calc

    def enter(self, **inputs: object) -> None:
        """Change entries from code. None or an empty text restores a default."""
        entries = self._form.entries | _entries.as_entries(self._check, inputs)
        self._form.show(entries, self._units.value)
        self._recalculate()

    def __repr__(self) -> str:
        result = "no result" if self._calc is None else verdict_line(self._calc)
        return f"Form for {result}. Choose Run > Run All Cells to open it."

    @property
    def _check(self) -> Check:
        return self._standards.check

    @property
    def _form(self) -> Form:
        return self._standards.form

    def _switch_standard(self) -> None:
        try:
            self._standards.switch(self._units.value)
        except Exception as error:
            self._show_fault(error)
        else:
            self._edited()

    def _change_units(self) -> None:
        self._form.show(self._form.entries, self._units.value)
        self._edited()

    def _lay_out(self) -> None:
        standards = self._standards
        self._assemble_form(
            *([standards.buttons, standards.left_out] if len(standards.checks) > 1 else []),
            styled(widgets.HBox([standards.widget, self._results.widget]), "pb-columns"),
            heading("Derivation"),
            self._cell.widget,
            self._derivation.widget,
        )

    def _edited(self) -> None:
        self._keeper.keep()  # first, so that not even a crash of the check can lose the edit
        self._recalculate()

    def _recalculate(self) -> None:
        self._calc = None
        self._status.value = ""
        try:
            self._standards.remind()
            problems = self._form.problems()
            if not problems:
                try:
                    self._calc = self._check(**self._form.entries)
                except InputError as error:
                    problems = [error]
            self._show(map(str, problems))
            self._form.mark(problems)
        except Exception as error:
            self._show_fault(error)

    def _show(self, problems: Iterable[str]) -> None:
        if self._calc is None:
            self._results.show_no_result(problems)
        else:
            self._results.show_verdict(self._calc, self._units.value)
        self._derivation.show(self._calc, self._units.value)
        self._report_button.disabled = self._review_button.disabled = self._calc is None
        self._schedule_charts()

    def _show_fault(self, error: Exception) -> None:
        # Jupyter hides errors in callbacks, which would leave the old verdict on screen.
        self._calc = None
        self._show([f"Platebook failed on these inputs. {type(error).__name__}: {error}"])

    def _schedule_charts(self) -> None:
        if self._pending_charts is not None:
            self._pending_charts.cancel()
        try:
            loop = asyncio.get_running_loop()
        except RuntimeError:
            self._draw_charts()
        else:
            self._pending_charts = loop.call_later(_CHART_DELAY, self._draw_charts)

    def _draw_charts(self) -> None:
        try:
            if self._calc is not None:
                self._results.show_charts(self._calc, self._units.value)
        except Exception as error:
            self._show_fault(error)

    def _calculation(self) -> Calculation:
        if self._calc is None:
            raise InputError("report", "there is no result while an entry is wrong.")
        return self._calc

    def _record(self) -> dict[str, Any]:
        return _entries.to_record(self._saved())

    def _show_file(self, name: str, content: bytes) -> None:
        self._show_saved(_entries.from_bytes(self._standards.checks, name, content))
        self._recalculate()
