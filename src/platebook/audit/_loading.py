"""Opening one case of a saved file."""

import os
import warnings
from pathlib import Path

from platebook._core.calculation import Calculation
from platebook._report.model.review import counted
from platebook._report.saved.review_log import Log
from platebook._report.saved.review_places import case_places, with_log_of
from platebook._version import __version__
from platebook.audit._progress import Progress
from platebook.audit._received import Received, unverified
from platebook.audit._verifying import choose, opened, verify_case, worked
from platebook.audit._whole_file import of_whole_file


def load(path: str | os.PathLike[str], case: str | None = None) -> Calculation:
    """Read a calculation from a JSON file, a PDF report or a review, and calculate it again.

    It keeps its marks. If the file has several cases, ``case`` is an id, or a member and a load
    case as in "P1, Tank test". You get a warning if the result differs from the file. Whatever you
    save from it then says so too, unless a correction in a later release explains the difference.
    """
    saved = opened(Path(path))
    record = choose(saved.name, saved.records, case)
    verified = verify_case(record)
    differences = [*of_whole_file(saved), *verified.differences]
    calc = worked(saved.name, verified)
    position = next(i for i, other in enumerate(saved.records) if other is record)
    failed = False
    if saved.log:
        present, log = Received(saved, {position: calc}), with_log_of(Log(), saved)
        calc = Progress(log, present).marked(case_places(saved.records)[position], calc)
        failed = any(failure.key == present.key for failure in log.failures)
    if differences:
        count = counted(len(differences), "difference")
        warnings.warn(
            f"{saved.name} is worked again with {count}; verify lists them.", stacklevel=2
        )
        failed |= saved.is_edited or record["platebook"] == __version__
    return unverified(calc, saved.name) if failed else calc
