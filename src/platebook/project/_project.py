"""A project as Python sees it."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import MappingProxyType
from typing import Any, Self

import pandas as pd
import pint

from platebook._core.check import Check
from platebook._core.errors import InputError, suggestion
from platebook._core.files import FileChanged, GuardedFile, require_writable
from platebook._core.parallel import Workers
from platebook._register import find_check
from platebook._report.model.options import read_options
from platebook._report.records import input_record
from platebook._report.saved.reading import content_of
from platebook.project import _file, _review, _revisions
from platebook.project._as_table import as_table
from platebook.project._editing import as_entered, edited, with_columns, with_rows
from platebook.project._importing import with_table
from platebook.project._job import TITLE_ENTRIES, Job, Row
from platebook.tables._journal import Journal
from platebook.tables._options import table_options
from platebook.tables._reading import read_table
from platebook.tables._results import TableResults, listing_of, run_table
from platebook.tables._table import Table

_Path = str | os.PathLike[str]


class Project:
    """The members and load cases of a job, with its title block and its issued revisions.

    The keywords are those of ``describe``. Nothing is written before ``save``.
    """

    __module__ = "platebook.project"

    def __init__(self, **title_block: Any) -> None:
        self._job = Job()
        self._path: Path | None = None
        self._files: dict[Path, GuardedFile] = {}
        self._source = "Project"
        self.describe(**title_block)

    @classmethod
    def from_table(
        cls,
        table: pd.DataFrame | _Path,
        *,
        sheet: str | None = None,
        encoding: str | None = None,
        **options: Any,
    ) -> Self:
        """From a CSV file, a workbook or a DataFrame, with the keywords of ``check_table`` for
        reading it: check, tension_positive, carry, columns, values, mapping and decimal.

        A cell that is no valid value is kept. A column that may be a load raises InputError.
        """
        understood = Table(read_table(table, sheet, encoding)[1], table_options(**options))
        project = cls()
        project._job, project._source = with_table(Job(), understood), understood.cells.name
        return project

    @classmethod
    def open(cls, path: _Path) -> Self:
        """Read a project file. A damaged file, or one of a newer format, raises InputError."""
        project, file = cls(), GuardedFile(Path(path).resolve())
        project._job = _file.read_job(file)
        project._path, project._files[file.path] = file.path, file
        return project

    def save(self, path: _Path | None = None, *, force: bool = False) -> Path:
        """Write the file, whose name ends in .platebook. Without a path, write where it was last.

        A file that another program has changed, or that this project was not opened from, is
        replaced only with ``force``.
        """
        target = self._path if path is None else Path(path)
        if target is None:
            raise InputError("path", 'the project has no file yet. Give one: "job.platebook".')
        if not _file.is_project(target):
            problem = f"{target.name!r} must end in .platebook. A report comes from check().save()."
            raise InputError("path", problem)
        require_writable(target)
        content, real = _file.as_bytes(self._job), target.resolve()
        file = self._files.get(real) or GuardedFile(real)
        if force or (real.is_file() and real.read_bytes() == content):
            file.read()
        try:
            file.write(content)
        except FileChanged:
            why = "was changed by another program" if real in self._files else "is there already"
            advice = "Choose another name, or give force=True to replace it."
            raise InputError("path", f"{target} {why}, and is left as it is. {advice}") from None
        self._path, self._files[real] = real, file
        return target

    def check(
        self,
        revision: str | None = None,
        *,
        executor: Workers = None,
        resume: _Path | None = None,
        progress: bool | None = None,
    ) -> TableResults:
        """Check every load case, as ``check_table`` does; or those of an issued ``revision``.

        A report of the results has the project's title block and remarks, and lists the changes
        since the revision before it.
        """
        job = self._job if revision is None else _revisions.as_it_was(self._job, str(revision))
        return run_table(
            as_table(job, self._name),
            Journal(resume, self._path),
            source=self._path,
            executor=executor,
            progress=progress,
            completed=partial(_revisions.report_defaults, job, self._name),
        )

    def add(self, member: str, load_case: str, check: str | Check, /, **inputs: object) -> None:
        """Add a load case. Scantlings that are left out are those that the member has."""
        declared, row = find_check(getattr(check, "name", str(check))), Row()
        job, cells = _entries(with_rows(self._job, [row]), declared, inputs)
        names = {"member": str(member), "load_case": str(load_case), "check": declared.name}
        self._job = edited(job, [(row.key, *cell) for cell in (names | cells).items()])

    def change(self, member: str, load_case: str | None = None, /, **inputs: object) -> None:
        """Change inputs of a member, or of one of its load cases. None empties an input.

        A scantling changes in all the member's load cases.
        """
        job = self._job
        rows = job.rows_named(member)
        if not (chosen := [row for row in rows if load_case in (None, row.load_case)]):
            hint = suggestion(str(load_case), (row.load_case for row in rows))
            raise InputError("load_case", f"{member} has no {load_case!r}. {hint}")
        checks = {row: find_check(row.check) for row in chosen}
        taken = {name for check in checks.values() for name in check.inputs}
        checks[chosen[0]].refuse_unknown(inputs.keys() - taken)
        edits = []
        for row, check in checks.items():
            job, cells = _entries(
                job, check, {n: v for n, v in inputs.items() if n in check.inputs}
            )
            edits += [(row.key, name, text) for name, text in cells.items()]
        self._job = edited(job, edits)

    def cite(self, member: str, /, **sources: str) -> None:
        """Say where a member's inputs come from: ``cite("P1", t="Drawing 101")``."""
        self._job = _review.with_sources(self._job, member, sources)

    def read_review(self, path: _Path) -> list[str]:
        """Take in a review, or a comment sheet with your replies. Every later report carries it.

        The result says what was read, and names each row that could not be matched.
        """
        self._job, told = _review.with_review(self._job, Path(path).name, content_of(Path(path)))
        return told

    def describe(self, **entries: Any) -> None:
        """Set the title block (title, project, item, revision, by, checked, date) and remarks."""
        known = (*TITLE_ENTRIES, "remarks")
        for name in entries.keys() - set(known):
            raise InputError(name, f"the title block has no such entry. {suggestion(name, known)}")
        options = read_options(**entries)
        texts = {name: getattr(options, name) for name in entries}
        if not isinstance(remarks := texts.pop("remarks", self._job.remarks), str):
            problem = "a project keeps them as one text. Give your own work to check().save()."
            raise InputError("remarks", problem)
        block = {**self._job.title_block, **texts}
        self._job = replace(self._job, title_block=block, remarks=remarks)

    def issue(self, revision: str | None = None, **title_block: Any) -> str:
        """Freeze the entries and results as a revision, and give its name. Default: A, B, C, ...

        The keywords are those of ``describe``. The date is today's, unless one is given.
        """
        self.describe(**title_block)
        label = None if revision is None else str(revision)
        self._job = _revisions.issued(self._job, self._name, listing_of(self.check()), label)
        return self.revisions[-1]

    @property
    def title_block(self) -> Mapping[str, str]:
        """The texts of the title block, by their names."""
        return MappingProxyType(self._job.title_block)

    @property
    def remarks(self) -> str:
        """The text that reports print under the verdict."""
        return self._job.remarks

    @property
    def revisions(self) -> tuple[str, ...]:
        """The names of the issued revisions, oldest first. A report takes one as ``previous``."""
        return tuple(map(_revisions.label_of, self._job.revisions))

    @property
    def _name(self) -> str:
        return self._path.name if self._path else self._source

    def __repr__(self) -> str:
        cases = self._job.cases
        members, issued = len({row.member for row in cases}), ", ".join(self.revisions) or "none"
        return f"<{self._name}: members {members}, load cases {len(cases)}, revisions {issued}>"


def project_of(job: Job, name: str) -> Project:
    project = Project()
    project._job, project._source = job, name
    return project


def _entries(job: Job, check: Check, inputs: Mapping[str, object]) -> tuple[Job, dict[str, str]]:
    """Values from Python as the texts of cells. A bare number must not take a column's unit."""
    check.refuse_unknown(inputs)
    job, cells = with_columns(job, inputs), {}
    for name, value in inputs.items():
        text = "" if value is None else _text(value)
        if text:
            check.inputs[name].read(text)
        cells[name] = as_entered(text, job.columns[name])
    return job, cells


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:~C}" if isinstance(value, pint.Quantity) else str(input_record(value)).strip()
