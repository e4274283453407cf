"""The line that says whether the project is saved, and what can be done if it is not."""

from collections.abc import Callable
from html import escape

import ipywidgets as widgets

from platebook.project._file import as_bytes
from platebook.workbook._panel import MakeButton, download_link
from platebook.workbook._parts import styled
from platebook.workbook._project.store import Store


class Saving:
    """``on_loaded`` is called when the file has been read again. ``say`` takes HTML."""

    def __init__(
        self, button: MakeButton, on_loaded: Callable[[], None], say: Callable[[str], None]
    ) -> None:
        self._on_loaded, self._say = on_loaded, say
        self.text = styled(widgets.HTML(), "pb-kept-text")
        self._mine = button("Keep the version here", "pb-keep-mine", self._overrule)
        self._theirs = button("Load the other version", "pb-load-other", self._load)
        self._again = button("Try again", "pb-try-again", self._try_again)
        self.widget = styled(widgets.HBox(), "pb-kept")

    def show(self, store: Store) -> None:
        self._store, name = store, escape(store.path.name)
        elsewhere = f"<b>{name} was changed in another tab, or by another program.</b>"
        tone, buttons = "bad", [self._again]
        if store.unreadable:
            html = f"<b>The project cannot be opened.</b> {escape(store.unreadable)} "
            html += "To work on another, type its name above."
        elif store.unsaved:
            link = download_link(store.path.name, as_bytes(store.job))
            html = f"<b>Your entries are not saved.</b> {escape(store.unsaved)} {link}"
            html += " To save them elsewhere, type another name or path above."
        elif store.rescue:
            html = f"{elsewhere} It is left as it is, and your entries are saved in "
            html += f"{escape(store.rescue.path.name)}. Whichever you choose, both are kept."
            buttons = [self._mine, self._theirs]
        elif store.is_overtaken:
            html, buttons = f"{elsewhere} This page shows an older version.", [self._theirs]
        else:
            new = (
                f"This is an example. Type or paste your own values. Each edit is saved in {name}."
            )
            html = f"Every edit is saved in {name}." if store.path.exists() else new
            tone, buttons = "quiet", []
        self.text.value = f'<div class="pb-kept-{tone}">{html}</div>'
        self.widget.children = [self.text, *buttons]

    def _overrule(self) -> None:
        if aside := self._store.overrule():
            self._say(f"The other version is kept in <b>{escape(aside.name)}</b>.")
        self.show(self._store)

    def _load(self) -> None:
        rescue = self._store.rescue
        self._store.load()
        self._on_loaded()
        if rescue:
            self._say(f"Your version is kept in <b>{escape(rescue.path.name)}</b>.")

    def _try_again(self) -> None:
        if self._store.unreadable:
            self._load()
        else:
            self._store.keep(self._store.job)
            self.show(self._store)
