"""A table as text: its header, found below any title, and a column of cells under each name."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from platebook._core.errors import InputError
from platebook._core.kinds import Mask
from platebook._report.saved.pairing import spelled_alike
from platebook.tables._header import (
    CLEARLY_A_HEADER,
    HEADER_WITHIN,
    count_names,
    find_header,
    header_by_shape,
    no_header,
    settle_tiers,
)
from platebook.tables._layouts.transposed import is_transposed, names_down, turned
from platebook.tables._limits import MOST_COLUMNS, require_size
from platebook.tables._meanings import Meaning
from platebook.tables._names import Vocabulary, bare_unit, folded, is_unit_of, role_of, split_header

Texts = Any  # a pyarrow array of strings, without nulls
Indices = NDArray[np.intp]

STARTS_AS_NUMBER = r"^'?[+\-−]?\s*[.,]?\p{Nd}"
_A_VALUE = r"^[+\-]?(?:[.02-9]|1[0-9.,])"  # "1" and "1/mm" are units
_LONGEST_HEADER = 2000
_BATCH = 10_000
_MOST_FOOTERS, _CELLS_IN_A_FOOTER = 30, 3


@dataclass(frozen=True, eq=False)
class Aside:
    """A row that holds no case: a title, a comment or a footer.

    A footer is among the cases too, as an invalid one, since it may be a case that lacks inputs.
    A tier stands right above the header. ``kind`` may also be "column", or "note" for a cell's.
    ``sheet`` is that of joined loads; ``is_local`` says that there are several of them.
    """

    label: Any
    cells: Sequence[str]
    is_above: bool = False
    is_footer: bool = False
    is_tier: bool = False
    kind: str = "row"
    sheet: str = ""
    is_local: bool = False

    @property
    def name(self) -> str:
        return f"{self.kind} {self.label}" + f" of {self.sheet}" * bool(self.sheet)


@dataclass(frozen=True, eq=False)
class OtherSheet:
    """``rows`` are its first ones, from cell A1 on; None if it is too large to open.

    ``loads`` is all of it, if it may hold the loads of the table's panels.
    """

    title: str
    is_hidden: bool
    rows: Sequence[Sequence[str]] | None
    loads: "Cells | None" = None


@dataclass(frozen=True, eq=False)
class Cells:
    """``labels`` are the rows' numbers as a spreadsheet shows them, or a DataFrame's index.

    ``faults`` says, by label, why a row could not be read. ``separator`` is that of a text file.
    ``axis`` is what a case takes up in the file. ``meanings`` come when the checks are known.
    Cells that are ``is_plain`` have them from the start, and no layout or text around them.
    """

    name: str
    headers: Sequence[str]
    columns: Sequence[Texts]
    labels: "pd.Index[Any]"
    faults: Mapping[int, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    separator: str = ""
    asides: tuple[Aside, ...] = ()
    sheet: str = ""
    sheet_is_chosen: bool = False
    other_sheets: tuple[OtherSheet, ...] = ()
    axis: str = "row"
    meanings: Sequence[Meaning] = ()
    is_plain: bool = False

    def taken(self, positions: Indices) -> "Cells":
        columns = [column.take(positions) for column in self.columns]
        return replace(self, columns=columns, labels=self.labels[positions])

    def only(self, places: Sequence[int]) -> "Cells":
        return replace(
            self,
            headers=[self.headers[place] for place in places],
            columns=[self.columns[place] for place in places],
            meanings=[self.meanings[place] for place in places],
        )

    def with_column(self, header: str, texts: Texts, meaning: Meaning) -> "Cells":
        return replace(
            self,
            headers=[*self.headers, header],
            columns=[*self.columns, texts],
            meanings=[*self.meanings, meaning],
        )

    def without(self, positions: Sequence[int]) -> "Cells":
        keep = np.ones(len(self.labels), bool)
        keep[list(positions)] = False
        columns = [column.filter(keep) for column in self.columns]
        return replace(self, columns=columns, labels=self.labels[keep])


def as_mask(found: Any) -> Mask:
    return np.asarray(found.to_numpy(zero_copy_only=False), bool)


def matches(texts: Texts, pattern: str) -> Mask:
    return as_mask(pc.match_substring_regex(texts, pattern))


def filled(texts: Texts) -> Mask:
    return as_mask(pc.not_equal(texts, ""))


def distinct(texts: Texts) -> tuple[Indices, Texts]:
    """Each cell's place among the different texts, and those texts."""
    coded = pc.dictionary_encode(texts)
    return coded.indices.to_numpy(), coded.dictionary


def same_spelling(names: Texts) -> Texts:
    """Windows and macOS store an accented letter in different ways. This is the way it is typed."""
    if pc.all(pc.string_is_ascii(names)).as_py():
        return names
    places, texts = distinct(names)  # older versions of Arrow cannot compose letters
    return pa.array(map(spelled_alike, texts.to_pylist()), names.type).take(places)


def batches(places: Indices, size: int) -> Iterator[Indices]:
    return (places[start : start + size] for start in range(0, len(places), size))


def text_places(row: Sequence[str]) -> list[int]:
    """Where each text starts, since a merged cell's text stands in all that it covers."""
    return [i for i, text in enumerate(row) if text and (i == 0 or text != row[i - 1])]


def names_found(top: Sequence[Sequence[str]]) -> int:
    """How many names the first rows have in their header, across or down."""
    place, count = find_header(top)
    return names_down(top)[1] if is_transposed(top, place, count) else count


def gather(name: str, rows: Iterator[list[str]], faults: dict[int, str], separator: str) -> Cells:
    """``faults`` fills while the rows are read, by row number."""
    top = list(itertools.islice(rows, HEADER_WITHIN))
    if not any(cell.strip() for row in top for cell in row):
        raise _no_cases(name)
    place, count = find_header(top)
    if is_transposed(top, place, count):
        return _from_columns(name, [*top, *itertools.islice(rows, MOST_COLUMNS)], faults, separator)
    if count < CLEARLY_A_HEADER and (shaped := header_by_shape(top))[1]:
        place, count = shaped if count < 2 or shaped[0] > place + 1 else (place, count)
    if count < 2:
        raise no_header(name)
    if place + 1 in faults:
        raise InputError(name, f"in the header, row {place + 1}, {faults[place + 1]}")
    place = settle_tiers(top, place)
    headers = [cell.strip() for cell in top[place]]
    require_size(name, columns=len(headers))
    body = itertools.chain(top[place + 1 :], rows)
    parts: list[list[Texts]] = [[] for _ in headers]
    labels = []
    for first in itertools.count(place + 2, _BATCH):
        batch = list(itertools.islice(body, _BATCH))
        require_size(name, rows=first + len(batch) - place - 2, columns=len(headers))
        for offset, row in enumerate(batch):
            if len(row) != len(headers):
                batch[offset] = _fitted(row, headers, separator, first + offset, faults)
        flat = pa.array(list(itertools.chain.from_iterable(batch)), pa.string())
        flat = pc.utf8_trim(pc.utf8_trim_whitespace(flat), "\0")
        used = np.flatnonzero(filled(flat).reshape(-1, len(headers)).any(axis=1))
        for position, part in enumerate(parts):
            part.append(flat.take(used * len(headers) + position))
        labels.append(used + first)
        if len(batch) < _BATCH:
            break
    titles = tuple(
        Aside(number, [cell.strip() for cell in row], is_above=True, is_tier=number == place)
        for number, row in enumerate(top[:place], 1)
        if any(map(str.strip, row))
    )
    columns = [pa.concat_arrays(parts.pop(0)) for _ in headers]
    index = pd.Index(np.concatenate(labels), name="row")
    return only_cases(Cells(name, headers, columns, index, faults, (), separator, titles))


def _from_columns(
    name: str, rows: list[list[str]], faults: dict[int, str], separator: str
) -> Cells:
    require_size(f"{name}, with rows for columns", columns=len(rows))
    table = turned(name, rows, faults, separator)
    if not table.rows:
        raise _no_cases(name)
    headers = [_with_unit(name, *pair) for pair in zip(table.headers, table.units, strict=True)]
    _require_names(name, headers)
    columns = [pa.array(texts, pa.string()) for texts in zip(*table.rows.values(), strict=True)]
    asides = [Aside(n, row, is_above=n < table.first_row) for n, row in table.other_rows.items()]
    asides += [Aside(letter, texts, kind="column") for letter, texts in table.other_columns.items()]
    labels = pd.Index(list(table.rows), name="row")
    notes = ("The table has a column for each case, and each goes by its column's letter.",)
    return Cells(name, headers, columns, labels, {}, notes, separator, (*asides,), axis="column")


def only_cases(cells: Cells) -> Cells:
    """Move a row of units into the header, set comments aside, and drop repeats of the header."""
    wordy = np.arange(len(cells.labels))
    for column in cells.columns:
        wordy = wordy[~matches(column.take(wordy), _A_VALUE)]
    texts = zip(*(column.take(wordy).to_pylist() for column in cells.columns), strict=True)
    _require_names(cells.name, cells.headers)
    vocabulary = Vocabulary()
    headers, dropped, asides = cells.headers, [], list(cells.asides)
    repeats = {tuple(cells.headers): True}
    for position, row in zip(wordy.tolist(), texts, strict=True):
        if row in repeats:
            dropped += [position] * repeats[row]
            continue
        if _is_comment(row):
            dropped.append(position)
            asides.append(Aside(cells.labels[position], row))
        elif _is_units(row, cells.headers, vocabulary):
            if position > len(dropped) or headers is not cells.headers:
                raise _second_header(cells, position)
            headers = [_with_unit(cells.name, *pair) for pair in zip(headers, row, strict=True)]
            dropped.append(position)
            pairs = zip(cells.headers, row, strict=True)
            rest = [c if " " in c and (role_of(h) or not h) else "" for h, c in pairs]
            asides += [Aside(cells.labels[position], rest)] * any(rest)
        elif count_names(row) >= CLEARLY_A_HEADER:
            raise _second_header(cells, position)
        repeats[row] = dropped[-1:] == [position]
    if len(dropped) == len(cells.labels):
        raise _no_cases(cells.name)
    cells = cells.without(dropped) if dropped else cells
    return replace(cells, headers=headers, asides=(*asides, *_footers(cells)))


def _require_names(table: str, headers: Sequence[str]) -> None:
    for header in headers:
        if len(header) > _LONGEST_HEADER:
            problem = f"the name {header[:30]!r}... has over {_LONGEST_HEADER:,} characters."
            raise InputError(table, f"{problem} Shorten it.")


def _footers(cells: Cells) -> list[Aside]:
    """The last rows, as far as they are nearly empty and start with words that are no id above."""
    found: list[Aside] = []
    for position in range(len(cells.labels) - 1, 0, -1)[:_MOST_FOOTERS]:
        row = [column[position].as_py() for column in cells.columns]
        texts = set(row) - {""}
        if len(texts) > _CELLS_IN_A_FOOTER or 2 * len(texts) >= len(row):
            break
        first = next(place for place, text in enumerate(row) if text)
        if cells.columns[first].index(row[first]).as_py() == position:
            found.insert(0, Aside(cells.labels[position], row, is_footer=True))
    return found


def _fitted(
    row: list[str], headers: list[str], separator: str, number: int, faults: dict[int, str]
) -> list[str]:
    """A text file's row of another length may have its values under the wrong names."""
    width = len(headers)
    beyond = [cell for cell in row[width:] if cell.strip()]
    # Between commas, even an empty cell too many may come from a decimal comma further left.
    too_long = beyond or (separator == "," and len(row) > width)
    if too_long or (separator and any(headers[len(row) :])):
        advice = " A decimal comma splits a cell in two." if separator == "," and too_long else ""
        faults.setdefault(number, f"it has {len(row)} cells and the header {width}.{advice}")
    fitted = [*row[:width], *[""] * (width - len(row))]
    return fitted if any(fitted) or not beyond else [beyond[0], *fitted[1:]]


def _is_comment(row: Sequence[str]) -> bool:
    return row[0].startswith(("# ", "```")) and not any(row[1:])


def _is_units(row: Sequence[str], headers: Sequence[str], vocabulary: Vocabulary) -> bool:
    return any(
        is_unit_of(vocabulary.named(header), bare_unit(cell))
        or cell.strip("[]()") in ("mm", "MPa", "kPa")
        for header, cell in zip(headers, row, strict=True)
    ) and not any(
        role_of(header) == "check" and "." in cell
        for header, cell in zip(headers, row, strict=True)
    )


def _with_unit(table: str, header: str, cell: str) -> str:
    unit, (name, own) = bare_unit(cell), split_header(header)
    if not unit or cell == header or role_of(header) or folded(unit) == folded(own):
        return header
    if own:
        raise InputError(table, f"column {name} has the unit {own}, and {unit} in the row below.")
    return f"{header} [{unit}]" if header else ""


def _no_cases(name: str) -> InputError:
    return InputError(name, "the table has no cases. It needs a header and at least one row.")


def _second_header(cells: Cells, position: int) -> InputError:
    problem = "starts another table, with other names or units. Give each table its own file."
    return InputError(cells.name, f"row {cells.labels[position]} {problem}")
