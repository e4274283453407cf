"""Writing files so that a failure leaves what was there."""

import errno
import itertools
import os
import re
import secrets
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_CAUSES: dict[int | None, str] = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "your share of the disk is full",
    errno.EROFS: "the disk is read-only",
}


def shipped(name: str) -> Path:
    """A folder inside the package when it came from a wheel, at the top of a checkout otherwise."""
    package = Path(__file__).parents[1]
    packaged = package / f"_{name}"
    return packaged if packaged.is_dir() else package.parents[1] / name


def require_folder(path: Path) -> None:
    if not path.parent.is_dir():
        raise FileNotFoundError(f"Cannot write {path}: there is no folder {path.parent}.")


def require_writable(path: Path) -> None:
    """Call it before long work. A symbolic link stands for the file that it points to."""
    require_folder(path)
    real = Path(os.path.realpath(path))
    if not real.parent.is_dir():
        raise FileNotFoundError(f"Cannot write {path}: there is no folder {real.parent}.")
    if real.is_symlink():
        raise OSError(f"Cannot write {path}: its links lead in a circle.")
    if real.is_dir():
        raise IsADirectoryError(f"Cannot write {path}: it is a folder.")
    # The system lets an administrator write to any file, so the mode is looked at too.
    if real.exists() and not (real.stat().st_mode & 0o222 and os.access(real, os.W_OK)):
        raise PermissionError(f"Cannot write {path}: the file is read-only.")


def replace_file(path: Path, content: str | bytes) -> None:
    """A file that is there keeps its mode and owner, and a symbolic link stays a link."""
    content = _as_bytes(content)
    require_writable(path)
    with _naming(path):
        if path.exists() and not path.is_file():  # a pipe or a device
            path.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(path)), content)


class FileChanged(OSError):
    """The file is not as it was when it was last read or written here."""


class GuardedFile:
    """A file that is saved again and again, and never over what somebody else has put there.

    Until ``read`` is called, the file is expected not to exist. To replace another's version on
    purpose, read it and then write.
    """

    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self._known: bytes | None = None

    def read(self) -> bytes | None:
        """The content, or None if there is no such file."""
        self._known = self._on_disk()
        return self._known

    def changed(self) -> bool:
        """A file that has been deleted does not count: writing it again destroys nothing."""
        return self._on_disk() not in (None, self._known)

    def write(self, content: str | bytes) -> None:
        """All of it is on the disk when this returns. After an OSError the file is as it was."""
        content = _as_bytes(content)
        require_writable(self.path)
        real = Path(os.path.realpath(self.path))
        with _naming(self.path), _locked(real.parent):
            _replace(real, content, self._refuse_changed)
        self._known = content

    def _refuse_changed(self) -> None:
        if self.changed():
            raise FileChanged(
                f"{self.path.name} was changed in another tab or by another program. "
                "It is left as it is."
            )

    def _on_disk(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return None


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """An error names the user's file, not the draft."""
    try:
        yield
    except FileChanged:
        raise
    except OSError as error:
        cause = _CAUSES.get(error.errno) or error.strerror or error
        raise type(error)(f"Cannot write {path}: {cause}.") from error


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """One writer at a time, where the system can lock a folder. A killed writer leaves no lock."""
    if sys.platform == "win32":
        yield
    else:
        import fcntl

        handle = os.open(folder, os.O_RDONLY)
        try:
            with suppress(OSError):  # some network drives have no locks
                fcntl.flock(handle, fcntl.LOCK_EX)
            yield
            with suppress(OSError):
                os.fsync(handle)  # so that the new name outlasts a power cut
        finally:
            os.close(handle)


def _replace(path: Path, content: bytes, last_check: Callable[[], None] = lambda: None) -> None:
    draft = path.with_name(f".platebook-{secrets.token_hex(4)}")
    file = draft.open("xb")
    try:
        with file:
            if path.exists():
                _copy_permissions(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        last_check()
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _copy_permissions(source: Path, draft: Path) -> None:
    # Only an administrator may give a file away, and some file systems have no modes.
    if sys.platform != "win32":
        old = source.stat()
        for owner in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, *owner)
    with suppress(OSError):
        shutil.copymode(source, draft)


def new_file(folder: Path, title: str, suffix: str, content: str | bytes) -> Path:
    """Write to a name made from the title, numbered if that name is taken."""
    content = _as_bytes(content)
    stem = re.sub(r"[^\w-]+", "-", title).strip("-")[:60] or "calculation"
    stem += "-calculation" if _RESERVED_ON_WINDOWS.fullmatch(stem) else ""
    for count in itertools.count(1):
        path = folder / f"{stem}{f'-{count}' if count > 1 else ''}{suffix}"
        try:
            with path.open("xb") as file:
                file.write(content)
        except FileExistsError:
            continue
        break
    return path


def _as_bytes(content: str | bytes) -> bytes:
    return content.encode("utf-8") if isinstance(content, str) else content
