"""The project on show: saved at every change, with the changes that can be undone."""

from collections import deque
from dataclasses import replace
from pathlib import Path

from platebook._core.errors import InputError
from platebook._core.files import FileChanged, GuardedFile, discard, unreadable
from platebook.project._file import SUFFIX, as_bytes, parse
from platebook.project._job import Job, Row

_MOST_UNDONE = 200
_EXAMPLE = "Example"
_COLUMNS = {"s": "mm", "l": "m", "t": "mm", "stiffener": "", "f_y": "MPa"}
_COLUMNS |= {"sigma_x": "MPa", "sigma_y": "MPa", "tau": "MPa", "p": "kPa"}
_SCANTLINGS = ("700", "3.2", "14", "HP 260x11", "355")
_LOADS = {"Hogging": ("140", "20", "25", "40"), "Tank test": ("20", "5", "5", "110")}


class Store:
    """A project that has no file yet shows an example, and gets its file with the first change.

    ``unreadable`` says why the file cannot be opened, and ``unsaved`` why it cannot be written.
    ``rescue`` takes the changes while somebody else's version is in the file.
    """

    def __init__(self, path: Path) -> None:
        self._file = GuardedFile(path)
        self.path = self._file.path
        self.job = Job()
        self._undone: list[Job] = []
        self._done: deque[Job] = deque(maxlen=_MOST_UNDONE)
        self._typing: object = None
        self.load()

    def load(self) -> None:
        self.unreadable = self.unsaved = ""
        self.rescue: GuardedFile | None = None
        self._done.clear()
        self._undone.clear()
        self._typing = None
        try:
            content = self._file.read()
            self.job = _example() if content is None else parse(self.path.name, content)
        except InputError as error:
            self.job, self.unreadable = Job(), str(error)
        except OSError as error:
            self.job, self.unreadable = Job(), f"{self.path.name}: {unreadable(error)}"

    @property
    def is_overtaken(self) -> bool:
        """Whether another tab or program has changed the file."""
        try:
            return self._file.changed()
        except OSError:
            return False

    @property
    def can_undo(self) -> bool:
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def before(self, typing: object) -> Job:
        """The job without what was typed so far in this visit to a cell."""
        is_again = typing is not None and typing == self._typing
        if not is_again:
            return self.job
        return replace(_with_rows_of(self.job, self._done[-1]), members=self._done[-1].members)

    def change(self, job: Job, typing: object = None) -> None:
        """A change of the rows. All those of one ``typing`` are undone together."""
        if typing is not None and typing == self._typing:
            self.job = self.before(typing)
            self._done.pop()
        elif _same_rows(job, self.job):
            return
        self._typing = None
        if not _same_rows(job, self.job):
            self._done.append(self.job)
            self._undone.clear()
            self._typing = typing
        self.keep(job)

    def undo(self) -> None:
        if self._done:
            self._typing = None
            self._undone.append(self.job)
            self.keep(_with_rows_of(self.job, self._done.pop()))

    def redo(self) -> None:
        if self._undone:
            self._done.append(self.job)
            self.keep(_with_rows_of(self.job, self._undone.pop()))

    def keep(self, job: Job) -> None:
        """A change that undo leaves alone, such as an issued revision."""
        if self.unreadable:
            raise InputError(self.path.name, "it cannot be opened, so nothing can be entered.")
        self.job, self.unsaved = job, ""
        try:
            self._write(as_bytes(job))
        except OSError as error:
            self.unsaved = str(error)

    def moved_to(self, path: Path) -> "Store":
        """For entries that cannot be saved where they are."""
        if path.exists():
            raise InputError(path.name, "it is there already. Give the unsaved entries a new name.")
        store = Store(path)
        store.keep(self.job)
        return store

    def overrule(self) -> Path | None:
        """Write this version to the file. The other goes to a new file, whose path is given."""
        file = GuardedFile(self.path)
        other = file.read()
        aside = None if other is None else self._new_file("other", other).path
        file.write(as_bytes(self.job))
        self._file = file
        if self.rescue and not self.rescue.changed():
            discard(self.rescue.path)
        self.rescue, self.unsaved = None, ""
        return aside

    def _write(self, content: bytes) -> None:
        try:
            (self.rescue or self._file).write(content)
        except FileChanged:
            self.rescue = self._new_file("copy", content)

    def _new_file(self, word: str, content: bytes) -> GuardedFile:
        count = 1
        while True:
            name = f"{self.path.stem}-{word}{f'-{count}' * (count > 1)}{SUFFIX}"
            file = GuardedFile(self.path.with_name(name))
            if not file.path.exists():
                file.write(content)
                return file
            count += 1


def without_example(job: Job) -> Job:
    """The example makes way for a table, unless somebody has changed it."""
    is_example = [row.record for row in job.cases] == [row.record for row in _example().rows]
    return replace(job, rows=(), columns={}) if is_example else job


def _example() -> Job:
    rows = (
        Row(_EXAMPLE, name, "dnv.panel", dict(zip(_COLUMNS, _SCANTLINGS + loads, strict=True)))
        for name, loads in _LOADS.items()
    )
    return Job(tuple(rows), _COLUMNS)


def _with_rows_of(job: Job, other: Job) -> Job:
    """What a member has gained since, such as its sources, stays."""
    names = {row.member for row in other.rows}
    members = {**other.members, **{n: entry for n, entry in job.members.items() if n in names}}
    return replace(job, rows=other.rows, columns=other.columns, members=members)


def _same_rows(job: Job, other: Job) -> bool:
    return job.rows == other.rows and job.columns == other.columns
