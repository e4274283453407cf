"""What the shells differ in: those of Windows expand neither ~ nor *, and end a pipe otherwise."""

import argparse
import errno
import glob
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from platebook._core.file_names import ON_WINDOWS


def any_path(text: str) -> Path:
    # PowerShell passes '.\my folder\' with a quote in place of the last backslash.
    path = Path(text.removesuffix('"') if ON_WINDOWS else text)
    return path.expanduser() if path.parts[:1] == ("~",) else path


def input_path(text: str) -> Path:
    """A pattern stands for the one file that fits it. Of several, none may go unchecked."""
    path = any_path(text)
    if not {"*", "?"} & set(text) or os.path.lexists(path):
        return path
    fitting = map(Path, glob.glob(str(path).replace("[", "[[]")))  # noqa: PTH207
    found = sorted(one for one in fitting if not one.name.startswith("~$"))  # Excel's own
    if len(found) > 1:
        names = ", ".join(one.name for one in found[:3]) + ", ..." * (len(found) > 3)
        raise argparse.ArgumentTypeError(f"{len(found)} files fit {text} ({names}). Give one.")
    return found[0] if found else path


def show(parts: Iterable[str]) -> None:
    """A reader that stops early, such as head, must not cost the files or the exit status."""
    try:
        sys.stdout.writelines(parts)
        sys.stdout.flush()
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
