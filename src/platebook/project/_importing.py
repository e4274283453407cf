"""The rows of a table, added to a project with all that the table said beside them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from platebook._core.inputs import Input, Number
from platebook._report.records import Record
from platebook.project._editing import NO_UNIT, as_entered, is_bare
from platebook.project._job import TITLE_ENTRIES, Job, Row, is_scantling, usual_unit
from platebook.tables._names import folded, is_unit_of, respelled
from platebook.tables._options import mapping_record
from platebook.tables._plain import plain_rows
from platebook.tables._report_notes import in_words
from platebook.tables._surroundings import TENSION_POSITIVE, wording
from platebook.tables._table import Table

_TITLE_WORDS = {
    **{entry: entry for entry in TITLE_ENTRIES},
    **{"rev": "revision", "prepared_by": "by", "made_by": "by", "checked_by": "checked"},
}


def with_table(job: Job, table: Table) -> Job:
    """The rows are compression positive, whatever the table was."""
    plain, layout = plain_rows(table), table.layout
    declared, columns = layout.vocabulary.known, dict(job.columns)
    for name, column in layout.inputs.items():
        if name not in columns or not any(name in row.inputs for row in job.rows):
            unit = respelled(column.unit)
            columns[name] = unit if is_unit_of(declared[name], unit) else ""
            columns[name] = columns[name] or usual_unit(declared[name], job)
    rows = []
    for row in plain:
        # An input of another check stays one, so that its warning stays. Signs are turned already.
        signs = {name: text for name, text in row.unused.items() if name == "positive"}
        given = {n: t for n, t in (row.inputs | row.unused).items() if n not in signs}
        inputs = {n: _entry(text, declared[n], columns[n]) for n, text in given.items()}
        carried = row.carried | signs
        rows.append(Row(row.id, row.load_case, row.check, inputs, carried, len(job.tables) + 1))
    typed = {entry: text for entry, text in job.title_block.items() if text}
    return replace(
        job,
        rows=_merged(job.rows, rows, table),
        columns=columns,
        title_block=dict(_title_entries(table)) | typed,
        tables=(*job.tables, _table_record(table)),
    )


def tables_in_use(job: Job) -> list[Record]:
    """Those from which some row is left."""
    numbers = {row.table for row in job.rows}
    return [table for number, table in enumerate(job.tables, 1) if number in numbers]


def _merged(old: Sequence[Row], new: Sequence[Row], table: Table) -> tuple[Row, ...]:
    """A row with the names of an earlier one updates it, in the columns that the table has."""
    if not {"id", "panel"} & table.layout.roles.keys():  # "line 2" is nobody's name
        return (*old, *new)
    counts = [Counter(map(_names, rows)) for rows in (old, new)]
    updates = {_names(row): row for row in new if all(c[_names(row)] == 1 for c in counts)}
    given = table.layout.inputs.keys()
    models = {(row.member, row.check): row for row in reversed(old)}

    def updated(row: Row) -> Row:
        if (update := updates.get(_names(row))) is None:
            return row
        kept = {name: text for name, text in row.inputs.items() if name not in given}
        inputs, carried = {**kept, **update.inputs}, {**row.carried, **update.carried}
        return replace(row, inputs=inputs, carried=carried, table=update.table)

    def with_scantlings(row: Row) -> Row:
        if (model := models.get((row.member, row.check))) is None or row.declaration is None:
            return row
        shared = {name for name, item in row.declaration.inputs.items() if is_scantling(item)}
        taken = {name: text for name, text in model.inputs.items() if name in shared - given}
        return replace(row, inputs={**taken, **row.inputs})

    return (*map(updated, old), *(with_scantlings(r) for r in new if _names(r) not in updates))


def _names(row: Row) -> tuple[str, str, str]:
    return row.member, row.load_case, row.check


def _entry(text: str, item: Input, unit: str) -> str:
    """A number that had no unit must not take that of the project's column."""
    if isinstance(item, Number) and unit and is_bare(text) and re.search("[1-9]", text):
        return f"{text} {NO_UNIT}"
    return as_entered(text, unit)


def _table_record(table: Table) -> Record:
    notes = [
        note.replace(TENSION_POSITIVE, "Tension was positive in it").replace(
            ", and negative in the checks.", ", and is negative in the project."
        )
        for note in in_words(table, table.notes)
        if not note.startswith("Carried through")  # the project says that of its own columns
    ]
    return {
        "name": table.cells.name,
        "headers": list(table.cells.headers),
        "mapping": mapping_record(table.mapping),
        "signs_turned": table.options.tension_positive,
        "notes": notes,
        "text_around": {aside.name: wording(aside) for aside in table.cells.asides},
    }


def _title_entries(table: Table) -> Iterator[tuple[str, str]]:
    """From "Project: Alpha" above the header, in one cell or in two."""
    for aside in (aside for aside in table.cells.asides if aside.is_above):
        texts = list(dict.fromkeys(filter(None, aside.cells)))
        for text, after in zip(texts, [*texts[1:], ""], strict=True):
            label, _, value = text.partition(":")
            value = value.strip() or ("" if ":" in after else after)
            entry = _TITLE_WORDS.get(folded(label).rstrip("."))
            if entry and 0 < len(value) <= (200 if entry in ("title", "project", "item") else 40):
                yield entry, value
