"""What a result offers to plot: values over the plate, along the stiffeners and along the path."""

import os
from dataclasses import dataclass
from pathlib import Path as FilePath
from typing import Any

import numpy as np

from platebook._core.errors import InputError
from platebook._core.files import replace_file
from platebook._core.inputs import Choice
from platebook._core.kinds import LENGTH, RATIO, STRESS, Floats, Kind, unit_system
from platebook._core.quantities import as_quantity
from platebook.solver._numerics.criteria import Critical, Probe
from platebook.solver._numerics.layout import Loading, von_mises
from platebook.solver._numerics.model import Model
from platebook.solver._numerics.modes import crest
from platebook.solver._numerics.state import Run, State

_PART = Choice("part", "", ("von_mises", "sigma_x", "sigma_y", "tau"), group="")
_LAYER = Choice("layer", "", ("membrane", "top", "bottom"), group="")


@dataclass(frozen=True, eq=False)
class Field:
    """``values[j, i]`` is at ``x[i]``, ``y[j]``, as matplotlib takes it."""

    x: Any
    y: Any
    values: Any


@dataclass(frozen=True, eq=False)
class Trace:
    """``values[i]`` is at ``x[i]``, ``y[i]``, along one stiffener."""

    x: Any
    y: Any
    values: Any


@dataclass(frozen=True, eq=False)
class CriticalPoint:
    """Where the strength is decided: in the plate, or in ``plate.stiffeners[stiffener]``.

    The stresses are sigma_x, sigma_y and tau, compression positive; ``bending`` is at the top
    face. In a stiffener, the first membrane stress is that of its worst fibre.
    """

    x: Any
    y: Any
    stiffener: int | None
    membrane: Any
    bending: Any


@dataclass(frozen=True, eq=False)
class Path:
    """One value for each point of equilibrium; ``peak`` is the point that gives the strength.

    ``deflection`` is the largest that the loads have added, positive towards the stiffeners.
    The stresses are the applied ones, at the middle of each edge.
    """

    load_factor: Floats
    sigma_x: Any
    sigma_y: Any
    tau: Any
    shortening_x: Any
    shortening_y: Any
    shear_angle: Floats
    deflection: Any
    peak: int

    def __len__(self) -> int:
        return len(self.load_factor)

    def save(self, path: str | os.PathLike[str], *, units: str = "SI") -> FilePath:
        """Write the curve as CSV, with the units in the headings."""
        system, file = unit_system(units), FilePath(path)
        if file.suffix.lower() != ".csv":
            raise InputError("path", f"{file.name!r} must end in .csv.")
        headings, columns = [], []
        for name, kind in _COLUMNS.items():
            values = getattr(self, name)
            headings.append(name if kind is RATIO else f"{name} [{kind.shown_unit(system)}]")
            columns.append(values if kind is RATIO else kind.shown(values.magnitude, system))
        rows = (",".join(f"{value + 0:.6g}" for value in row) for row in np.transpose(columns))
        replace_file(file, "\n".join([",".join(headings), *rows, ""]))
        return file


_COLUMNS = {
    "load_factor": RATIO, "sigma_x": STRESS, "sigma_y": STRESS, "tau": STRESS,
    "shortening_x": LENGTH, "shortening_y": LENGTH, "shear_angle": RATIO, "deflection": LENGTH,
}  # fmt: skip
_COMPRESSION_POSITIVE = np.array([-1, -1, 1])


def path_of(run: Run, loading: Loading) -> Path:
    model = run.states[0].model
    factors = np.array([state.factor for state in run.states])
    strains = np.transpose([state.mean_strains() for state in run.states])
    stresses = np.outer(_COMPRESSION_POSITIVE * loading.stress(0.5, 0.5), factors)
    sigma_x, sigma_y, tau = (as_quantity(stress, STRESS) for stress in stresses)
    return Path(
        factors,
        sigma_x,
        sigma_y,
        tau,
        as_quantity(-model.layout.l * strains[0], LENGTH),
        as_quantity(-model.layout.b * strains[1], LENGTH),
        strains[2],
        as_quantity(np.array([crest(model.series, state.a) for state in run.states]), LENGTH),
        run.peak,
    )


def critical_point(critical: Critical) -> CriticalPoint:
    x, y = (as_quantity(np.asarray(value), LENGTH) for value in (critical.x, critical.y))
    stresses = (_COMPRESSION_POSITIVE * part for part in (critical.membrane, critical.bending))
    return CriticalPoint(x, y, critical.stiffener, *(as_quantity(s, STRESS) for s in stresses))


def deflection_field(model: Model, a: Floats, kind: Kind = LENGTH) -> Field:
    x, y = _plot_axes(model)
    return _field(x, y, model.series.deflection(a, x, y), kind)


def grid_field(model: Model, values: Floats) -> Field:
    """At the integration points, which are the middles of equal cells."""
    return _field(model.series.x.grid, model.series.y.grid, values, RATIO)


def stress_field(state: State, part: str, layer: str) -> Field:
    model = state.model
    side = {"membrane": 0, "top": 1, "bottom": -1}[_LAYER.read(layer)]
    if state.yielding is None:
        x, y = _plot_axes(model)
        probe = Probe(model, *(axis.ravel() for axis in np.meshgrid(x, y, indexing="ij")))
        stress = (probe.membrane(state) + side * probe.bending(state)).reshape(3, len(x), len(y))
    else:
        x, y = np.asarray(model.series.x.grid, float), np.asarray(model.series.y.grid, float)
        faces = state.yielding.surface
        stress = faces[(side + 1) // 2] if side else model.plate_stress(state.stresses)
    parts = (von_mises(stress), -stress[0], -stress[1], stress[2])
    return _field(x, y, parts[_PART.options.index(_PART.read(part))], STRESS)


def traces(model: Model, values: Floats, kind: Kind = RATIO) -> tuple[Trace, ...]:
    lines = (bar.points(model.stiffeners.fractions) for bar in model.layout.bars)
    return tuple(
        Trace(as_quantity(x, LENGTH), as_quantity(y, LENGTH), _with_unit(along, kind))
        for (x, y), along in zip(lines, values, strict=True)
    )


def _plot_axes(model: Model) -> tuple[Floats, Floats]:
    x, y = (np.linspace(0, w.length, 4 * w.terms + 1) for w in (model.series.x, model.series.y))
    return x, y


def _field(x: Any, y: Any, values: Floats, kind: Kind) -> Field:
    return Field(as_quantity(x, LENGTH), as_quantity(y, LENGTH), _with_unit(values.T, kind))


def _with_unit(values: Floats, kind: Kind) -> Any:
    return values if kind is RATIO else as_quantity(values, kind)
