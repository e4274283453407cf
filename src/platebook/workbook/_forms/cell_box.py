"""A button that shows what is on the screen as a cell for handcalcs, to be copied."""

from collections.abc import Callable
from html import escape

import ipywidgets as widgets

from platebook.workbook._parts import Kit

_HOW = (
    "Click the code to select it, and copy it into a cell of your notebook. Run "
    "<code>platebook.units.setup_handcalcs()</code> there first."
)


class CellBox:
    """``make`` gives the cell. Where it gives none, ``without`` is said."""

    def __init__(self, kit: Kit, make: Callable[[], str], without: str = "") -> None:
        self._make, self._without = make, without
        self._button = kit.make(
            widgets.ToggleButton, "pb-cell-button", description="handcalcs cell"
        )
        self._code = kit.make(widgets.HTML, "pb-cell")
        self._button.observe(lambda _change: self.refresh(), "value")
        self.widget = kit.make(widgets.VBox, "pb-cell-box", children=[self._button, self._code])

    def refresh(self) -> None:
        self._code.value = ""
        if not self._button.value:
            return
        try:
            cell = self._make()
        except Exception as error:  # Jupyter hides errors in callbacks
            self._code.value = f'<span class="pb-not-met">No cell. {escape(str(error))}</span>'
        else:
            code = f'<p class="pb-source">{_HOW}</p><pre>{escape(cell)}</pre>'
            self._code.value = code if cell else self._without
