"""The rows in which a reviewer ticks and comments, and those in which a comment is answered."""

import itertools
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import ipywidgets as widgets

from platebook._core.marks import CLAUSE, MEMBER
from platebook._report.html.summary import text_html
from platebook._report.model.parts import sections
from platebook._report.model.review import member_words, signature, with_history
from platebook._report.saved.review_log import CLOSED, REOPENED, REPLY, Comment, Place
from platebook._report.saved.review_places import within
from platebook.workbook._audit.review_file import ReviewFile
from platebook.workbook._parts import Kit

# Does it and saves. Takes the action, and whether the page must be shown anew.
Enter = Callable[[Callable[[], object], bool], None]
_BOX_NUMBERS = itertools.count()


def thread_html(comment: Comment, with_subject: bool = True) -> str:
    on = ", ".join(filter(None, (member_words(comment.place), comment.subject))) * with_subject
    tone = "pb-met" if comment.status == CLOSED else "pb-not-met"
    lines = "".join(
        f'<p class="pb-text"><span class="pb-source">{text_html(who)}</span>{text_html(text)}</p>'
        for who, text in with_history(comment)
    )
    head = f'<b>{text_html(comment.number)}</b> <b class="{tone}">{comment.status}</b>'
    return f'<div class="pb-said">{head} {text_html(on)}{lines}</div>'


class Row:
    """Bound to one place for good, so that a late keystroke cannot land on another."""

    def __init__(self, kit: Kit, place: Place, comment: Any) -> None:
        self.html = ""
        self.working = kit.make(widgets.HTML, "pb-working")
        label = "Whole clause checked" if place.part == CLAUSE else "Checked"
        self.tick = kit.make(widgets.Checkbox, "pb-tick", description=label, indent=False)
        self.comment = comment
        self.add = kit.make(widgets.Button, "pb-add", description="Add comment")
        controls = [self.tick, self.comment, self.add][place.part == MEMBER :]
        marking = kit.make(widgets.Box, "pb-marking", children=controls)
        name = place.part if place.part in (CLAUSE, MEMBER) else place.name
        css = f"pb-row pb-on-{place.part} pb-row-{name if name.isidentifier() else ''}"
        self.widget = kit.make(widgets.HBox, css, children=[self.working, marking])


class Thread:
    def __init__(self, kit: Kit, comment: Any, may_close: bool = True) -> None:
        self.said = kit.make(widgets.HTML, "pb-working")
        self.comment = comment
        self.reply = kit.make(widgets.Button, "pb-reply", description="Reply")
        self.settle = kit.make(widgets.Button, "pb-settle")
        controls = [self.comment, self.reply, self.settle][: 2 + may_close]
        marking = kit.make(widgets.Box, "pb-marking", children=controls)
        self.widget = kit.make(widgets.HBox, "pb-row pb-thread", children=[self.said, marking])


class Rows:
    """Of one review. Text is kept as a draft while it is typed, since a comment is for good."""

    def __init__(self, kit: Kit, file: ReviewFile, enter: Enter) -> None:
        self.reviewer = ""
        self.rows: dict[Place, Row] = {}
        self.threads: dict[str, Thread] = {}
        self._kit, self._file, self._desk, self._enter = kit, file, file.desk, enter
        self._writing = False
        self._boxes: dict[str, Place | str] = {}

    def row(self, place: Place, html: str) -> Any:
        if place not in self.rows:
            row = self.rows[place] = Row(self._kit, place, self._box(place, "Comment"))
            self._observe(row.tick, lambda: self._tick(place, row.tick.value), True)
            row.add.on_click(lambda _: self._enter(lambda: self._add(place), True))
        self.rows[place].html = html
        self._show_row(place)
        return self.rows[place].widget

    def thread(self, comment: Comment) -> Any:
        if (key := comment.key) not in self.threads:
            thread = self.threads[key] = Thread(self._kit, self._box(key, "Reply"))
            thread.reply.on_click(lambda _: self._enter(lambda: self._answer(key, REPLY), True))
            thread.settle.on_click(lambda _: self._enter(lambda: self._settle(key), True))
        thread = self.threads[key]
        thread.said.value = thread_html(comment)
        thread.settle.description = "Reopen" if comment.status == CLOSED else "Close"
        with self._quietly():
            thread.comment.value = self._file.drafts.get(self._key(key), "")
        for control in (thread.comment, thread.reply, thread.settle):
            control.disabled = not self.reviewer
        return thread.widget

    def refresh(self) -> None:
        for place in self.rows:
            self._show_row(place)

    def add_drafts(self) -> None:
        """What is typed must not be missing from a file that is sent."""
        for key in [*self._file.drafts]:
            by, on = json.loads(key)
            if by == self.reviewer:
                self._answer(on, REPLY) if isinstance(on, str) else self._add(Place(*on))

    def typed(self, box: str, text: str) -> None:
        """Each keystroke, which the guard sends. A box's own value comes when it is left."""
        if box in self._boxes:
            self._enter(lambda: self._draft(self._boxes[box], text), False)

    def _box(self, on: Place | str, hint: str) -> Any:
        self._boxes[key := str(next(_BOX_NUMBERS))] = on
        css = f"pb-comment pb-draft pb-key-{key}"
        box = self._kit.make(
            widgets.Textarea, css, placeholder=hint, rows=1, continuous_update=False
        )
        self._observe(box, lambda: self._draft(on, box.value), False)
        return box

    def _show_row(self, place: Place) -> None:
        row, progress, notes = self.rows[place], self._desk.progress, ""
        places = self._ticked_by(place)
        own = [any(tick.by == self.reviewer for tick in progress.standing(p)) for p in places]
        standing = progress.standing(place)
        for tick in progress.log.ticks_on(place):
            # The box shows the reviewer's own tick. To print it too would move the rows below.
            signed = text_html(signature(tick.by, tick.date, tick.revision))
            if tick not in standing:
                notes += f'<div class="pb-mark pb-lapsed">Changed since the tick of {signed}</div>'
            elif tick.by != self.reviewer:
                notes += f'<div class="pb-mark pb-ticked">Checked by {signed}</div>'
        notes += "".join(thread_html(c, False) for c in progress.log.numbered if c.place == place)
        with self._quietly():
            row.working.value = row.html + notes
            row.tick.value = bool(own) and all(own)
            row.comment.value = self._file.drafts.get(self._key(place), "")
        row.tick.disabled = row.comment.disabled = not self.reviewer

    def _ticked_by(self, place: Place) -> list[Place]:
        if place.part != CLAUSE:
            return [place]
        case, present = Place(*place[:3]), self._desk.present
        calc = present.calc(case) if case in present.cases else None
        found = [] if calc is None else sections(calc)
        steps = (step for title, steps in found if title == place.name for step in steps)
        return [within(case, "step", step.symbol) for step in steps]

    def _tick(self, place: Place, ticked: bool) -> None:
        self._desk.tick(self._ticked_by(place), self.reviewer, ticked)

    def _draft(self, on: Place | str, text: str) -> None:
        self._file.drafts[self._key(on)] = text
        if not text:
            del self._file.drafts[self._key(on)]

    def _add(self, place: Place) -> None:
        if (text := self._file.drafts.get(self._key(place), "")).strip():
            self._desk.comment(place, self.reviewer, text)
        self._draft(place, "")

    def _answer(self, key: str, kind: str) -> None:
        if (text := self._file.drafts.get(self._key(key), "")).strip() or kind != REPLY:
            self._desk.answer(key, kind, self.reviewer, text)
        self._draft(key, "")

    def _settle(self, key: str) -> None:
        self._answer(key, CLOSED if self.threads[key].settle.description == "Close" else REOPENED)

    def _key(self, on: Place | str) -> str:
        return json.dumps([self.reviewer, on])

    def _observe(self, control: Any, action: Callable[[], None], shows: bool) -> None:
        control.observe(lambda _: self._writing or self._enter(action, shows), "value")

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        self._writing = True
        try:
            yield
        finally:
            self._writing = False
