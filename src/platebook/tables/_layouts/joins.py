"""Scantlings on one sheet and loads on others, joined by the panel's id."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from platebook._core.errors import InputError
from platebook.tables._cells import Cells, Texts, filled, same_spelling
from platebook.tables._layouts.load_cases import with_load_case
from platebook.tables._meanings import Interpreter
from platebook.tables._names import folded
from platebook.tables._options import flag

_MOST_NAMED = 5


def joined(panels: Cells, sheets: Sequence[Cells], interpreter: Interpreter) -> Cells:
    """A row for each row of loads. Several sheets of loads are load cases."""
    loads = sheets[0] if len(sheets) == 1 else _stacked(sheets)
    own, other = _keys(panels, loads)
    ids, wanted = (same_spelling(c.columns[p]) for c, p in ((panels, own), (loads, other)))
    if (twice := pd.Index(ids.to_pylist()).duplicated() & filled(ids)).any():
        problem = f"the sheet {panels.sheet!r} has several rows for {_some(ids.filter(twice))}."
        raise _refusal(loads, f"{problem} So the loads cannot be joined to it.")
    _require_partners(panels, ids, loads, wanted, loads)
    _require_partners(loads, wanted, panels, ids, loads)
    given = {meaning.name for meaning in panels.meanings}
    for name in (meaning.name for meaning in loads.meanings):
        if name in given and (interpreter.item(name) or name in ("load_case", "check")):
            raise _refusal(
                loads, f"the sheets {panels.sheet!r} and {loads.sheet!r} both give {name}."
            )
    rows = pc.index_in(wanted, ids).to_numpy()
    left, right = (
        panels.taken(rows),
        loads.only([p for p in range(len(loads.headers)) if p != other]),
    )
    faults = dict(loads.faults)
    for place in np.flatnonzero(left.labels.isin(list(panels.faults))).tolist():
        fault = f"on the sheet {panels.sheet!r}, {panels.faults[left.labels[place]]}"
        faults.setdefault(loads.labels[place], fault)
    titles = [sheet.sheet for sheet in sheets]
    note = (
        f"The panels of the sheet {panels.sheet!r} are joined by {panels.headers[own]!r} with the "
        f"loads of {', '.join(map(repr, titles))}. Row numbers are those of the loads."
    )
    # A value above one of several sheets of loads does not hold for the others.
    asides = [
        replace(aside, sheet=sheet.sheet, is_local=len(sheets) > 1)
        for sheet in sheets
        for aside in sheet.asides
    ]
    return replace(
        left,
        headers=[*left.headers, *right.headers],
        columns=[*left.columns, *right.columns],
        meanings=[*left.meanings, *right.meanings],
        labels=loads.labels,
        axis=loads.axis,
        faults=faults,
        notes=(*panels.notes, *loads.notes, note),
        asides=tuple(replace(a, is_footer=False) for a in (*panels.asides, *asides)),
        other_sheets=tuple(s for s in panels.other_sheets if s.title not in titles),
    )


def _stacked(sheets: Sequence[Cells]) -> Cells:
    first = sheets[0]
    for sheet in sheets[1:]:
        if list(map(folded, sheet.headers)) != list(map(folded, first.headers)):
            problem = f"the sheets {first.sheet!r} and {sheet.sheet!r} hold loads in other columns."
            raise _refusal(sheet, f"{problem} Join them in one sheet.")
    parts = [with_load_case(s, pa.repeat(s.sheet, len(s.labels))) for s in sheets]
    return replace(
        parts[0],
        columns=[pa.concat_arrays(list(c)) for c in zip(*(p.columns for p in parts), strict=True)],
        labels=first.labels.append([sheet.labels for sheet in sheets[1:]]),
        faults={label: fault for sheet in sheets for label, fault in sheet.faults.items()},
    )


def _keys(panels: Cells, loads: Cells) -> tuple[int, int]:
    own, other = (
        {m.name: p for p, m in reversed([*enumerate(c.meanings)]) if m.name in ("id", "panel")}
        for c in (panels, loads)
    )
    if not own or not other:
        without = loads if own else panels
        problem = f"the sheet {without.sheet!r} has no column id to join the loads by."
        key = flag("--map", f"{without.meanings[0].key}=id")
        raise _refusal(loads, f"{problem} Name it, for example with {key}.")
    # Loads with ids of their own name their panel in the column panel.
    theirs = "panel" if "panel" in other else "id"
    return own.get(theirs, next(iter(own.values()))), other[theirs]


def _require_partners(sheet: Cells, ids: Texts, other: Cells, known: Texts, loads: Cells) -> None:
    if not (named := filled(ids)).all():
        label = sheet.labels[int(np.argmin(named))]
        raise _refusal(loads, f"{sheet.axis} {label} of the sheet {sheet.sheet!r} has no id.")
    if len(alone := ids.filter(pc.invert(pc.is_in(ids, known)))):
        problem = f"the sheet {sheet.sheet!r} has {_some(alone)}, but {other.sheet!r} has not."
        raise InputError(sheet.name, f"{problem} Each id needs its scantlings and its loads.")


def _some(ids: Texts) -> str:
    names = pc.unique(ids)
    more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(map(repr, names[:_MOST_NAMED].to_pylist())) + more


def _refusal(loads: Cells, problem: str) -> InputError:
    carry = flag("--carry", f"sheet {loads.sheet}")
    advice = f"If {loads.sheet!r} does not affect the check, carry it through ({carry}, carry=)."
    return InputError(loads.name, f"{problem} {advice}")
