"""The curve in the plane of two loads within which a check passes."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import Number
from platebook._core.kinds import PRESSURE, STRESS, Floats, unit_system
from platebook._core.parallel import Workers
from platebook._core.quantities import as_quantity
from platebook._mechanics.capacity import directions
from platebook.design._batch import Batch, verdicts
from platebook.design._rays import Reach, reach
from platebook.design._roles import leader, load_names, warn_of

if TYPE_CHECKING:
    from platebook._drawing.axes import NotebookFigure

# Orders of magnitude from which to look for the capacity under a load that is given as zero.
_TYPICAL = {STRESS.name: 100.0, PRESSURE.name: 0.1, "line load": 100.0, "moment": 1e8}
_TYPICAL_FORCE = 1e5


@dataclass(frozen=True, eq=False, repr=False)
class CapacityCurve:
    """Points (``x``, ``y``) that just pass, in order around the region; NaN where it is open."""

    x: Any
    y: Any
    governing: tuple[str, ...]
    _axes: tuple[Number, Number]
    _calc: Calculation

    def plot(self, units: str = "SI") -> "NotebookFigure":
        """Draw the curve, and return the matplotlib figure."""
        from platebook.design import _plots

        points = (self.x.magnitude, self.y.magnitude)
        return _plots.capacity(self._calc, self._axes, points, self.governing, unit_system(units))

    def __repr__(self) -> str:
        names = " and ".join(axis.name for axis in self._axes)
        limits = ", ".join(sorted(set(self.governing) - {""}))
        return f"Capacity curve of {self._calc.check} in {names}, limited by {limits}"

    def _repr_png_(self) -> bytes:
        return self.plot()._repr_png_()


def capacity_curve(
    calc: Calculation,
    x: str = "sigma_x",
    y: str = "sigma_y",
    *,
    points: int | None = None,
    executor: Workers = None,
) -> CapacityCurve:
    """Find the combinations of two loads that just pass, while every other input stays the same.

    It increases both loads along straight lines, up to the first failure. The lines start where
    both loads are zero. If only the given loads pass, they start there. A varying stress keeps its
    shape.

    x, y: the names of the two loads.
    points: how many lines. Default: 120, or 16 for a check that runs an analysis.
    """
    batch = Batch.of(calc)
    if calc.shape:
        raise InputError("calc", "a curve is of one case. Choose it with calc.case(i).")
    axes = _axis(batch, "x", x), _axis(batch, "y", y)
    if x == y:
        raise InputError("y", f"both axes are {x}. Choose two different loads.")
    count = (16 if batch.check.slow else 120) if points is None else points
    if not isinstance(count, int) or not 4 <= count <= 10_000:
        raise InputError("points", f"{points!r} must be a whole number from 4 to 10000.")
    warn_of(batch.cautions, stacklevel=2)
    plane = _Plane(batch, axes, executor)
    # The intercepts set the scales, so that the rays spread evenly over the curve.
    guess = np.array([abs(plane.design[i]) or _typical(axes[i]) for i in (0, 1)])
    intercepts = plane.reach(np.diag(guess)).factor
    scales = guess * np.where(np.isfinite(intercepts) & (intercepts > 0), intercepts, 1)
    rays = _directions(axes, count) * scales[:, None]
    found = plane.reach(rays)
    ends = plane.start[:, None] + np.where(np.isinf(found.factor), np.nan, found.factor) * rays
    x_values, y_values = (as_quantity(ends[i], axes[i].kind) for i in (0, 1))
    return CapacityCurve(x_values, y_values, tuple(found.governing), axes, calc)


class _Plane:
    def __init__(self, batch: Batch, axes: tuple[Number, Number], executor: Workers) -> None:
        self._batch, self._axes, self._executor = batch, axes, executor
        self.design = np.array([batch.inputs[axis.name].item() for axis in axes])
        # Not quite zero, which an analysis would refuse as no load at all.
        near_zero = np.array([1e-6 * _typical(axis) for axis in axes])
        trials = batch.take([0, 0]).changed(self._loads(np.column_stack([near_zero, self.design])))
        at_zero, at_design = verdicts([trials], executor)[0].utilisation <= 1
        one_signed = any(axis.at_least == 0 for axis in axes)
        if not at_zero and (one_signed or not at_design):
            problem = (
                f"it fails even without {axes[0].name} and {axes[1].name}, so it has no curve."
            )
            raise InputError("calc", problem)
        self.start = np.zeros(2) if at_zero else self.design

    def reach(self, steps: Floats) -> Reach:
        rays = self._batch.take(np.zeros(steps.shape[1], int))
        return reach(rays, self._loads(self.start), self._loads(steps), self._executor)

    def _loads(self, pair: Floats) -> dict[str, Floats]:
        batch, loads = self._batch, {}
        for axis, design, values in zip(self._axes, self.design, pair, strict=True):
            loads[axis.name] = values
            for name in load_names(batch):
                if design and name not in batch.defaults and leader(batch, name) == axis.name:
                    loads.setdefault(name, values * batch.inputs[name].item() / design)
        return loads


def _axis(batch: Batch, argument: str, name: str) -> Number:
    item, known = batch.check.inputs.get(name), load_names(batch)
    if not isinstance(item, Number) or not (name in known or item.guessed):
        problem = f"{name!r} is not a load of this calculation. {suggestion(str(name), known)}"
        raise InputError(argument, problem)
    return item


def _typical(axis: Number) -> float:
    return _TYPICAL.get(axis.kind.name, _TYPICAL_FORCE)


def _directions(axes: tuple[Number, Number], count: int) -> Floats:
    """Unit vectors over the quadrants in which both loads are allowed."""
    x_positive, y_positive = (axis.at_least == 0 for axis in axes)
    first = -90 if x_positive and not y_positive else 0
    last = 90 if x_positive else 180 if y_positive else 360
    return directions(np.linspace(first, last, count + 1))
