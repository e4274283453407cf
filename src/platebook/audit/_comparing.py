"""Comparing two revisions: the change record, and every step that differs."""

import os
from collections.abc import Iterator
from contextlib import suppress

from platebook._core.calculation import Calculation, check_of, round_off
from platebook._core.errors import InputError
from platebook._core.kinds import unit_system
from platebook._core.marks import ITERATED_ROUND_OFF, ROUND_OFF
from platebook._report.model.batch import as_calculation
from platebook._report.model.review import counted
from platebook._report.records import Record
from platebook._report.saved.brief import is_brief
from platebook._report.saved.changes import changes_between
from platebook._report.saved.pairing import paired
from platebook._report.saved.sources import saved_from
from platebook.audit._comparison import Comparison
from platebook.audit._differences import Differ, Difference, in_case
from platebook.audit._recomputing import check_named_in

Source = Calculation | str | os.PathLike[str]


def compare(
    before: object, after: object, *, units: str = "SI", steps: bool | None = None
) -> Comparison:
    """List what changed between two revisions.

    Each side is a calculation, a JSON file, a PDF report, a table, the results of a table, or a
    list or dict of calculations. Saved results are taken as they are, and are not calculated again.
    Cases are matched by member and load case.

    steps: whether the result also prints every step that differs. Default: only for one case.
    """
    system = unit_system(units)
    sides = {"before": before, "after": after}
    calcs = [
        one_case(name, side) for name, side in sides.items() if as_calculation(side) is not None
    ]
    old, new = (saved_from(side, name) for name, side in sides.items())
    single = len(old.records) == len(new.records) == 1
    if single:
        differences = list(_of_case(old.records[0], new.records[0], calcs))
        changed = {d.name for d in differences if d.part == "step"}
        kept = sum(step["symbol"] not in changed for step in new.records[0]["steps"])
        extent = f"{kept} of {counted(len(new.records[0]['steps']), 'step')}"
    else:
        differences, kept = [], 0
        for pair in paired(old.records, new.records):
            found = list(_of_pair(*pair))
            differences += found
            kept += not found
        extent = f"{kept} of {counted(len(new.records), 'case')}"
    steps = single if steps is None else steps
    headline = "No differences."
    if differences:
        headline = f"{counted(len(differences), 'difference')}; {extent} unchanged."
        if any(map(is_brief, (*old.records, *new.records))):
            headline += " Steps are compared only where both sides hold them."
        headline += "" if steps else " To list the differences, add --steps (steps=True)."
    changes = changes_between(old, new, system)
    names = ("before", "after")
    return Comparison(tuple(differences), changes.remarks, headline, names, system, changes, steps)


def one_case(name: str, result: object) -> Calculation:
    """The result of a check, or the calculation that a result of the solver offers."""
    calc = as_calculation(result)
    if calc is None:
        raise InputError(name, f"a {type(result).__name__} is not the result of a check.")
    if calc.shape:
        raise InputError(name, "it holds an array of cases. Choose one with calc.case(i).")
    return calc


def _of_case(old: Record, new: Record, calcs: list[Calculation]) -> Iterator[Difference]:
    check = check_of(calcs[-1]) if calcs else None
    with suppress(InputError):  # a user's own check need not be at hand
        check = check or check_named_in(new)
    tolerance = max((round_off(calc) for calc in calcs), default=ROUND_OFF)
    if is_brief(old) or is_brief(new):  # one side was worked in an array, and the other alone
        tolerance = ITERATED_ROUND_OFF
    return Differ(tolerance, check, calcs).between(old, new)


def _of_pair(old: Record | None, new: Record | None) -> Iterator[Difference]:
    record = new or old or {}
    if old is None or new is None:
        found = iter([Difference("case", "status", old and old["status"], new and new["status"])])
    else:
        found = _of_case(old, new, [])
    return (in_case(difference, record["id"], record) for difference in found)
