"""The capacity curve in the sigma_x, sigma_y plane, with the design point."""

import matplotlib as mpl
import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.kinds import STRESS, UnitSystem
from platebook._drawing.axes import (
    FAIL,
    PASS,
    STYLE,
    as_svg,
    draw_load_plane,
    draw_passing_region,
    small_axes,
)
from platebook._mechanics.capacity import capacity_map


def capacity_svg(calc: Calculation, units: UnitSystem) -> str:
    region = capacity_map(calc)
    scale, unit = STRESS.shown(1.0, units), STRESS.shown_unit(units)
    x, y = region.sigma_x * scale, region.sigma_y * scale
    with mpl.rc_context(STYLE):
        x_label, y_label = (
            rf"$\sigma_{{{name.removeprefix('sigma_')}}}$ [{unit}]" for name in region.axes
        )
        axes = small_axes("Capacity curve and design point", x_label, y_label)
        draw_passing_region(axes, x, y, region.utilisation, "stresses")
        draw_load_plane(axes)
        point = np.multiply(region.design_point, scale)
        axes.plot(*point, "o", color=PASS if calc.ok else FAIL)
        for limits, values in ((axes.set_xlim, x), (axes.set_ylim, y)):
            margin = 0.05 * np.ptp(values)
            limits(values[0] - margin, values[-1] + margin)
        return as_svg(axes)
