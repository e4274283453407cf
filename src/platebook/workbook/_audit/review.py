"""Reviewing what was sent: verify it, tick and comment, read the replies, and go on to the next."""

import json
import os
from collections.abc import Callable
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import UNIT_SYSTEMS, UnitSystem, unit_system
from platebook._report.html.summary import blocks_html, text_html
from platebook._report.model import review
from platebook._report.model.changes import change_record
from platebook._report.saved.changes import changes_between
from platebook._report.saved.sources import sent_file
from platebook._report.text import verdict_line
from platebook._report.views import report_bytes
from platebook.audit._comparing import Source
from platebook.audit._comparison import comparison_html
from platebook.audit._desk import Desk, desk_of
from platebook.audit._first_look import CONCERNS, concerns, verification
from platebook.audit._round_reports import summary
from platebook.workbook._audit.review_file import ReviewFile, reviews_in
from platebook.workbook._audit.rows import Rows
from platebook.workbook._audit.steps import MemberView
from platebook.workbook._audit.tasks import Tasks
from platebook.workbook._forms.report_options import ReportOptions, read_entries
from platebook.workbook._panel import Panel, download_link, heading, saved_beside_notebook
from platebook.workbook._parts import Kit, styled

_SENT = ".pdf,.json,.platebook"
_OPTIONS = json.dumps([None, "report options"])  # their key among the drafts
_NOTHING = "Open what you were sent: a PDF report, a project or a JSON file."


class _Opened:
    """The parts of the page that belong to one review."""

    def __init__(self, kit: Kit, file: ReviewFile, enter: Any) -> None:
        self.file, self.desk = file, file.desk
        self.rows = Rows(kit, file, enter)
        self.view = MemberView(kit, self.desk, self.rows)
        self.tasks = Tasks(kit, self.desk, self.rows, self.view)
        self.threads = kit.make(widgets.VBox, "pb-threads")
        self.strays = kit.make(widgets.HTML, "pb-strays")
        self.shown: object = None  # the revision and the units on show


class Review(Panel):
    """Review a PDF report, a project, a JSON file or a calculation, through its revisions.

    Each entry is saved at once, in a file beside the notebook. The review goes on from there when
    the same file is opened again.
    """

    def __init__(
        self, source: Source | None = None, /, *, by: str = "", title: str = "", units: str = "SI"
    ) -> None:
        self._opened: _Opened | None = None
        self._kit = Kit()
        self._title = styled(widgets.Text(title, placeholder="Title"), "pb-title")
        name = widgets.Text(by, placeholder="Your name, to tick", continuous_update=False)
        self._by = styled(name, "pb-reviewer")
        self._units = widgets.ToggleButtons(options=UNIT_SYSTEMS, value=unit_system(units))
        self._opener = self._picker("pb-open", _SENT, lambda *f: self._open(Desk(sent_file(*f))))
        self._reviser = self._picker(
            "pb-revise", _SENT, lambda *f: self._revise(Desk(sent_file(*f)))
        )
        self._merger = self._picker("pb-merge", f".xlsx,{_SENT}", self._merge)
        self._keep = self._button("Save review", "pb-save-marks", self._save_review)
        self._sheet = self._button("Comments: Excel", "pb-save-sheet", lambda: self._send(".xlsx"))
        self._sheet_pdf = self._button(
            "Comments: PDF", "pb-save-comments", lambda: self._send(".pdf")
        )
        self._print = self._button("Save report", "pb-save-report", self._send)
        self._print_case = self._button("Save this case with its marks", "pb-case", self._save_case)
        self._report = ReportOptions(self._kit, self._keep_options)
        self._is_filling = False
        self._findings = styled(widgets.HTML(_NOTHING), "pb-findings", "pb-live")
        self._tally = styled(widgets.HTML(), "pb-tally")
        self._earlier = styled(widgets.Dropdown(description="Go on with"), "pb-earlier")
        self._body = styled(widgets.VBox(), "pb-review-body")
        tools = [self._opener, self._reviser, self._merger, self._by, self._title]
        tools += [styled(self._units, "pb-units")]
        sending = [self._keep, self._sheet, self._sheet_pdf, self._print]
        self._sending = styled(widgets.HBox([*sending, self._tally]), "pb-tools")
        self._assemble([*tools, self._earlier], self._sending, self._findings, self._body)
        self._earlier.options = [(path.name, path) for path in reviews_in(Path.cwd())]
        self._earlier.value = None
        self._earlier.layout.display = None if self._earlier.options else "none"
        self._watch(self._earlier, lambda: self._open_source(self._earlier.value))
        for control in (self._by, self._units):
            self._watch(control, self._show)
        if source is None:
            self._show()
        else:
            self._open_source(source)
            self._title.value = title or self._title.value

    @property
    def calc(self) -> Calculation | None:
        """The case on show, with its ticks and its open comments as marks."""
        opened = self._opened
        return opened.desk.calc(opened.view.case) if opened else None

    def revise(self, source: Source, /) -> None:
        """Go on with a revision. Ticks on what it changed lapse, and comments stay open."""
        self._revise(desk_of(source), saves=bool(self._open_one.file.name))

    def __repr__(self) -> str:
        state = "nothing yet."
        if opened := self._opened:
            desk, calc = opened.desk, self.calc
            alone = calc is not None and len(desk.present.cases) == 1
            state = verdict_line(calc) if alone and calc is not None else desk.present.saved.name
            state += "." if desk.is_verified else ". NOT verified."
        return f"Review of {state} Choose Run > Run All Cells to open it."

    @property
    def _open_one(self) -> _Opened:
        if self._opened is None:
            raise InputError("revision", "open the calculation that it revises first.")
        return self._opened

    def _picker(self, css_class: str, accept: str, action: Callable[[str, bytes], None]) -> Any:
        picker = styled(self._uploader(action), css_class)
        picker.accept = accept
        return picker

    def _open_source(self, source: Source) -> None:
        self._open(desk_of(source), Path(source) if isinstance(source, str | os.PathLike) else None)

    def _open(self, desk: Desk, path: Path | None = None) -> None:
        if self._opened and not self._opened.file.is_saved:
            raise InputError("review", 'the one on show is not saved. Choose "Save review" first.')
        opened = self._opened = _Opened(self._kit, ReviewFile(desk, path), self._entered)
        self._guard.on_typing = opened.rows.typed
        view, tasks = opened.view, opened.tasks
        self._watch(
            view.members, lambda: None if view.is_choosing else view.show(view.members.value)
        )
        self._watch(
            view.cases, lambda: None if view.is_choosing else view.show(case=view.cases.value)
        )
        view.folded.observe(lambda _: self._guarded(view.show_defaults), "selected_index")
        tasks.list.observe(
            lambda _: None if tasks.is_choosing else self._guarded(tasks.show_chosen), "value"
        )
        tasks.next.on_click(lambda _: tasks.go_on())
        comments = [heading("Comments"), opened.threads, opened.strays]
        report = [self._report.widget, self._print_case]
        self._body.children = [tasks.widget, view.widget, *comments, *report]
        self._title.value = desk.present.title
        self._show()
        if kept := opened.file.drafts.get(_OPTIONS):
            self._is_filling = True
            try:
                self._report.show(read_entries(opened.file.name, json.loads(kept)))
            finally:
                self._is_filling = False

    def _keep_options(self) -> None:
        if not self._is_filling:
            kept = {_OPTIONS: json.dumps(self._report.entries)}
            self._entered(lambda: self._open_one.file.drafts.update(kept), False)

    def _revise(self, revision: Desk, saves: bool = True) -> None:
        """A program that only looks at two revisions leaves no file."""
        opened = self._open_one

        def go_on() -> None:
            opened.rows.add_drafts()
            opened.desk.revise(revision)

        try:
            if saves:
                opened.file.enter(go_on, self._title.value)
            else:
                go_on()
        finally:
            self._show()

    def _merge(self, name: str, content: bytes) -> None:
        opened = self._open_one
        self._entered(lambda: opened.file.notes.extend(opened.desk.merge(name, content)), True)

    def _entered(self, action: Callable[[], object], shows: bool) -> None:
        def enter() -> None:
            opened = self._open_one
            log = opened.desk.log
            try:
                opened.file.enter(action, self._title.value)
            finally:
                if shows or opened.desk.log is not log:
                    self._show()
                else:
                    self._show_tally(opened)

        self._guarded(enter)

    def _show(self) -> None:
        opened = self._opened
        self._sending.layout.display = None if opened else "none"
        self._reviser.disabled = self._merger.disabled = opened is None
        if opened is None:
            return
        desk, rows, units = opened.desk, opened.rows, self._units.value
        rows.reviewer, opened.view.units = self._by.value.strip(), units
        if opened.shown != (state := (desk.present, units, desk.log.failures)):
            opened.shown = state
            self._findings.value = _findings_html(desk, units)
            opened.view.show()
            opened.tasks.start()
        rows.refresh()
        opened.view.steps.count(desk)
        opened.tasks.refresh()
        comments = desk.log.open_first
        opened.threads.children = [rows.thread(comment) for comment in comments]
        opened.strays.value = "None yet." * (not comments) + blocks_html(review.strays(desk.log))
        self._show_tally(opened)

    def _show_tally(self, opened: _Opened) -> None:
        file = opened.file
        kept = file.name and f" Saved in {escape(file.name)}."
        kept = kept if file.is_saved else ' <b class="pb-not-met">NOT saved.</b>'
        self._tally.value = summary(opened.desk.progress) + kept
        if file.notes:
            self._status.value, file.notes = "<br>".join(map(text_html, file.notes)), []

    def _add_drafts(self) -> Desk:
        opened = self._open_one
        try:
            if opened.file.drafts or opened.file.name:
                opened.file.enter(opened.rows.add_drafts, self._title.value)
        finally:
            self._show()
        return opened.desk

    def _save_review(self) -> None:
        """The copy can be downloaded also if the disk takes nothing."""
        opened = self._open_one
        try:
            opened.file.enter(opened.rows.add_drafts, self._title.value)
            said = f"Saved <b>{escape(opened.file.name)}</b> beside the notebook."
        except OSError as error:
            said = f'<span class="pb-not-met">Not saved. {escape(str(error))}</span>'
        self._show()
        link = download_link(opened.file.name or "review.json", opened.desk.text().encode())
        self._status.value = f"{said} {link}"

    def _send(self, sheet_suffix: str = "") -> None:
        """The comment sheet, or without its suffix the review report."""
        desk = self._add_drafts()
        suffix, options = self._report.chosen(self._title.value, self._units.value)
        if (sheet_suffix or suffix) == ".ipynb":
            raise InputError("format", "a notebook holds one case. Choose PDF, Word or HTML.")
        content = desk.file(sheet_suffix or suffix, options, bool(sheet_suffix))
        self._save("comments" if sheet_suffix else "review", sheet_suffix or suffix, content)

    def _save_case(self) -> None:
        desk, case = self._add_drafts(), self._open_one.view.case
        if (calc := desk.calc(case)) is None:
            raise InputError("case", "it is invalid, so it has no report.")
        title = desk.present.case_name(case) if case.member else self._title.value
        suffix, options = self._report.chosen(title, self._units.value)
        known = desk.present.saved.sources_of(case.member).items()
        sources = {"": {name: text for name, text in known if name in calc.inputs}}
        remarks = options.remarks or desk.present.saved.own_work
        options = replace(options, sources=sources, remarks=remarks)
        self._save("marked", suffix, report_bytes(calc, suffix, options))

    def _save(self, what: str, suffix: str, content: bytes) -> None:
        title = self._title.value or Path(self._open_one.desk.present.saved.name).stem
        self._status.value = saved_beside_notebook(f"{title[:50]} {what}", suffix, content)


def _findings_html(desk: Desk, units: UnitSystem) -> str:
    present = desk.present
    html = blocks_html(verification(present, desk.log))
    html += f'<div class="pb-group">{CONCERNS}</div>'
    html += f'<div class="pb-concerns">{blocks_html(concerns(present, units))}</div>'
    if present.verification is not None:
        details = comparison_html(present.verification)
        html += f"<details><summary>The verification in full</summary>{details}</details>"
    if earlier := desk.progress.earlier:
        changes = changes_between(earlier.saved, present.saved, units)
        label = text_html(f"{changes.heading}: {changes.summary}")
        html += (
            f"<details><summary>{label}</summary>{blocks_html(change_record(changes))}</details>"
        )
    return html
