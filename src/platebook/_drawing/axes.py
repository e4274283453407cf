"""The small SVG chart that stands beside a form."""

import hashlib
import io
import re
import secrets
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from platebook._core.kinds import Floats

PASS, FAIL, PASSING_REGION = "#1d7a46", "#b3261e", "#dcefe3"
STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "platebook",
    "font.size": 8.5,
    "axes.titlesize": 9,
    "axes.titley": 1.0,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "text.usetex": False,
}
_TAG = re.compile(r"<[^>]+>")
_ID = re.compile(r' id="([^"]+)"')
_LINK = re.compile(r'(?:href="#|url\(#)([^")]+)')
_ID_OR_LINK = re.compile(r'(?: id="|href="#|url\(#)[^")]+')


class NotebookFigure(Figure):
    """Shows itself as the last line of a cell, without pyplot."""

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def small_axes(title: str, x_label: str, y_label: str) -> Axes:
    # Fixed margins and label positions: automatic layout would cost more than the calculation.
    # The right margin holds half of a five-digit tick label.
    axes = Figure(figsize=(3.3, 2.4)).add_axes((0.19, 0.18, 0.75, 0.72))
    axes.set(title=title, xlabel=x_label, ylabel=y_label)
    axes.xaxis.set_label_coords(0.5, -0.14)
    axes.yaxis.set_label_coords(-0.17, 0.5)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    return axes


def draw_load_plane(axes: Axes) -> None:
    """What every capacity curve is read against: the lines on which one load is zero."""
    axes.axhline(0, color="0.6", linewidth=0.5)
    axes.axvline(0, color="0.6", linewidth=0.5)


def draw_passing_region(axes: Axes, x: Floats, y: Floats, utilisation: Floats, loads: str) -> None:
    """``loads`` is the word for what the axes show, such as "stresses"."""
    if (utilisation <= 1).any():
        capped = np.minimum(utilisation, 2)
        axes.contourf(x, y, capped, [-1, 1], colors=[PASSING_REGION])
        axes.contour(x, y, capped, [1], colors=[PASS], linewidths=1.4)
    else:
        axes.text(0.5, 0.9, f"No {loads} pass", ha="center", transform=axes.transAxes)


def as_svg(axes: Axes) -> str:
    text = io.StringIO()
    figure = axes.get_figure(root=True)
    assert figure is not None
    figure.canvas.print_figure(text, format="svg", metadata={"Date": None, "Creator": None})
    svg = text.getvalue()[text.getvalue().index("<svg") :]
    # matplotlib gives every chart the same ids. A digest parts them and keeps a report repeatable.
    linked = set(_LINK.findall(svg))
    svg = _TAG.sub(lambda tag: _ID.sub(lambda m: m[0] * (m[1] in linked), tag[0]), svg)
    return _with_suffix(svg, hashlib.sha256(svg.encode()).hexdigest()[:8])


def on_live_page(svg: str) -> str:
    """With ids of its own, even if the same chart is open elsewhere.

    All notebooks in JupyterLab share one page, and a link to an id in a hidden tab draws nothing.
    """
    return _with_suffix(svg, secrets.token_hex(4))


def _with_suffix(svg: str, suffix: str) -> str:
    return _TAG.sub(lambda tag: _ID_OR_LINK.sub(rf"\g<0>-{suffix}", tag[0]), svg)
