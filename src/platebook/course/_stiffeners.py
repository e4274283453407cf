"""How stiff a longitudinal stiffener must be."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from platebook import ssrc
from platebook._core.steps import Step
from platebook.course._assemblies import draw_section
from platebook.course._explorer import BLUE, ORANGE, Explorer, Finding, mark, menu, slider
from platebook.course._strength import STEEL
from platebook.units import m, mm

_SPACING, _T = 600 * mm, 10 * mm
_LOWEST, _HIGHEST = 20, 200


def stiffener_rigidity(**start: object) -> Explorer:
    """10 mm flat bars, 600 mm apart on a 10 mm steel plate.

    Controls: ``height`` in mm, ``length`` in m, ``count``.
    """
    controls = {
        "height": slider("Height of bar [mm]", 60, _LOWEST, _HIGHEST, 5),
        "length": slider("Length of panel [m]", 2.4, 1.2, 4.8, 0.6),
        "count": menu("Stiffeners", (1, 2, 3)),
    }
    return Explorer(_draw, controls, start)


def _overall(height: Any, length: float, count: int) -> list[Step]:
    """The steps to the overall stress. A bar bends about the axis it shares with its plating."""
    width, area = (count + 1) * _SPACING, height * mm * _T
    lever = (height * mm + _T) / 2
    inertia = area * (height * mm) ** 2 / 12 + lever**2 / (1 / area + 1 / (_SPACING * _T))
    D = ssrc.equation("4.46", "D")(t=_T, **STEEL)
    gamma = ssrc.equation("4.46", "gamma_i")(E=STEEL["E"], I_i=inertia, b_o=width, D=D)
    delta = ssrc.equation("4.46", "delta_i")(A_s=area, b_o=width, t=_T)
    spread = (count + 1) / 2  # Σ sin² παᵢ of evenly spaced stiffeners
    beta = ssrc.equation("4.45")(Gamma=spread * gamma.value, a=length * m, b_o=width)
    k = ssrc.equation("4.44")(beta=beta, Gamma=spread * gamma.value, Delta=spread * delta.value)
    return [gamma, ssrc.equation("4.43")(k_cr=k, D=D, b_o=width, t=_T)]


def _draw(chart: Axes, sketch: Axes, height: float, length: float, count: int) -> Finding:
    heights = np.arange(_LOWEST, _HIGHEST + 1.0)
    gammas, overall = (step.value for step in _overall(heights, length, count))
    local = ssrc.equation("4.1")(k=4, b=_SPACING, t=_T, **STEEL).value
    chart.plot(heights, overall, color=ORANGE, label="overall")
    chart.axhline(local, color=BLUE, label="between the bars")
    chart.plot(heights, np.minimum(overall, local), color="black", linewidth=6, alpha=0.12)
    chart.set(xlim=(0, _HIGHEST + 4), ylim=(0, 2 * local), xlabel="Height of the flat bar [mm]")
    chart.set_ylabel("Buckling stress [MPa]")
    plate = ssrc.Assembly.stiffened_plate(
        s=_SPACING, t=_T, stiffener=f"FB {height:g}x{_T.magnitude}", count=count
    )
    curve = ssrc.signature_curve(plate, **STEEL)
    mode = curve.member(length * m)
    chart.plot(height, mode.stress.magnitude, "k+", markersize=13, label="finite strips", zorder=6)
    chart.legend(loc="upper left")
    draw_section(sketch, curve, mode)
    steps = _overall(height, length, count)
    stress = steps[-1].value
    mark(chart, height, min(stress, local))
    first = int(np.argmax(overall >= local))
    verdict = "The bars buckle with the plate" if stress < local else "The bars stay straight"
    return Finding(
        f"{verdict}, at {min(stress, local):.0f} MPa. They hold the plate from a height of "
        f"{heights[first]:.0f} mm on, where γ = {gammas[first]:.0f}.",
        steps,
    )
