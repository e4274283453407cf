"""Values for every row: those that the user sets, and names with values above the header."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import pyarrow as pa

from platebook._core.errors import InputError
from platebook._core.inputs import REQUIRED, Number
from platebook._core.kinds import RATIO
from platebook.tables._cells import Aside, Cells, distinct, filled, matches, text_places
from platebook.tables._header import is_value
from platebook.tables._meanings import By, Interpreter, Meaning
from platebook.tables._names import bare_unit, is_unit_of, split_header, tidy
from platebook.tables._options import flag

_NUMBER_AND_UNIT = re.compile(r"([-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?) ?(.*)")
_MOST_SEARCHED = 1000  # different texts of a column

# What the name stands for, the value, and the places of their cells.
Pair = tuple[Meaning, str, list[int]]


def with_set_values(cells: Cells, interpreter: Interpreter) -> Cells:
    for key, value in interpreter.options.values.items():
        meaning = interpreter.target("values", key)
        if meaning.name == "check" or meaning.case:
            raise InputError("values", f"{key} cannot be set. A check is named with --check.")
        if (place := _place_of(meaning.name, cells)) is not None:
            own = cells.meanings[place]
            problem = f"{meaning.name} is set for every row, but the column {own.key!r} gives it."
            raise InputError(
                "values", f"{problem} To set it aside, add {flag('--carry', own.key)}."
            )
        origin = f"{key} = {value} is set for every row."
        cells = _with_constant(cells, replace(meaning, by=By.SET, origin=origin), value)
    return cells


def with_values_above(cells: Cells, interpreter: Interpreter, foreign: Collection[Aside]) -> Cells:
    """What is not read here stays in its row, and is searched with the rest of the text."""
    given: dict[str, str] = {
        m.name: _whole(column[0].as_py(), m)
        for m, column in zip(cells.meanings, cells.columns, strict=True)
        if m.by is By.SET
    }
    asides = []
    for aside in cells.asides:
        rest = list(aside.cells)
        is_read = aside.is_above and not aside.is_local and aside not in foreign
        for meaning, value, places in _pairs(aside.cells, interpreter) if is_read else ():
            name, whole = meaning.name, _whole(value, meaning)
            if name in given and not _are_equal(interpreter, name, given[name], whole):
                raise InputError(
                    cells.name,
                    f"{aside.name} gives {name} = {whole}, but it is {given[name]} for every row "
                    f"already. To leave that row out, add {flag('--carry', aside.name)}.",
                )
            if name not in given:
                if any(_place_of(n, cells) is not None for n in (name, name.partition(".")[0])):
                    continue
                _require_once(name, aside, cells, interpreter)
                given[name] = whole
                quote = " ".join(dict.fromkeys(tidy(aside.cells[place]) for place in places))
                origin = f'{name} = {whole} holds for every row, from {aside.name}: "{quote}".'
                cells = _with_constant(cells, replace(meaning, by=By.ABOVE, origin=origin), value)
            for place in places:
                rest[place] = ""
        if any(rest):
            asides.append(aside if rest == list(aside.cells) else replace(aside, cells=rest))
    return replace(cells, asides=tuple(asides))


def _require_once(name: str, aside: Aside, cells: Cells, interpreter: Interpreter) -> None:
    """Further down, the name would start a block of rows with another value."""
    for column in cells.columns[: len(aside.cells)]:
        texts = distinct(column.filter(matches(column, r"^\D+(?:$|[=:\[(])")))[1]
        for text in texts[:_MOST_SEARCHED].to_pylist():
            if interpreter.of(re.split("[=:]", text)[0]).name == name:
                where = f"{cells.axis} {cells.labels[column.index(text).as_py()]}"
                problem = f"{aside.name} gives {name} for every row, and {where} gives it again."
                raise InputError(cells.name, f"{problem} Give it in a column of the table.")


def _place_of(name: str, cells: Cells) -> int | None:
    places = (place for place, meaning in enumerate(cells.meanings) if meaning.name == name)
    return next((place for place in places if filled(cells.columns[place]).any()), None)


def _with_constant(cells: Cells, meaning: Meaning, value: str) -> Cells:
    """In place of an empty column of that input, as a template has it."""
    cells = cells.only([p for p, own in enumerate(cells.meanings) if own.name != meaning.name])
    header = f"{meaning.name} [{meaning.unit}]" if meaning.unit else meaning.name
    column = pa.repeat(value, len(cells.labels))
    return cells.with_column(header, column, replace(meaning, key=meaning.name))


def _whole(value: str, meaning: Meaning) -> str:
    return f"{value} {meaning.unit}" if meaning.unit and value[-1].isdigit() else value


def _are_equal(interpreter: Interpreter, name: str, one: str, other: str) -> bool:
    if one != other and (item := interpreter.item(name)):
        with suppress(InputError):
            return str(item.read(one)) == str(item.read(other))
    return one == other


def _pairs(row: Sequence[str], interpreter: Interpreter) -> list[Pair]:
    """None unless the whole row is names with values: any other word may limit where they hold."""
    places = [place for place in text_places(row) if row[place] not in ("=", ":")]
    found: list[Pair] = []
    while places:
        texts = [tidy(row[place][:200]) for place in places[:4]]
        for count, name, value in _readings(texts):
            if meaning := _input_with(name, value, interpreter):
                end = places[count] if count < len(places) else len(row)
                found.append((meaning, value, list(range(places[0], end))))
                break
        else:
            count = 1 if re.search(r"[=:] ?\S", texts[0]) else 2
            if is_value(texts[0]) or count > len(places):
                return []
        del places[:count]
    return found


def _readings(texts: Sequence[str]) -> Iterator[tuple[int, str, str]]:
    """The ways to take the first cells as a name and a value, and how many cells each takes."""
    name = texts[0].rstrip(" =:")
    if len(texts) > 3:
        yield 4, f"{name} {texts[1]} [{bare_unit(texts[3])}]", texts[2]  # with a symbol
    if len(texts) > 2:
        yield 3, f"{name} [{bare_unit(texts[2])}]", texts[1]
        yield 3, f"{name} [{bare_unit(texts[1])}]", texts[2]
    if len(texts) > 1:
        yield 2, name, texts[1]
    if match := re.fullmatch(r"([^=:]+?) ?[=:] ?([^=:]+?)\.?", texts[0]):
        yield 1, match[1], match[2]


def _input_with(name: str, value: str, interpreter: Interpreter) -> Meaning | None:
    """The input that is named, if the value can be one of it."""
    meaning, bare = interpreter.of(name), split_header(name)[0]
    item = interpreter.item(meaning.name)
    if meaning.case or (len(bare) == 1 and bare != meaning.name and meaning.by is not By.MAP):
        return None
    if meaning.name.endswith(".type"):
        return meaning if not meaning.unit and "profile" in bare.lower() else None
    if item is None or (meaning.unit and not is_unit_of(item, meaning.unit)):
        return None
    if not isinstance(item, Number):
        with suppress(InputError):
            item.read(value)
            return meaning
        return None
    if match := _NUMBER_AND_UNIT.fullmatch(value):
        unit = match[2] or meaning.unit
        return meaning if is_unit_of(item, unit) or (item.kind is RATIO and not unit) else None
    is_grade = item.role == "strength" and re.search(r"\d\d", value) and len(value) < 20
    return meaning if is_grade and (item.default is REQUIRED or meaning.by > By.NAME) else None
