"""The page of a project: its grid, the selected member, and the files that are sent."""

import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.file_names import require_name
from platebook._core.files import replace_file
from platebook._core.kinds import UNIT_SYSTEMS, UnitSystem
from platebook._report.records import Record
from platebook.project import Project
from platebook.project._editing import Edit, with_columns
from platebook.project._file import SUFFIX, is_project
from platebook.project._importing import with_table
from platebook.project._job import Job, Row
from platebook.project._project import project_of
from platebook.tables._table import Table
from platebook.workbook._audit.designer import DesignerSide
from platebook.workbook._forms.places import FOLDER
from platebook.workbook._panel import Panel
from platebook.workbook._parts import Kit, on_upload, styled
from platebook.workbook._project import editing
from platebook.workbook._project.aids import Aids
from platebook.workbook._project.detail import Detail
from platebook.workbook._project.documents import Documents
from platebook.workbook._project.editing import Change
from platebook.workbook._project.grid import Grid, Message
from platebook.workbook._project.importing import Importing
from platebook.workbook._project.pasting import has_header, pasted_cells
from platebook.workbook._project.saving import Saving
from platebook.workbook._project.solving import Solving
from platebook.workbook._project.store import Store, without_example
from platebook.workbook._project.verdicts import Verdicts
from platebook.workbook._tables.source import ENDINGS

_FIRST_NAME = f"job{SUFFIX}"
_LAST_OPENED = Path(FOLDER, "last-project.txt")
_PASTED = "the pasted table"


class ProjectPage(Panel):
    """The members and load cases of a project, in a grid. Put it last in a cell to show it.

    Every edit is saved in ``path`` at once. Without a path it opens the project that was last
    chosen on the page in this folder, or job.platebook.
    """

    __module__ = "platebook.workbook"

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        if path is not None and not is_project(Path(path)):
            problem = f"must end in {SUFFIX}. The page has a button that imports a table."
            raise InputError("path", f"{Path(path).name!r} {problem}")
        self._folder, self._remembers = Path.cwd(), path is None
        self._lock = threading.RLock()  # the solver's results come from another thread
        self._selected: int | None = None
        self._is_filling = False
        kit, button = Kit(), self._button
        self._grid = Grid(self._receive)
        self._saving = Saving(button, self._loaded, self._say)
        self._solving = Solving(self._lock, self._solved)
        self._importing = Importing(button, self._import)
        self._documents = Documents(kit, button, self._keep, self._say)
        self._review = DesignerSide(kit, self._keep_review)
        self._aids = Aids(button, self._apply, self._keep)
        in_full = button("Solve again, to show the steps", "pb-in-full", lambda: self._show(True))
        self._detail = Detail(kit, self._aids.widget, in_full)
        self._lay_out()
        self._open(Store(self._last_opened() if path is None else Path(path)))

    @property
    def project(self) -> Project:
        """A copy of the project as it stands."""
        return project_of(self._store.job, self._store.path.name)

    @property
    def calc(self) -> Calculation | None:
        """The calculation of the selected row."""
        return self._detail.calc

    def __repr__(self) -> str:
        return "Form for a project. Choose Run > Run All Cells to open it."

    def _lay_out(self) -> None:
        hint = "Choose a project, or type the name of a new one"
        self._name = widgets.Combobox(description="Project", tooltip=hint, continuous_update=False)
        self._watch(self._name, self._choose)
        self._units = styled(widgets.ToggleButtons(options=UNIT_SYSTEMS), "pb-units")
        self._watch(self._units, self._keep_units)
        self._upload = widgets.FileUpload(accept=ENDINGS, tooltip="Excel or CSV, up to 10 MB")
        on_upload(self._upload, lambda name, data: self._guarded(lambda: self._offer(name, data)))
        self._warning = styled(widgets.HTML(), "pb-caution")
        documents = self._documents
        self._tools = [documents.title, self._units, self._upload, *documents.tools]
        folded = styled(widgets.HBox([documents.options.widget, documents.revisions]), "pb-folded")
        rows = [documents.asking, folded, self._importing.widget, self._warning, self._grid]
        self._body = styled(
            widgets.VBox([*rows, self._solving.widget, self._detail.widget, self._review.widget]),
            "pb-body",
        )
        tools = [styled(self._name, "pb-project-name"), *self._tools]
        css = ["workbook/_tables/tables.css", "workbook/_project/page.css"]
        self._assemble(tools, self._saving.widget, self._body, css=css)

    def _guarded(self, action: Callable[[], None]) -> None:
        with self._lock:
            super()._guarded(action)

    def _say(self, html: str) -> None:
        self._status.value = html

    # Opening

    def _last_opened(self) -> Path:
        with suppress(OSError, ValueError):
            path = self._folder / (self._folder / _LAST_OPENED).read_text("utf-8")
            if is_project(path) and path.exists():
                return path
        return self._folder / _FIRST_NAME

    def _choose(self) -> None:
        name = self._name.value.strip().strip('"')  # as Explorer's "Copy as path" gives it
        if self._is_filling or not name:
            return
        path = self._store.path.parent / (name.removesuffix(SUFFIX) + SUFFIX)
        if path != self._store.path:
            try:
                require_name(path)
            except OSError as error:
                raise InputError(name, f"{error.strerror}.") from None
            self._open(self._store.moved_to(path) if self._store.unsaved else Store(path))
        if self._remembers:
            with suppress(OSError):
                (self._folder / FOLDER).mkdir(exist_ok=True)
                # No relative path leads to another drive.
                is_near = path.anchor == self._folder.anchor
                place = os.path.relpath(path, self._folder) if is_near else path
                replace_file(self._folder / _LAST_OPENED, Path(place).as_posix())

    def _open(self, store: Store) -> None:
        self._store: Store = store
        self._verdicts = Verdicts(self._store.path)
        self._solving.take_over(self._store.path)
        self._loaded()

    def _loaded(self) -> None:
        store = self._store
        store.job = editing.with_required_columns(store.job)
        self._is_filling = True
        self._name.options = sorted(path.stem for path in store.path.parent.glob(f"*{SUFFIX}"))
        self._name.value, self._name.placeholder = store.path.stem, store.path.stem
        self._units.value = "US" if store.job.report.get("units") == "US" else "SI"
        self._is_filling = False
        for widget in (self._body, *self._tools):
            widget.layout.display = "none" if store.unreadable else None
        self._importing.close()
        self._warning.value = ""
        self._documents.open(store, self._verdicts)
        self._selected = next((row.key for row in store.job.cases), None)
        self._grid.forget()
        self._refresh(select=self._selected and (self._selected, None))
        self._show()

    # What the grid asks for

    def _receive(self, message: Message) -> None:
        action = message["action"]
        if action in ("hello", "select", "show", "charts"):  # these leave the status line alone
            with self._lock:
                self._look(action, message)
            return

        def act() -> None:
            try:
                self._act(action, message)
            except Exception:
                if action == "edit":  # the cell gets its text back
                    self._grid.forget()
                self._refresh(answers=message.get("number"))
                raise

        self._guarded(act)

    def _look(self, action: str, message: Message) -> None:
        """The grid asks for each slower part only when the user pauses."""
        try:
            if action == "hello":
                self._grid.forget()
                self._refresh(select=self._selected and (self._selected, None))
            elif action == "select":
                self._guard.pending |= message["key"] != self._selected
                self._selected = message["key"]
                self._grid.send({"next": "show"})
            elif action == "show":
                self._show()
                self._grid.send({"next": "charts"})
            else:
                self._detail.show_charts(self._shown_units)
        except Exception as error:  # Jupyter hides errors in callbacks
            self._say(f'<span class="pb-not-met">Not done. {escape(str(error))}</span>')

    def _act(self, action: str, message: Message) -> None:
        store, grid, job = self._store, self._grid, self._store.job
        on_rows = {
            "add": editing.with_load_case,
            "duplicate": editing.with_copies,
            "delete": editing.without,
        }
        if action == "edit":
            typing, edits = message["typing"], [tuple(cell) for cell in message["cells"]]
            change = editing.typed(store.before(typing), grid, edits)
            self._change(change, typing, message["number"])
        elif action == "paste":
            self._paste(message)
        elif action in on_rows:
            self._change(on_rows[action](job, message["keys"]))
        elif action == "column":
            select = self._selected and (self._selected, message["column"])
            self._change(Change(with_columns(job, [message["column"]]), select or None))
        elif action == "unit":
            self._change(editing.with_unit(job, message["column"], message["unit"]))
        elif action == "hide":
            self._change(editing.without_column(job, message["column"]))
        else:
            (store.undo if action == "undo" else store.redo)()
            self._warning.value = ""
            self._refresh()

    def _paste(self, message: Message) -> None:
        lines = pasted_cells(message["text"])
        if has_header(lines):
            self._offer(_PASTED, message["text"].encode(errors="replace"), asks=False)
            self._refresh()
        else:
            place = message["keys"], message["height"], message["columns"]
            self._change(editing.pasted(self._store.job, self._grid, lines, *place))

    # Changing

    def _offer(self, name: str, content: bytes, asks: bool = True) -> None:
        row = self._row or next(iter(self._store.job.cases), None)
        self._importing.offer(self._store.job, name, content, row.check if row else "", asks)

    def _import(self, table: Table) -> None:
        before = without_example(self._store.job)
        job, old = with_table(before, table), set(before.rows)
        new = [row for row in job.rows if row not in old]
        updated = len(new) - (len(job.rows) - len(before.rows))
        remark = f"Load cases added: {len(new) - updated:,}."
        remark += f" Updated, because they have the same names: {updated:,}." * bool(updated)
        notes = " ".join([*table.usual_signs, *job.tables[-1]["notes"]])
        self._change(Change(job, (new[0].key, None), f"{remark} {notes}"))
        self._documents.open(self._store, self._verdicts)

    def _apply(self, edits: Sequence[Edit], remark: str) -> None:
        self._change(replace(editing.typed(self._store.job, self._grid, edits), remark=remark))
        self._show()

    def _change(self, change: Change, typing: object = None, answers: Any = None) -> None:
        self._store.change(editing.with_required_columns(change.job), typing)
        self._selected = change.select[0] if change.select else self._selected
        self._refresh(select=change.select, answers=answers)
        self._say(escape(change.remark))
        if change.warning:
            self._warning.value = f'<div class="pb-kept-note">{escape(change.warning)}</div>'

    def _keep(self, job: Job) -> None:
        with self._lock:
            self._store.keep(job)
            self._saving.show(self._store)
            self._documents.refresh()

    def _keep_review(self, change: Callable[[Job], Job]) -> None:
        def keep() -> None:
            self._keep(change(self._store.job))
            self._review.show(self._store.job, self._row.member if self._row else "")

        self._guarded(keep)

    def _keep_units(self) -> None:
        if not self._is_filling:
            job = self._store.job
            self._keep(replace(job, report={**job.report, "units": self._units.value}))
            self._show()
            self._detail.show_charts(self._shown_units)

    def _solved(self, key: str, record: Record) -> None:
        self._verdicts.enter(key, record)
        self._refresh()

    # Showing

    @property
    def _row(self) -> Row | None:
        return next((row for row in self._store.job.rows if row.key == self._selected), None)

    @property
    def _shown_units(self) -> UnitSystem:
        return "US" if self._units.value == "US" else "SI"

    def _refresh(self, **more: Any) -> None:
        """The grid's verdicts come at once. Those below it are hidden until ``_show``."""
        store = self._store
        self._guard.pending = True
        verdicts = self._verdicts.of(store.job)
        self._grid.show(
            store.job, verdicts, undo=store.can_undo, redo=store.can_redo, next="show", **more
        )
        self._saving.show(store)

    def _show(self, in_full: bool = False) -> None:
        store, row, units = self._store, self._row, self._shown_units
        try:
            self._review.show(store.job, row.member if row else "")
            self._aids.show(store, self._verdicts, row, units)
            self._detail.show(store.job, row, self._verdicts, units, in_full)
        except Exception as error:
            self._detail.fail(f"Platebook failed on this row. {type(error).__name__}: {error}")
        self._guard.pending = False
        self._saving.show(store)
        self._documents.refresh()
        verdicts = self._verdicts.of(store.job).values()
        self._solving.want(dict(verdict.task for verdict in verdicts if verdict.task))
