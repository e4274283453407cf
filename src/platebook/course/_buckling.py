"""Elastic buckling of one plate: garland curves and edge conditions."""

import numpy as np
from matplotlib.axes import Axes

from platebook import ssrc
from platebook._core.errors import InputError
from platebook._mechanics.plate_modes import Plate, buckle
from platebook.course._explorer import BLUE, GREY, Explorer, Finding, mark, menu, slider

_ASPECT = "Length over width, a/b"
_LOADS = {
    "uniform compression": {},
    "triangular, peak at the top": {"psi": 0.0},
    "bending, compression at the top": {"psi": -1.0},
    "shear": {"sigma_x": 0.0, "tau": 1.0},
}
_EDGES = {"simply supported": "S", "clamped": "C", "free": "F"}
_EDGE_LINES = {"S": ("--", 1.3), "C": ("-", 4.0), "F": (":", 0.6)}


def garland_curves(**start: object) -> Explorer:
    """How a simply supported plate chooses its number of half-waves. Control: ``beta``."""
    return Explorer(_garland, {"beta": slider("Aspect ratio a/b", 1.5, 0.4, 5, 0.05)}, start)


def edge_conditions(**start: object) -> Explorer:
    """k for any edges and load. Controls: ``load``, ``ends``, ``top``, ``bottom``, ``beta``."""
    controls = {
        "load": menu("Load", _LOADS),
        "top": menu("Top edge", _EDGES),
        "ends": menu("Ends", list(_EDGES)[:2]),
        "bottom": menu("Bottom edge", _EDGES),
        "beta": slider("Aspect ratio a/b", 2, 0.5, 4, 0.05),
    }
    return Explorer(_edges, controls, start)


def _garland(chart: Axes, sketch: Axes, beta: float) -> Finding:
    k = ssrc.equation("s4.2.1")
    counts, aspects = np.arange(1, 7), np.linspace(0.3, 5.1, 240)
    curves = k(m=counts[:, np.newaxis], beta=aspects).value
    chart.plot(aspects, curves.T, color=GREY, linewidth=0.8)
    chart.plot(aspects, curves.min(axis=0), color=BLUE, linewidth=2.2)
    for m in counts[:-1]:
        chart.text(m, 3.4, f"m = {m}", horizontalalignment="center")
    chart.set(xlim=(0, 5.3), ylim=(0, 9), xlabel=_ASPECT, ylabel="Buckling coefficient k")
    m = int(counts[k(m=counts, beta=beta).value.argmin()])
    step = k(m=m, beta=beta)
    mark(chart, beta, step.value)
    _draw_mode(sketch, Plate(), beta)
    waves = "one half-wave" if m == 1 else f"{m} half-waves"
    return Finding(f"At a/b = {beta:g} the plate buckles in {waves}, with k = {step.value:.2f}.")


def _edges(
    chart: Axes, sketch: Axes, load: str, top: str, ends: str, bottom: str, beta: float
) -> Finding:
    plate = Plate(2 * _EDGES[ends], _EDGES[top] + _EDGES[bottom], **_LOADS[load])
    if plate.tau and "F" in plate.sides:
        raise InputError("load", "a free edge cannot carry shear. Support it, or change the load.")
    aspects = np.geomspace(0.5, 4, 45)
    simple = Plate("SS", "SS", **_LOADS[load])
    for each, colour, label in (
        (simple, GREY, "all simply supported"),
        (plate, BLUE, "your edges"),
    ):
        chart.plot(aspects, [buckle(each, a).k for a in aspects], color=colour, label=label)
    k, endless = buckle(plate, beta).k, buckle(plate, np.inf).k
    chart.axhline(endless, color=BLUE, linestyle=":", linewidth=1, label="endless plate")
    mark(chart, beta, k)
    chart.set(xlim=(0, 4.1), xlabel=_ASPECT, ylabel="Buckling coefficient k")
    chart.set_ylim(0, 1.2 * chart.get_ylim()[1])
    chart.legend(loc="upper right", ncols=3, columnspacing=1)
    _draw_mode(sketch, plate, beta)
    ratio = k / buckle(simple, beta).k
    return Finding(
        f"k = {k:#.3g} at a/b = {beta:g}, which is {ratio:.2f} times the value with simple "
        f"supports. An endless plate has k = {endless:#.3g}."
    )


def _draw_mode(sketch: Axes, plate: Plate, beta: float) -> None:
    x, y = np.linspace(0, 1, 90), np.linspace(0, 1, 30)
    w = buckle(plate, beta).deflection(x, y)
    # The plate's first side, with the largest compression, is drawn on top.
    sketch.contourf(beta * x, 1 - y, w.T, np.linspace(-1.001, 1.001, 12), cmap="RdBu")
    corners = np.array([[0, 0], [0, 1], [beta, 1], [beta, 0]])
    outline = corners[[[0, 1], [2, 3], [1, 2], [3, 0]]]
    for edge, line in zip(plate.ends + plate.sides, outline, strict=True):
        style, width = _EDGE_LINES[edge]
        sketch.plot(*line.T, color="black", linestyle=style, linewidth=width, clip_on=False)
    sketch.set(aspect="equal", xlim=(-0.02, beta + 0.02), ylim=(-0.02, 1.02), xticks=[], yticks=[])
    sketch.set_frame_on(False)
    sketch.set_xlabel("Buckled shape: blue up, red down.\nDashed edge: simple. Thick: clamped.")
