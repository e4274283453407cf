"""The file beside the notebook in which a review is kept as it is entered."""

from collections.abc import Callable
from pathlib import Path

from platebook._core.errors import InputError
from platebook._core.files import GuardedFile, new_file
from platebook._report.saved.reading import REVIEW, Saved, parse_saved
from platebook.audit._desk import Desk, drafts_in

_START = 200  # bytes, within which a review says what it is


def reviews_in(folder: Path) -> list[Path]:
    """The latest first."""
    found = []
    for path in folder.glob("*.json"):
        try:
            with path.open("rb") as file:
                if f'"kind": "{REVIEW}"'.encode() in file.read(_START):
                    found.append((path.stat().st_mtime, path))
        except OSError:
            continue
    return [path for _, path in sorted(found, reverse=True)]


class ReviewFile:
    """It goes on with a review of the same file that is in the folder. Else the first entry makes
    a new file. What another tab has written is merged, so neither loses anything.

    ``drafts`` are the texts that are typed and not yet added. ``notes`` are for the user.
    """

    def __init__(self, desk: Desk, source: Path | None = None) -> None:
        self.desk, self.is_saved = desk, True
        self.drafts: dict[str, str] = {}
        self.notes: list[str] = []
        self._folder = Path.cwd()
        self._file: GuardedFile | None = None
        own = [source] if source and desk.is_copy and source.suffix.lower() == ".json" else []
        for path in own or reviews_in(self._folder):
            content = path.read_bytes()
            if any(key.encode() in content for key in desk.log.receipts):
                self._file = GuardedFile(path)
                if saved := self._theirs():
                    desk.join(saved)
                    self.notes.append(f"The review goes on from {path.name}.")
                    break

    @property
    def name(self) -> str:
        return self._file.path.name if self._file else ""

    def enter(self, action: Callable[[], object], title: str) -> None:
        """The action is on the revision that is on show, also if another tab has gone further."""
        desk, theirs = self.desk, self._theirs()
        if theirs:
            desk.log = theirs.log.merged(desk.log)
        try:
            action()
        finally:
            if theirs:
                desk.join(theirs)
        self.is_saved, content = False, desk.text(self.drafts)
        if self._file is None:
            stem = (title or Path(desk.revisions[0].saved.name).stem)[:50]
            self._file = GuardedFile(new_file(self._folder, f"{stem} review", ".json", content))
            self._file.read()
        else:
            self._file.write(content)
        self.is_saved = True

    def _theirs(self) -> Saved | None:
        """The review in the file, if that is not as it was left here."""
        file = self._file
        if file is None or not file.changed():
            return None
        content = file.read() or b""
        try:
            saved = parse_saved(file.path.name, content)
            if not saved.log.receipts.keys() & self.desk.log.receipts or not saved.received:
                raise InputError(file.path.name, "it holds something else than this review.")
        except InputError as error:
            self._file = None
            self.notes.append(f"{error} Your work goes into a new file.")
            return None
        drafts = drafts_in(content)
        self.drafts = drafts if self.is_saved else drafts | self.drafts
        return saved
