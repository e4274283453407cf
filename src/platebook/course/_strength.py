"""Strength after buckling: the effective width."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from platebook import ssrc
from platebook._core.steps import Step
from platebook.course._explorer import BLUE, GREY, ORANGE, Explorer, Finding, mark, slider
from platebook.units import GPa, MPa, mm

STEEL = {"E": 210 * GPa, "nu": 0.3}
_T = 10 * mm


def effective_width(**start: object) -> Explorer:
    """A long steel plate on simple supports. Controls: ``slenderness``, ``f_y``, ``load``."""
    controls = {
        "slenderness": slider("Slenderness b/t", 80, 20, 150, 1),
        "f_y": slider("Yield stress [MPa]", 355, 235, 690, 5),
        "load": slider("Edge stress over yield", 1, 0.05, 1, 0.05),
    }
    return Explorer(_draw, controls, start)


def _critical(slenderness: Any) -> Step:
    return ssrc.equation("4.1")(k=4, b=slenderness * _T, t=_T, **STEEL)


def _draw(chart: Axes, sketch: Axes, slenderness: float, f_y: float, load: float) -> Finding:
    ratios = np.linspace(10, 155, 200)
    plates = {"sigma_c": _critical(ratios), "sigma_y": f_y * MPa}
    chart.plot(ratios, _critical(ratios).value, ":", color=ORANGE, label="elastic buckling")
    for number, colour, name in (("4.22", GREY, "von Kármán"), ("4.31", BLUE, "Winter (AISI)")):
        strength = ssrc.equation(number)(**plates).value
        chart.plot(ratios, strength, color=colour, label=f"strength by {name}")
    chart.set(xlim=(0, 155), ylim=(0, 1.15 * f_y), xlabel="b/t", ylabel="Average stress [MPa]")
    chart.legend(loc="upper right")
    critical, edge = _critical(slenderness), load * f_y
    rho = ssrc.equation("4.30")(sigma_c=critical, sigma_e=edge * MPa)
    mark(chart, slenderness, rho.value * edge)
    _draw_stresses(sketch, rho.value, edge)
    sketch.set_ylim(chart.get_ylim())
    return Finding(
        f"At an edge stress of {edge:.0f} MPa, {100 * rho.value:.0f} % of the width is effective. "
        f"The plate carries {rho.value * edge:.0f} MPa on average, and would buckle at "
        f"{critical.value:.0f} MPa if it were perfect and elastic.",
        [critical, rho],
    )


def _draw_stresses(sketch: Axes, rho: float, edge: float) -> None:
    """The curve is a sketch with the right edge value and area; its middle is von Kármán's ρ²."""
    y, powers = np.linspace(0, 1, 101), np.geomspace(1.9, 60, 40)[::-1]
    wave = np.abs(np.cos(np.pi * y))
    means = np.trapezoid(wave ** powers[:, np.newaxis], y)
    shape = wave ** np.interp(rho / (1 + rho), means, powers)
    strips = [(0, rho / 2), (1 - rho / 2, rho / 2)]
    sketch.broken_barh(strips, (0, edge), color=BLUE, alpha=0.25, linewidth=0)
    sketch.plot(y, edge * (rho**2 + (1 - rho**2) * shape), color=BLUE)
    sketch.set(xlim=(0, 1), xlabel="Across the plate, y/b")
    sketch.set_title("Stress (sketched), and strips of equal force")
