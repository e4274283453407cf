"""The cell in which a student worked, from the history of the running notebook."""

import re
import sys
from collections.abc import Iterable
from typing import Any

_stopped: set[int] = set()  # places in the history


def watch_for_errors() -> None:
    """``%%render`` shows an error but reports success, so the history alone does not tell."""
    if shell := _shell():
        shell.events.register("post_run_cell", _note_error)


def cell_that_sets(names: Iterable[str]) -> tuple[str, bool]:
    """The text of the last such cell, and whether it stopped with an error."""
    sets = re.compile(rf'^\s*"?({"|".join(map(re.escape, names))})( *=|":)', re.MULTILINE)
    earlier = reversed(list(enumerate(_cells()[:-1])))
    return next(((c, place in _stopped) for place, c in earlier if sets.search(c)), ("", False))


def _note_error(result: Any) -> None:
    if result and not result.success:
        _stopped.add(len(_cells()) - 1)


def _cells() -> list[str]:
    return list(shell.history_manager.input_hist_raw) if (shell := _shell()) else []


def _shell() -> Any:
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
