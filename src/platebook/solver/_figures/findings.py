"""What a report shows of an analysis: its mode, its load–shortening curve and its yielded zones."""

from collections.abc import Iterator

import numpy as np
from matplotlib.ticker import MaxNLocator

from platebook._core.calculation import Calculation, check_of
from platebook._core.kinds import LENGTH, Floats, UnitSystem
from platebook._drawing.canvas import LOAD, STEEL, Canvas
from platebook._notation.numbers import number_text
from platebook.solver._figures.deformed import deformed_svg, figures_behind
from platebook.solver._results import Buckling, mode_surfaces
from platebook.solver._sheets.hand_calculation import MODES, Figures
from platebook.solver._sheets.result import ResultCheck

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 620, 110, 540, 28, 200
_CURVE = "#1f66a8"


def pictures(calc: Calculation, units: UnitSystem) -> Iterator[tuple[str, str]]:
    check = check_of(calc)
    if isinstance(check, ResultCheck) and isinstance(check.result, Buckling):
        if check.result.load_factors:
            title = "Lowest buckling mode, at no particular scale"
            yield title, deformed_svg(mode_surfaces(check.result), title, keyed=False)
        return
    found = figures_behind(calc)
    if found is None:
        return
    if found.surfaces:
        title = f"{MODES[found.mode]}: mode and yield pattern at the end of the analysis"
        yield title, deformed_svg(found.surfaces, title)
    else:
        title = "Mode of the plate at its strength, enlarged. This analysis is elastic."
        yield title, deformed_svg([found.deflected], title, keyed=False)
    if len(found.curve.factors) > 1:
        yield "Load–shortening curve", _curve_svg(found, units)


def _curve_svg(found: Figures, units: UnitSystem) -> str:
    curve, canvas = found.curve, Canvas(_WIDTH)
    x, label = curve.movements, "Shear angle"
    if curve.along:
        x = x * LENGTH.shown(1.0, units)
        label = f"Shortening along {curve.along} [{LENGTH.shown_unit(units)}]"
    x_ticks, y_ticks = _ticks(x), _ticks(1.1 * curve.factors)

    def at(across: float, up: float) -> tuple[float, float]:
        return (
            float(np.interp(across, x_ticks[[0, -1]], [_LEFT, _RIGHT])),
            float(np.interp(up, y_ticks[[0, -1]], [_BOTTOM, _TOP])),
        )

    for tick in x_ticks:
        canvas.line(at(tick, y_ticks[0]), at(tick, y_ticks[-1]), colour=STEEL)
        canvas.text((at(tick, 0)[0], _BOTTOM + 11), number_text(round(tick, 12)))
    for tick in y_ticks:
        canvas.line(at(x_ticks[0], tick), at(x_ticks[-1], tick), colour=STEEL)
        canvas.text((_LEFT - 6, at(0, tick)[1]), number_text(round(tick, 12)), "end")
    canvas.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))
    canvas.line(*map(at, x, curve.factors), colour=_CURVE, width=1.6)
    level = at(0, found.strength)[1]
    canvas.line((_LEFT, level), (_RIGHT, level), colour=LOAD, dash="4 3")
    canvas.text((_LEFT + 5, level - 8), f"Strength {number_text(found.strength)}", "start", LOAD)
    canvas.text((_WIDTH / 2, 10), "Load–shortening curve")
    canvas.text((_LEFT - 6, 10), "Load factor", "end")
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 27), label)
    return canvas.svg(_BOTTOM + 38, "Load–shortening curve")


def _ticks(values: Floats) -> Floats:
    locator = MaxNLocator(6, steps=[1, 2, 5, 10])
    return np.asarray(locator.tick_values(min(values.min(), 0), max(values.max(), 0)))
