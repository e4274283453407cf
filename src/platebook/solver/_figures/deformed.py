"""The deformed panel in three dimensions, with its stiffeners and its yielded zones."""

from collections.abc import Iterator, Sequence

import numpy as np

from platebook._core.calculation import Calculation, check_of
from platebook._core.kinds import Floats, UnitSystem
from platebook._drawing.canvas import Canvas
from platebook.solver._numerics.failure import Surface
from platebook.solver._results import figures_of
from platebook.solver._sheets.hand_calculation import MODES, Figures
from platebook.solver._sheets.panel import panel_figures
from platebook.solver._sheets.result import ResultCheck

_WIDTH, _TALLEST, _MARGIN = 620, 330, 14
_TILT = np.radians(33)
_LIGHT = np.array([-0.45, -0.35, 0.82])
# From elastic steel to steel that has yielded through its thickness.
_COLOURS = np.array([[205, 217, 228], [250, 214, 110], [236, 136, 54], [190, 45, 35]])
_SHARES = (0, 0.25, 0.6, 1)


def figures_behind(calc: Calculation) -> Figures | None:
    check = check_of(calc)
    return figures_of(check.result) if isinstance(check, ResultCheck) else panel_figures(calc)


def charts(calc: Calculation, units: UnitSystem) -> Iterator[str]:
    """The panel at the end of a collapse analysis."""
    found = figures_behind(calc)
    if found and found.surfaces:
        yield deformed_svg(found.surfaces, f"{MODES[found.mode]}, at the end of the analysis")


def deformed_svg(
    surfaces: Sequence[Surface], title: str, azimuth: float = -60, *, keyed: bool = True
) -> str:
    seen, colours, enlarged = painted(surfaces, azimuth)
    low, extent = seen.min((0, 1)), np.ptp(seen, axis=(0, 1))
    scale = min((_WIDTH - 2 * _MARGIN) / extent[0], _TALLEST / extent[1])
    seen = (seen - low) * scale + [(_WIDTH - scale * extent[0]) / 2, 2 * _MARGIN]
    canvas = Canvas(_WIDTH)
    canvas.text((_WIDTH / 2, _MARGIN - 4), title)
    for corners, (fill, edge) in zip(seen, colours, strict=True):
        canvas.polygon(tuple(map(tuple, corners)), fill, edge)
    bottom = scale * extent[1] + 3 * _MARGIN
    if keyed:
        _key(canvas, bottom, enlarged)
    return canvas.svg(bottom + _MARGIN, f"The deformed panel. {title}")


def view(azimuth: float) -> Floats:
    """Columns: to the right, down the page, and towards the viewer.

    The viewer is on the stiffeners' side, at this angle to the x axis in degrees.
    """
    c, s = np.cos(np.radians(azimuth)), np.sin(np.radians(azimuth))
    towards = np.array([c * np.cos(_TILT), s * np.cos(_TILT), np.sin(_TILT)])
    right = np.array([-s, c, 0])
    return np.transpose([right, np.cross(right, towards), towards])


def painted(
    surfaces: Sequence[Surface], azimuth: float
) -> tuple[Floats, list[tuple[str, str]], float]:
    """The facets on the page from back to front, their fill and edge, and the enlargement."""
    size = np.ptp(surfaces[0].corners[:2], axis=(1, 2))
    largest = max(np.abs(surface.movement).max() for surface in surfaces)
    wanted = min(0.15 * size.min(), 0.05 * size.max()) / max(largest, 1e-3)
    enlarged = float(f"{np.clip(wanted, 1, 100):.1g}")
    facets = np.concatenate([_facets(s.corners + enlarged * s.movement) for s in surfaces])
    shares = np.concatenate([surface.yielded.ravel() for surface in surfaces])
    on_stiffener = np.arange(len(shares)) >= surfaces[0].yielded.size

    normals = np.cross(facets[:, 2] - facets[:, 0], facets[:, 3] - facets[:, 1])
    shades = 0.62 + 0.4 * np.abs(normals @ _LIGHT) / np.linalg.norm(normals, axis=1)
    # The plate hides only a web on its far face, and is hidden by any on the near one.
    flat = np.concatenate([_facets(surface.corners) for surface in surfaces]).mean(1)
    order = np.lexsort((flat @ view(azimuth)[:, 2], on_stiffener * np.sign(flat[:, 2])))
    colours = [(_colour(shares[i], shades[i]), _colour(shares[i], 0.88 * shades[i])) for i in order]
    return facets[order] @ view(azimuth)[:, :2], colours, enlarged


def _key(canvas: Canvas, y: float, enlarged: float) -> None:
    for x, share, text in ((30, 0, "Elastic"), (120, 0.5, "Partly yielded"), (250, 1, "Yielded")):
        canvas.rectangle((x, y - 5), (x + 14, y + 5), _colour(share, 1))
        canvas.text((x + 19, y), text, "start")
    canvas.text((_WIDTH - 30, y), f"Deflections enlarged {enlarged:.0f} times", "end")


def _facets(corners: Floats) -> Floats:
    """[facet, corner, x y z]."""
    around = corners[:, :-1, :-1], corners[:, 1:, :-1], corners[:, 1:, 1:], corners[:, :-1, 1:]
    return np.reshape(around, (4, 3, -1)).transpose(2, 0, 1)


def _colour(share: float, shade: float) -> str:
    parts = (min(shade * np.interp(share, _SHARES, channel), 255) for channel in _COLOURS.T)
    return "#" + "".join(f"{int(part):02x}" for part in parts)
