"""Which of Platebook's notebooks and tables a file was made from, and whether it holds work."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError
from platebook._core.files import reading

# Jupyter writes these when a notebook is only opened and saved.
_NOT_WORK = ("kernelspec", "language_info", "trusted", "id")


@dataclass(frozen=True)
class Content:
    """Digests. ``cells`` are of the code and text, or of a table's lines. ``whole`` has the rest
    too, such as outputs. A file that cannot be read has neither."""

    whole: str = ""
    cells: tuple[str, ...] = ()

    def likeness(self, other: "Content") -> float:
        """The share of their cells that both have."""
        own, others = set(self.cells), set(other.cells)
        return len(own & others) / max(len(own | others), 1)

    def has_half_of(self, other: "Content") -> bool:
        return 2 * len(set(self.cells) & set(other.cells)) >= max(len(set(other.cells)), 1)


@dataclass(frozen=True)
class Edition:
    """A file as one version of Platebook has it."""

    name: str
    version: str
    content: Content


def content_of(path: Path) -> Content:
    try:
        with reading(path) as file:
            data = file.read()
        if path.suffix != ".ipynb":
            lines = data.decode("latin-1").splitlines()
            return Content(_digest(lines, 32), tuple(map(_digest, lines)))
        notebook = json.loads(data)
        cells = [_digest([c["cell_type"], _plain(c["source"])]) for c in notebook["cells"]]
        return Content(_digest(_plain([notebook["metadata"], notebook["cells"]]), 32), tuple(cells))
    except (InputError, ValueError, KeyError, TypeError, RecursionError):
        return Content()


def nearest(content: Content, editions: Iterable[Edition], first: Edition | None) -> Edition | None:
    """The edition that the content comes from. It is ``first`` unless another is more like it."""
    possible = [edition for edition in editions if content.has_half_of(edition.content)]

    def score(edition: Edition) -> tuple[float, bool]:
        is_same = content.whole == edition.content.whole
        return content.likeness(edition.content), is_same

    return max([first, *possible] if first else possible, key=score, default=None)


def as_text(origins: dict[str, Edition]) -> str:
    entries = {
        path: [one.name, one.version, one.content.whole, " ".join(one.content.cells)]
        for path, one in sorted(origins.items())
    }
    return json.dumps(entries, indent=1) + "\n"


def origins_in(path: Path) -> dict[str, Edition] | None:
    """What ``as_text`` wrote, or None if the file is missing or damaged."""
    try:
        return {
            place: Edition(str(name), str(version), Content(whole, tuple(cells.split())))
            for place, (name, version, whole, cells) in json.loads(path.read_bytes()).items()
        }
    except (OSError, ValueError, TypeError, AttributeError):
        return None


def _plain(value: Any) -> Any:
    """A notebook may store a text whole or as a list of lines."""
    if isinstance(value, dict):
        return {key: _plain(part) for key, part in value.items() if key not in _NOT_WORK}
    if isinstance(value, list):
        is_text = all(isinstance(part, str) for part in value)
        return "".join(value) if is_text else list(map(_plain, value))
    return value


def _digest(value: Any, length: int = 8) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:length]
