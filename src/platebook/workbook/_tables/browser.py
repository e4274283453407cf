"""A table of cases in a notebook: the worst rows first, a histogram, and any row in full."""

import os
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import UNIT_SYSTEMS, unit_system
from platebook._report.text import tally
from platebook.workbook._forms.report_options import ReportOptions
from platebook.workbook._forms.results import Derivation, Results, no_result_html
from platebook.workbook._panel import Panel, saved_beside_notebook
from platebook.workbook._parts import Kit, styled

if TYPE_CHECKING:
    import pandas as pd

    from platebook.tables import TableResults
    from platebook.tables._listing import Listing


class TableBrowser(Panel):
    """Checks a file, a DataFrame or an upload. Put it last in a cell to show it.

    It takes the keywords of ``platebook.tables.check_table``. Results and reports are saved beside
    the notebook, never over an existing file.
    """

    def __init__(
        self,
        table: "pd.DataFrame | str | os.PathLike[str] | None" = None,
        *,
        units: str = "SI",
        **options: Any,
    ) -> None:
        # Imported here so that the forms start without pandas.
        from platebook.workbook._tables.case_list import CaseList
        from platebook.workbook._tables.source import Source

        self._results: TableResults | None = None
        self._calc: Calculation | None = None
        self._case_name = ""
        kit = Kit()
        self._source = Source(table, options, self._check)
        self._list = CaseList(kit, lambda place: self._guarded(lambda: self._open(place)))
        self._units = widgets.ToggleButtons(options=UNIT_SYSTEMS, value=unit_system(units))
        self._watch(self._units, self._show_case)
        self._verdict = styled(widgets.HTML(), "pb-table-verdict")
        self._case_title = styled(widgets.HTML(), "pb-case-title")
        self._case, self._derivation = Results(), Derivation(kit)
        self._report = ReportOptions(kit)
        self._lay_out()
        self._check()

    @property
    def results(self) -> "TableResults | None":
        """The results on show; None while there is no table that can be read."""
        return self._results

    @property
    def calc(self) -> Calculation | None:
        """The calculation of the row that is open."""
        return self._calc

    def __repr__(self) -> str:
        found = "no table" if self._results is None else tally(*self._listing.counts)
        return f"Table browser: {found}. Choose Run > Run All Cells to open it."

    @property
    def _listing(self) -> "Listing":
        from platebook.tables._results import listing_of

        assert self._results is not None
        return listing_of(self._results)

    def _lay_out(self) -> None:
        self._save_buttons = [
            self._button("Save results", "pb-save-results", self._save_results),
            self._button("Save report", "pb-save-report", self._save_report),
            self._button("Save mapping", "pb-save-mapping", self._save_mapping),
        ]
        self._save_row = self._button("Save this row's report", "pb-save-row", self._save_case)
        case_tools = [self._case_title, styled(self._units, "pb-units"), self._save_row]
        case = [styled(widgets.HBox(case_tools), "pb-tools"), self._case.widget]
        self._detail = styled(widgets.VBox([*case, self._derivation.widget]), "pb-detail")
        self._body = widgets.VBox([self._list.widget, self._detail])
        tools = [*self._source.tools, *self._save_buttons]
        rows = self._source.folded, self._report.widget, self._verdict, self._body
        self._assemble(tools, *rows, css=["workbook/_tables/tables.css"])

    def _check(self) -> None:
        from platebook.workbook._tables.views import verdict_html

        # The old verdict goes first, so that it never stands beside a new table's name.
        self._clear(no_result_html("Checking the table…"))
        try:
            self._results = self._source.check()
            if self._results is None:
                self._clear(no_result_html("Upload a CSV or Excel table, or give its path."))
                return
            listing = self._listing
            self._list.show(listing)
            worst = int(listing.worst_first[0])
            if worst not in listing.run.records:  # a slow case is worked again only if asked
                self._open(worst)
            self._verdict.value = verdict_html(listing)
            self._enable(True)
        except InputError as error:
            self._clear(no_result_html(str(error)))
        except Exception as error:  # Jupyter hides errors in callbacks
            fault = f"Platebook failed on this table. {type(error).__name__}: {error}"
            self._clear(no_result_html(fault))

    def _clear(self, html: str) -> None:
        self._results = self._calc = None
        self._status.value, self._verdict.value = "", html
        self._detail.layout.display = "none"
        self._enable(False)

    def _enable(self, has_results: bool) -> None:
        self._body.layout.display = None if has_results else "none"
        for button in self._save_buttons:
            button.disabled = not has_results

    def _open(self, place: int) -> None:
        self._calc, self._detail.layout.display = None, "none"
        self._list.mark(place)
        listing = self._listing
        case = listing.alone(place)
        row = listing.table.labels[listing.run.rows[place]].as_py()
        self._calc, self._case_name = case.calc, case.id
        self._case_title.value = escape(f"Row {row}: {case.id} ({case.check})")
        self._save_row.disabled = case.calc is None
        if case.calc is None:
            self._case.show_no_result([case.error])
        self._show_case()
        self._detail.layout.display = None

    def _show_case(self) -> None:
        if self._calc is not None:
            self._case.show_verdict(self._calc, self._units.value)
        self._derivation.show(self._calc, self._units.value)

    def _save_results(self) -> None:
        from platebook.tables._limits import MOST_SHEET_ROWS
        from platebook.tables._writing import results_bytes

        suffix = ".xlsx" if len(self._listing) <= MOST_SHEET_ROWS else ".csv"
        name = f"{Path(self._listing.name).stem} results"
        self._save(name, suffix, results_bytes(self._listing, suffix))

    def _save_mapping(self) -> None:
        from platebook.tables._options import mapping_bytes

        name = f"{Path(self._listing.name).stem} mapping"
        self._save(name, ".json", mapping_bytes(self._listing.table.mapping))

    def _save_report(self) -> None:
        from platebook.tables._writing import report_batch

        listing = self._listing
        batch = report_batch(listing, self._units.value)
        name = Path(listing.name).stem
        self._save(name, *self._report.report(batch, listing.name, self._units.value))

    def _save_case(self) -> None:
        assert self._calc is not None
        name = self._case_name
        self._save(name, *self._report.report(self._calc, name, self._units.value))

    def _save(self, name: str, suffix: str, content: bytes) -> None:
        self._status.value = saved_beside_notebook(name, suffix, content)
