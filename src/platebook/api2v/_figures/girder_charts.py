"""A deep plate girder by API Bulletin 2V: its parts side by side, and moment against shear."""

import matplotlib as mpl
import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.kinds import FORCE, MOMENT, Floats, UnitSystem
from platebook._drawing.axes import FAIL, PASS, STYLE, as_svg, draw_passing_region, small_axes
from platebook.api2v._figures.girder_parts import utilisation_by_part
from platebook.api2v._figures.girder_sketch import colour_of

_LONGEST_BAR = 1.5


def moment_and_shear(calc: Calculation) -> tuple[Floats, Floats, Floats]:
    """``utilisation[j, i]`` is at ``M[i]``, ``V[j]``. M keeps the sign of the design point."""
    inputs = inputs_of(calc)
    allowed = 1.05 * inputs["f_y"] / calc["FS"].value
    M_y = allowed * calc["I_ef"].value / (inputs["d_w"] / 2)
    V_y = allowed / np.sqrt(3) * calc["A_web"].value
    M = np.unique([*np.linspace(1e-3, 1, 18) * np.copysign(M_y, inputs["M"]), inputs["M"]])
    V = np.unique([*np.linspace(0, V_y, 18), abs(inputs["V"])])
    grid, _ = check_of(calc).run(inputs | {"M": M[np.newaxis, :], "V": V[:, np.newaxis]}, ())
    return M, V, grid.utilisation


def _parts_svg(calc: Calculation) -> str:
    parts = utilisation_by_part(calc)
    axes = small_axes("Each part of the girder", "Utilisation", "")
    axes.set_position((0.3, 0.18, 0.68, 0.72))
    lengths = np.minimum(list(parts.values()), _LONGEST_BAR)
    colours = [colour_of(value) for value in parts.values()]
    axes.barh(range(len(parts)), lengths, color=colours, edgecolor="0.3", linewidth=0.4)
    axes.set_yticks(range(len(parts)), list(parts), fontsize=min(8, 110 / len(parts)))
    axes.axvline(1, color=FAIL, linewidth=0.7)
    axes.set(xlim=(0, 1.05 * max(lengths.max(), 1)), ylim=(len(parts) - 0.4, -0.6))
    return as_svg(axes)


def _capacity_svg(calc: Calculation, units: UnitSystem) -> str:
    M, V, utilisation = moment_and_shear(calc)
    inputs, scales = inputs_of(calc), (MOMENT.shown(1.0, units), FORCE.shown(1.0, units))
    moment, force = (kind.shown_unit(units).replace("*", "·") for kind in (MOMENT, FORCE))
    axes = small_axes("Capacity curve and design point", f"$M$ [{moment}]", f"|$V$| [{force}]")
    draw_passing_region(axes, M * scales[0], V * scales[1], utilisation, "forces")
    point = np.multiply((inputs["M"], abs(inputs["V"])), scales)
    axes.plot(*point, "o", color=PASS if calc.ok else FAIL, clip_on=False)
    axes.set(xlim=M[[0, -1]] * scales[0] * 1.04, ylim=(0, V[-1] * scales[1] * 1.04))
    axes.locator_params(axis="x", nbins=4, prune="upper")
    return as_svg(axes)


def girder(calc: Calculation, units: UnitSystem) -> list[str]:
    with mpl.rc_context(STYLE):
        return [_parts_svg(calc), _capacity_svg(calc, units)]
