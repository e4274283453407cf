"""Sliders over a figure that follows them."""

import io
import textwrap
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

import ipywidgets as widgets
import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from platebook._core.errors import InputError, suggestion
from platebook._core.steps import Step
from platebook._drawing.axes import STYLE, as_svg, on_live_page
from platebook.course._panel import framed, said_html, text_html, working_html
from platebook.workbook._parts import Shown, styled

BLUE, ORANGE, GREEN, GREY = "#1f66a8", "#c8601a", "#1d7a46", "#9aa7b2"
LOOK: dict[Any, Any] = STYLE | {"font.size": 9.5, "axes.titlesize": 10, "legend.frameon": False}


@dataclass(frozen=True)
class Finding:
    """What a figure shows, in a sentence and in steps; ``idle`` controls play no part in it."""

    caption: str
    steps: Sequence[Step] = ()
    idle: Collection[str] = ()


class Explorer(Shown):
    """``draw`` takes a chart's axes, a sketch's axes and the controls' values by name."""

    def __init__(
        self,
        draw: Callable[..., Finding | str],
        controls: Mapping[str, Any],
        start: Mapping[str, object],
    ) -> None:
        self._draw = draw
        self._controls = controls
        self._caption = ""
        self._drawn: Figure | None = None
        self._figure = styled(widgets.HTML(), "pb-figure")
        self._text = widgets.HTML()
        for name, value in start.items():
            self._start(name, value)
        for name, control in controls.items():
            styled(control, f"pb-control-{name}").observe(lambda _change: self._update(), "value")
        bar = styled(widgets.HBox(list(controls.values())), "pb-controls")
        self._widget = framed([bar, self._figure, self._text], "pb-explorer")
        self._update()

    @property
    def caption(self) -> str:
        """What the chart shows, in words."""
        return self._caption

    def __repr__(self) -> str:
        return f"{self._caption}\nChoose Run > Run All Cells for the sliders."

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """With a picture, for a notebook that is not running."""
        picture = {"image/png": _picture(self._drawn, repr(self))} if self._drawn else {}
        return super()._repr_mimebundle_(**options) | picture

    def _start(self, name: str, value: object) -> None:
        # A slider would silently move a value into its range.
        if name not in self._controls:
            raise InputError(name, f"there is no such control. {suggestion(name, self._controls)}")
        control = self._controls[name]
        if isinstance(control, widgets.Dropdown):
            if value not in control.options:
                raise InputError(name, suggestion(str(value), map(str, control.options)))
        else:
            low, high = control.min, control.max
            if isinstance(control, widgets.FloatLogSlider):
                low, high = 10**low, 10**high
            if not (isinstance(value, Real) and low <= value <= high):
                problem = f"give a number from {low:g} to {high:g} for “{control.description}”."
                raise InputError(name, problem)
        control.value = value

    def _update(self) -> None:
        self._figure.add_class("pb-stale")
        try:
            with matplotlib.rc_context(LOOK):
                self._drawn = Figure()
                chart, sketch = chart_and_sketch(self._drawn)
                values = {name: control.value for name, control in self._controls.items()}
                finding = self._draw(chart, sketch, **values)
                self._figure.value = on_live_page(as_svg(chart))
            finding = Finding(finding) if isinstance(finding, str) else finding
            self._caption = finding.caption
            caption = f'<div class="pb-caption">{text_html(finding.caption)}</div>'
            self._text.value = caption + working_html(finding.steps)
            for name, control in self._controls.items():
                control.disabled = name in finding.idle
        except Exception as error:  # Jupyter would hide it, and leave the old figure on screen
            self._caption, self._drawn = f"No result. {error}", None
            self._figure.value, self._text.value = "", said_html(self._caption, "pb-invalid")
        self._figure.remove_class("pb-stale")


def sliders(draw: Callable[..., str], /, **controls: tuple[Any, ...]) -> Explorer:
    """Your own chart with sliders. A control is (label, start, low, high, step) or (label, list).

    ``draw`` gets two Matplotlib axes and the controls' values by name, and returns a caption.
    """
    made = {name: (menu if len(c) == 2 else slider)(*c) for name, c in controls.items()}
    return Explorer(draw, made, {})


def _picture(figure: Figure, caption: str) -> bytes:
    lines = "\n".join(textwrap.fill(line, 125) for line in caption.splitlines())
    full, small = io.BytesIO(), io.BytesIO()
    with matplotlib.rc_context(LOOK):
        text = figure.text(0.02, -0.03, lines, verticalalignment="top", parse_math=False)
        figure.savefig(full, format="png", dpi=100, bbox_inches="tight")
        text.remove()
    Image.open(full).convert("RGB").quantize(128, Image.Quantize.FASTOCTREE).save(small, "png")
    return small.getvalue()


def chart_and_sketch(figure: Figure) -> tuple[Axes, Axes]:
    figure.set_size_inches(9, 3.3)
    chart = figure.add_axes((0.075, 0.15, 0.5, 0.77))
    sketch = figure.add_axes((0.63, 0.15, 0.355, 0.77))
    return chart, sketch


def slider(label: str, value: float, low: float, high: float, step: float) -> Any:
    decimals = len(f"{step:g}".partition(".")[2])
    return widgets.FloatSlider(
        value,
        min=low,
        max=high,
        step=step,
        description=label,
        readout_format=f".{decimals}f",
        continuous_update=False,
    )


def menu(label: str, options: Iterable[object]) -> Any:
    return widgets.Dropdown(options=list(options), description=label)


def mark(chart: Axes, x: float, y: float) -> None:
    chart.plot(x, y, "o", color="black", markerfacecolor="gold", markersize=8, zorder=5)
