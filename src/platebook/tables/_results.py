"""The results of a table: by row, by panel and in sum."""

import os
from collections.abc import Callable, Hashable
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.parallel import Workers
from platebook._report.model.options import read_options
from platebook._report.saved.revision import keep_previous
from platebook.tables import _overview, _writing
from platebook.tables._journal import Journal
from platebook.tables._listing import Listing
from platebook.tables._options import save_mapping
from platebook.tables._revisions import read_revision
from platebook.tables._running import Run
from platebook.tables._table import Table
from platebook.tables._targets import require_other_file, require_own_results

# Fills in the options of a report, as a project does with its title block.
Completed = Callable[[dict[str, Any]], dict[str, Any]]


class TableResults:
    """What ``check_table`` found. It is true only if every row is valid and passes."""

    __module__ = "platebook.tables"

    def __init__(
        self, listing: Listing, source: Path | None = None, completed: Completed = dict
    ) -> None:
        self._listing, self._completed = listing, completed
        self._source = source and source.resolve()

    @cached_property
    def rows(self) -> pd.DataFrame:
        """The verdict of each row and check, in the table's order, then the table's own columns.

        The index is the row number that a spreadsheet shows, or the index of the DataFrame.
        """
        return self._frame(np.arange(len(self._listing)))

    @cached_property
    def panels(self) -> pd.DataFrame:
        """The worst load case of each panel and check, the worst panel first."""
        listing = self._listing
        frame = self._frame(listing.worst_of_panels).drop(columns="worst")
        for place, (name, counts) in enumerate(listing.panel_counts.items(), 6):
            frame.insert(place, name, counts)
        return frame

    @cached_property
    def summary(self) -> pd.DataFrame:
        """For each check: how many rows pass, fail and are invalid, and the largest utilisation."""
        return _overview.by_check(self._listing)

    @property
    def notes(self) -> tuple[str, ...]:
        """How the table was understood, such as which columns were only carried through.

        The column ``table_notes`` of ``rows`` has the same, and always the sign convention.
        """
        return self._listing.notes

    @property
    def ok(self) -> bool:
        """Whether every row is valid and passes."""
        return bool(np.all(self._listing.utilisation <= 1))

    def calculation(self, row: Hashable, check: str | None = None) -> Calculation:
        """The full derivation of a row, by its index in ``rows``, or by an id or panel as text.

        Of several load cases or checks, the worst is taken. An invalid row raises its InputError.
        """
        place = self._listing.find(row, check)
        case = self._listing.alone(place)
        if case.calc is None:
            raise InputError(case.id, case.error)
        return case.calc

    def save(self, path: str | os.PathLike[str], *, force: bool = False, **options: Any) -> Path:
        """Write the results (.xlsx, .csv, .json) or a report (.pdf, .docx, .html, .ipynb).

        A report, and JSON, take the options of ``platebook.save_report``.
        A workbook or CSV file that holds anything but Platebook's results is replaced only with
        ``force``. The input and a read-only file are never replaced.
        """
        target = Path(path)
        require_other_file(target, self._source, "path")
        if not isinstance(force, bool):
            raise InputError("force", f"{force!r} is not True or False.")
        if not force:
            require_own_results(target, "path", "force=True")
        if target.suffix.lower() in (".xlsx", ".csv"):
            for name in options:
                raise InputError(name, f"only a report takes this option, not {target.name}.")
            _writing.save_results(self._listing, target)
        elif target.suffix.lower() in (*_writing.REPORT_TYPES, ".json"):
            options = self._completed(options)
            if (previous := options.get("previous")) is not None:
                options["previous"] = read_revision(
                    previous, "previous", self._listing.table.options
                )
            chosen = read_options(**{"title": self._listing.name} | options)
            keep_previous(target, chosen, "path")
            _writing.save_report(self._listing, target, chosen)
        else:
            endings = ", ".join((*_writing.RESULT_TYPES, *_writing.REPORT_TYPES))
            raise InputError("path", f"{target.name!r} must end in one of {endings}.")
        return target

    def save_mapping(self, path: str | os.PathLike[str]) -> Path:
        """Keep how the table was read, for ``mapping=`` and ``--mapping``."""
        require_other_file(Path(path), self._source, "path")
        save_mapping(self._listing.table.mapping, Path(path))
        return Path(path)

    def __bool__(self) -> bool:
        # Any object is true by default, and `if results:` would pass a failed table.
        return self.ok

    def __repr__(self) -> str:
        return _overview.as_text(self._listing, most=_overview.WORST_SHOWN)

    def _frame(self, places: Any) -> pd.DataFrame:
        columns = self._listing.noted_columns(places)
        frame: pd.DataFrame = columns.drop_columns("row").to_pandas()
        return frame.set_axis(self._listing.labels(places))


def listing_of(results: TableResults) -> Listing:
    return results._listing


def run_table(
    table: Table,
    journal: Journal,
    *,
    source: Path | None = None,
    executor: Workers = None,
    progress: bool | None = None,
    completed: Completed = dict,
) -> TableResults:
    """``check_table`` on a table that is understood already."""
    run = Run(table, executor).work(journal, progress)
    journal.close()
    return TableResults(Listing(run), source, completed)
