"""A review as Python sees it."""

import os
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError, suggestion
from platebook._core.files import replace_file, require_writable
from platebook._core.marks import MEMBER, part_of
from platebook._notation.console import for_console
from platebook._report.model.options import read_options
from platebook._report.model.review import failure_text
from platebook._report.saved.comment_sheet import read_sheet, with_replies
from platebook._report.saved.reading import content_of, parse_saved
from platebook._report.saved.review_log import CLOSED, REOPENED, REPLY, Comment, Place
from platebook._report.saved.review_places import within
from platebook.audit._comparing import Source
from platebook.audit._desk import desk_of, drafts_in
from platebook.audit._marking import Target, reviewer, targets
from platebook.audit._round_reports import summary

_Path = str | os.PathLike[str]
_DOCUMENTS = (".pdf", ".docx", ".html")


class Round:
    """The review of a PDF report, a project, a JSON file or a calculation, through its revisions.

    ``source`` may also be a review that was saved. ``by`` signs what is entered. Nothing is
    written before ``save``.

    ``on`` names a step, an input or a clause as for ``audit.mark``. ``case`` is a member, or
    "member, load case"; a member alone stands for its governing case.
    """

    __module__ = "platebook.audit"

    def __init__(self, source: Source, /, *, by: str) -> None:
        self._by, self._desk = reviewer(by), desk_of(source)

    @property
    def verified(self) -> bool:
        """Whether the present revision agrees with a new calculation."""
        return self._desk.is_verified

    @property
    def comments(self) -> tuple[Comment, ...]:
        """All comments. Each has number, subject, text, by, date, revision, replies and status."""
        return self._desk.log.numbered

    @property
    def to_do(self) -> list[str]:
        """The open comments, and what has changed and is not checked again."""
        return [task.text for task in self._desk.progress.tasks("SI")]

    def tick(self, on: Target, case: str | None = None, *, tick: bool = True) -> None:
        """Tick a step, an input or a clause as checked. ``tick=False`` takes the tick back.

        An input is ticked for all the load cases of its member.
        """
        _, *places = self._places(on, case)
        if not places:
            raise InputError("on", "a member takes a comment. Tick its inputs and its clauses.")
        self._desk.tick(places, self._by, bool(tick))

    def comment(self, text: str, on: Target = MEMBER, case: str | None = None) -> str:
        """Add a comment, and return its number, such as "AB-1"."""
        return self._desk.comment(self._places(on, case)[0], self._by, text)

    def reply(self, number: str, text: str) -> None:
        """Add a reply to the comment with this number."""
        self._desk.answer(self._desk.log.find(number).key, REPLY, self._by, text)

    def close(self, number: str, text: str = "") -> None:
        """Close the comment with this number, because it is settled."""
        self._desk.answer(self._desk.log.find(number).key, CLOSED, self._by, text)

    def reopen(self, number: str, text: str = "") -> None:
        """Open a closed comment again."""
        self._desk.answer(self._desk.log.find(number).key, REOPENED, self._by, text)

    def revise(self, source: Source, /) -> None:
        """Go on with the next revision, and take in the replies that it carries."""
        self._desk.revise(desk_of(source))

    def merge(self, path: _Path, /) -> list[str]:
        """Take in the replies in a comment sheet (.xlsx), or another reviewer's copy.

        The result says what was read, and names each row that could not be matched.
        """
        return self._desk.merge(Path(path).name, content_of(Path(path)))

    def save(self, path: _Path, **options: Any) -> Path:
        """Write the review (.json) or its report (.pdf, .docx, .html), with a report's options."""
        return self._write(Path(path), (".json", *_DOCUMENTS), options, False)

    def save_comments(self, path: _Path, **options: Any) -> Path:
        """Write the comment sheet (.xlsx, .pdf, .docx, .html)."""
        return self._write(Path(path), (".xlsx", *_DOCUMENTS), options, True)

    def __repr__(self) -> str:
        desk = self._desk
        lines = [f"Review of {desk.present.saved.name}. {summary(desk.progress)}"]
        for failure in desk.log.failures:
            lines += [failure_text(failure), *(f"  {text}" for text in failure.differences)]
        return for_console("\n".join(lines))

    def _write(self, path: Path, types: tuple[str, ...], options: Any, sheet: bool) -> Path:
        if (suffix := path.suffix.lower()) not in types:
            raise InputError("path", f"{path.name!r} must end in one of {', '.join(types)}.")
        require_writable(path)
        if path.is_file() and suffix in (".json", ".pdf", ".xlsx") and not self._covers(path):
            problem = "holds what this review does not. Merge it first, or choose another name."
            raise InputError("path", f"{path.name} {problem}")
        content = self._desk.file(suffix, read_options(**options), sheet)
        if suffix == ".json" and path.is_file():
            content = self._desk.text(drafts_in(content_of(path))).encode()
        replace_file(path, content)
        return path

    def _covers(self, path: Path) -> bool:
        """Whether nothing is lost if the file is replaced."""
        log = self._desk.log
        try:
            if path.suffix.lower() == ".xlsx":
                return with_replies(log, read_sheet(path.name, content_of(path)))[0] == log
            saved = parse_saved(path.name, content_of(path))
        except InputError:
            return False
        return bool(saved.received) and log.merged(saved.log) == log

    def _places(self, on: Target, case: str | None) -> list[Place]:
        chosen = self._case(case)
        if on == MEMBER:
            return [within(chosen, MEMBER)]
        if (calc := self._desk.present.calc(chosen)) is None:
            raise InputError("case", "it is invalid, so it takes only a comment on the member.")
        return [within(chosen, part_of(mark), mark.symbol) for mark in targets(calc, on)]

    def _case(self, name: str | None) -> Place:
        present = self._desk.present
        named = {present.case_name(case): case for case in present.cases}
        named |= {present.name(member): present.governing(member) for member in present.members}
        if name is None and len(present.members) == 1:
            return present.governing(*present.members)
        if name not in named:
            hint = suggestion(str(name or ""), sorted(named, key=len)[:50])
            raise InputError("case", f"name a member, or a member and its load case. {hint}")
        return named[name]
