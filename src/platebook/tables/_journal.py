"""The finished cases of a slow run, on disk, so that the run can resume.

A case is known by its check and inputs, so the table may be edited or sorted in between.
"""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._core.files import append_line, discard, require_writable
from platebook._core.words import words_record
from platebook._report.records import Record, input_record
from platebook._version import __version__

_FIRST_LINE = {"format": 1, "kind": "finished rows"}


def case_key(check: Check, inputs: Mapping[str, Any], defaults: tuple[str, ...]) -> str:
    """Another version may give other results, so it counts as part of the case."""
    values = {name: input_record(v) for name, v in inputs.items()}
    values |= {f"{name} words": words for name, words in words_record(inputs).items()}
    return _digest([__version__, check.name, values, defaults])


class Journal:
    """A ``chosen`` file is the user's and stays. Otherwise one beside the ``table`` file, or in the
    working folder, serves until the run is complete."""

    def __init__(self, chosen: str | os.PathLike[str] | None, table: Path | None = None) -> None:
        self._is_chosen = chosen is not None
        beside = table and table.parent / f"{table.name}.resume.jsonl"
        self.path = beside if chosen is None else Path(chosen)
        self.records: dict[str, Record] = {}
        self.notes: list[str] = []
        self.is_open = False
        self._unwritten: list[str] = []

    def open(self, keys: Iterable[str]) -> None:
        wanted = set(keys)
        self.path = self.path or Path(f"platebook-{_digest(sorted(wanted))[:8]}.resume.jsonl")
        try:
            require_writable(self.path)
            if self.path.exists() and self.path.stat().st_size:
                self._load(self.path, wanted)
                append_line(self.path, "")  # an interruption may have cut the last line short
            else:
                append_line(self.path, json.dumps(_FIRST_LINE))
            self.is_open = True
        except OSError as error:
            problem = (
                f"Cannot write {self.path}: {error.strerror}" if error.strerror else str(error)
            )
            problem = problem.removesuffix(".")
            if self._is_chosen:
                raise InputError("resume", f"{problem}.") from None
            self.notes.append(f"{problem}, so this run could not have been resumed.")

    def add(self, key: str, record: Record) -> None:
        self.records[key] = record
        if self.is_open and self.path:
            self._unwritten.append(json.dumps({"key": key, "record": record}))
            # While another program holds the file the run goes on, and the next row tries again.
            with suppress(PermissionError):
                append_line(self.path, "\n".join(self._unwritten))
                self._unwritten.clear()

    def close(self) -> None:
        """The run is complete and its results are safe."""
        if self.is_open and self.path and not self._is_chosen:
            discard(self.path)
        self.is_open = False

    def _load(self, path: Path, wanted: set[str]) -> None:
        with path.open("rb") as file:
            if _parsed(file.readline(1000)) != _FIRST_LINE:
                raise InputError("resume", f"{path} is some other file. Choose another name.")
            for entry in map(_parsed, file):
                if entry.get("key") in wanted and "record" in entry:
                    self.records[entry["key"]] = entry["record"]
        if self.records:
            count = f"{len(self.records)} of {len(wanted)}"
            self.notes.append(f"{count} slow cases were taken from {path.name}.")


def _parsed(line: bytes) -> dict[str, Any]:
    with suppress(ValueError):
        if isinstance(entry := json.loads(line), dict):
            return entry
    return {}


def _digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()[:32]
