"""How a table was read, in the words of a report: each input goes by its meaning."""

import re
from collections.abc import Collection, Iterator, Sequence

from platebook._mechanics.profiles import DIMENSIONS
from platebook.tables._meanings import By
from platebook.tables._names import tidy
from platebook.tables._table import Table

_LISTED = re.compile(r"(?<=The sign of )[\w, ]+(?= is turned\.$)|(?<=count as no load: ).+")
_OPTION = "say so (--tension-positive, tension_positive=True)"


def report_notes(table: Table, notes: Sequence[str]) -> tuple[str, ...]:
    """With the sign convention and every column, also where these are the usual ones."""
    return (*table.usual_signs, *in_words(table, notes, (By.SET, By.ABOVE)))


def in_words(
    table: Table, notes: Sequence[str], unlisted: Collection[By] = (By.SET, By.ABOVE, By.NAME)
) -> list[str]:
    """``notes`` are those for the console, which give the names that a user must type."""
    layout = table.layout

    def meaning(name: str) -> str:
        whole, _, part = name.partition(".")
        item = layout.vocabulary.used.get(whole)
        words = item.meaning if item else whole.replace("_", " ")
        return f"{words}, {DIMENSIONS.get(part, part).lower()}" if part else words

    def columns() -> Iterator[str]:
        for name, column in layout.read.items():
            if column.meaning.by in unlisted:
                continue
            if name not in layout.roles or column.meaning.by is not By.NAME:
                header = column.meaning.origin or f"“{tidy(column.header)}”".replace(" [", "\xa0[")
                unit = f", in {column.unit}" if column.unit not in column.header else ""
                yield f"{header} as {meaning(name)}{unit}"

    constants = {
        origin: f"{meaning(name)} = {origin.partition(' = ')[2]}"
        for name, column in layout.read.items()
        if (origin := column.meaning.origin) and column.meaning.by in (By.SET, By.ABOVE)
    }

    def reworded(note: str) -> str:
        note = constants.get(note, note).replace(_OPTION, "check it again with tension positive")
        return _LISTED.sub(lambda names: re.sub(r"\w+", lambda n: meaning(n[0]), names[0]), note)

    read = "; ".join(columns())
    others = (reworded(note) for note in notes if not note.startswith("Columns read: "))
    return [*[f"Columns read: {read}."] * bool(read), *others]
