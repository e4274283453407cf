"""Reading and writing files, so that a failure leaves what was there and says what to do."""

import errno
import itertools
import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TypeVar

from platebook._core.errors import InputError
from platebook._core.file_names import require_name, stem_from

_Result = TypeVar("_Result")
_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.8)  # in seconds
# Python gets the same error from Windows for both.
_IN_USE = "it is open in another program, or you have no permission. Close it there and try again"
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


@contextmanager
def reading(path: Path) -> Iterator[BinaryIO]:
    try:
        with _opened(path) as file:
            yield file
    except OSError as error:
        raise InputError(str(path), unreadable(error)) from None


def unreadable(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return f"the file cannot be read: {_IN_USE}."
    return f"the file cannot be read ({error.strerror})."


def _opened(path: Path) -> BinaryIO:
    if path.is_dir():  # Windows would say that access is denied
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
    return _patiently(lambda: path.open("rb"))


def require_folder(path: Path) -> None:
    with _naming(path):
        require_name(path)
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
    if real.is_file():
        with _naming(path), suppress(FileNotFoundError):
            _patiently(lambda: real.open("r+b")).close()  # Excel and Acrobat refuse this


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


class _FolderClosed(PermissionError):
    """No new file may be made in the folder."""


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
        require_name(self.path)  # reading CON would wait for the keyboard
        try:
            with _opened(self.path) as file:
                return file.read()
        except (FileNotFoundError, NotADirectoryError):
            return None


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """An error names the user's file, not the draft."""
    try:
        yield
    except FileChanged:
        raise
    except _FolderClosed as error:
        cause = "you have no permission to write in its folder. Choose another folder"
        raise PermissionError(f"Cannot write {path}: {cause}.") from error
    except PermissionError as error:
        raise PermissionError(f"Cannot write {path}: {_IN_USE}, or choose another name.") from error
    except OSError as error:
        cause = _CAUSES.get(error.errno) or error.strerror or str(error)
        raise type(error)(f"Cannot write {path}: {cause}.") from error


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """One writer at a time, where the drive allows it. A killed writer leaves no lock."""
    if sys.platform == "win32":
        import msvcrt

        # Windows locks no folder, but deletes this file when the last writer lets go of it.
        lock, flags = folder / ".platebook-lock", os.O_CREAT | os.O_RDWR | os.O_TEMPORARY
        with ExitStack() as held:
            with suppress(OSError):
                handle = _patiently(lambda: os.open(lock, flags))
                held.callback(os.close, handle)
                _patiently(lambda: msvcrt.locking(handle, msvcrt.LK_NBLCK, 1))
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
    file = _opened_new(draft)

    def take_its_place() -> None:
        last_check()  # at each try, since the program that held the file may have saved it
        draft.replace(path)

    try:
        with file:
            if path.exists():
                _copy_permissions(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _patiently(take_its_place)
    except BaseException:
        discard(draft)
        raise


def _copy_permissions(source: Path, draft: Path) -> None:
    # Only an administrator may give a file away, and some file systems have no modes.
    if sys.platform != "win32":
        old = source.stat()
        for owner in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, *owner)
    with suppress(OSError):
        shutil.copymode(source, draft)


def create_file(path: Path, content: str | bytes) -> None:
    """Raises FileExistsError if the name is taken."""
    with _naming(path):
        require_name(path)
        if os.path.lexists(path):  # for a folder, Windows would say that access is denied
            raise FileExistsError(errno.EEXIST, "it is there already. Choose another name")
        file = _opened_new(path)
        try:
            with file:
                file.write(_as_bytes(content))
        except BaseException:
            discard(path)
            raise


def new_file(folder: Path, title: str, suffix: str, content: str | bytes) -> Path:
    """Write to a name made from the title, numbered if that name is taken."""
    for count in itertools.count(1):
        path = folder / f"{stem_from(title)}{f'-{count}' if count > 1 else ''}{suffix}"
        with suppress(FileExistsError):
            create_file(path, content)
            break
    return path


def append_line(path: Path, line: str) -> None:
    with _naming(path), _patiently(lambda: path.open("ab")) as file:
        file.write(_as_bytes(line + "\n"))


def discard(path: Path) -> None:
    """Delete a file of Platebook's own. That it stays is no reason to stop the user's work."""
    with suppress(OSError):
        _patiently(path.unlink)


def _opened_new(path: Path) -> BinaryIO:
    try:
        return path.open("xb")
    except PermissionError as error:
        raise _FolderClosed(error.errno, error.strerror) from error


def _patiently(action: Callable[[], _Result]) -> _Result:
    """On Windows a virus scanner, a backup or OneDrive holds each new file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()


def _as_bytes(content: str | bytes) -> bytes:
    return content.encode("utf-8") if isinstance(content, str) else content
