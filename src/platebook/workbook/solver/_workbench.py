"""The solver as a form: lay out a plate, run it, and look at what happens."""

import json
import tempfile
from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from platebook import solver
from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.inputs import Choice
from platebook._core.kinds import unit_system
from platebook._report.text import verdict_line
from platebook.solver._problem import Listener
from platebook.solver._results import Result, Ultimate
from platebook.solver._standard import SOLVER
from platebook.workbook._forms.entries import as_entries, to_record
from platebook.workbook._forms.entry_panel import EntryPanel
from platebook.workbook._panel import heading
from platebook.workbook._parts import Kit, styled
from platebook.workbook.solver import _saving
from platebook.workbook.solver._amplitude import AmplitudeCue
from platebook.workbook.solver._editor import Editor
from platebook.workbook.solver._inputs import FORMS, Case, plate_entries
from platebook.workbook.solver._outcome import Outcome
from platebook.workbook.solver._runner import Job, Runner, reason
from platebook.workbook.solver._tabs import CapacityTab, ComparisonTab

_ANALYSIS = Choice("analysis", "", tuple(form.__name__ for form in FORMS), group="")
_OTHER_PLATE = "imperfection_is_for_another_plate"


class Workbench(EntryPanel):
    """A form for the nonlinear solver, which is not DNV's PULS program. Put it last in a cell.

    It starts with ``plate``, and with ``inputs`` by the names that the form shows. ``analysis`` is
    collapse, strength or buckle. Files are saved beside the notebook, never over an existing one.
    """

    def __init__(
        self,
        plate: solver.Plate | None = None,
        *,
        analysis: str = "collapse",
        title: str = "",
        units: str = "SI",
        **inputs: object,
    ) -> None:
        kit = Kit()
        super().__init__(kit, title, units)
        self._case: Case | None = None
        self._problems: list[InputError] = []
        self._runner = Runner()
        self._editor = Editor(kit, self._button, self._edited)
        self._outcome = Outcome(kit, self._runner.lock, unit_system(units))
        self._standards = self._editor.analyses
        self._amplitude = AmplitudeCue(
            [
                self._button("Use the tolerances", "pb-tolerances", self._use_tolerances),
                self._button("Keep it", "pb-keep-amplitude", self._keep_amplitude),
            ]
        )
        self._lay_out()
        self._watch(self._units, self._change_units)
        self._watch(self._editor.analyses.buttons, self._switch_analysis)
        self._editor.analyses.buttons.value = f"solver.{_ANALYSIS.read(analysis)}"
        self.enter(plate, **inputs)

    @property
    def plate(self) -> solver.Plate | None:
        """The plate as laid out; None while an entry is wrong."""
        return self._case.plate if self._case else None

    @property
    def result(self) -> Result | None:
        """The result on show; None until a run has ended, and again after any edit."""
        return self._outcome.result

    def enter(self, plate: solver.Plate | None = None, **inputs: object) -> None:
        """Change entries from code. None or an empty text restores a default."""
        entries, stiffeners, springs = self._editor.entries
        if plate is not None:
            sizes, stiffeners, springs = plate_entries(plate)
            entries = {**entries, "E": "", "nu": "", **sizes}
        entries = {**entries, **as_entries(self._editor.declared, inputs)}
        self._editor.show(entries, stiffeners, springs, self._units.value)
        with self._keeper.paused():
            self._edited()

    def run(self) -> Result:
        """As the Run button does, but it waits for the result and raises what goes wrong."""
        with self._runner.lock:
            self._runner.begin(job := self._analysis())
        self._runner.finish(job)
        assert self.result is not None
        return self.result

    def __repr__(self) -> str:
        result = "no result" if self.result is None else verdict_line(self.result.calculation)
        return f"Workbench with {result}. Choose Run > Run All Cells to open it."

    def _lay_out(self) -> None:
        outcome, button = self._outcome, self._button
        run = button("Run", "pb-run", lambda: self._runner.start(self._analysis()))
        outcome.path.tools.children += (button("Export curve", "pb-export", self._export),)
        for tab, label in ((outcome.capacity, "Draw the curve"), (outcome.comparison, "Compare")):
            tab.tools.children += (button(label, "pb-start", partial(self._start, tab)),)
        self._assemble_form(
            *self._editor.widgets,
            styled(widgets.HBox([run, *self._runner.widgets]), "pb-controls", "pb-run-bar"),
            self._amplitude.widget,
            *outcome.widgets,
            heading("Derivation"),
            outcome.derivation.widget,
            styled(widgets.HTML(escape(f"{SOLVER.name}, {SOLVER.edition}.")), "pb-method"),
            css=("workbook/solver/solver.css",),
        )

    def _edited(self) -> None:
        with self._runner.lock:
            self._runner.stop()
            self._case, self._status.value = None, ""
            self._remind_and_keep()
            try:
                self._case, self._problems = self._editor.read()
                reasons = list(map(str, self._problems))
                self._draw_plan(None)
            except Exception as error:  # Jupyter hides errors in callbacks
                self._case, reasons = None, [reason(error)]
            self._outcome.clear(reasons or ["Choose Run to analyse these inputs."], everything=True)
            if reasons:
                self._editor.draw_nothing(reasons)

    def _remind_and_keep(self) -> None:
        entries, stiffeners, _ = self._editor.entries
        self._amplitude.follow(entries, stiffeners, "imperfection" in self._editor.declared.inputs)
        self._standards.remind()
        self._keeper.keep()

    def _use_tolerances(self) -> None:
        self.enter(imperfection=None, mode=None)
        self._keeper.keep()

    def _keep_amplitude(self) -> None:
        self._amplitude.set_due(False)
        self._remind_and_keep()

    def _draw_plan(self, result: Result | None) -> None:
        if self._case is not None:
            calc = None if result is None else result.calculation
            self._editor.draw(self._case, calc, self._units.value)

    def _switch_analysis(self) -> None:
        try:
            self._editor.analyses.switch(self._units.value)
        finally:
            self._edited()

    def _change_units(self) -> None:
        with self._runner.lock:
            self._editor.show(*self._editor.entries, self._units.value)
            self._keeper.keep()
            self._outcome.use_units(self._units.value)
            self._draw_plan(self.result)

    def _valid_case(self) -> Case:
        if self._case is None:
            raise (self._problems or [InputError("inputs", "they cannot be read.")])[0]
        return self._case

    def _analysis(self) -> Job:
        def work(progress: Listener) -> tuple[Result, solver.Buckling]:
            if case.analysis is solver.buckle:
                return (modes := solver.buckle(case.plate, **case.options)), modes
            result = case.analysis(case.plate, **case.options, progress=progress)
            return result, solver.buckle(case.plate, **case.options_of(solver.buckle))

        def done(found: tuple[Result, solver.Buckling]) -> None:
            self._outcome.show(*found)
            self._draw_plan(self.result)

        def failed(error: Exception) -> None:
            self._outcome.clear([reason(error)])
            self._editor.mark([error] if isinstance(error, InputError) else [])
            self._draw_plan(None)

        case = self._valid_case()
        self._runner.stop()
        self._outcome.clear(["The analysis is running."])
        self._draw_plan(None)
        return Job(work, done, failed)

    def _start(self, tab: CapacityTab | ComparisonTab) -> None:
        show = partial(self._outcome.fill, tab)
        work = tab.work(self._valid_case())
        self._runner.start(Job(work, show, lambda error: show(None, reason(error))))
        show(None, "Running.")

    def _guarded(self, action: Callable[[], None]) -> None:
        with self._runner.lock:
            super()._guarded(action)

    def _calculation(self) -> Calculation:
        if self.result is None:
            raise InputError("report", "there is no result for these inputs. Choose Run.")
        return self.result.calculation

    def _export(self) -> None:
        if not isinstance(self.result, Ultimate):
            raise InputError("curve", "there is no path for these inputs. Choose Run.")
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            file = self.result.path.save(Path(folder, "path.csv"), units=self._units.value)
            self._save(" path", ".csv", file.read_bytes())

    def _record(self) -> dict[str, Any]:
        _, stiffeners, springs = self._editor.entries
        record = to_record(self._saved()) | {"stiffeners": stiffeners, "springs": springs}
        return record | ({_OTHER_PLATE: True} if self._amplitude.is_due else {})

    def _show_file(self, name: str, content: bytes) -> None:
        saved, stiffeners, springs = _saving.from_bytes(name, content)
        self._show_saved(saved)
        self._editor.show(saved.entries, stiffeners, springs, saved.units)
        self._edited()
        amplitude = {**saved.others, **saved.entries}.get("imperfection", "")
        self._amplitude.set_due(_OTHER_PLATE in json.loads(content), amplitude)
        self._remind_and_keep()
