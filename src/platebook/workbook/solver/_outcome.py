"""What a run leaves on the workbench: the verdict, the tabs and the derivation."""

import threading
from collections.abc import Sequence
from contextlib import AbstractContextManager
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.kinds import UnitSystem
from platebook._notation.numbers import number_text
from platebook._report.html import summary
from platebook._report.model.blocks import Bullets
from platebook._report.model.grounds import Grounds
from platebook.solver import Buckling, Collapse
from platebook.solver._results import RERUN_LISTENER, Result, Ultimate
from platebook.solver._sheets.hand_calculation import MODES
from platebook.workbook._forms.results import Derivation, Results
from platebook.workbook._parts import Kit, styled
from platebook.workbook.solver._runner import reason
from platebook.workbook.solver._tabs import (
    CapacityTab,
    ComparisonTab,
    DeformedTab,
    ModesTab,
    PathTab,
    Tab,
)

_SEARCHING = "Platebook is running further analyses, to find what the pass depends on."
_WELDED = "Platebook is finding the strength with residual stress."


class Outcome:
    """Only the open tab is drawn."""

    def __init__(self, kit: Kit, lock: AbstractContextManager[Any], units: UnitSystem) -> None:
        self.result: Result | None = None
        self.thread: threading.Thread | None = None
        self._grounds: Grounds | str = ""
        self._lock, self._units = lock, units
        self._verdict = Results()
        self.derivation = Derivation(kit)
        self.path, self.modes = PathTab(self._draw), ModesTab(self._draw)
        self.capacity, self.comparison = CapacityTab(self._draw), ComparisonTab(self._draw)
        self.deformed = DeformedTab(self._draw)
        self._pages = (self.path, self.modes, self.capacity, self.comparison, self.deformed)
        titles = [page.title for page in self._pages]
        self.tabs = styled(widgets.Tab([p.widget for p in self._pages], titles=titles), "pb-tabs")
        self.tabs.observe(lambda _change: self._draw(), "selected_index")
        verdict = widgets.VBox(
            [self._verdict.headline, self._verdict.grounds, self._verdict.summary]
        )
        self.widgets = [verdict, self.tabs]

    def show(self, result: Result, modes: Buckling) -> None:
        has_path = isinstance(result, Ultimate)
        self.path.show(result if has_path else None, "Elastic buckling has no path.")
        self.modes.show(modes)
        collapsed = result if isinstance(result, Collapse) else None
        self.deformed.show(collapsed, "Only a collapse analysis follows the spread of yield.")
        searching = _SEARCHING if result.ok else _WELDED if isinstance(result, Collapse) else ""
        self.result, self._grounds = result, searching
        if not has_path and self._open is self.path:
            self.tabs.selected_index = self._pages.index(self.modes)
        self.use_units(self._units)
        if searching:
            self.thread = threading.Thread(target=self._find_grounds, args=(result,), daemon=True)
            self.thread.start()

    def clear(self, reasons: Sequence[str], everything: bool = False) -> None:
        """A capacity curve and a comparison outlive a run, but not an edit."""
        self.result = None
        self._verdict.show_no_result(reasons)
        self.derivation.show(None, self._units)
        for page in self._pages if everything else (self.path, self.modes, self.deformed):
            page.show(None)
        self._draw()

    def fill(self, page: Tab, found: Any, message: str = "") -> None:
        page.show(found, message)
        self._draw()

    def use_units(self, units: UnitSystem) -> None:
        self._units = units
        if self.result is not None:
            calc = self.result.calculation
            parts = _factors_html(self.result), summary.cautions_html(calc)
            self._verdict.summary.value = "".join(parts) + summary.criteria_html(calc)
            self._verdict.headline.value = summary.verdict_html(calc)
            self.derivation.show(calc, units)
            self._show_grounds()
        self._draw()

    def _find_grounds(self, result: Result) -> None:
        """In a thread of its own. An edit or a new run stops it."""
        RERUN_LISTENER.set(lambda _progress: self.result is result)
        found: Grounds | str
        try:
            found = Grounds(result.calculation)
        except Exception as error:  # Jupyter would hide it
            found = f"What the pass depends on is not known. {reason(error)}"
        with self._lock:
            if self.result is result:
                self._grounds = found
                self._show_grounds()

    def _show_grounds(self) -> None:
        found = self._grounds
        said = found.of((), self._units) if isinstance(found, Grounds) else [found] * bool(found)
        self._verdict.grounds.value = (
            summary.block_html(Bullets(tuple(said), "invalid")) if said else ""
        )

    @property
    def _open(self) -> Tab:
        page: Tab = self._pages[self.tabs.selected_index or 0]
        return page

    def _draw(self) -> None:
        with self._lock:
            try:
                self._open.draw(self._units)
            except Exception as error:  # Jupyter would hide it, and leave the old picture
                self._open.view.value = f'<span class="pb-not-met">{escape(reason(error))}</span>'


def _factors_html(result: Result) -> str:
    text = f"Load factor <b>{number_text(result.load_factor)}</b>"
    if isinstance(result, Ultimate):
        worst = min(result.trials, key=result.trials.__getitem__)
        among = f", the worst of {len(result.trials)}" if len(result.trials) > 1 else ""
        text += f"; at elastic buckling {number_text(result.buckling_factor)}"
        if isinstance(result, Collapse):
            text += f". Mode of failure: <b>{MODES[result.failure_mode()].lower()}</b>"
        text += f". Imperfection: {escape(worst)}{among}"
    return f'<p class="pb-text">{text}. {result.terms[0]} by {result.terms[1]} terms.</p>'
