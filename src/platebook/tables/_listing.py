"""A finished run put in order: ranks, panels, and each case as a line, a row or a calculation."""

from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from platebook._core.calculation import notes_of, with_notes, with_table_notes
from platebook._core.cases import Case
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import Floats, UnitSystem
from platebook._core.steps import Note
from platebook._register import find_check
from platebook._report.model.batch import Batch
from platebook._report.model.grounds import Grounds
from platebook._report.saved.pairing import spelled_alike
from platebook._report.text import VERDICTS, Line
from platebook.tables._cells import Indices, Texts, as_mask, distinct, matches, same_spelling
from platebook.tables._columns import RESULT_NAMES, Column
from platebook.tables._numbers import as_written, read_numbers
from platebook.tables._report_notes import report_notes
from platebook.tables._running import Run
from platebook.tables._table import Table

STATUSES = tuple(VERDICTS)
OK, FAILS, INVALID = range(3)


class Listing:
    """A "place" is the number of a case in the run.

    ``understanding`` goes with every verdict: the ``notes``, and what is usual in signs and names.
    """

    def __init__(self, run: Run) -> None:
        self.run, self.table = run, run.table
        self.name, self.notes = run.table.cells.name, tuple(run.notes)
        self.understanding = (*run.table.usual_signs, *run.table.usual_columns, *self.notes)
        self.utilisation: Floats = run.verdicts.utilisation
        self.status = np.where(np.isnan(self.utilisation), INVALID, self.utilisation > 1)
        self.check_names = pa.array([check.name for check in run.checks], pa.string())

    def __len__(self) -> int:
        return len(self.run)

    @property
    def counts(self) -> list[int]:
        """How many cases have each status."""
        return [int(count) for count in np.bincount(self.status, minlength=3)]

    @cached_property
    def worst_first(self) -> Indices:
        """Failures, then invalid rows, then passes: a panel with an invalid row never passes."""
        utilisation = np.where(self.status == INVALID, 1, self.utilisation)
        return np.lexsort((self.status != INVALID, -utilisation))

    @cached_property
    def panel_codes(self) -> Indices:
        """Equal for the load cases of one panel by one check."""
        panels = distinct(self.table.panels)[0][self.run.rows].astype(np.intp)
        return pd.factorize(panels * len(self.run.checks) + self.run.check_codes)[0]

    @cached_property
    def worst_of_panels(self) -> Indices:
        """The worst case of each panel, the worst first."""
        ranked = self.worst_first
        return ranked[np.sort(np.unique(self.panel_codes[ranked], return_index=True)[1])]

    @property
    def panel_counts(self) -> dict[str, Indices]:
        """In the order of ``worst_of_panels``."""
        codes, panels = self.panel_codes, self.panel_codes[self.worst_of_panels]
        counted = {"cases": codes, "fails": codes[self.status == FAILS]}
        counted["invalid"] = codes[self.status == INVALID]
        return {name: np.bincount(c, minlength=len(panels))[panels] for name, c in counted.items()}

    def labels(self, places: Indices) -> "pd.Index[Any]":
        return self.table.cells.labels[self.run.rows[places]]

    def find(self, row: Hashable, check: str | None) -> int:
        wanted = np.isin(self.run.rows, rows_named(self.table, row))
        if check is not None:
            name = find_check(getattr(check, "name", check)).name
            wanted &= as_mask(pc.equal(self.check_names, name))[self.run.check_codes]
            if not wanted.any():
                raise InputError("check", f"{row!r} is not checked by {name}.")
        return int(self.worst_first[np.argmax(wanted[self.worst_first])])

    def line(self, place: int) -> Line:
        verdicts, row = self.run.verdicts, self.run.rows[place]
        name = self.table.ids[row].as_py()
        column = self.table.layout.roles.get("load_case")
        load_case = column.cells[row].as_py() if column and column.filled[row] else ""
        member = self.table.panels[row].as_py()
        return Line(
            f"{name}, {load_case}" if load_case else name,
            self.run.checks[self.run.check_codes[place]].name,
            STATUSES[self.status[place]],
            float(self.utilisation[place]),
            verdicts.governing[place],
            self._messages(np.array([place]))[0].as_py(),
            verdicts.warnings[place].replace("\n", " "),
            float(verdicts.by_standard[place]),
            member=member,
            load_case=load_case or (name if name != member else ""),
        )

    def lines(self, places: Indices, units: UnitSystem = "SI") -> dict[int, Line]:
        """With what each verdict rests on, but for slow cases. It works these cases again."""
        lines = {place: self.line(place) for place in places.tolist()}
        for same, calc in self.run.together(places):
            grounds = Grounds(calc)
            for index, place in enumerate(same):
                found = grounds.of((index,) if calc.shape else (), units)
                lines[place] = replace(lines[place], grounds=found)
        return lines

    def batch(self, units: UnitSystem) -> Batch:
        """For a report."""
        cases = self.case, self.line, self.run.task
        batch = Batch(
            self.utilisation, *cases, self.panel_codes, report_notes(self.table, self.notes)
        )
        lines = self.lines(np.array(batch.listed, np.intp), units)
        return replace(batch, line=lambda place: lines.get(place) or self.line(place))

    def alone(self, place: int) -> Case:
        """For a view or a report of its own, which must say how the table was understood."""
        case = self.case(place)
        if case.calc is None:
            return case
        return replace(case, calc=with_table_notes(case.calc, report_notes(self.table, self.notes)))

    def case(self, place: int) -> Case:
        """Worked again, alone."""
        line = self.line(place)
        if line.status == "invalid":
            return Case(line.id, line.check, None, line.message)
        check, inputs, defaults = self.run.task(place)
        calc = check.calculate(inputs, defaults)
        unused = (Note(text, True, np.asarray(True)) for text in self.table_warnings(place))
        return Case(line.id, line.check, with_notes(calc, (*unused, *notes_of(calc))))

    def table_warnings(self, place: int) -> list[str]:
        """Those that come from the table and not from the check."""
        if self.status[place] == INVALID:
            return []
        inputs = self.run.inputs[self.run.check_codes[place]]
        return [text for applies, text in inputs.warnings(self.run.rows[[place]]) if applies[0]]

    def columns(self, places: Indices) -> pa.Table:
        """The results, then the table's own columns as they were given."""
        verdicts, rows = self.run.verdicts, self.run.rows[places]
        labels = self.table.labels.take(rows)
        results = {
            "id": self.table.ids.take(rows),
            "check": self.check_names.take(self.run.check_codes[places]),
            "status": pa.array(STATUSES).take(self.status[places]),
            "utilisation": pa.array(self.utilisation[places], from_pandas=True),
            "utilisation_by_standard": pa.array(verdicts.by_standard[places], from_pandas=True),
            "governing": _texts(verdicts.governing[places]),
            "message": self._messages(places),
            "warnings": pc.replace_substring(_texts(verdicts.warnings[places]), "\n", " "),
            "row": labels.cast(pa.int64()) if self.table.cells.labels.dtype.kind == "i" else labels,
            "worst": pa.array(self._is_worst[places]),
        }
        return pa.table(results | {name: cells.take(rows) for name, cells in self._given.items()})

    def noted_columns(self, places: Indices) -> pa.Table:
        """For a plain table, which has no other place for how the table was understood."""
        text = _texts([" ".join(self.understanding)])
        notes = pa.DictionaryArray.from_arrays(np.zeros(len(places), np.int8), text)
        return self.columns(places).append_column("table_notes", notes)

    @cached_property
    def _is_worst(self) -> Any:
        is_worst = np.zeros(len(self), bool)
        is_worst[self.worst_of_panels] = True
        return is_worst

    @cached_property
    def _given(self) -> dict[str, Any]:
        layout, given = self.table.layout, {}
        shown_already = layout.roles.get("id"), layout.roles.get("check")
        for column in layout.in_order:
            if column not in shown_already:
                name = column.header
                while name in given or name.lower() in RESULT_NAMES:
                    name += " (given)"
                given[name] = self._as_given(column)
        return given

    def _as_given(self, column: Column) -> Any:
        """As numbers where nothing is lost by it: not 007, 12 mm or a cell that was refused."""
        item = self.table.layout.vocabulary.used.get(column.name)
        if isinstance(item, Number) and self.table.layout.inputs.get(column.name) is column:
            spelled = self.table.spelled(column)
            if not matches(spelled.units, ".").any():
                sign = self.table.sign(item)
                if not read_numbers(spelled, item, column.unit, self.table.marks, sign)[1]:
                    return pa.array(as_written(spelled)[spelled.codes], from_pandas=True)
            return column.cells
        for kind, pattern in ((pa.int64(), ""), (pa.float64(), r"(\.\d{0,14}[1-9]|\.0)?")):
            if (matches(column.cells, rf"^-?(0|[1-9]\d{{0,14}}){pattern}$") == column.filled).all():
                return pc.if_else(column.filled, column.cells, None).cast(kind)
        return column.cells

    def _messages(self, places: Indices) -> Texts:
        """An invalid row's message starts with its number."""
        messages = _texts(self.run.verdicts.message[places])
        if not (invalid := self.status[places] == INVALID).any():
            return messages
        labels = self.table.labels.take(self.run.rows[places])
        axis = self.table.cells.axis
        causes = messages if axis == "row" else pc.replace_substring_regex(messages, "^column ", "")
        numbered = pc.binary_join_element_wise(f"{axis.title()} ", labels, ", ", causes, "")
        return pc.if_else(invalid, numbered, messages)


def rows_named(table: Table, key: Hashable) -> Indices:
    """Text is an id, a panel or a label. A number is only a label, since ids may be numbers too."""
    named = (table.ids, table.panels) if isinstance(key, str) else ()
    for names in (*named, table.labels):
        if (found := as_mask(pc.equal(same_spelling(names), spelled_alike(str(key))))).any():
            return np.flatnonzero(found)
    raise InputError("row", f"{key!r} is not a row, an id or a panel of {table.cells.name}.")


def _texts(words: Any) -> Texts:
    return pa.array(words, pa.string())
