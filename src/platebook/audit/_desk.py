"""A review in progress: the revisions that were received, and the log. Each act adds to the log."""

import datetime
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from platebook._core.calculation import Calculation, inputs_of
from platebook._core.errors import InputError
from platebook._core.marks import INPUT, MEMBER, finite, input_basis
from platebook._core.steps import Step
from platebook._report.model.options import Options
from platebook._report.model.parts import reference_text
from platebook._report.model.review import comment_tally
from platebook._report.records import FORMAT, single_record
from platebook._report.saved.attachment import Attachment
from platebook._report.saved.comment_sheet import read_sheet, sheet_bytes, with_replies
from platebook._report.saved.reading import REVIEW, Saved, content_of, parse_saved
from platebook._report.saved.review_log import (
    CLOSED,
    REPLY,
    Comment,
    Log,
    Place,
    Reply,
    Tick,
)
from platebook._report.saved.review_places import with_log_of, within
from platebook._report.saved.sources import is_sheet, sent_file
from platebook._report.views import written
from platebook._version import __version__
from platebook.audit._comparing import one_case
from platebook.audit._marking import reviewer, said
from platebook.audit._progress import Progress
from platebook.audit._received import Received, at_most, unverified
from platebook.audit._round_reports import comment_report, review_report


class Desk:
    """It starts with one revision, or with all those in the file of a review."""

    def __init__(self, saved: Saved, calcs: dict[int, Calculation] | None = None) -> None:
        self.revisions = [Received(one, calcs) for one in saved.received or [saved]]
        self.log = with_log_of(Log(), saved)
        self.is_copy = bool(saved.received)
        self._progress: Progress | None = None
        self.note_receipt()

    @property
    def present(self) -> Received:
        return self.revisions[-1]

    @property
    def progress(self) -> Progress:
        earlier = self.revisions[-2] if len(self.revisions) > 1 else None
        known = self._progress
        if not (known and known.log is self.log and known.present is self.present):
            known = self._progress = Progress(self.log, self.present, earlier)
        return known

    @property
    def is_verified(self) -> bool:
        return not self.log.receipts[self.present.key].differences

    def note_receipt(self) -> None:
        self.log = self.log.merged(Log(receipts={self.present.key: self.present.receipt}))

    def calc(self, case: Place) -> Calculation | None:
        """With its marks, and with a warning if the file was not verified."""
        if (calc := self.present.calc(case)) is None:
            return None
        calc = self.progress.marked(case, calc)
        return calc if self.is_verified else unverified(calc, self.present.saved.name)

    def revise(self, other: "Desk") -> None:
        self._require_same_job(other, "revision")
        self._take_log(other)
        self.revisions = [r for r in self.revisions if r.key != other.present.key] + [other.present]
        self.note_receipt()

    def join(self, saved: Saved) -> None:
        """With the file of this same review, which may have come further."""
        own = {revision.key: revision for revision in self.revisions}
        theirs = [own.pop(one.key, one) for one in map(Received, saved.received)]
        revisions = [*theirs, *own.values()]
        receipt = revisions[-1].receipt
        self.log = saved.log.merged(self.log).merged(Log(receipts={receipt.key: receipt}))
        self.revisions = revisions

    def merge(self, name: str, content: bytes) -> list[str]:
        """Take in a comment sheet or another copy, and say what came of it."""
        if is_sheet(name):
            self.log, told = with_replies(self.log, read_sheet(name, content))
            return told
        other = Desk(sent_file(name, content))
        self._require_same_job(other, name)
        before = {comment.key: comment.number for comment in self.log.numbered}
        self._take_log(other)
        told = [f"New comments: {len(self.log.comments) - len(before)}. {comment_tally(self.log)}"]
        for comment in self.log.numbered:
            if before.get(comment.key, comment.number) != comment.number:
                told.append(f"Both copies had {before[comment.key]}. Yours is {comment.number}.")
        if other.present.key not in [revision.key for revision in self.revisions]:
            other_file = other.present.saved.name
            told.append(
                f"That copy is on {other_file}. Its ticks count where the values are the same."
            )
        return told

    def tick(self, places: Iterable[Place], by: str, ticked: bool = True) -> None:
        by, ticks = reviewer(by), []
        for place in places:
            if place.part == INPUT:
                basis, value = self.present.basis(place), None
            else:
                step = self._step(place)
                basis, value = step.equation, finite(step.value)
            ticks.append(Tick(place, by, _today(), self.present.revision, basis, value, ticked))
        self.log = self.log.with_ticks(ticks)

    def comment(self, place: Place, by: str, text: str) -> str:
        """Gives its number."""
        if not (text := said("comment", text)):
            raise InputError("comment", "it is empty.")
        present, subject, basis, value = self.present, place.name or "The member", "", None
        if place.part == INPUT:
            values = at_most(present.value_words(place, "SI"), 4)
            subject = present.meaning(place) + f" ({'; '.join(values)})" * bool(values)
            cases = present.members.get(within(place, MEMBER), [])
            if len(cases) == 1 and (calc := present.calc(cases[0])) is not None:
                basis, value = input_basis(inputs_of(calc).get(place.name))
        elif place.part == "step" and (step := self._found(place)):
            subject = f"{reference_text(step.equation)} {step.meaning}"
            basis, value = step.equation, finite(step.value)
        signed = reviewer(by), _today(), present.revision
        self.log = self.log.with_comment(
            Comment("", "", place, subject, text, *signed, basis, value)
        )
        return [*self.log.comments.values()][-1].number

    def answer(self, key: str, kind: str, by: str, text: str) -> None:
        """``kind`` is that of a reply."""
        comment, by, text = self.log.comments[key], reviewer(by), said("reply", text)
        if kind == REPLY and not text:
            raise InputError("reply", "it is empty.")
        if kind != REPLY and (comment.status == CLOSED) == (kind == CLOSED):
            raise InputError("number", f"{comment.number} is {comment.status} already.")
        designer = self.present.saved.title_block.get("by", "").strip().casefold()
        if kind == CLOSED and by.casefold() == designer != comment.by.casefold():
            raise InputError("by", f"{by} made the calculation. Only a reviewer closes a comment.")
        reply = Reply("", kind, by, _today(), self.present.revision, text)
        self.log = self.log.with_reply(key, reply)

    def text(self, drafts: Mapping[str, str] | None = None) -> str:
        """The file of the review. ``drafts`` are texts that are typed, and not yet added."""
        head = {"format": FORMAT, "kind": REVIEW, "platebook": __version__}
        lists = (
            f'"{name}": {_lines(map(json.dumps, items))}' for name, items in self.log.record.items()
        )
        parts = [json.dumps(head)[1:-1], '"log": {\n' + ",\n".join(lists) + "}"]
        parts += [f'"drafts": {json.dumps(drafts)}'] if drafts else []
        parts += [f'"received": {_lines(revision.text for revision in self.revisions)}']
        return "{" + ",\n".join(parts) + "}\n"

    def file(self, suffix: str, options: Options, comments_only: bool = False) -> bytes:
        """The review, its report or its comment sheet. A PDF carries the whole review."""
        options = replace(options, title=options.title or self.present.title)
        if suffix == ".json":
            return self.text().encode()
        if suffix == ".xlsx":
            return sheet_bytes(
                self.log, f"Comment sheet: {options.title or self.present.saved.name}"
            )
        report = (comment_report if comments_only else review_report)(self.progress, options)
        footer = "The review is attached" if self.is_verified else "The calculation is NOT verified"
        attachment = Attachment(
            self.text(), footer, "The review, with the data that it was made on"
        )
        return written(replace(report, attachment=attachment), suffix)

    def _take_log(self, other: "Desk") -> None:
        """Marks are numbered here, so that they do not repeat the numbers of this review."""
        if other.is_copy:
            self.log = self.log.merged(other.log)
        else:
            self.log = with_log_of(self.log, other.present.saved)
            self.log = self.log.merged(Log(receipts=other.log.receipts))

    def _require_same_job(self, other: "Desk", name: str) -> None:
        own = {member for revision in self.revisions for member in revision.members}
        related = (
            own & other.present.members.keys() or self.log.receipts.keys() & other.log.receipts
        )
        if not related:
            problem = "it has no member and check in common with this review. Open it by itself."
            raise InputError(name, problem)

    def _found(self, place: Place) -> Step | None:
        case = Place(*place[:3])
        calc = self.present.calc(case) if case in self.present.cases else None
        return next(
            (s for s in (() if calc is None else calc.steps) if s.symbol == place.name), None
        )

    def _step(self, place: Place) -> Step:
        if (step := self._found(place)) is None:
            raise InputError("step", f"this revision has no step {place.name}.")
        return step


def desk_of(source: object) -> Desk:
    """For a file, or for a calculation."""
    if isinstance(source, str | os.PathLike):
        return Desk(sent_file(Path(source).name, content_of(Path(source))))
    calc = one_case("source", source)
    return Desk(parse_saved("The calculation", json.dumps(single_record(calc)).encode()), {0: calc})


def drafts_in(content: bytes) -> dict[str, str]:
    """Of the file of a review."""
    drafts = json.loads(content).get("drafts")
    return drafts if isinstance(drafts, dict) else {}


def _today() -> str:
    return str(datetime.date.today())


def _lines(texts: Iterable[str]) -> str:
    return "[" + ",".join(f"\n {text}" for text in texts) + "]"
