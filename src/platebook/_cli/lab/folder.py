"""Brings the user's folder up to date. A file that holds any work of theirs is never changed.

A record in the folder says which edition each file came from, so no release has to list the
earlier ones. Only 0.1.0 wrote no record. The one that it would have written is beside this file.
"""

import itertools
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from platebook._cli.lab.editions import Edition, as_text, content_of, nearest, origins_in
from platebook._core.files import create_file, discard, replace_file, shipped
from platebook.workbook._forms.places import entries_of

RECORD = ".platebook-copies.json"
_RECORD_OF_FIRST_RELEASE = Path(__file__).with_name("copies-0.1.0.json")
_RETIRED = "retired"
_BESIDE = re.compile(r"-v\d+\.\d+\.\d+[\w.+-]*(?=\.\w+$)")  # as in plates-v0.2.0.ipynb


def shipped_files() -> dict[str, Path]:
    """Each notebook and example table, by its place in the user's folder."""
    notebooks, tables = shipped("notebooks").glob("*.ipynb"), shipped("examples").glob("*.csv")
    files = {path.name: path for path in sorted(notebooks)}
    return files | {f"examples/{path.name}": path for path in sorted(tables)}


class Folder:
    """After ``update``, ``current`` says where each shipped file is, and ``out_of_date`` has a
    sentence for each file of the user's that comes from another edition."""

    def __init__(self, path: Path, sources: Mapping[str, Path], version: str) -> None:
        self._path, self._sources, self._version = path, sources, version
        self._editions = {n: Edition(n, version, content_of(file)) for n, file in sources.items()}
        self._origins: dict[str, Edition] = {}
        self._untouched: set[str] = set()
        self._done: dict[str, list[str]] = {}
        self._problems: list[str] = []
        self.current: dict[str, str] = {}
        self.out_of_date: dict[str, str] = {}

    def update(self) -> list[str]:
        """What was done, and what the user should know."""
        self._survey()
        for edition in self._editions.values():
            try:
                self.current[edition.name] = self._bring(edition)
            except OSError as error:  # the files that are there can still be opened
                self._problems.append(str(error))
        for place, origin in list(self._origins.items()):
            if place in self._untouched and place not in self.current.values():
                self._retire(place, origin)
        for place, origin in self._origins.items():
            if not self._is_current(origin):
                self.out_of_date[place] = self._what_follows(origin)
        if origins_in(self._path / RECORD) != self._origins:
            with suppress(OSError):  # the next start finds the origins by their likeness
                replace_file(self._path / RECORD, as_text(self._origins))
        lines = [f"{done}: {', '.join(places)}" for done, places in self._done.items()]
        lines += [f"Out of date: {place}. {text}" for place, text in self.out_of_date.items()]
        if self.out_of_date:
            lines.append("These files are kept as they are, since they may hold your work.")
        return lines + self._problems

    def _survey(self) -> None:
        first = origins_in(_RECORD_OF_FIRST_RELEASE) or {}
        recorded = origins_in(self._path / RECORD)
        recorded = first if recorded is None else recorded
        known = [*self._editions.values(), *recorded.values(), *first.values()]
        for path in sorted([*self._path.glob("*.ipynb"), *self._path.glob("examples/*.csv")]):
            place, content = path.relative_to(self._path).as_posix(), content_of(path)
            if origin := nearest(content, known, recorded.get(place)):
                self._origins[place] = origin
                # A copy under a name of the user's is theirs, whatever it holds.
                is_ours = _BESIDE.sub("", place) == origin.name and not path.is_symlink()
                if is_ours and content == origin.content and not entries_of(path).exists():
                    self._untouched.add(place)

    def _bring(self, edition: Edition) -> str:
        """To its own place if that is free or untouched, and else beside the user's file."""
        name, content = edition.name, self._sources[edition.name].read_bytes()
        beside = (place for place in self._origins if _BESIDE.sub("", place) == name)
        for place in itertools.chain([name], list(beside), self._places_beside(name)):
            path, origin = self._path / place, self._origins.get(place)
            is_replaceable = place in self._untouched and place == name
            if origin and is_replaceable and origin.content != edition.content:
                with suppress(OSError):  # it is read-only, or open in another program
                    replace_file(path, content)
                    return self._note("Updated", place, edition)
                self._untouched.remove(place)
            if origin and origin.name == name and self._is_current(origin):
                return place
            if not os.path.lexists(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                create_file(path, content)
                if place != name:
                    self._carry_entries(name, path)
                return self._note("New", place, edition)
        raise AssertionError("the places have no end")

    def _places_beside(self, name: str) -> Iterator[str]:
        place = PurePosixPath(name)
        for count in itertools.count(1):
            yield str(place.with_stem(f"{place.stem}-v{self._version}{f'-{count}' * (count > 1)}"))

    def _carry_entries(self, name: str, new: Path) -> None:
        """The new notebook's forms start with what was last typed in an earlier one."""
        earlier = (self._path / p for p, origin in self._origins.items() if origin.name == name)
        own = [path for path in earlier if _BESIDE.sub("", path.name) == name]
        files = [file for path in own for file in entries_of(path).glob("*.json")]
        if files and not entries_of(new).exists():
            latest = max(files, key=lambda file: file.stat().st_mtime)
            shutil.copytree(latest.parent, entries_of(new))

    def _retire(self, place: str, origin: Edition) -> None:
        """A lesson that no release brings back may still be wanted, so it is only moved."""
        path = self._path / place
        if origin.name in self.current:
            discard(path)
        elif origin.name not in self._editions and path.suffix == ".ipynb":
            aside = self._path / _RETIRED / path.name
            with suppress(OSError):
                aside.parent.mkdir(exist_ok=True)
                create_file(aside, path.read_bytes())
                discard(path)
                self._done.setdefault(f"Moved to the folder {_RETIRED}", []).append(place)
        if not path.exists():
            del self._origins[place]

    def _note(self, done: str, place: str, edition: Edition) -> str:
        self._done.setdefault(done, []).append(place)
        self._origins[place] = edition
        return place

    def _is_current(self, origin: Edition) -> bool:
        """Outputs do not count, since running the notebook renews them."""
        edition = self._editions.get(origin.name)
        return edition is not None and edition.content.cells == origin.content.cells

    def _what_follows(self, origin: Edition) -> str:
        successor = self._editions.get(origin.name)
        successor = successor or nearest(origin.content, self._editions.values(), None)
        start = f"It comes from Platebook {origin.version}."
        if successor is None:
            return f"{start} Platebook {self._version} does not have it under this name."
        if successor.name not in self.current:
            return start
        return f"{start} The current one is {self.current[successor.name]}."
