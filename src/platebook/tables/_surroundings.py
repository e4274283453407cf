"""What stands around a table's cases: titles, comments, footers and other sheets.

Whatever is not read there, and looks like a load, a factor or another sign convention,
refuses the table, until the user names it as foreign.
"""

import re
from collections.abc import Collection, Iterator, Sequence

from openpyxl.utils import get_column_letter

from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import REQUIRED, Choice, Flag, Input, Number
from platebook._register import CHECKS, OWN_CHECKS
from platebook.tables import _clues
from platebook.tables._cells import Aside, Cells, OtherSheet, distinct, matches, text_places
from platebook.tables._columns import Column, Layout, is_result
from platebook.tables._header import TEMPLATE_GUIDE, find_header
from platebook.tables._names import folded, is_compression, is_load, split_header, tidy
from platebook.tables._options import flag

TENSION_POSITIVE = "Tension is positive in the table"
_VALUE = re.compile(r"[x×*]? ?[-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?[^\d\s-]\S{0,7})?|=")
_MOST_QUOTED, _LONGEST_QUOTE = 10, 160
_MOST_REMARKS = 5000  # different texts of one column that are searched
_REMEDIES = {
    _clues.LOAD: "Give each load in a column of the table, or one value for all rows, such as "
    '--set "p=140 kPa".',
    _clues.LOAD_CASE: "Give each load case a row of its own in the table.",
    _clues.FACTOR: "Give a material factor in a column or for all rows, such as "
    '--set "gamma_M=1.3", '
    "and multiply the loads by their factors.",
}

# The place of a cell in its row, and what is wrong with it.
Finding = tuple[int, str]


def parts_named(wanted: str, cells: Cells) -> list[Aside | OtherSheet]:
    """A row goes by its number or its words, and a sheet by its name."""
    names: dict[Aside | OtherSheet, list[str]] = {
        sheet: [sheet.title, f"sheet {sheet.title}"] for sheet in cells.other_sheets
    }
    for aside in cells.asides:
        texts = _texts(aside.cells)
        names[aside] = [aside.name, *texts, *(split_header(text)[0] for text in texts)]
        names[aside] += [",".join(texts), wording(aside)]
        names[aside] += [f"line {aside.label}", str(aside.label)] * (not aside.sheet)
    return [part for part, own in names.items() if folded(wanted) in map(folded, own)]


def wording(aside: Aside) -> str:
    return ", ".join(_texts(aside.cells))


def unknown_part(wanted: str, cells: Cells) -> InputError:
    parts = [*(aside.name for aside in cells.asides), *(s.title for s in cells.other_sheets)]
    hint = suggestion(split_header(wanted)[0], [split_header(h)[0] for h in cells.headers] + parts)
    kinds = "column, unread row or sheet" if parts else "column"
    return InputError("carry", f"there is no {kinds} {wanted!r}. {hint}")


def tension_stated(cells: Cells, foreign: Collection[object]) -> str:
    """Where the text around the table plainly says that tension is positive; empty if nowhere."""
    texts = {a: " | ".join(_texts(a.cells)) for a in cells.asides if a not in foreign}
    if any(_clues.SIGNS_IN_DOUBT.search(text) for text in texts.values()):
        return ""
    said = [a for a, text in texts.items() if _clues.sign_conventions(text.replace(" | ", " "))]
    if said and all(
        a.kind == "row"
        and not a.is_local
        and _clues.plainly_tension_positive(
            wording(a).replace(", ", " ") if len(_texts(a.cells)) > 1 else texts[a]
        )
        for a in said
    ):
        return said[0].name
    return ""


class Surroundings:
    """``foreign`` are the rows and sheets that the user has named so."""

    def __init__(
        self, cells: Cells, layout: Layout, foreign: Collection[object], tension_positive: bool
    ) -> None:
        self._cells, self._layout, self._used = cells, layout, layout.vocabulary.used
        self._positive = _clues.TENSION if tension_positive else _clues.COMPRESSION
        self._foreign = foreign

    @property
    def foreign_footers(self) -> list[object]:
        """The labels of the rows below the table that are no cases."""
        return [a.label for a in self._cells.asides if a.is_footer and a in self._foreign]

    def notes(self, read: str) -> Iterator[str]:
        """``read`` names the row that gave the sign convention."""
        cells = self._cells
        if cells.other_sheets:
            skipped = ", ".join(
                repr(sheet.title) + " (hidden)" * sheet.is_hidden + self._declared(sheet)
                for sheet in cells.other_sheets
            )
            yield f"The sheet {cells.sheet!r} was read. Not read: {skipped}."
        unread = [a for a in cells.asides if not a.is_footer or a in self._foreign]
        unread = [aside for aside in unread if aside.name != read]
        unread.sort(key=lambda aside: aside not in self._foreign)
        for aside in unread[:_MOST_QUOTED]:
            where = ", above the header," * aside.is_above
            name = aside.name[0].upper() + aside.name[1:]
            quote = _quoted(" | ".join(_texts(aside.cells)))
            yield f"{name}{where} is not read{self._declared(aside)}: {quote}."
        if len(unread) > _MOST_QUOTED:
            yield f"Further rows that are not read: {len(unread) - _MOST_QUOTED:,}."

    def screen(self) -> None:
        """Raises an InputError for the first thing that may bear on the verdict."""
        for place, text, problem, name in (*self._in_rows(), *self._in_columns(), *self._sheets()):
            raise InputError(
                self._cells.name,
                f"{place}, {_quoted(text)}, {problem} If it does not affect the check, carry it "
                f"through ({flag('--carry', name)}, carry=).",
            )

    def _declared(self, part: Aside | OtherSheet) -> str:
        return " (carried through)" * (part in self._foreign)

    def _in_rows(self) -> Iterator[tuple[str, str, str, str]]:
        above = [aside for aside in self._cells.asides if aside.is_above]
        for aside in self._cells.asides:
            if aside in self._foreign:
                continue
            beside = [a for a in above if a.sheet == aside.sheet] if aside.is_above else []
            below = [a.cells for a in beside if a.label > aside.label]
            found = list(self._in_row(aside.cells, below))
            if aside.is_above and self._cells.axis == "row":
                found += self._over_columns(aside.cells, aside.sheet or self._cells.sheet)
            for position, problem in found[:1]:
                place, is_row = aside.name, aside.kind == "row" and self._has_grid
                cell = f"cell {_cell(position, aside.label)} in " if is_row else ""
                yield cell + place, aside.cells[position], problem, place

    @property
    def _has_grid(self) -> bool:
        return bool(self._cells.sheet or self._cells.separator)

    def _in_row(self, row: Sequence[str], below: Sequence[Sequence[str]]) -> Iterator[Finding]:
        """A name may have its value in the same cell, in the next one, or below it."""
        places = text_places(row)
        worded = [i for i in places if not _VALUE.fullmatch(row[i]) or row[i][-1].isalpha()]
        if not worded:
            return
        if problem := self._sign_problem(" ".join(row[i] for i in places)):
            yield next((i for i in worded if _clues.sign_conventions(row[i])), worded[0]), problem
        for position in worded:
            text = row[position]
            after = [row[i] for i in places if i > position][:3]
            if after and (after[0] in ("=", ":") or re.fullmatch(r"\[.*\]|\(.*\)", after[0])):
                after = after[1:] or after
            before = [row[i] for i in places if i < position][-1:]
            if _clues.is_strength(" ".join([*before, text])) and _VALUE.fullmatch(text):
                continue
            clue = _clues.stated(text)
            if after and _VALUE.fullmatch(after[0]):
                clue = clue or self._name_clue(text) or _clues.stated(f"{text}: {' '.join(after)}")
            elif after and len(after) > 1 and _VALUE.fullmatch(after[1]):
                clue = clue or (self._name_clue(text) if len(after[0]) < 8 else "")
            if _has_value_below(below, position):
                clue = clue or self._name_clue(text)
            if clue:
                yield position, _unread(clue)
            elif name := self._input_given(f"{text}: {after[0]}" if after else text):
                yield position, f"gives {name}, and is not read. Give it in a column of the table."

    def _name_clue(self, text: str) -> str:
        if len(text.split()) > 6 or _clues.is_strength(text) or _clues.is_numbered(text):
            return ""
        names = self._layout.vocabulary.everyday(text)[0]
        item = self._used.get(names[0] if names else split_header(text)[0])
        return _clues.LOAD if item and is_load(item) else _clues.named_like(text)

    def _input_given(self, text: str) -> str:
        """An option that the table leaves to its default, such as "ends: sniped"."""
        for name, value in re.findall(
            r"(?<!\w)(\w+)(?: ?\[[^\]]*\])? ?[=:] ?([\w.]+)", text[:2000]
        ):
            item = self._used.get(name) or self._used.get(name.lower())
            if item is None or item.name in self._layout.inputs or item.default is REQUIRED:
                continue
            if isinstance(item, Number):
                is_value = value[0].isdigit() and (item.is_load or len(name) > 2)
            else:
                options = item.options if isinstance(item, Choice) else ("yes", "no")
                is_value = isinstance(item, Choice | Flag) and value.lower() in options
            if is_value and (isinstance(item, Number) or not _is_default(item, value)):
                return item.name
        return ""

    def _over_columns(self, row: Sequence[str], sheet: str) -> Iterator[Finding]:
        """An upper tier of the header: a load's name over unused numbers, or a load's factor."""
        layout, start = self._layout, 0
        is_joined = sheet != self._cells.sheet
        here = [c for c in layout.in_order if (c.meaning.sheet != self._cells.sheet) == is_joined]
        for position, column in sorted({p: c for c in here for p in c.meaning.places}.items()):
            own = row[position] if position < len(row) else ""
            if own and own != row[start]:
                start = position
            item = self._used.get(column.name) if column in layout.inputs.values() else None
            if item and is_load(item) and re.fullmatch(r"[x×*] ?-?[\d.,]+|-?\d[.,]\d+|-1", own):
                yield position, _unread(_clues.FACTOR)
            elif start and column in layout.unexplained and (clue := self._name_clue(row[start])):
                yield start, f"stands over the unused column {column.header!r}. It {_unread(clue)}"

    def _in_columns(self) -> Iterator[tuple[str, str, str, str]]:
        """A remark in a header or a cell may hold for the whole table."""
        layout = self._layout
        columns = [column for column in layout.in_order if column not in layout.declared]
        for column in columns:
            if problem := self._sign_problem(column.header):
                yield "the header", column.header, problem, column.header
        beside = [
            c.header for c in columns if c not in layout.inputs.values() and not c.filled.any()
        ]
        for position, problem in self._in_row(beside, ()):
            yield "the header", beside[position], problem, beside[position]
        for column in columns:
            if column in layout.carried or column is layout.roles.get("load_case"):
                for text, problem in self._in_cells(column):
                    row = self._cells.labels[column.cells.index(text).as_py()]
                    yield f"row {row}, column {column.name}", text, problem, column.header

    def _in_cells(self, column: Column) -> Iterator[tuple[str, str]]:
        texts = distinct(column.cells)[1]
        if is_result(column.header):
            if column.name == "table_notes" and matches(texts, TENSION_POSITIVE).any():
                text = texts.filter(matches(texts, TENSION_POSITIVE))[0].as_py()
                yield from ((text, p) for p in [self._sign_problem(TENSION_POSITIVE)] if p)
            return
        is_unnamed = column.is_unnamed
        if not is_unnamed:
            texts = texts.filter(matches(texts, f"(?i){_clues.SIGN_WORDS}"))
        for text in texts[:_MOST_REMARKS].to_pylist():
            if problem := self._sign_problem(text):
                yield text, problem
            elif is_unnamed and (clue := _clues.stated(text)):
                yield text, _unread(clue)

    def _sheets(self) -> Iterator[tuple[str, str, str, str]]:
        for sheet in self._cells.other_sheets:
            if sheet in self._foreign or (self._cells.sheet_is_chosen and self._is_a_table(sheet)):
                continue
            place, name = f"{'hidden ' * sheet.is_hidden}sheet {sheet.title!r}", sheet.title
            if sheet.rows is None:
                yield "a sheet", name, "cannot be searched for loads.", f"sheet {name}"
                continue
            rows = _users_rows(sheet.rows)
            found = (
                (f"cell {_cell(position, number)} of the {place}", row[position], problem)
                for number, row in enumerate(rows, 1)
                for position, problem in self._in_row(row, rows[number : number + 2])
            )
            if first := next(found, None):
                yield *first, f"sheet {name}"
            elif re.fullmatch(r"(?i)(design )?(loads?|stresses|pressures?|forces)", name) and any(
                _VALUE.fullmatch(text) for row in rows for text in row[1:]
            ):
                yield "a sheet of numbers", name, _unread(_clues.LOAD), f"sheet {name}"

    def _is_a_table(self, sheet: OtherSheet) -> bool:
        """Whether the sheet holds whole cases of its own, which another run can check."""
        if not sheet.rows:
            return sheet.rows is None
        header = sheet.rows[find_header(sheet.rows[:100])[0]]
        names = {item.name for text in header if (item := self._layout.vocabulary.named(text))}
        return any(
            required <= names
            for check in (CHECKS | OWN_CHECKS).values()
            if len(required := {n for n, i in check.inputs.items() if i.default is REQUIRED}) > 2
        ) or names >= set(self._layout.inputs)

    def _sign_problem(self, text: str) -> str:
        if "positive" in self._used or not any(map(is_compression, self._used.values())):
            return ""
        option = "(--tension-positive, tension_positive=True)"
        said = _clues.sign_conventions(text) - {self._positive}
        if self._positive == _clues.TENSION:
            problem = f"says that compression is positive. Leave out the option {option}."
            return problem if _clues.COMPRESSION in said else ""
        what = "says that tension is positive" if _clues.TENSION in said else "speaks of signs"
        problem = f"{what}, but the table is read with compression positive. If tension is positive"
        return f"{problem}, say so {option}." if said else ""


def _is_default(item: Input, option: str) -> bool:
    return isinstance(item.default, str | bool) and item.read(option) == item.read(item.default)


def _has_value_below(rows: Sequence[Sequence[str]], position: int) -> bool:
    """A unit may stand between. The number of an item in a list is no value."""
    for row in rows[:2]:
        text, beside = [*row[position : position + 2], "", ""][:2]
        if _VALUE.fullmatch(text):
            return not (position == 0 and re.fullmatch(r"\d\.?", text) and beside.count(" ") > 1)
        if not re.fullmatch(rf"(?i)[\[(].*|-?|{_clues.LOAD_UNIT}", text):
            break
    return False


def _users_rows(rows: Sequence[Sequence[str]]) -> Sequence[Sequence[str]]:
    """Without what Platebook wrote, but for the sign convention of its results."""
    firsts = [row[0] if row else "" for row in rows]
    if rows and list(rows[0][:5]) == TEMPLATE_GUIDE:
        own = {"for", *CHECKS, *OWN_CHECKS}
        return [[""] * 5 + [*r[5:]] if f in own else r for f, r in zip(firsts, rows, strict=True)]
    for end, first in enumerate(firsts):
        if first.startswith("Checked by Platebook"):
            signs = [[TENSION_POSITIVE] * f.startswith(TENSION_POSITIVE) for f in firsts[:end]]
            return [*signs, *rows[end:]]
    return rows


def _unread(clue: str) -> str:
    return f"looks like {clue}, and is not read. {_REMEDIES[clue]}"


def _cell(position: int, row: object) -> str:
    return f"{get_column_letter(position + 1)}{row}"


def _texts(row: Sequence[str]) -> list[str]:
    return [row[place] for place in text_places(row)]


def _quoted(text: str) -> str:
    text = tidy(text)
    return f'"{text[:_LONGEST_QUOTE]}{"..." * (len(text) > _LONGEST_QUOTE)}"'
