"""What every panel of the workbook has: a row of tools, a status line and guarded actions."""

import base64
from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from platebook._core.files import new_file
from platebook.workbook._guard import Guard
from platebook.workbook._parts import Shown, on_upload, style_widget, styled

_LARGEST_DOWNLOAD = 20_000_000  # bytes; a link holds the whole file

# ``Panel._button``, for the parts of a panel.
MakeButton = Callable[[str, str, Callable[[], None]], Any]


class Panel(Shown):
    _status: Any

    def _assemble(self, tools: Sequence[Any], *rows: Any, css: Sequence[str] = ()) -> None:
        style = style_widget("workbook/workbook.css", "workbook/audit.css", *css)
        self._status = styled(widgets.HTML(), "pb-status")
        self._guard = Guard()
        bar = styled(widgets.HBox(tools), "pb-tools")
        children = [style, self._guard, bar, self._status, *rows]
        name = f"pb-{type(self).__name__.lower()}"
        self._widget = styled(widgets.VBox(children), "pb", "pb-workbook", name)

    def _button(self, label: str, css_class: str, action: Callable[[], None]) -> Any:
        button = styled(widgets.Button(description=label), css_class)
        button.on_click(lambda _button: self._guarded(action))
        return button

    def _watch(self, control: Any, action: Callable[[], None]) -> None:
        control.observe(lambda _change: self._guarded(action), "value")

    def _uploader(self, action: Callable[[str, bytes], None], **traits: Any) -> Any:
        upload = widgets.FileUpload(accept=".json", **traits)
        return on_upload(upload, lambda *file: self._guarded(lambda: action(*file)))

    def _guarded(self, action: Callable[[], None]) -> None:
        # Jupyter hides errors in callbacks.
        self._status.value = ""
        try:
            action()
        except Exception as error:
            self._status.value = f'<span class="pb-not-met">Not done. {escape(str(error))}</span>'


def heading(text: str) -> Any:
    return styled(widgets.HTML(escape(text)), "pb-group")


def saved_beside_notebook(title: str, suffix: str, content: bytes) -> str:
    """Write a new file, and say so in HTML."""
    name = new_file(Path.cwd(), title, suffix, content).name
    return f"Saved <b>{escape(name)}</b> beside the notebook. {download_link(name, content)}"


def download_link(name: str, content: bytes) -> str:
    """On a remote server the notebook's folder is not the user's own."""
    if len(content) > _LARGEST_DOWNLOAD:
        return ""
    data = f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
    return f'<a download="{escape(name)}" href="{data}">Download a copy</a>'
