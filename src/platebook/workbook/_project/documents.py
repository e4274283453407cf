"""What leaves the project: its title block, its issued revisions, and the files that are sent."""

from collections.abc import Callable
from dataclasses import replace
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.errors import InputError
from platebook._report.model.options import TITLE_BLOCK, read_options
from platebook._report.text import tally
from platebook._report.views import report_bytes
from platebook.project._as_table import as_table
from platebook.project._job import Job
from platebook.project._revisions import (
    as_it_was,
    is_as_issued,
    issued,
    label_of,
    next_label,
    report_defaults,
)
from platebook.tables._listing import Listing
from platebook.tables._running import Run
from platebook.tables._writing import report_batch, results_bytes
from platebook.workbook._forms.report_options import CHOICES, ReportOptions
from platebook.workbook._panel import MakeButton, saved_beside_notebook
from platebook.workbook._parts import Kit, styled
from platebook.workbook._project.store import Store
from platebook.workbook._project.verdicts import WAITING, Verdicts

_PRESENT = "The project as it stands"


class Documents:
    """``on_kept`` is given the job with a new title block or revision. ``say`` takes HTML."""

    def __init__(
        self,
        kit: Kit,
        button: MakeButton,
        on_kept: Callable[[Job], None],
        say: Callable[[str], None],
    ) -> None:
        self._on_kept, self._say = on_kept, say
        self._is_filling = False
        self._asked_of: Job | None = None
        self.options = ReportOptions(kit, self._keep, "Title block and report")
        self.title = styled(widgets.Text(placeholder="Title"), "pb-title")
        self.title.observe(lambda _change: self._keep(), "value")
        self._issue = button("", "pb-issue", self._ask)
        self.tools = [
            self._issue,
            button("Make the package", "pb-save-report", self._save_package),
            button("File for the reviewer", "pb-save-review", self._save_for_reviewer),
        ]
        self._question = styled(widgets.HTML(), "pb-kept-text")
        answers = [
            button("Issue", "pb-confirm", self._confirm),
            button("Cancel", "pb-no", self._shut),
        ]
        self.asking = styled(widgets.HBox([self._question, *answers]), "pb-kept", "pb-asking")
        self._history = styled(widgets.HTML(), "pb-history")
        self.which = styled(widgets.Dropdown(description="Make files of"), "pb-which")
        self.revisions = styled(
            widgets.Accordion([widgets.VBox([self._history, self.which])]), "pb-revisions"
        )
        self._shut()

    def open(self, store: Store, verdicts: Verdicts) -> None:
        self._store, self._verdicts, job = store, verdicts, store.job
        entries = {name: job.title_block.get(name, "") for name in TITLE_BLOCK}
        entries |= {"remarks": job.remarks, "logo": job.report.get("logo", "")}
        entries |= {
            name: words
            for name, choices in CHOICES.items()
            for words, value in choices.items()
            if value == job.report.get(name)
        }
        self._is_filling = True
        try:
            self.options.show(entries)
            self.title.value = job.title_block.get("title", "")
        finally:
            self._is_filling = False
        self._shut()
        self.refresh()

    def refresh(self) -> None:
        job = self._store.job
        self._issue.description = f"Issue revision {next_label(job)}"
        self.revisions.layout.display = None if job.revisions else "none"
        labels = list(map(label_of, job.revisions))
        options = [(_PRESENT, ""), *((f"Revision {label}", label) for label in labels)]
        if list(self.which.options) != options:
            self.which.options, self.which.value = options, ""
        if labels:
            state = "Nothing has changed since" if is_as_issued(job) else "Changed since"
            self.revisions.titles = (f"Issued: {', '.join(labels)}. {state} {labels[-1]}.",)
            self._history.value = _history_html(job)

    def _keep(self) -> None:
        if self._is_filling:
            return
        job, entries = self._store.job, self.options.entries | {"title": self.title.value}
        block = {**job.title_block, **{n: entries.get(n, "") for n in ("title", *TITLE_BLOCK)}}
        report = {n: v for n, v in job.report.items() if n not in (*CHOICES, "logo")}
        report |= {name: own[entries[name]] for name, own in CHOICES.items() if name in entries}
        report |= {"logo": entries["logo"]} if "logo" in entries else {}
        block = {name: text for name, text in block.items() if text}
        self._shut()
        self._on_kept(
            replace(job, title_block=block, remarks=entries.get("remarks", ""), report=report)
        )

    def _listing(self, job: Job) -> Listing:
        verdicts, name = self._verdicts, self._store.path.name
        if any(verdict.status == WAITING for verdict in verdicts.of(job).values()):
            raise InputError(name, "the solver has not finished all its rows.")
        return Listing(Run(as_table(job, name), 1).work(verdicts.solved, False))

    def _require_own_file(self) -> None:
        store = self._store
        if store.rescue or store.is_overtaken:
            raise InputError(store.path.name, "it was changed elsewhere. Choose a version first.")

    def _ask(self) -> None:
        self._require_own_file()
        job = self._store.job
        counts = tally(*self._listing(job).counts)
        self._question.value = (
            f'<div class="pb-kept-note"><b>Issue revision {escape(next_label(job))}?</b> Its load '
            f"cases: {counts}. Its entries and results can then never be changed.</div>"
        )
        self._asked_of = job
        self.asking.layout.display = None

    def _shut(self) -> None:
        self._asked_of = None
        self.asking.layout.display = "none"

    def _confirm(self) -> None:
        job, store = self._store.job, self._store
        if self._asked_of is None:
            return
        if (self._asked_of.rows, self._asked_of.columns) != (job.rows, job.columns):
            return self._ask()
        self._require_own_file()
        self._shut()
        self._on_kept(issued(job, store.path.name, self._listing(job)))
        self.open(store, self._verdicts)
        self._say(escape(f"Revision {label_of(store.job.revisions[-1])} is issued."))

    def _save_package(self) -> None:
        self._save(self._store.job.report.get("format", ".pdf"), "")

    def _save_for_reviewer(self) -> None:
        self._save(".json", "for review")

    def _save(self, suffix: str, purpose: str) -> None:
        store = self._store
        job = as_it_was(store.job, self.which.value) if self.which.value else store.job
        listing = self._listing(job)
        options = read_options(**report_defaults(job, store.path.name, {"progress": False}))
        self._say("Making the file…")
        if suffix == ".json":
            content = results_bytes(listing, suffix, False, options)
        else:
            content = report_bytes(report_batch(listing, options.units), suffix, options)
        name = f"{store.path.stem} {f'rev {options.revision}' * bool(options.revision)} {purpose}"
        self._say(saved_beside_notebook(name, suffix, content))


def _history_html(job: Job) -> str:
    def line(revision: dict[str, Any]) -> str:
        block = revision["title_block"]
        texts = [block.get(name, "") for name in ("revision", "date", "by", "checked")]
        texts += [revision["platebook"], str(revision.get("description", ""))]
        return f"<tr>{''.join(f'<td>{escape(text)}</td>' for text in texts)}</tr>"

    labels = ("Revision", "Date", "By", "Checked", "Platebook", "Changes")
    head = "".join(f"<th>{label}</th>" for label in labels)
    body = "".join(map(line, job.revisions))
    return f'<table class="pb-table"><thead><tr>{head}</tr></thead>{body}</table>'
