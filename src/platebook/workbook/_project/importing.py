"""The panel in which a table is looked at, and its columns named, before it joins the project."""

import re
from collections.abc import Callable
from contextlib import suppress
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.errors import InputError
from platebook.project._editing import NO_UNIT
from platebook.project._importing import tables_in_use, with_table
from platebook.project._job import Job
from platebook.tables._cells import Cells
from platebook.tables._names import role_of
from platebook.tables._options import from_mapping_record, keywords_in
from platebook.tables._reading import read_content
from platebook.tables._report_notes import report_notes
from platebook.tables._table import Table
from platebook.workbook._panel import MakeButton
from platebook.workbook._parts import styled
from platebook.workbook._tables.source import Source


class Importing:
    """``on_table`` is given the table once it is accepted."""

    def __init__(self, button: MakeButton, on_table: Callable[[Table], None]) -> None:
        self._on_table = on_table
        self._table: Table | None = None
        self._is_certain = False
        self.source: Source | None = None
        self.text = styled(widgets.HTML(), "pb-import-text")
        self.accept = button("Add to the project", "pb-import-add", self._accept)
        self._buttons = [self.accept, button("Cancel", "pb-import-cancel", self.close)]
        self.widget = styled(widgets.VBox(), "pb-tablebrowser", "pb-importing")

    def offer(self, job: Job, name: str, content: bytes, check: str, asks: bool) -> None:
        """Unless it ``asks``, a table that leaves no doubt is taken at once.

        ``check`` is for a table that names none.
        """
        options: dict[str, Any] = {}
        with suppress(InputError):
            cells = read_content(name, content, None, None, False)
            options = _earlier_options(job, cells)
            asks = asks or any(value for key, value in options.items() if key != "check")
            if not options and "check" not in map(role_of, cells.headers):
                options = {"check": check}
        asks = asks or any(table.get("signs_turned") for table in tables_in_use(job))
        self.source = source = Source(None, options | {"progress": False}, self._read)
        source.take_upload(name, content)
        if self._is_certain and not asks:
            self._accept()
        else:
            tools = styled(widgets.HBox([*self._buttons, source.tension]), "pb-tools")
            self.widget.children = [self.text, tools, source.folded]

    def close(self) -> None:
        self.widget.children, self._table, self.source = (), None, None

    def _read(self) -> None:
        assert self.source is not None
        self._table, self._is_certain = None, False
        try:
            table = self.source.table()
            assert table is not None
            rows = with_table(Job(), table).rows
        except Exception as error:  # Jupyter hides errors in callbacks
            self.text.value = _refusal_html(getattr(error, "problem", None) or str(error))
        else:
            bare = {name for row in rows for name, text in row.inputs.items() if NO_UNIT in text}
            headers = [f"“{c.header}”" for name, c in table.layout.inputs.items() if name in bare]
            notes = list(report_notes(table, table.notes))
            notes += [f"Give the unit of {', '.join(headers)} below."] * bool(bare)
            notes += ["Some required inputs have no column."] * table.needs_mapping
            if bare:
                self.source.folded.selected_index = 0
            self._table, self._is_certain = table, not (bare or table.needs_mapping)
            self.text.value = (
                f"<b>{escape(table.cells.name)}: {len(rows):,} load cases.</b>"
                f'<ul class="pb-notes">{"".join(f"<li>{escape(n)}</li>" for n in notes)}</ul>'
            )
        self.accept.disabled = self._table is None

    def _accept(self) -> None:
        if self._table is not None:
            self._on_table(self._table)
            self.close()


def _refusal_html(problem: str) -> str:
    """The advice for the command line is folded away, since the panel has a box for each flag."""
    cause, *advice = re.split(r"(?<=\.) (?=Name each|[^.]*--)", problem, maxsplit=1)
    more = "".join(f"<details><summary>More</summary>{escape(text)}</details>" for text in advice)
    return (
        '<div class="pb-kept-bad"><b>The table cannot be added yet.</b> '
        f"{escape(cause[:1].upper() + cause[1:])} Say below how to read it.{more}</div>"
    )


def _earlier_options(job: Job, cells: Cells) -> dict[str, Any]:
    """Those with which a table of the same columns was last read."""
    for record in reversed(job.tables):
        with suppress(InputError):
            saved = from_mapping_record(record["name"], record["mapping"])
            if list(Table(cells, saved).cells.headers) == record.get("headers"):
                return keywords_in(record["mapping"])
    return {}
