"""Verifying a saved file against a new calculation from its inputs, and opening one."""

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from platebook._core.calculation import Calculation, check_of, inputs_of, round_off
from platebook._core.cases import Case
from platebook._core.errors import InputError, suggestion
from platebook._core.kinds import UnitSystem, unit_system
from platebook._core.steps import trace_of
from platebook._report.model.review import counted
from platebook._report.records import Record, case_record, checksum, label_of
from platebook._report.saved.brief import is_brief
from platebook._report.saved.reading import Saved, content_of, read_saved
from platebook._report.saved.review_places import marks_of
from platebook._report.saved.sources import sent_file
from platebook._report.text import verdict_line
from platebook._version import __version__
from platebook.audit._comparison import Comparison
from platebook.audit._corrections import corrections_since
from platebook.audit._differences import Differ, Difference, in_case
from platebook.audit._recomputing import (
    check_named_in,
    confirmed_together,
    defaults_of,
    recompute,
)
from platebook.audit._whole_file import about_file, of_whole_file

_EDITED = Difference("file", "checksum", "as it was saved", "edited since")
_MOST_IDS_OFFERED = 20


@dataclass(frozen=True)
class Verified:
    """One case. ``calc`` is None if it was saved as invalid, or cannot be worked again."""

    calc: Calculation | None
    differences: list[Difference]
    remarks: list[str]


def verify(path: str | os.PathLike[str], *, units: str = "SI") -> Comparison:
    """Calculate a JSON file, a PDF report or a project again, and list what differs.

    The result is true if nothing differs. A file that cannot be read raises InputError.
    For a PDF, this checks the attached data and not the printed page.
    """
    return verify_saved(opened(Path(path)), unit_system(units))


def opened(path: Path) -> Saved:
    if path.suffix.lower() == ".platebook":
        return sent_file(path.name, content_of(path))
    return read_saved(path)


def worked(name: str, verified: Verified) -> Calculation:
    if verified.calc is None:
        why = verified.differences[-1].after if verified.differences else verified.remarks[-1]
        raise InputError(name, f"it cannot be calculated again. {why}")
    return verified.calc


def choose(name: str, records: Sequence[Record], case: str | None) -> Record:
    found = [r for r in records if case is None or str(case) in (r["id"], label_of(r))]
    if len(found) == 1:
        return found[0]
    labels = list(dict.fromkeys(map(label_of, (found or records)[:_MOST_IDS_OFFERED])))
    if found and case is not None:
        named = f" Choose from {', '.join(map(repr, labels))}." if len(labels) > 1 else ""
        raise InputError("case", f"{name} holds {len(found)} cases with the id {case!r}.{named}")
    ids = suggestion(str(case or ""), labels)
    raise InputError("case", f"give the id of one of the {len(records)} cases in {name}. {ids}")


def verify_saved(
    saved: Saved, units: UnitSystem, keep: Callable[[int, Verified], None] = lambda *_: None
) -> Comparison:
    """``keep`` is given each case that is worked alone, with its position."""
    name, records = saved.name, saved.records
    differences = list(of_whole_file(saved))
    confirmed = confirmed_together(records) if len(records) > 1 else set()
    passes = [records[position]["status"] == "ok" for position in confirmed]
    remarks = [text for position in sorted(confirmed) for text in _version(records[position])]
    outcome = []
    for position, record in enumerate(records):
        if position in confirmed:
            continue
        verified = verify_case(record)
        keep(position, verified)
        case = (record["id"] or f"case {position + 1}") if len(records) > 1 else ""
        differences += [in_case(difference, case, record) for difference in verified.differences]
        remarks += verified.remarks
        if verified.calc is not None:
            passes.append(bool(verified.calc.ok))
            outcome = [f"Recomputed {verdict_line(verified.calc)}."]
    if not passes and not differences:
        raise InputError(name, "it holds only invalid cases, so there is nothing to verify.")
    if len(records) > 1:
        tally = f"{sum(passes)} pass, {len(passes) - sum(passes)} fail"
        outcome = [f"Recomputed {len(passes)} of {len(records)} cases: {tally}."]
    headline = f"{'The data in ' * saved.is_pdf}{name} agrees with a new calculation."
    if differences:
        headline = f"{name} is NOT verified: {counted(len(differences), 'difference')}."
    said = (*outcome, *about_file(saved), *dict.fromkeys(remarks))
    return Comparison(tuple(differences), said, headline, ("saved", "recomputed"), units)


def verify_case(record: Record) -> Verified:
    differences, remarks = [], []
    if "checksum" not in record and not is_brief(record):
        remarks.append(
            "The file has no checksum, so an edit is noticed only if it changes a result."
        )
    elif "checksum" in record and record["checksum"] != checksum(record):
        differences.append(_EDITED)
    remarks += _version(record)
    if record["status"] == "invalid":
        blank = case_record(Case("", record["check"], None, record["message"]))
        differences += Differ(0.0).between(record, blank)
        remarks.append("A case that was saved as invalid holds no inputs, and is not recomputed.")
        return Verified(None, differences, remarks)
    check_named_in(record)  # an unknown check is no finding about the file
    try:
        calc = recompute(record)
    except InputError as error:
        refused = Difference("verdict", "status", record["status"], f"invalid: {error}")
        return Verified(None, [*differences, refused], remarks)
    fresh = case_record(Case(record["id"], calc.check, calc))
    # A later release may have more inputs. One that the file names has been taken out of it.
    named = {*record["inputs"], *record["defaults"]}
    if added := [name for name in fresh["inputs"] if name not in named]:
        remarks.append(f"Not in the file, and left to their defaults: {', '.join(added)}.")
        fresh["inputs"] = {name: v for name, v in fresh["inputs"].items() if name in named}
    differ = Differ(round_off(calc), check_of(calc), [calc])
    differences += [*differ.between(record, fresh), *_defaults(record, calc, differ)]
    for saved, now in zip(marks_of(record), calc.marks, strict=True):
        if saved.lapsed != now.lapsed:
            before, after = ("lapsed" if mark.lapsed else "standing" for mark in (saved, now))
            label = f"{now.symbol}, by {now.by}"
            differences.append(Difference("mark", label, before, after, now.equation))
    if _EDITED not in differences:
        remarks += corrections_since(record["platebook"], calc.check, differences)
    elif suspects := _suspect_inputs(calc, differences):
        remarks.append(f"If an input was edited, the steps point to {' or '.join(suspects)}.")
    return Verified(calc, differences, remarks)


def _version(record: Record) -> list[str]:
    saved = record["platebook"]
    return [f"Saved by Platebook {saved}, recomputed by {__version__}."] * (saved != __version__)


def _suspect_inputs(calc: Calculation, differences: Sequence[Difference]) -> list[str]:
    """The inputs that all the steps use at which a difference starts."""
    changed = {difference.name for difference in differences if difference.part == "step"}
    starts = [
        used
        for step in calc.steps
        if step.symbol in changed
        and not (used := {value.symbol for value in trace_of(step).used}) & changed
    ]
    inputs = inputs_of(calc)
    return [
        name
        for name, value in inputs.items()
        if starts and all(used & check_of(calc).values({name: value}).keys() for used in starts)
    ]


def _defaults(record: Record, calc: Calculation, differ: Differ) -> Iterator[Difference]:
    for name in record["defaults"]:
        if name not in calc.defaults:
            present = defaults_of(check_named_in(record), record).get(name)
            yield differ.of_input("default", name, record["inputs"].get(name, "listed"), present)
