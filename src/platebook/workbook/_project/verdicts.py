"""The verdict of each row of the grid. Only a row that has changed is checked again."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from platebook._core.errors import InputError
from platebook._report.records import Record
from platebook.project._as_table import part_as_table
from platebook.project._job import Job, Row
from platebook.tables._journal import Journal, case_key
from platebook.tables._listing import STATUSES, Listing
from platebook.tables._running import Run, Task

WAITING = "waiting"
_NOT_SOLVED = "It is not solved yet."
_CAUSE = re.compile(r"column (\S+): (.*)", re.DOTALL)


@dataclass(frozen=True, eq=False)
class Verdict:
    """``status`` is that of a table's row, or WAITING for the solver, whose ``task`` it names."""

    status: str
    utilisation: float = np.nan
    by_standard: float = np.nan
    governing: str = ""
    message: str = ""
    warnings: str = ""
    task: tuple[str, Task] | None = None

    @property
    def cause(self) -> tuple[str, str]:
        """Of an invalid row: the input at fault, if one is, and what is wrong."""
        found = _CAUSE.fullmatch(self.message)
        return (found[1], found[2]) if found else ("", self.message)


class Solved(Journal):
    """The solver's finished rows, kept beside the project. A run over it solves nothing itself."""

    def __init__(self, project: Path) -> None:
        super().__init__(None)
        self._kept = Journal(project.with_suffix(".solved.jsonl"))
        self._looked_for: set[str] = set()

    def open(self, keys: Iterable[str]) -> None:
        wanted = set(keys)
        if not wanted <= self._looked_for:
            self._looked_for |= wanted
            with suppress(InputError):  # they are then solved again
                self._kept.open(wanted)
        waiting = {"status": "invalid", "message": _NOT_SOLVED}
        self.records = {key: self._kept.records.get(key, waiting) for key in wanted}

    def add(self, key: str, record: Record) -> None:
        with suppress(OSError):
            self._kept.add(key, record)


class Verdicts:
    def __init__(self, project: Path) -> None:
        self.solved = Solved(project)
        self._known: dict[Row, Verdict] = {}
        self._units: Mapping[str, str] = {}

    def of(self, job: Job) -> Mapping[Row, Verdict]:
        """Blank rows have none."""
        known = self._known
        if changed := {n for n, unit in self._units.items() if job.columns.get(n, "") != unit}:
            known = {row: v for row, v in known.items() if changed.isdisjoint(row.inputs)}
        cases = job.cases
        if new := [row for row in cases if row not in known]:
            known = known | dict(zip(new, self._checked(job, new), strict=True))
        self._known, self._units = {row: known[row] for row in cases}, job.columns
        return self._known

    def enter(self, key: str, record: Record) -> None:
        """Take what the solver has found."""
        self.solved.add(key, record)
        self._known = {r: v for r, v in self._known.items() if not (v.task and v.task[0] == key)}

    def listing(self, job: Job, rows: Sequence[Row]) -> Listing:
        return Listing(Run(part_as_table(job, rows), 1).work(self.solved, False))

    def _checked(self, job: Job, rows: Sequence[Row]) -> list[Verdict]:
        try:
            listing = self.listing(job, rows)
        except InputError as error:
            return [Verdict("invalid", message=str(error))] * len(rows)
        run, found = listing.run, listing.run.verdicts
        verdicts = []
        for place, status in enumerate(listing.status.tolist()):
            if found.message[place] == _NOT_SOLVED:
                task = run.task(place)
                verdicts.append(Verdict(WAITING, task=(case_key(*task), task)))
            else:
                numbers = float(found.utilisation[place]), float(found.by_standard[place])
                words = found.governing[place], found.message[place], found.warnings[place]
                verdicts.append(Verdict(STATUSES[status], *numbers, *words))
        return verdicts
