"""A column for each panel, with the names of the inputs down the side."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from openpyxl.utils import get_column_letter

from platebook._core.errors import InputError
from platebook.tables._header import CLEARLY_A_HEADER, Rows, is_value
from platebook.tables._names import Vocabulary, bare_unit, folded, loose_role_of, role_of

_NAMES_WITHIN = 4  # columns from the left
_CORNER = re.compile(
    r"|parameters?|items?|inputs?|names?|quantity|description|property|variables?|symbol|data"
)
_REMARKS = re.compile(r"(?:comment|remark|note|source|ref|reference|description|unit)s?")


@dataclass(frozen=True)
class Turned:
    """``rows`` are the cases, by the letters of their columns. The rest is text around them."""

    headers: list[str]
    units: list[str]
    rows: dict[str, list[str]]
    first_row: int
    other_rows: dict[int, Sequence[str]]
    other_columns: dict[str, list[str]]


def names_down(rows: Rows) -> tuple[int, int]:
    """The column with the most names that have a value to their right, and how many it has."""
    vocabulary = Vocabulary()
    counts = [
        len({vocabulary.name_in(r[c]) for r in rows if any(map(is_value, r[c + 1 :]))} - {""})
        for c in range(_NAMES_WITHIN)
    ]
    return counts.index(max(counts)), max(counts)


def is_transposed(rows: Rows, place: int, count: int) -> bool:
    """``place`` is the likeliest header. Names and values may stand above a short one."""
    if count >= CLEARLY_A_HEADER:
        return False
    below = rows[place + 1 :]
    if count > 1 and names_down(below)[1] == 0 and any(is_value(c) for r in below for c in r):
        return False
    return names_down(rows)[1] >= CLEARLY_A_HEADER - 1


def turned(name: str, given: Rows, faults: Mapping[int, str], separator: str) -> Turned:
    for number, fault in faults.items():
        raise InputError(name, f"in row {number}, {fault}")
    vocabulary, width = Vocabulary(), max(map(len, given))
    rows = [[cell.strip() for cell in row] + [""] * (width - len(row)) for row in given]
    side = names_down(rows)[0]
    named = [
        n for n, row in enumerate(rows) if vocabulary.name_in(row[side]) and any(row[side + 1 :])
    ]
    id_row = _id_row(rows, side, named)
    first = named[0] if id_row is None else id_row
    top = rows[first]
    numeric = [any(is_value(rows[n][c]) for n in named if n != id_row) for c in range(width)]
    start = next((c for c in range(side + 1, width) if numeric[c]), width)
    cases = [
        c
        for c in range(start, width)
        if any(row[c] for row in rows[first:])
        and (numeric[c] or not _REMARKS.fullmatch(folded(top[c])))
    ]
    block = [n for n in range(first, len(rows)) if any(rows[n][c] for c in cases)]
    if separator and len({len(given[n]) for n in block}) > 1:
        odd = next(n for n in block if len(given[n]) != len(given[first]))
        counts = (
            f"row {odd + 1} has {len(given[odd])} cells, and row {first + 1} {len(given[first])}"
        )
        raise InputError(name, f"{counts}. Its values may stand under the wrong panels.")
    others = [c for c in range(width) if c != side and c not in cases]
    unit = next((c for c in others if _holds_units([rows[n][c] for n in block])), None)
    headers = [_name(rows[n], side, [c for c in others if c < start and c != unit]) for n in block]
    if id_row is not None and not role_of(headers[0]):
        headers[0] = "id"
    return Turned(
        headers,
        ["" if unit is None or n == id_row else rows[n][unit] for n in block],
        {get_column_letter(c + 1): [rows[n][c] for n in block] for c in cases},
        first + 1,
        {n + 1: row for n, row in enumerate(rows) if n not in block and any(row)},
        {
            get_column_letter(c + 1): [row[c] if n in block else "" for n, row in enumerate(rows)]
            for c in others
            if c != unit and any(rows[n][c] for n in block)
        },
    )


def _id_row(rows: Rows, side: int, named: Sequence[int]) -> int | None:
    """The row that names the panels. Values above it hold for all of them."""
    for number in named:
        if (role_of(rows[number][side]) or loose_role_of(rows[number][side])) in ("id", "panel"):
            is_first = all(sum(map(is_value, rows[n][side + 1 :])) < 2 for n in named if n < number)
            return number if is_first else None
    for number in range(named[-1]):
        row, below = rows[number], rows[min(n for n in named if n > number)]
        values = [c for c in range(side + 1, len(row)) if is_value(below[c])]
        if _CORNER.fullmatch(folded(row[side])) and values and all(row[c] for c in values):
            return number if number < named[0] or len(values) > 1 else None
    return None


def _holds_units(texts: Sequence[str]) -> bool:
    return sum(bare_unit(t).lower() in ("mm", "m", "in", "mpa", "n/mm2", "ksi") for t in texts) > 1


def _name(row: Sequence[str], side: int, beside: Sequence[int]) -> str:
    """A description and a symbol may stand side by side."""
    texts = [row[c] for c in (side, *beside) if row[c]]
    return next((text for text in texts if Vocabulary().name_in(text)), texts[0] if texts else "")
