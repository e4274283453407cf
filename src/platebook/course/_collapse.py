"""A collapsed panel in three dimensions, with its load and a label."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from platebook._core.errors import InputError
from platebook._drawing.canvas import INK, LOAD
from platebook.solver import Collapse
from platebook.solver._figures.deformed import painted, view
from platebook.solver._results import surfaces_of

_AZIMUTH = -52


def draw_collapse(axes: Axes, result: Collapse, label: str, point: int | None = None) -> None:
    """Draw a ``solver.collapse`` under σ_x, at a point of its path or else at the peak.

    The label points at what moves most.
    Deflections are enlarged. Steel is yellow where it starts to yield, and red where all has.
    """
    if not isinstance(result, Collapse):
        raise InputError("result", "give the result of solver.collapse.")
    surfaces, page = surfaces_of(result, point), view(_AZIMUTH)[:, :2]
    facets, colours, enlarged = painted(surfaces, _AZIMUTH)
    fills, edges = zip(*colours, strict=True)
    axes.add_collection(PolyCollection(list(facets), facecolors=fills, edgecolors=edges, lw=0.3))

    length, width = surfaces[0].corners[:2].max(axis=(1, 2))
    for end, inwards in ((0, 1), (length, -1)):
        push = np.array([0.14 * length * inwards, 0, 0]) @ page
        tails = np.linspace([end, 0, 0], [end, width, 0], 7) @ page - push
        to_scale: dict[str, Any] = {"angles": "xy", "scale_units": "xy", "scale": 1}
        axes.quiver(*tails.T, *push, color=LOAD, width=0.005, zorder=1 - inwards, **to_scale)
    x, y = np.array([1.2 * length, width / 2, 0]) @ page
    axes.text(x, y, r"$\sigma_x$", color=LOAD, size="large", verticalalignment="center")

    corners = np.hstack([surface.corners.reshape(3, -1) for surface in surfaces])
    moves = np.hstack([surface.movement.reshape(3, -1) for surface in surfaces])
    most = np.linalg.norm(moves, axis=0).argmax()
    axes.annotate(
        label,
        tuple((corners[:, most] + enlarged * moves[:, most]) @ page),
        (1, 1),
        textcoords="axes fraction",
        horizontalalignment="right",
        verticalalignment="top",
        arrowprops={"arrowstyle": "->", "color": INK, "relpos": (0.3, 0)},
    )
    axes.text(0, 0, f"Deflections × {enlarged:.0f}", transform=axes.transAxes, size="small")
    axes.autoscale_view()
    axes.set_aspect("equal")
    axes.yaxis.set_inverted(True)
    axes.set_axis_off()
