"""What a project holds: texts as they were entered, and the revisions that were issued."""

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from platebook._core.check import Check
from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import Input, Number
from platebook._register import find_check
from platebook._report.model.options import TITLE_BLOCK
from platebook._report.records import Record
from platebook.tables._names import Vocabulary

TITLE_ENTRIES = ("title", *TITLE_BLOCK)
TRIALS = "trials"  # in a member's entry: what is typed into the design aids, which no report shows
_keys = itertools.count(1)


def new_key() -> int:
    return next(_keys)


@dataclass(frozen=True, eq=False)
class Row:
    """One load case of a member. A bare number among ``inputs`` is in the unit of its column.

    ``table`` is the number of the import that brought it. ``other`` has the keys of the file that
    this version does not know. ``key`` stays with the row through its edits, and is not saved.
    """

    member: str = ""
    load_case: str = ""
    check: str = ""
    inputs: Mapping[str, str] = field(default_factory=dict)
    carried: Mapping[str, str] = field(default_factory=dict)
    table: int = 0
    other: Mapping[str, Any] = field(default_factory=dict)
    key: int = field(default_factory=new_key)

    @property
    def is_blank(self) -> bool:
        return not (self.member or self.load_case or self.inputs or self.carried)

    @cached_property
    def record(self) -> Record:
        named = {"member": self.member, "load_case": self.load_case, "check": self.check}
        optional = {"carried": dict(self.carried), "table": self.table}
        given = {key: value for key, value in optional.items() if value}
        return {**named, "inputs": dict(self.inputs), **given, **self.other}

    @cached_property
    def declaration(self) -> Check | None:
        return check_named(self.check)


@dataclass(frozen=True)
class Job:
    """Never changed in place, so an earlier one serves to undo an edit.

    ``columns`` has the unit of each input's column, in their order. ``members`` has, by a member's
    name, what belongs to all its load cases: ``sources``, the origin of each input. ``report`` has
    the options of the package. ``review`` is the reviewer's, and ``other`` a later version's.
    """

    rows: tuple[Row, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    title_block: Mapping[str, str] = field(default_factory=dict)
    remarks: str = ""
    report: Mapping[str, Any] = field(default_factory=dict)
    members: Mapping[str, Record] = field(default_factory=dict)
    tables: tuple[Record, ...] = ()
    review: Mapping[str, Any] = field(default_factory=dict)
    revisions: tuple[Record, ...] = ()
    other: Mapping[str, Any] = field(default_factory=dict)

    @property
    def cases(self) -> list[Row]:
        return [row for row in self.rows if not row.is_blank]

    def rows_named(self, member: str) -> list[Row]:
        if not (rows := [row for row in self.rows if row.member == member]):
            hint = suggestion(member, (row.member for row in self.rows))
            raise InputError("member", f"the project has no {member!r}. {hint}")
        return rows

    def rows_of(self, row: Row) -> list[Row]:
        """All the load cases of its member. A row without a name stands alone."""
        return [own for own in self.rows if own.member == row.member] if row.member else [row]


def check_named(name: str) -> Check | None:
    try:
        return find_check(name)
    except InputError:
        return None


def checks_of(rows: Iterable[Row]) -> list[Check]:
    found = map(check_named, dict.fromkeys(row.check for row in rows))
    return list(dict.fromkeys(check for check in found if check))


def declared_inputs(rows: Iterable[Row]) -> Mapping[str, Input]:
    """Of every check. Those of the rows' checks go first."""
    return Vocabulary(checks_of(rows)).known


def usual_unit(item: Input | None, job: Job) -> str:
    is_us = job.report.get("units") == "US"
    return item.kind.shown_unit("US" if is_us else "SI") if isinstance(item, Number) else ""


def is_scantling(item: Input) -> bool:
    """Whether it belongs to the member, whatever the load case. A material factor does not."""
    is_material = item.group == "Material" and item.role == "other"
    return item.role in ("thickness", "strength") or item.group == "Geometry" or is_material
