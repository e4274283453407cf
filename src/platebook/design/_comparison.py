"""One stiffened panel through every method, with characteristic and design values kept apart."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from platebook import dnv, solver
from platebook._core.calculation import Calculation, cautions_of, inputs_of
from platebook._core.errors import InputError
from platebook._core.inputs import Choice, Number
from platebook._core.kinds import LENGTH, RATIO, STRESS, unit_system
from platebook._core.parallel import Workers
from platebook._core.quantities import as_quantity
from platebook._mechanics.capacity import directions
from platebook.design._methods import IN_PLANE, METHODS, Found, Method, Row, both, characteristic
from platebook.design._plate_comparison import PlateComparison, compare_plate
from platebook.design._roles import warn_of
from platebook.solver._problem import Listener

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

_POINTS = Number("points", "", RATIO, group="", at_least=2, at_most=100, whole=True)
_SLENDERNESS = Choice("of", "", ("plate", "column"), group="")
_FINE = 25  # points on the curve of a standard, which is cheap
_RANGES = {"plate": (1.0, 3.5), "column": (0.2, 1.2)}
_LABELS = {
    "plate": r"Plate slenderness $\beta = (s/t)\sqrt{f_y/E}$, by varying $t$",
    "column": r"Column slenderness $(l/\pi i)\sqrt{f_y/E}$, by varying $l$",
}


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """One panel by several methods. Factors apply to the in-plane loads, not to the pressure."""

    _calc: Calculation
    _executor: Workers
    _progress: bool | None

    def table(self) -> "pd.DataFrame":
        """A row for each method. A method that refuses the panel has NaN, and says why."""
        import pandas as pd

        rows = [
            (bare.factor, safe.factor, self._format(method), safe.limit, " ".join(safe.warnings))
            for method, (bare, safe) in self._results.items()
        ]
        columns = ["characteristic", "design", "design is for", "limited by", "warnings"]
        return pd.DataFrame(rows, [method.name for method in self._results], columns)

    def capacity_curves(self, *, points: int = 5, units: str = "SI") -> "Figure":
        """Characteristic strength in biaxial compression, with the pressure and without shear.

        The analyses are run at ``points`` ratios of the two stresses.
        """
        from platebook.design import _plots

        f_y, system = self._calc.inputs["f_y"], unit_system(units)
        held = {k: v for k, v in self._row.items() if k not in IN_PLANE}
        rays, rows = {}, {}
        for method in METHODS:
            angles = np.linspace(0, 90, self._count(method, points))
            # A panel is about half as strong across its stiffeners, which spreads the points.
            rays[method] = ray = directions(angles) * [[0.5], [0.25]]
            rows[method] = [held | {"sigma_x": x * f_y, "sigma_y": y * f_y} for x, y in ray.T]
        curves = {
            method.name: rays[method] * factors * STRESS.shown(f_y.m, system)
            for method, factors in self._factors(rows).items()
        }
        unit = STRESS.shown_unit(system)
        labels = (rf"$\sigma_x$ [{unit}]", rf"$\sigma_y$ [{unit}]")
        return _plots.methods(curves, *labels, "Characteristic strength: no safety factors")

    def against_slenderness(self, of: str = "plate", *, points: int = 5) -> "Figure":
        """Characteristic strength under sigma_x alone, as the "plate" or "column" gets slender."""
        from platebook.design import _plots

        of, f_y = _SLENDERNESS.read(of), self._calc.inputs["f_y"]
        loads = [
            k for k, v in dnv.check_panel.inputs.items() if isinstance(v, Number) and v.is_load
        ]
        bare = {k: v for k, v in self._row.items() if k not in loads} | {"sigma_x": f_y / 2}
        values = {m: np.linspace(*_RANGES[of], self._count(m, points)) for m in METHODS}
        rows = {m: [bare | self._at_slenderness(of, v) for v in values[m]] for m in METHODS}
        curves = {
            method.name: np.array([values[method], factors / 2])
            for method, factors in self._factors(rows).items()
        }
        title = r"Characteristic strength under $\sigma_x$ alone"
        return _plots.methods(curves, _LABELS[of], r"$\sigma_x / f_y$", title)

    def __repr__(self) -> str:
        return str(self._shown().to_string())

    def _repr_html_(self) -> str:
        warnings = "".join(
            f"<li>{escape(method.name)}: {escape(text)}</li>"
            for method, (_, safe) in self._results.items()
            for text in safe.warnings
        )
        return f"{self._shown().to_html(border=0)}<ul>{warnings}</ul>"

    @cached_property
    def _results(self) -> dict[Method, tuple[Found, Found]]:
        found = both([(method, self._row) for method in METHODS], self._executor, self._progress)
        return dict(zip(METHODS, found, strict=True))

    @property
    def _row(self) -> dict[str, Any]:
        return {k: v for k, v in self._calc.inputs.items() if k not in self._calc.defaults}

    def _shown(self) -> "pd.DataFrame":
        return self.table().drop(columns="warnings").round(2)

    def _format(self, method: Method) -> str:
        working = method.check.standard.key == "api2v" or "UF_allowable" in self._row
        return "working loads" if working else "factored loads"

    def _count(self, method: Method, points: int) -> int:
        count = int(_POINTS.read(points))
        return count if method.check.slow else max(count, _FINE)

    def _factors(self, rows: Mapping[Method, Sequence[Row]]) -> dict[Method, Any]:
        cases = [(method, row) for method, some in rows.items() for row in some]
        found = iter(characteristic(cases, self._executor, self._progress))
        return {m: np.array([next(found).factor for _ in some]) for m, some in rows.items()}

    def _at_slenderness(self, of: str, value: float) -> dict[str, Any]:
        given = inputs_of(self._calc)
        root = np.sqrt(given["f_y"] / given["E"])
        if of == "plate":
            return {"t": as_quantity(given["s"] * root / value, LENGTH)}
        radius = np.sqrt(self._calc["I_s"].value / self._calc["A"].value)
        return {"l": as_quantity(value * np.pi * radius / root, LENGTH)}


@overload
def compare(
    *, executor: Workers = None, progress: bool | None = None, **inputs: Any
) -> Comparison: ...
@overload
def compare(
    plate: solver.Plate, /, *, progress: Listener = None, **inputs: Any
) -> PlateComparison: ...
def compare(
    plate: solver.Plate | None = None,
    /,
    *,
    executor: Workers = None,
    progress: Any = None,
    **inputs: Any,
) -> Comparison | PlateComparison:
    """One case by DNV-RP-C201, API 2V, Brubak and Hellesland's criteria, and collapse.

    Give the inputs of ``dnv.check_panel`` for a regular panel. Or give a ``solver.Plate`` with
    the keywords of ``solver.collapse``, and ``twisting``. The standards cover a plate without
    stiffeners, or with equal ones at equal spacing along x.
    """
    if plate is not None:
        if not isinstance(plate, solver.Plate):
            raise InputError("plate", "must be a solver.Plate. Give a panel's inputs by name.")
        return compare_plate(plate, progress, inputs)
    calc = dnv.check_panel(**inputs)
    if calc.shape:
        raise InputError("inputs", "a comparison is of one case, so it takes no array.")
    if not any(calc.inputs[name].m for name in calc.inputs.keys() & IN_PLANE):
        raise InputError("sigma_x", "give an in-plane load for the factors to apply to.")
    warn_of(cautions_of(calc), stacklevel=2)
    return Comparison(calc, executor, progress)
