"""The folded panel in which a form's report is set up."""

import base64
from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._report.model.batch import Batch
from platebook._report.model.options import PAPERS, TITLE_BLOCK, Options, read_options
from platebook._report.views import report_bytes
from platebook.workbook._parts import Kit, on_upload, styled

# For each choice, from the words shown to the value. The first is the default.
CHOICES = {
    "format": {"PDF": ".pdf", "Word": ".docx", "HTML": ".html", "Notebook": ".ipynb"},
    "extent": {"full": "full", "governing path": "governing", "one-page summary": "summary"},
    "paper": {paper: paper for paper in PAPERS},
}
_DEFAULTS = {name: next(iter(choices)) for name, choices in CHOICES.items()}
_TEXTS = (*TITLE_BLOCK, "remarks")
_NO_LOGO = "No logo"


class ReportOptions:
    """Its boxes are made when it is first opened, so that they do not slow a form's start."""

    def __init__(
        self, kit: Kit, on_edit: Callable[[], None] = lambda: None, label: str = "Report options"
    ) -> None:
        self._kit, self._on_edit, self._label = kit, on_edit, label
        self._chosen = dict(_DEFAULTS)
        self._texts: dict[str, str] = {}
        self._logo = b""
        self.boxes: dict[str, Any] = {}
        self._body = kit.make(widgets.Box, "pb-report-boxes")
        self.widget = styled(widgets.Accordion([self._body]), "pb-report-options")
        self.widget.observe(lambda _change: self._fill(), "selected_index")
        self._retitle()

    @property
    def entries(self) -> dict[str, str]:
        """Those that differ from the defaults, as text."""
        chosen = {name: words for name, words in self._chosen.items() if words != _DEFAULTS[name]}
        texts = self._texts | {"logo": base64.b64encode(self._logo).decode()}
        return chosen | {name: text for name, text in texts.items() if text}

    def show(self, entries: Mapping[str, str]) -> None:
        """``entries`` have passed ``read_entries``."""
        self._chosen |= {name: entries.get(name, words) for name, words in _DEFAULTS.items()}
        self._texts |= {name: entries.get(name, "") for name in _TEXTS}
        self._logo = base64.b64decode(entries.get("logo", ""))
        if self.boxes:
            for name, text in (self._chosen | self._texts).items():
                self.boxes[name].value = text
            self.boxes["logo status"].value = self._logo_status
        self._retitle()

    def report(
        self, subject: Calculation | Batch, title: str, units: str, suffix: str = ""
    ) -> tuple[str, bytes]:
        """The suffix and the content of the file. ``suffix`` overrules the chosen format."""
        chosen_suffix, options = self.chosen(title, units)
        suffix = suffix or chosen_suffix
        return suffix, report_bytes(subject, suffix, options)

    def chosen(self, title: str, units: str) -> tuple[str, Options]:
        chosen = {name: CHOICES[name][words] for name, words in self._chosen.items()}
        suffix = chosen.pop("format")
        options = read_options(title=title, units=units, logo=self._logo, **chosen, **self._texts)
        return suffix, options

    @property
    def _logo_status(self) -> str:
        return "Logo: as saved" if self._logo else _NO_LOGO

    def _retitle(self) -> None:
        self.widget.titles = (f"{self._label}: {', '.join(self._chosen.values())}",)

    def _fill(self) -> None:
        if self.boxes:
            return
        for name, choices in CHOICES.items():
            self._add(name, widgets.Dropdown, self._chosen, options=list(choices))
        for name in TITLE_BLOCK:
            hint = "as the title" if name == "item" else ""
            self._add(name, widgets.Text, self._texts, placeholder=hint)
        self._add("remarks", widgets.Textarea, self._texts, rows=2)
        make = self._kit.make
        upload = make(widgets.FileUpload, "pb-logo-upload", accept=".png,.jpg,.jpeg,.svg")
        on_upload(upload, self._load_logo)
        remove = make(widgets.Button, "pb-logo-remove", description="Remove logo")
        remove.on_click(lambda _button: self._use_logo(b"", _NO_LOGO))
        status = make(widgets.HTML, "pb-logo-status", value=self._logo_status)
        self.boxes |= {"logo": upload, "remove logo": remove, "logo status": status}
        self._body.children = list(self.boxes.values())

    def _add(self, name: str, kind: Any, store: dict[str, str], **traits: Any) -> None:
        def keep(change: Any) -> None:
            store[name] = change.new
            self._retitle()
            self._on_edit()

        traits["value"] = store.get(name, "")
        box = self._kit.make(kind, f"pb-report-{name}", description=name.capitalize(), **traits)
        box.observe(keep, "value")
        self.boxes[name] = box

    def _load_logo(self, file_name: str, content: bytes) -> None:
        name = escape(file_name)
        try:
            self._use_logo(read_options(logo=content).logo, f"Logo: {name}")
        except InputError:
            problem = f"{name} is not a PNG, JPEG or SVG picture. {_NO_LOGO}."
            self._use_logo(b"", f'<span class="pb-not-met">{problem}</span>')

    def _use_logo(self, png: bytes, status: str) -> None:
        self._logo, self.boxes["logo status"].value = png, status
        self._on_edit()


def read_entries(file_name: str, saved: object) -> dict[str, str]:
    """The report options of a file. Text that is too long is kept, as it is in the boxes."""
    refusal = InputError(file_name, "its report options are not as they were saved.")
    if not isinstance(saved, dict):
        raise refusal
    entries = {name: saved[name] for name in (*CHOICES, *_TEXTS, "logo") if name in saved}
    if not all(isinstance(text, str) for text in entries.values()):
        raise refusal
    if any(entries.get(name, words) not in CHOICES[name] for name, words in _DEFAULTS.items()):
        raise refusal
    try:
        base64.b64decode(entries.get("logo", ""), validate=True)
    except ValueError:
        raise refusal from None
    return entries
