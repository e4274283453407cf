"""The live panels: verdict, criteria, sketch and charts, and the folded derivation."""

from collections.abc import Callable, Collection, Iterable, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.kinds import UnitSystem
from platebook._core.steps import Step, Value, rating_of, trace_of, users_of
from platebook._drawing.figures import sketch_svg
from platebook._report.html import summary
from platebook._report.html.derivation import steps_html
from platebook._report.html.trail import following_links
from platebook._report.model import parts
from platebook._report.model.anchors import anchor_prefix
from platebook._report.model.parts import sections
from platebook.workbook._parts import Kit, styled


class Results:
    """If it ``leads_to_steps``, a criterion opens its step in the panel's derivation."""

    def __init__(self, leads_to_steps: bool = False) -> None:
        self._leads_to_steps = leads_to_steps
        self.headline = styled(widgets.HTML(), "pb-headline")
        self.grounds = styled(widgets.HTML(), "pb-grounds")
        self.summary = styled(widgets.HTML(), "pb-summary")
        self.charts = styled(widgets.HTML(), "pb-charts")
        shown = [self.headline, self.grounds, self.summary, self.charts]
        self.widget = styled(widgets.VBox(shown), "pb-results")

    def show_verdict(self, calc: Calculation, units: UnitSystem) -> None:
        for part in (self.charts, self.grounds, self.summary):
            part.add_class("pb-stale")
        # First, because some warnings need the check to be worked again.
        self.headline.value = summary.verdict_html(calc)
        shown = summary.cautions_html(calc), self._criteria_html(calc), sketch_svg(calc, units)
        self.summary.value = "".join(shown)
        self.summary.remove_class("pb-stale")
        # Last, because it works the check several times more.
        self.grounds.value = summary.blocks_html(parts.grounds(calc, units))
        self.grounds.remove_class("pb-stale")

    def _criteria_html(self, calc: Calculation) -> str:
        if not self._leads_to_steps:
            return summary.criteria_html(calc)
        rated = {trace_of(rating_of(c).step).result for c in (*calc.criteria, *calc.limits)}
        return following_links(
            summary.criteria_html(calc, anchor_prefix(calc)), _pages(calc, rated)
        )

    def show_charts(self, calc: Calculation, units: UnitSystem) -> None:
        # Imported here so that the first verdict does not wait for matplotlib.
        from platebook._drawing.axes import on_live_page
        from platebook._drawing.figures import chart_svgs

        self.charts.value = "".join(map(on_live_page, chart_svgs(calc, units)))
        self.charts.remove_class("pb-stale")

    def show_no_result(self, reasons: Iterable[str]) -> None:
        self.headline.value = no_result_html(*reasons)
        self.grounds.value = self.summary.value = self.charts.value = ""


class Derivation:
    """Only the open clause is typeset, which keeps an edit quick."""

    def __init__(self, kit: Kit) -> None:
        self._kit = kit
        self.widget = styled(widgets.Accordion(), "pb-derivation")
        self._pages: list[Any] = []
        self._titles: tuple[str, ...] = ()
        self._calc: Calculation | None = None
        self._units: UnitSystem = "SI"
        self.widget.observe(lambda _change: self._typeset(), "selected_index")
        self.on_change: Callable[[], None] = lambda: None

    def cell(self) -> str:
        """The open clause for handcalcs; empty if none is open."""
        if self._calc is None or not (index := self.widget.selected_index):
            return ""
        from platebook._report.notebook.pasting import steps_cell  # few forms need it

        return steps_cell(self._calc, sections(self._calc)[index - 1][1], self._units)

    def show(self, calc: Calculation | None, units: UnitSystem) -> None:
        self._calc, self._units = None, units
        for page in self._pages:
            self._write(page, "")
        self.widget.layout.display = "none" if calc is None else None
        if calc is None:
            return self.on_change()
        titles = ("Inputs and assumptions", *(title for title, _ in sections(calc)))
        if titles != self._titles:
            self._retitle(titles)
        self._calc = calc
        self._typeset()

    def _new_page(self) -> Any:
        return self._kit.make(widgets.HTML, "")

    def _write(self, page: Any, html: str) -> None:
        page.value = html

    def _write_steps(self, page: Any, calc: Calculation, steps: Sequence[Step]) -> None:
        self._write(page, self._steps_html(calc, steps))

    def _steps_html(self, calc: Calculation, steps: Sequence[Step]) -> str:
        linked = {value for step in steps for value in trace_of(step).used}
        linked |= {trace_of(user).result for step in steps for user in users_of(step)}
        return following_links(steps_html(calc, steps, self._units), _pages(calc, linked))

    def _retitle(self, titles: tuple[str, ...]) -> None:
        index = self.widget.selected_index
        was_open = None if index is None else self._titles[index]
        self._pages += [self._new_page() for _ in titles[len(self._pages) :]]
        self.widget.selected_index = None
        self.widget.children = self._pages[: len(titles)]
        self.widget.titles = self._titles = titles
        self.widget.selected_index = titles.index(was_open) if was_open in titles else None

    def _typeset(self) -> None:
        self.on_change()
        calc, index = self._calc, self.widget.selected_index
        if calc is None or index is None:
            return
        if index == 0:
            html = summary.inputs_html(calc, self._units) + summary.notes_html(calc)
            self._write(self._pages[0], html)
        else:
            self._write_steps(self._pages[index], calc, sections(calc)[index - 1][1])


def no_result_html(*reasons: str) -> str:
    return (
        '<div class="pb-verdict pb-invalid"><strong>No result</strong>'
        f"<div>{'<br>'.join(map(escape, reasons))}</div></div>"
    )


def _pages(calc: Calculation, linked: Collection[Value]) -> dict[str, int]:
    """The page of the derivation on which each of these is worked out, by its symbol."""
    return {
        step.symbol: page
        for page, (_, section) in enumerate(sections(calc), 1)
        for step in section
        if trace_of(step).result in linked
    }
