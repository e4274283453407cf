"""The names that a file may have. Windows forbids many, and gives some another meaning."""

import errno
import os
import re
import sys
from pathlib import Path

ON_WINDOWS = sys.platform == "win32"
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
# A colon raises no error: "P1:deck.pdf" would be hidden inside an empty file named P1.
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]')
_LONGEST_NAME, _LONGEST_PATH = 255, 259
_LONGEST_DRAFT = 19  # the name that a file has while it is written


def stem_from(title: str) -> str:
    """A name that every system allows."""
    stem = re.sub(r"[^\w-]+", "-", title).strip("-")[:60] or "calculation"
    return f"{stem}-calculation" if _DEVICE.fullmatch(stem) else stem


def require_name(path: Path) -> None:
    if flaw := _flaw(path):
        raise OSError(errno.EINVAL, flaw)


def identity(path: Path) -> str:
    """The same for two names of one file. Windows and macOS take R.json and r.json for one."""
    real = os.path.realpath(path)
    return real.casefold() if ON_WINDOWS or sys.platform == "darwin" else real


def _flaw(path: Path) -> str:
    name = path.name
    if len(name) > _LONGEST_NAME:
        return f"the name has more than {_LONGEST_NAME} characters. Choose a shorter one"
    if not ON_WINDOWS or name == "..":
        return ""
    if sign := _FORBIDDEN.search(name):
        return f"Windows does not allow {sign[0]!r} in a name. Leave it out"
    if device := _DEVICE.fullmatch(name):
        return f"Windows keeps the name {device[1].upper()} for a device. Choose another name"
    if name.endswith((".", " ")):
        return "Windows does not allow a point or a space at the end of a name. Leave it out"
    folder = os.path.abspath(path.parent)  # noqa: PTH100, since resolve() would ask the disk
    length = len(folder) + 1 + max(len(name), _LONGEST_DRAFT)
    if length > _LONGEST_PATH and not folder.startswith("\\\\?\\") and not _has_long_paths():
        return (
            f"the path needs {length} characters, and Windows allows {_LONGEST_PATH}. "
            "Choose a shorter name or folder"
        )
    return ""


def _has_long_paths() -> bool:
    """An administrator can lift the limit."""
    if sys.platform == "win32":
        import ctypes

        if ask := getattr(ctypes.windll.ntdll, "RtlAreLongPathsEnabled", None):
            return bool(ask() & 0xFF)
    return False
