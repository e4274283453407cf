"""The cases of a table as records: with their steps, or brief."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow.compute as pc

from platebook._core.cases import Case
from platebook._core.marks import finite
from platebook._core.parallel import Workers, progress_bar, run_all
from platebook._report.records import Record, case_record, checksum, unsummed_record
from platebook._report.saved.brief import MOST_WITH_STEPS, brief_invalid, brief_records
from platebook._report.saved.pairing import spelled_alike
from platebook.tables._cells import Indices, batches
from platebook.tables._listing import INVALID, Listing
from platebook.tables._running import BY_STANDARD, Task, for_these_checks, work_one
from platebook.tables._table import Table

_RECORDS_AT_ONCE = 500  # fewer are worked out sooner than other processes start
_RECORDS_IN_A_TASK = 10


def names_of_rows(table: Table) -> list[tuple[str, str]]:
    """Member and load case. Beside a column of panels, an id may stand for the load case."""
    members, ids = (map(spelled_alike, t.to_pylist()) for t in (table.panels, table.ids))
    column = table.layout.roles.get("load_case")
    cases = pc.if_else(column.filled, column.cells, "").to_pylist() if column else [""] * len(table)
    rows = zip(members, ids, cases, strict=True)
    return [(member, case or (own if own != member else "")) for member, own, case in rows]


def names_of_cases(listing: Listing) -> list[tuple[str, str, str]]:
    """Member, load case and check."""
    run, names = listing.run, names_of_rows(listing.table)
    pairs = zip(run.rows.tolist(), run.check_codes.tolist(), strict=True)
    return [(*names[row], run.checks[code].name) for row, code in pairs]


def full_records(listing: Listing, progress: bool | None = None) -> Iterator[Record]:
    """One by one, since each holds a whole derivation."""
    run, names = listing.run, names_of_cases(listing)
    workers = for_these_checks(run.executor, run.checks) if len(run) > _RECORDS_AT_ONCE else 1
    with progress_bar(len(listing), "rows", progress, "Deriving") as bar:
        for places in batches(np.arange(len(listing)), _RECORDS_AT_ONCE):
            worked = run.records | _worked_out(listing, places, workers)
            yield from (_record(listing, p, worked, names[p]) for p in places.tolist())
            bar.update(len(places))


def report_records(listing: Listing) -> list[Record]:
    """Brief ones, unless the table is small or the steps are at hand."""
    if len(listing) <= MOST_WITH_STEPS:
        return list(full_records(listing, False))
    run, names = listing.run, names_of_cases(listing)
    ids = listing.table.ids.take(run.rows).to_pylist()
    found = {place: _record(listing, place, run.records, names[place]) for place in run.records}
    for place, record in _brief(listing):
        found[place] = {"id": ids[place], "member": names[place][0], "load_case": names[place][1]}
        found[place] |= record
    return [found[place] for place in range(len(listing))]


def _brief(listing: Listing) -> Iterator[tuple[int, Record]]:
    run, verdicts = listing.run, listing.run.verdicts
    for same, (check, inputs, defaults) in run.alike(np.arange(len(listing))):
        utilisations, governing = verdicts.utilisation[same], verdicts.governing[same]
        records = brief_records(check, inputs, defaults, utilisations, governing)
        yield from zip(same, records, strict=True)
    invalid = np.flatnonzero(listing.status == INVALID)
    for code in np.unique(run.check_codes[invalid]):
        own = invalid[run.check_codes[invalid] == code]
        records = brief_invalid(run.checks[code].name, verdicts.message[own].tolist())
        yield from zip(own.tolist(), records, strict=True)


def _worked_out(listing: Listing, places: Indices, workers: Workers) -> dict[int, Record]:
    run = listing.run
    wanted = [p for p in places[listing.status[places] != INVALID].tolist() if p not in run.records]
    shares = [list(map(run.task, s)) for s in batches(np.array(wanted), _RECORDS_IN_A_TASK)]
    found = (record for share in run_all(_work_share, shares, workers, False) for record in share)
    return dict(zip(wanted, found, strict=True))


def _work_share(tasks: list[Task]) -> list[Record]:
    return [work_one(task, unsummed_record) for task in tasks]  # each is summed with its id


def _record(
    listing: Listing, place: int, worked: dict[int, Record], name: tuple[str, str, str]
) -> Record:
    table, line, row = listing.table, listing.line(place), listing.run.rows[place]
    record = worked.get(place) or case_record(Case("", line.check, None, line.message))
    record = record | {"id": table.ids[row].as_py()}
    record.pop(BY_STANDARD, None)
    labels = [column for role, column in table.layout.roles.items() if role not in ("id", "check")]
    label: Any = table.cells.labels[row]
    return record | {
        "checksum": checksum(record),
        "member": name[0],
        "load_case": name[1],
        "utilisation_by_standard": finite(line.by_standard),
        "row": int(label) if isinstance(label, int | np.integer) else str(label),
        "carried": {c.header: c.cells[row].as_py() for c in (*labels, *table.layout.carried)},
        "table_warnings": listing.table_warnings(place),
        "table_notes": list(listing.understanding),
    }
