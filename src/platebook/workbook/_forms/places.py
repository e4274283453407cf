"""Where a form keeps its entries: in a file that is named after its notebook and its cell."""

import json
import os
import re
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

FOLDER = "form-entries"

# The forms shown so far by each run of a cell, and the cells that have shown one.
_shown: Counter[tuple[str, str]] = Counter()
_cell_of_run: dict[str, str] = {}


@dataclass(frozen=True)
class Place:
    """``form`` tells the forms of one cell apart."""

    notebook: Path
    cell: str
    form: str

    @property
    def path(self) -> Path:
        return self._path_of(self.cell)

    def strays(self) -> list[Path]:
        """The files of like forms whose cell is gone. A cell that is cut and pasted is renamed."""
        cells = {*_cell_of_run.values(), *(cell for cell, _ in _code_cells(self.notebook))}
        files = self.path.parent.glob(f"{_plain(self.form)}.*.json")
        return sorted(set(files) - set(map(self._path_of, cells)))

    def _path_of(self, cell: str) -> Path:
        name = f"{_plain(self.form)}.{_plain(cell)}.json"
        return entries_of(self.notebook) / name


def entries_of(notebook: Path) -> Path:
    """The folder. Windows allows no point or space at the end of its name."""
    return notebook.parent / FOLDER / notebook.stem.rstrip(". ")


def next_place(name: str) -> Place | None:
    """For the form that the running cell is about to show.

    None unless a person has the notebook open, so that programs and tests write nothing.
    """
    request = _running_request()
    if request.get("header", {}).get("msg_type") != "execute_request":
        return None
    run, cell = request["header"]["msg_id"], request.get("metadata", {}).get("cellId")
    if cell:
        notebook = Path(os.environ.get("JPY_SESSION_NAME", ""))
    else:
        notebook = Path(Path(unquote(urlsplit(os.environ.get("VOILA_REQUEST_URL", "")).path)).name)
    if notebook.suffix != ".ipynb":
        return None
    notebook = notebook.absolute()
    cell = cell or _cell_of_run.get(run) or _cell_with(request["content"]["code"], notebook)
    _cell_of_run[run] = cell
    _shown[run, name] += 1
    return Place(notebook, cell, name + (f"-{n}" if (n := _shown[run, name]) > 1 else ""))


def _running_request() -> dict[str, Any]:
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    kernel = getattr(shell, "kernel", None)
    return dict(kernel.get_parent()) if hasattr(kernel, "get_parent") and kernel else {}


def _cell_with(code: str, notebook: Path) -> str:
    """Voila does not say which cell it runs, but it runs the saved ones, once each and in order."""
    taken = set(_cell_of_run.values())
    like = (cell for cell, source in _code_cells(notebook) if source == code and cell not in taken)
    return next(like, f"cell-{len(taken)}")


def _code_cells(notebook: Path) -> list[tuple[str, str]]:
    try:
        cells = json.loads(notebook.read_bytes())["cells"]
        return [(c["id"], "".join(c["source"])) for c in cells if c["cell_type"] == "code"]
    except (OSError, ValueError, KeyError, TypeError):  # not saved yet, or its cells have no ids
        return []


def _plain(text: str) -> str:
    return re.sub(r"[^\w-]+", "-", text)[-80:]
