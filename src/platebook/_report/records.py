"""JSON records of cases and equations. docs/reference/formats.md describes them."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from functools import cache
from itertools import repeat
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of, table_notes_of
from platebook._core.cases import Case
from platebook._core.check import Check
from platebook._core.equation import Equation, place_of
from platebook._core.marks import finite
from platebook._core.steps import Criterion
from platebook._core.words import words_record
from platebook._version import __version__

Record = dict[str, Any]

FORMAT = 1
_NESTED = (dict, list, tuple)
# Stored checksums cover exactly these keys, so the list is fixed for format 1.
_SUMMED = (
    "format", "id", "check", "status", "message", "utilisation", "governing", "platebook",
    "standard", "inputs", "defaults", "notes", "warnings", "criteria", "limits", "steps", "marks",
)  # fmt: skip


def to_json(data: object) -> str:
    return indented_json(data) + "\n"


def indented_json(data: Any, margin: str = "\n") -> str:
    """As ``json.dumps`` with ``indent=1``, which is several times as slow as without."""
    inner = margin + " "
    encode = _encoder(inner)
    if not data or not isinstance(data, _NESTED):
        return encode(data)
    is_dict = isinstance(data, dict)
    parts = data.values() if isinstance(data, dict) else data
    if _are_flat(parts):
        body = encode(data)[1:-1]
    elif not is_dict and all(isinstance(p, dict) and p and _are_flat(p.values()) for p in parts):
        # Such as steps, in one go. JSON escapes a line break, so no text holds the joint.
        deeper = inner + " "
        joint, spread = f"}},{deeper}{{", f"{inner}}},{inner}{{{deeper}"
        rows = _encoder(deeper)(data)[2:-2].replace(joint, spread)
        body = f"{{{deeper}{rows}{inner}}}"
    elif is_dict:
        body = f",{inner}".join(f"{encode(str(k))}: {indented_json(data[k], inner)}" for k in data)
    else:
        body = f",{inner}".join(indented_json(part, inner) for part in data)
    return f"{{{inner}{body}{margin}}}" if is_dict else f"[{inner}{body}{margin}]"


def _are_flat(parts: Iterable[object]) -> bool:
    return not any(map(isinstance, parts, repeat(_NESTED)))


@cache
def _encoder(margin: str) -> Callable[[Any], str]:
    return json.JSONEncoder(separators=("," + margin, ": "), allow_nan=False).encode


def case_record(case: Case) -> Record:
    record = unsummed_record(case)
    return record | {"checksum": checksum(record)}


def unsummed_record(case: Case) -> Record:
    record = blank_record(case)
    if case.calc is not None:
        record |= _results(case.calc)
        if words := words_record(inputs_of(case.calc)):
            record["words"] = words
        if table_notes_of(case.calc):
            record["table_notes"] = list(table_notes_of(case.calc))
    return record


def single_record(calc: Calculation, title: str = "") -> Record:
    return case_record(Case(title, calc.check, calc))


def blank_record(case: Case) -> Record:
    return {
        "format": FORMAT,
        "id": case.id,
        "check": case.check,
        "status": case.status,
        "message": case.message,
        "utilisation": None,
        "governing": None,
        "platebook": __version__,
        "standard": None,
        "inputs": {},
        **{key: [] for key in ("defaults", "notes", "warnings", "criteria", "limits", "steps")},
        "marks": [],
    }


def name_of(record: Record) -> tuple[str, str, str]:
    """Member, load case and check."""
    check = record["check"] if "check" in record else record["shared"]["check"]
    member: str = record["member" if "member" in record else "id"]
    return member, record.get("load_case", ""), check


def label_of(record: Record) -> str:
    """Such as "P1, Tank test"."""
    return ", ".join(filter(None, name_of(record)[:2]))


def standard_record(check: Check) -> Record:
    return {"name": check.standard.name, "edition": check.standard.edition}


def checksum(record: Mapping[str, Any]) -> str:
    """Shows an edit that changes no result. Layout, key order and 16 for 16.0 do not count."""
    content = json.loads(json.dumps([record.get(key) for key in _SUMMED]), parse_int=float)
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def input_record(value: object) -> object:
    """Numbers, flags and options as they are; anything else as the text that its input reads."""
    if isinstance(value, np.ndarray | np.generic):
        return value.item()
    return value if value is None or isinstance(value, bool | int | float) else str(value)


def equation_record(equation: Equation) -> dict[str, Any]:
    file, line = place_of(equation)
    return {
        "standard": equation.clause.standard.key,
        "numbers": list(equation.numbers),
        "symbol": equation.symbol,
        "title": equation.meaning,
        "clause": equation.clause.number,
        "unit": equation.kind.unit,
        "valid": equation.valid,
        "reading": equation.reading,
        "method": equation.method,
        "file": file,
        "line": line,
    }


def _results(calc: Calculation) -> dict[str, Any]:
    return {
        "utilisation": finite(calc.utilisation),
        "governing": calc.governing,
        "standard": standard_record(check_of(calc)),
        "inputs": {name: input_record(value) for name, value in inputs_of(calc).items()}
        | check_of(calc).settings(),
        "defaults": list(calc.defaults),
        "notes": list(calc.notes),
        "warnings": list(calc.warnings),
        "criteria": [_criterion(criterion) for criterion in calc.criteria],
        "limits": [_criterion(limit) for limit in calc.limits],
        "steps": [
            {"equation": s.equation, "symbol": s.symbol, "value": finite(s.value), "unit": s.unit}
            for s in calc.steps
        ],
        "marks": [asdict(mark) for mark in calc.marks],
    }


def _criterion(criterion: Criterion) -> dict[str, Any]:
    return {
        "equation": criterion.equation,
        "utilisation": finite(criterion.utilisation),
        "title": criterion.title,
    }
