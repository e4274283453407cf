"""The lightest combination from the user's lists that passes every load case."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import LENGTH, Floats, unit_system
from platebook._core.parallel import Workers
from platebook._mechanics.profiles import Profile
from platebook._notation.numbers import number_text, utilisation_text
from platebook.design._grid import Grid, Worst
from platebook.design._scantlings import area, mean_thickness
from platebook.design._sweep import Sweep

if TYPE_CHECKING:
    import pandas as pd

_SHOWN = 6
_WEIGHED = {"t", "stiffener", "s", "girder", "l"}
_HELD = "The stresses are held as given. If they depend on the scantlings, find them again."


@dataclass(frozen=True, eq=False, repr=False)
class Sizing:
    """The combinations that pass, lightest first. At equal weight, the less utilised is first."""

    _grid: Grid
    _worst: Worst
    _weights: Floats
    _own_weight: bool
    _stresses_held: bool

    @property
    def ok(self) -> bool:
        """Whether any combination passes."""
        return bool(self._ranked.size)

    @property
    def best(self) -> dict[str, Any] | None:
        """The lightest, as inputs for the check; None if nothing passes."""
        return self._grid.combination(self._ranked[0]) if self.ok else None

    @cached_property
    def calc(self) -> Calculation | None:
        """The calculation of the lightest combination, for its worst load case."""
        if not self.ok:
            return None
        return self._grid.calculation(int(self._ranked[0]), int(self._worst.case[self._ranked[0]]))

    def table(self, units: str = "SI") -> "pd.DataFrame":
        """The lightest combinations, as a DataFrame."""
        system = unit_system(units)
        table = Sweep(self._grid, self._worst).table(units).drop(columns=["status", "message"])
        if self._own_weight:
            table["weight"] = self._weights
        else:
            table[f"mean thickness [{LENGTH.shown_unit(system)}]"] = self._weights * LENGTH.shown(
                1.0, system
            )
        return table.iloc[self._ranked].reset_index(drop=True)

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        rows = [self._shown().to_string(index=False)] if self.ok else []
        return "\n".join([self._headline(), *rows, *self._warnings()])

    def _repr_html_(self) -> str:
        table = self._shown().to_html(index=False, border=0) if self.ok else ""
        warnings = "".join(f"<p>{escape(text)}</p>" for text in self._warnings())
        return f"<p><b>{escape(self._headline())}</b></p>{table}{warnings}"

    @cached_property
    def _ranked(self) -> NDArray[np.intp]:
        utilisation = self._worst.utilisation
        order = np.lexsort((utilisation, np.round(self._weights, 9)))
        return order[utilisation[order] <= 1]

    def _shown(self) -> "pd.DataFrame":
        table = self.table().head(_SHOWN)
        table["utilisation"] = table["utilisation"].map(utilisation_text)
        return table.map(lambda cell: number_text(cell) if isinstance(cell, float) else cell)

    def _headline(self) -> str:
        worst = self._worst
        refused = np.isnan(worst.utilisation)
        invalid = (
            f" {refused.sum()} invalid: {worst.governing[refused][0]}" if refused.any() else ""
        )
        if self.ok or refused.all():
            return f"{self._ranked.size} of {refused.size} combinations pass.{invalid}"
        least = utilisation_text(np.nanmin(worst.utilisation))
        return f"None of {refused.size} combinations passes. Least utilisation: {least}.{invalid}"

    def _warnings(self) -> list[str]:
        if self.calc is None:
            return []
        own = [f"Warning for the lightest: {text}" for text in self.calc.warnings]
        return own + [_HELD] * self._stresses_held


def size(
    calc: Calculation | Iterable[Calculation],
    /,
    *,
    weight: Callable[[Mapping[str, Any]], float] | None = None,
    hold: str = "stresses",
    allowance: Any = None,
    executor: Workers = None,
    progress: bool | None = None,
    **lists: Any,
) -> Sizing:
    """Find the lightest combination of the listed inputs that passes every load case.

    An example is ``size(calc, t=[10, 12] * mm, stiffener="HP")``, where "HP" stands for a whole
    catalogue. The other arguments are those of ``sweep``.

    weight: your own measure, such as cost, as a function of the varied inputs. The default is the
        mean thickness: the plate, with the stiffeners and girders spread over their spacing.
    """
    grid = Grid(calc, lists, hold, allowance)
    weights = _mean_thicknesses(grid) if weight is None else _own_weights(grid, weight)
    worst = grid.worst(executor, progress)
    return Sizing(grid, worst, weights, weight is not None, hold.strip().lower() == "stresses")


def _mean_thicknesses(grid: Grid) -> Floats:
    # Of several checks, the one that describes most of the structure.
    base = max(grid.bases, key=lambda b: len(_WEIGHED & b.inputs.keys())).take([0])
    if unweighed := sorted(grid.items.keys() - _WEIGHED) or sorted({"t"} - base.inputs.keys()):
        problem = f"mean thickness does not measure {', '.join(unweighed)}. Give your own function."
        raise InputError("weight", problem)
    weights = np.empty(grid.shape).ravel()
    for group in grid.groups():
        inputs = grid.gross(base, group).inputs
        stiffened = isinstance(inputs.get("stiffener"), Profile) and "s" in inputs
        weights[group] = mean_thickness(inputs) if stiffened else inputs["t"]
        if isinstance(inputs.get("girder"), Profile):
            weights[group] += area(inputs["girder"]) / inputs["l"]
    return weights


def _own_weights(grid: Grid, weight: Callable[[Mapping[str, Any]], float]) -> Floats:
    found = [weight(grid.combination(index)) for index in range(int(np.prod(grid.shape)))]
    if not all(isinstance(value, int | float) and np.isfinite(value) for value in found):
        raise InputError("weight", "the function must return a finite number without a unit.")
    return np.array(found, float)
