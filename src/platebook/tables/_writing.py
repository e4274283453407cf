"""Results as CSV, as JSON and as reports. ``_result_sheets`` has the workbook."""

import codecs
import io
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from platebook._core.files import replace_file, require_writable
from platebook._core.kinds import UnitSystem
from platebook._report import views
from platebook._report.model.batch import Batch
from platebook._report.model.options import Options
from platebook._report.records import Record, indented_json
from platebook._report.saved.revision import Revision
from platebook._report.saved.seal import sealed
from platebook.tables._cells import Texts, batches, matches
from platebook.tables._listing import Listing
from platebook.tables._progress import rows_bar
from platebook.tables._records import full_records, names_of_cases, report_records

RESULT_TYPES = (".xlsx", ".csv", ".json")
REPORT_TYPES = (".pdf", ".docx", ".html", ".htm", ".ipynb")
_ROWS_AT_ONCE = 50_000
_PLAIN = Options()


def save_results(
    listing: Listing, path: Path, progress: bool | None = None, options: Options = _PLAIN
) -> None:
    require_writable(path)
    replace_file(path, results_bytes(listing, path.suffix.lower(), progress, options))


def results_bytes(
    listing: Listing, suffix: str, progress: bool | None = None, options: Options = _PLAIN
) -> bytes:
    if suffix == ".xlsx":
        from platebook.tables._result_sheets import results_workbook

        return results_workbook(listing, progress)
    if suffix == ".json":
        return "".join(json_parts(listing, progress, options)).encode()
    file = io.BytesIO()
    file.write(codecs.BOM_UTF8)  # Excel takes a file for UTF-8 only with this mark
    with rows_bar(len(listing), progress, "Writing") as bar:
        for places in batches(np.arange(len(listing)), _ROWS_AT_ONCE):
            columns = _kept_as_text(listing.noted_columns(places))
            options = pyarrow.csv.WriteOptions(include_header=bool(places[0] == 0))
            pyarrow.csv.write_csv(columns, file, options)
            bar.update(len(places))
    return file.getvalue()


def save_report(listing: Listing, path: Path, options: Options) -> None:
    if path.suffix.lower() == ".json":
        save_results(listing, path, options=options)
    else:
        views.save_subject(report_batch(listing, options.units), path, options)


def report_batch(listing: Listing, units: UnitSystem) -> Batch:
    def records(steps: bool) -> list[Record]:
        return list(full_records(listing)) if steps else report_records(listing)

    return replace(listing.batch(units), make_records=records)


def revision_of(listing: Listing, options: Options) -> Revision:
    return Revision(options, len(listing), lambda: report_records(listing))


def json_parts(
    listing: Listing, progress: bool | None = None, options: Options = _PLAIN
) -> Iterator[str]:
    """A list of records, piece by piece, since each holds a whole derivation."""
    front = revision_of(listing, options).front
    whole = sealed(full_records(listing, progress), names_of_cases(listing), front)
    for place, record in enumerate(whole):
        yield (",\n " if place else "[\n ") + indented_json(record, "\n ")
    yield "\n]\n"


def _kept_as_text(table: pa.Table) -> pa.Table:
    columns = [
        _with_apostrophes(column.combine_chunks()) if column.type == pa.string() else column
        for column in table.columns
    ]
    return pa.table(columns, _with_apostrophes(pa.array(table.column_names)).to_pylist())


def _with_apostrophes(texts: Texts) -> Texts:
    """A spreadsheet would run a cell that starts like a formula. A negative number is none."""
    if not (like_formula := matches(texts, r"^[=+\-@]")).any():
        return texts
    like_formula &= ~matches(texts, r"^[+-]\d+(\.\d*)?([eE][+-]?\d+)?$")
    return pc.if_else(like_formula, pc.binary_join_element_wise("'", texts, ""), texts)
