"""The designer's side of a review, on the page of a project: sources, comments and replies."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import ipywidgets as widgets

from platebook._report.html.summary import blocks_html, text_html
from platebook._report.model import review
from platebook._report.saved.review_log import Comment, Log
from platebook.project._job import Job, declared_inputs
from platebook.project._review import log_of, with_reply, with_review, with_sources
from platebook.workbook._audit.rows import Thread, thread_html
from platebook.workbook._parts import Kit, on_upload, styled

_DRAFTS = "drafts"  # in the project's review: replies that are typed, and not yet added


class DesignerSide:
    """``change`` takes a function of the job, saves what that gives, and reports any error."""

    def __init__(self, kit: Kit, change: Callable[[Callable[[Job], Job]], None]) -> None:
        self._kit, self._change = kit, change
        self._job, self._member, self._log = Job(), "", Log()
        self._is_filling = False
        self.boxes: dict[tuple[str, str], Any] = {}
        self.threads: dict[str, Thread] = {}
        self._sources = kit.make(widgets.Box, "pb-sources")
        self.upload = styled(widgets.FileUpload(accept=".xlsx,.json,.pdf"), "pb-read-review")
        on_upload(self.upload, lambda *file: change(lambda job: self._read(job, *file)))
        self.told, self._notes = kit.make(widgets.HTML, "pb-told"), kit.make(widgets.HTML, "")
        self._threads = kit.make(widgets.VBox, "")
        comments = widgets.VBox([self.upload, self.told, self._notes, self._threads])
        self.widget = styled(widgets.Accordion([self._sources, comments]), "pb-review")
        self.widget.observe(lambda _: self.show(self._job, self._member), "selected_index")

    def show(self, job: Job, member: str) -> None:
        """Only the open part is filled, which keeps an edit quick."""
        if job.review is not self._job.review:
            self._log = log_of(job)
        self._job, self._member = job, member
        waiting = len(job.review.get(_DRAFTS, ()))
        self.widget.titles = (
            f"Sources of the inputs of {member or 'a member, once it has a name'}",
            f"Review. {review.comment_tally(self._log)}"
            + f" Replies typed but not added: {waiting}." * bool(waiting),
        )
        self._is_filling = True
        try:
            if self.widget.selected_index == 0:
                self._show_sources()
            elif self.widget.selected_index == 1:
                log = self._log
                self._notes.value = blocks_html(review.failures(log.failures) + review.strays(log))
                self._threads.children = list(map(self._thread, log.open_first))
        finally:
            self._is_filling = False

    def _show_sources(self) -> None:
        job, member = self._job, self._member
        rows = [row for row in job.rows if member and row.member == member]
        sources = job.members.get(member, {}).get("sources", {})
        used = {*sources, *(name for row in rows for name in row.inputs)}
        declared = {name: item for name, item in declared_inputs(rows).items() if name in used}
        for name, item in declared.items():
            self._box(member, name, item.meaning).value = sources.get(name, "")
        self._sources.children = [self.boxes[member, name] for name in declared]

    def _box(self, member: str, name: str, meaning: str) -> Any:
        """Bound to one member for good, so that a late keystroke cannot land on another."""
        if (member, name) not in self.boxes:
            box = self.boxes[member, name] = self._kit.make(
                widgets.Text,
                f"pb-source-{name}",
                description=meaning,
                placeholder="Drawing or report",
                continuous_update=False,
            )
            self._observe(box, lambda job: with_sources(job, member, {name: box.value}))
        return self.boxes[member, name]

    def _thread(self, comment: Comment) -> Any:
        if (key := comment.key) not in self.threads:
            box = self._kit.make(
                widgets.Textarea, "pb-comment", placeholder="Reply", continuous_update=False
            )
            thread = self.threads[key] = Thread(self._kit, box, may_close=False)
            self._observe(box, lambda job: _with_draft(job, key, box.value))
            thread.reply.on_click(lambda _: self._change(lambda job: _replied(job, key)))
        thread = self.threads[key]
        thread.said.value = thread_html(comment)
        thread.comment.value = self._job.review.get(_DRAFTS, {}).get(key, "")
        return thread.widget

    def _observe(self, box: Any, change: Callable[[Job], Job]) -> None:
        box.observe(lambda _: self._is_filling or self._change(change), "value")

    def _read(self, job: Job, name: str, content: bytes) -> Job:
        job, told = with_review(job, name, content)
        self.told.value = "<br>".join(map(text_html, [f"Read {name}.", *told[1:]]))
        return job


def _with_draft(job: Job, key: str, text: str) -> Job:
    drafts = {**job.review.get(_DRAFTS, {}), key: text}
    return replace(job, review={**job.review, _DRAFTS: {k: t for k, t in drafts.items() if t}})


def _replied(job: Job, key: str) -> Job:
    if not (text := job.review.get(_DRAFTS, {}).get(key, "")).strip():
        return job
    by = job.title_block.get("by", "").strip() or "Designer"
    return _with_draft(with_reply(job, key, by, text), key, "")
