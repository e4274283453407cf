"""The plane of two loads: rays in it, and the region in which a check passes, all else held."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.check import run_trial
from platebook._core.kinds import Floats

_AXES = (("sigma_x", "sigma_x2"), ("sigma_y", "sigma_y2"))
_COARSE, _FINE = 31, 71


@dataclass(frozen=True, eq=False)
class CapacityMap:
    """``utilisation[j, i]`` is at ``sigma_x[i]``, ``sigma_y[j]``; infinite where refused."""

    sigma_x: Floats
    sigma_y: Floats
    utilisation: Floats
    design_point: tuple[float, float]
    axes: tuple[str, str]


def directions(degrees: Floats) -> Floats:
    """Unit vectors as columns. One along an axis has exactly none of the other load."""
    angles = np.radians(degrees)
    return np.asarray(np.round([np.cos(angles), np.sin(angles)], 12) + 0.0, float)


def capacity_map(calc: Calculation) -> CapacityMap:
    """A grid, not a search along rays: under shear or pressure the origin itself may fail.

    A varying stress keeps its shape, and the axis gives its edge of larger magnitude. The design
    point is a grid point, so it always falls on the side of the curve that its verdict says.
    """
    inputs = inputs_of(calc)
    x_name, y_name = (_leading_edge(inputs, names) for names in _AXES)
    x_0, y_0 = float(inputs[x_name]), float(inputs[y_name])
    reach = 1.25 * float(inputs["f_y"])
    x, y = (_axis(-reach, reach, _COARSE, point) for point in (x_0, y_0))
    passing = _utilisation(calc, x, y) <= 1
    if passing.any():
        x = _axis(*_bracket(x, passing.any(axis=0)), _FINE, x_0)
        y = _axis(*_bracket(y, passing.any(axis=1)), _FINE, y_0)
    return CapacityMap(x, y, _utilisation(calc, x, y), (x_0, y_0), (x_name, y_name))


def _leading_edge(inputs: dict[str, Any], names: tuple[str, str]) -> str:
    return max((name for name in names if name in inputs), key=lambda name: abs(inputs[name]))


def _axis(low: float, high: float, count: int, design: float) -> Floats:
    return np.unique([*np.linspace(low, high, count), 0.0, design])


def _bracket(axis: Floats, passing: Any) -> tuple[float, float]:
    inside = np.flatnonzero(passing)
    return axis[max(inside[0] - 1, 0)], axis[min(inside[-1] + 1, len(axis) - 1)]


def _utilisation(calc: Calculation, x: Floats, y: Floats) -> Floats:
    inputs = inputs_of(calc)
    for names, grid in zip(_AXES, (x[np.newaxis, :], y[:, np.newaxis]), strict=True):
        leading = float(inputs[_leading_edge(inputs, names)])
        for name in inputs.keys() & names:
            inputs[name] = grid * (inputs[name] / leading if leading else 1.0)
    return run_trial(check_of(calc), inputs, calc.defaults, refused=np.inf)[1]
